// How one mode of D^α u + λu = q(t)·f reaches the time T. In the time t/T its eigenvalue is μ = λT^α.

import type { FunctionOption, Task } from '@wellposed/kit';
import { scaled } from '@wellposed/numerics';
import { historyOf } from './history.js';
import { l1Response, waveResponse } from './l1-scheme.js';
import { modulatedResponse } from './modulated.js';
import { sourceResponse, valueResponse, velocityResponse } from './responses.js';
import { tabulate } from './tabulate.js';

export interface TimeOptions {
  readonly alpha: number;
  readonly T: number;
  readonly q: FunctionOption;
  readonly timeSteps?: number;
}

/** The factor by which each of some modes, given by its eigenvalue, takes a cause to u(T). */
type Response = (eigenvalues: Float64Array, task: Task) => Promise<Float64Array>;

/** The responses to the source and to the initial data: exact in time, or with `timeSteps` by a difference scheme. */
export async function evolution(
  { alpha, T, q, timeSteps }: TimeOptions,
  task: Task,
): Promise<Record<'source' | 'initialValue' | 'initialVelocity', Response>> {
  const activity = 'solving in time';
  const scale = T ** alpha;
  const { size, at, pieces } = historyOf(q, T);
  const tabulated =
    (response: (mu: number) => number, factor: number): Response =>
    async (eigenvalues, current) =>
      scaled(await current.run(activity, tabulate(response, scaled(eigenvalues, scale))), factor);
  const exact: Awaited<ReturnType<typeof evolution>> = {
    source: async (eigenvalues) => {
      const gains = sourceResponse(alpha, T, eigenvalues);
      return size === 1 ? gains : scaled(gains, size);
    },
    initialValue: async (eigenvalues) => valueResponse(alpha, T, eigenvalues),
    initialVelocity: async (eigenvalues) => velocityResponse(alpha, T, eigenvalues),
  };
  if (timeSteps) {
    const stepped = alpha > 1 ? waveResponse : l1Response;
    const unforced = () => 0;
    return {
      source: tabulated(
        stepped(alpha, timeSteps, (t) => at(1 - t), 0),
        size * scale,
      ),
      initialValue: tabulated(stepped(alpha, timeSteps, unforced, 1), 1),
      initialVelocity:
        alpha > 1 ? tabulated(waveResponse(alpha, timeSteps, unforced, 0, 1), T) : exact.initialVelocity,
    };
  }
  if (pieces.length === 0) return exact;
  return {
    ...exact,
    source: tabulated(await task.run(activity, modulatedResponse(alpha, pieces)), size * scale),
  };
}
