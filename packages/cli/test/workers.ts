// What the tests of executors share: the built command in real processes, and a study that can be made to hang or crash.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { folderWith, wellposed } from './support.js';

export const installation = new URL('../../../', import.meta.url);
export const until = (condition) => vi.waitUntil(condition, { timeout: 40_000, interval: 20 });

/** Starts the built command. Whoever calls this must see that it ends. */
export function launch(args, { env = {}, cwd = undefined } = {}) {
  const bin = fileURLToPath(new URL('dist/bin.js', installation));
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal);
    return ended;
  };
  return { ended, kill, says: (text) => until(() => output.stderr.includes(text)) };
}

/** The same, for as long as the test lasts. */
export function start(args, options = {}) {
  const started = launch(args, options);
  onTestFinished(async () => void (await started.kill()));
  return started;
}

/** A rule that, from its thread's fifth run on, does what the variable FAULT says. */
const FAULTY_RULE = `import { existsSync, writeFileSync } from 'node:fs';
  import { defineRule, z } from '${new URL('dist/plugin.js', installation)}';
  const mark = new URL('faulted', import.meta.url);
  let runs = 0;
  export default defineRule({ id: 'faulty', summary: 'Misbehaves', options: z.object({ fatal: z.boolean().default(false).describe('Always crashes') }),
    create: ({ fatal }) => ({ choose() {
      if (fatal) process.env.FAULT === 'huge' ? new Array(3e7).fill(0.5).concat(new Array(3e7).fill(0.5)) : process.exit(7);
      if (++runs >= 5 && process.env.FAULT && !existsSync(mark)) {
        writeFileSync(mark, '');
        if (process.env.FAULT === 'crash') process.exit(7);
        for (;;);
      }
      return { parameter: 0.01, reason: 'Fixed.' };
    } }) });`;

/** 120 runs, on two operators that are read from files. */
export const STUDY = {
  data: { use: 'synthetic', truth: [1, 2, 3] },
  noise: { use: 'gaussian', level: 0.1, seed: 1 },
  forward: { use: 'matrix' },
  regularizer: 'tikhonov',
  sweep: {
    'noise.level': [0.1, 0.01],
    'forward.path': ['a.csv', 'b.csv'],
    rule: ['gcv', 'discrepancy', 'faulty'],
  },
  repeats: 10,
  solutions: 'first',
  plugins: ['./faulty.mjs'],
};

export const studyProject = (changes = {}) =>
  folderWith({
    'study.json': JSON.stringify({ ...STUDY, ...changes }),
    'faulty.mjs': FAULTY_RULE,
    'a.csv': '3,1,0\n1,2,1\n0,1,0.7\n1,0,0.1\n',
    'b.csv': '1,0.5,0.3\n0.5,0.3,0.25\n0.3,0.25,0.2\n0.25,0.2,0.17\n',
  });

/** Runs the project's study through the command, in this process. */
export const studyHere = (at, flags = [], options = {}) =>
  wellposed(['study', at('study.json'), '--json', ...flags], { installation, ...options });
