// What the server keeps between requests: its thread, and the prepared problems, which outlive a thread.

import { inputError } from '@wellposed/core';
import { type Method, type ParametersOf, parametersOf } from './requests.js';
import { type Client, type Outcome, startThread } from './thread.js';

export type Session = (
  method: Exclude<Method, 'initialize'>,
  given: unknown,
  client: Client,
) => Promise<Outcome>;

/** It takes one request at a time. `entry` is the module of its thread. */
export function createSession(entry: URL): Session {
  const prepared = new Map<number, ParametersOf<'prepare'>>();
  let thread = startThread(entry);
  let count = 0;

  async function prepare(problem: number, source: ParametersOf<'prepare'>, client: Client): Promise<Outcome> {
    const outcome = await thread.perform({ type: 'prepare', problem, ...source }, client);
    if ('failure' in outcome) return outcome;
    prepared.set(problem, source);
    thread.problems.add(problem);
    return { value: { problem } };
  }

  function sourceOf(problem: number): ParametersOf<'prepare'> {
    const source = prepared.get(problem);
    if (source) return source;
    throw inputError(`problem ${problem} was never prepared, or has been released. Prepare it again.`, {
      place: 'problem',
      code: 'usage',
    });
  }

  return async (method, given, client) => {
    if (thread.hasEnded()) thread = startThread(entry);
    switch (method) {
      case 'run':
        return thread.perform({ type: method, ...parametersOf(method, given) }, client);
      case 'report':
        return thread.perform({ type: method, ...parametersOf(method, given) }, client);
      case 'prepare':
        return prepare(++count, parametersOf(method, given), client);
      case 'solve': {
        const job = parametersOf(method, given);
        const source = sourceOf(job.problem);
        const again = thread.problems.has(job.problem)
          ? undefined
          : await prepare(job.problem, source, client);
        return again && 'failure' in again ? again : thread.perform({ type: method, ...job }, client);
      }
      case 'release': {
        const { problem } = parametersOf(method, given);
        prepared.delete(problem);
        if (thread.problems.delete(problem)) await thread.perform({ type: method, problem }, client);
        return { value: null };
      }
    }
  };
}
