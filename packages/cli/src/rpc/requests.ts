// The requests of `serve --stdio`, and what passes between the server and the thread that does them.

import type { MessagePort } from 'node:worker_threads';
import { type FailureEvent, inputError, type PipelineEvent } from '@wellposed/core';
import { z } from 'zod';

export const PROTOCOL = 1;

const source = {
  pipeline: z.union([z.string(), z.looseObject({})]).optional(),
  path: z.string().optional(),
  folder: z.string().optional(),
  set: z.union([z.array(z.string()), z.looseObject({})]).optional(),
};
const events = z.boolean().optional();
const problem = z.int();

const PARAMETERS = {
  initialize: z.looseObject({ arrays: z.enum(['json', 'binary']).default('json') }),
  run: z.strictObject({ ...source, events }),
  prepare: z.strictObject(source),
  solve: z.strictObject({ problem, data: z.unknown(), events }),
  release: z.strictObject({ problem }),
  report: z.strictObject({ result: z.looseObject({}), plot: z.string().optional() }),
};

export type Method = keyof typeof PARAMETERS;
export type ParametersOf<Name extends Method> = z.output<(typeof PARAMETERS)[Name]>;
export const METHODS = Object.keys(PARAMETERS) as Method[];

export function parametersOf<Name extends Method>(method: Name, given: unknown): ParametersOf<Name> {
  const checked = PARAMETERS[method].safeParse(given ?? {});
  if (checked.success) return checked.data as ParametersOf<Name>;
  const [{ path, message }] = checked.error.issues;
  const known = Object.keys(PARAMETERS[method].shape).join(', ');
  throw inputError(`${message}. The request takes, by name: ${known}.`, {
    place: [method, ...path].join('.'),
    code: 'usage',
  });
}

/** Work for the thread. */
export type Job =
  | ({ readonly type: 'run' } & ParametersOf<'run'>)
  | ({ readonly type: 'prepare'; readonly problem: number } & ParametersOf<'prepare'>)
  | ({ readonly type: 'solve' } & ParametersOf<'solve'>)
  | ({ readonly type: 'release' } & ParametersOf<'release'>)
  | ({ readonly type: 'report' } & ParametersOf<'report'>);

export interface Call {
  readonly name: string;
  readonly arguments: readonly unknown[];
}

export type FromThread =
  | { readonly type: 'event'; readonly event: PipelineEvent }
  | { readonly type: 'call'; readonly call: Call }
  | { readonly type: 'done'; readonly value: unknown }
  | { readonly type: 'failed'; readonly failure: FailureEvent };

/** The client's reply to a call. */
export type Reply = { readonly value: unknown } | { readonly error: string };

/** A thread that waits for a reply hears no messages. It sleeps on `bell`, and then takes the reply from `replies`. */
export interface ThreadSetup {
  readonly replies: MessagePort;
  readonly bell: Int32Array;
}
