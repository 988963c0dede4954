import { Observable } from 'rxjs';
import type { PipelineEvent } from '../run/events.js';
import { execute } from '../run/execute.js';
import { createMonitor, type Monitor } from '../run/monitor.js';
import type { Result } from '../run/result.js';
import { type EventStream, eventStream, resultOf } from '../stream/event-stream.js';
import { FORMAT_VERSION, type PipelineDefinition, type PipelineFile, type Stages } from './definition.js';
import { fileOf } from './file.js';
import { type Environment, type Plan, planPipeline, stepsOf } from './plan.js';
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

/** Each subscription runs the plan once. Unsubscribing, or aborting the signal, cancels it. */
function observeRun(
  plan: Plan,
  work: (monitor: Monitor) => Promise<Result>,
  signal?: AbortSignal,
): Observable<PipelineEvent> {
  return new Observable((subscriber) => {
    const controller = new AbortController();
    const abort = () => subscriber.error(signal?.reason);
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    const monitor = createMonitor(controller.signal, (event) => subscriber.next(event));
    const steps = stepsOf(plan).map(({ plugin }) => ({ stage: plugin.stage, plugin: plugin.id }));
    subscriber.next({ type: 'run-start', version: FORMAT_VERSION, steps });
    let settled = false;
    work(monitor).then(
      (result) => {
        settled = true;
        subscriber.next({ type: 'result', result });
        subscriber.complete();
      },
      (error: unknown) => subscriber.error(error),
    );
    return () => {
      signal?.removeEventListener('abort', abort);
      if (!settled) controller.abort();
    };
  });
}
