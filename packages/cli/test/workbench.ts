// `wellposed open` in this process, with the page that was last built.
import { onTestFinished } from 'vitest';
import { wellposed } from './support.js';

const installation = new URL('../../..', import.meta.url);

export const workbench = (args, options = {}) => wellposed(['open', ...args], { installation, ...options });

/** Starts the server. `stop` is Ctrl-C, and gives the command's outcome. */
export function openWorkbench(...args) {
  const controller = new AbortController();
  return new Promise((resolve, reject) => {
    const stop = () => {
      controller.abort();
      return outcome;
    };
    const onError = (said) => /http:\S+/.test(said) && resolve({ url: /http:\S+/.exec(said)[0], stop });
    const outcome = workbench(args, { signal: controller.signal, onError });
    outcome.then(({ stderr }) => reject(new Error(stderr)));
    onTestFinished(async () => void (await stop()));
  });
}
