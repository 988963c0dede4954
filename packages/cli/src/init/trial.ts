// Finds what a pipeline still lacks by starting it, so the list is the model's own and holds for plugins too.

import { createPipeline, type Environment, isWellposedError, type WellposedError } from '@wellposed/core';
import type { PluginDescription } from '@wellposed/kit/engine';
import type { Options } from '@wellposed/report';

/** A model that is still at work after this many ms has taken its options. */
const TIMEOUT = 3000;

export interface Trial {
  /** The options of the model that must be given, each with the reason where its description does not say. */
  readonly lacking: ReadonlyMap<string, string | undefined>;
  /** Whatever else stops the run. */
  readonly obstacle?: string;
}

/** Runs a pipeline until its model has taken the data. */
async function refusalOf(
  content: Options,
  environment: Environment,
  signal: AbortSignal,
): Promise<WellposedError | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new AbortController();
  try {
    const events = createPipeline(content, environment).events({
      signal: AbortSignal.any([signal, timeout.signal]),
    });
    for await (const event of events) {
      if (!('stage' in event) || event.stage !== 'forward') continue;
      if (event.type === 'stage-end' || event.type === 'progress') break;
      timer ??= setTimeout(() => timeout.abort(), TIMEOUT);
    }
  } catch (error) {
    signal.throwIfAborted();
    if (timeout.signal.aborted) return undefined;
    if (!isWellposedError(error)) throw error;
    return error;
  } finally {
    clearTimeout(timer);
  }
  return undefined;
}

export async function tried(
  content: Options & { readonly forward: Options },
  { options }: PluginDescription,
  environment: Environment,
  signal: AbortSignal,
): Promise<Trial> {
  const open = options.filter(({ name }) => !name.includes('.') && !(name in content.forward));
  const lacking = new Map<string, string | undefined>(
    open
      .filter((option) => option.required && option.default === undefined)
      .map(({ name }) => [name, undefined]),
  );
  // Any number stands in for one that is lacking, so that the next can show.
  while (open.every(({ name, type }) => !lacking.has(name) || type.startsWith('number'))) {
    const forward = {
      ...content.forward,
      ...Object.fromEntries([...lacking.keys()].map((name) => [name, 1])),
    };
    const refusal = await refusalOf({ ...content, forward }, environment, signal);
    if (!refusal) break;
    const wanted = open.find(({ name }) => refusal.place === `forward.${name}` && !lacking.has(name));
    if (wanted) lacking.set(wanted.name, refusal.reason);
    else
      return {
        lacking,
        ...((lacking.size === 0 || !refusal.place?.startsWith('forward')) && { obstacle: refusal.message }),
      };
  }
  return { lacking };
}
