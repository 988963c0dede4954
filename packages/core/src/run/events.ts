import { type ErrorKind, isWellposedError, messageOf } from '@wellposed/operators';
import type { Warning } from '../contracts/common.js';
import type { FORMAT_VERSION, PipelineDefinition } from '../pipeline/definition.js';
import type { Stage } from '../plugins/plugin.js';
import type { Result } from './result.js';

/** The first event of a run, with the steps to come. */
export interface RunStartEvent {
  readonly type: 'run-start';
  /** The version of the events that follow. */
  readonly version: typeof FORMAT_VERSION;
  readonly steps: readonly { readonly stage: Stage; readonly plugin: string }[];
}

/** A step has begun. */
export interface StageStartEvent {
  readonly type: 'stage-start';
  readonly stage: Stage;
  readonly plugin: string;
}

/** A step has finished. */
export interface StageEndEvent {
  readonly type: 'stage-end';
  readonly stage: Stage;
  readonly plugin: string;
  readonly milliseconds: number;
}

/** How much of some activity is done. A slow reader may miss it. */
export interface ProgressEvent {
  readonly type: 'progress';
  readonly stage: Stage;
  readonly activity: string;
  /** From 0 to 1, within the activity. */
  readonly fraction: number;
}

/** Each of the first 100 steps has an event, then every 10th up to 1,000, every 100th up to 10,000, and so on. */
export interface IterationEvent {
  readonly type: 'iteration';
  readonly stage: Stage;
  readonly iteration: number;
  readonly residualNorm: number;
}

/** Something is doubtful. The result lists it too. */
export interface WarningEvent extends Warning {
  readonly type: 'warning';
  readonly stage: Stage;
}

/** The last event of a run that has an answer. */
export interface ResultEvent<Definition = PipelineDefinition> {
  readonly type: 'result';
  readonly result: Result<Definition>;
}

/** What a run reports as it goes. */
export type PipelineEvent<Definition = PipelineDefinition> =
  | RunStartEvent
  | StageStartEvent
  | StageEndEvent
  | ProgressEvent
  | IterationEvent
  | WarningEvent
  | ResultEvent<Definition>;

/** Ends a stream that has left the process. In code, a run fails with the error itself. */
export interface FailureEvent {
  readonly type: 'error';
  readonly kind: ErrorKind | 'interrupted';
  readonly code: string;
  readonly message: string;
  readonly place?: string;
}

/** The `error` event for anything thrown. Once `signal` is aborted, it is that of an interruption. */
export function errorEvent(error: unknown, signal?: AbortSignal): FailureEvent {
  if (signal?.aborted)
    return { type: 'error', kind: 'interrupted', code: 'interrupted', message: 'the run was interrupted.' };
  const { kind, code, place } = isWellposedError(error)
    ? error
    : ({ kind: 'computation', code: 'internal', place: undefined } as const);
  return { type: 'error', kind, code, message: messageOf(error), ...(place && { place }) };
}
