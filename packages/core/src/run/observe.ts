import { Observable } from 'rxjs';
import { FORMAT_VERSION } from '../pipeline/definition.js';
import { type Plan, stepsOf } from '../pipeline/plan.js';
import type { PipelineEvent } from './events.js';
import type { Monitor } from './monitor.js';
import { createMonitor } from './monitor.js';
import type { Result } from './result.js';

/** Each subscription runs the plan once. Unsubscribing, or aborting the signal, cancels it. */
export function observeRun(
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
