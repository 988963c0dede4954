import type { Observable } from 'rxjs';
import type { PipelineEvent } from '../run/events.js';
import { execute } from '../run/execute.js';
import type { Monitor } from '../run/monitor.js';
import { observeRun } from '../run/observe.js';
import type { Result } from '../run/result.js';
import { type EventStream, eventStream } from '../stream/event-stream.js';
import { resultOf } from '../stream/result-of.js';
import type { PipelineDefinition, PipelineFile, Stages } from './definition.js';
import { fileOf } from './file.js';
import { type Environment, type Plan, planPipeline } from './plan.js';
import { writePipelineText } from './text.js';

/** How to run a pipeline. */
export interface RunOptions {
  /** Aborting it stops the run, which then fails with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Six stages, checked and ready to run. It never changes; `with` makes another. */
export interface Pipeline<Definition = PipelineDefinition> {
  run(options?: RunOptions): Promise<Result<Definition>>;
  /**
   * A cold Observable: each subscription is a run, the last event holds the result, and unsubscribing cancels.
   * `for await` reads it too, and leaving the loop cancels.
   */
  events(options?: RunOptions): EventStream<PipelineEvent<Definition>>;
  /** A copy with some stages replaced. */
  with<Changes extends Partial<PipelineDefinition>>(
    changes: Stages<Changes, Partial<PipelineDefinition>>,
  ): Pipeline<Omit<Definition, keyof Changes> & Changes>;
  /** The pipeline file, with every default filled in. `JSON.stringify` calls this. */
  toJSON(): PipelineFile;
  /** The pipeline file as YAML. */
  toYaml(): Promise<string>;
}

/** The two ways to start some work. */
export type Runs<Definition = PipelineDefinition> = Pick<Pipeline<Definition>, 'run' | 'events'>;

export function runsOf<Definition>(
  plan: Plan,
  work: (monitor: Monitor) => Promise<Result>,
): Runs<Definition> {
  const events = ({ signal }: RunOptions = {}) =>
    eventStream(observeRun(plan, work, signal) as Observable<PipelineEvent<Definition>>);
  return { events, run: (options) => resultOf(events(options)) };
}

/** Checks a definition, from code or from a file, against an environment. */
export function createPipeline<Definition = PipelineDefinition>(
  definition: unknown,
  environment: Environment,
): Pipeline<Definition> {
  const plan = planPipeline(definition, environment);
  return Object.freeze<Pipeline<Definition>>({
    ...runsOf<Definition>(plan, (monitor) => execute(plan, environment.registry, monitor)),
    with: (changes) => createPipeline({ ...plan, ...changes }, environment),
    toJSON: () => fileOf(plan),
    toYaml: async () => writePipelineText(fileOf(plan)),
  });
}
