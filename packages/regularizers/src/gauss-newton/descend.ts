// The Gauss–Newton iteration: x ← x + t·s, where x + s minimizes ‖F(x) + Js − b‖² + λ²‖L(x + s − x₀)‖².

import { attempt, dampedStep } from '@wellposed/kit';
import { norm, subtract } from '@wellposed/numerics';
import type { Expansion, Minimum, Objective, Trial } from './objective.js';

/** A step must bring this share of the fall in cost that it promises. Asking for less lets steps zigzag. */
const SUFFICIENT = 0.4;
/** A step this small that no longer lowers the cost has met the model's rounding error. */
export const ROUNDING_FLOOR = 1e-4;

/** What bounds one minimization. */
export interface Descent {
  readonly tolerance: number;
  readonly gradientTolerance?: number;
  readonly maxIterations: number;
  /** Called after each step. */
  report(iteration: number, trial: Trial): Promise<void> | undefined;
}

/** Where a full Gauss–Newton step leads, and the lesser of the shares by which it changes x and the root of the cost. */
export async function fullStep(objective: Objective, from: Expansion, lambda: number) {
  const { unknown: target } = await (await from.path()).solve(lambda);
  const step = subtract(target, from.unknown);
  const promise = from.reach(step, lambda) / objective.size(from, lambda) || 0;
  return { target, promise, change: Math.min(promise, norm(step) / norm(from.unknown) || 0) };
}

export async function descend(
  objective: Objective,
  start: Expansion,
  lambda: number,
  { tolerance, maxIterations, report }: Descent,
): Promise<Minimum> {
  const { problem } = objective;
  let expansion = start;
  for (let iterations = 0; ; iterations++) {
    const end = (stop: Minimum['stop'], { unknown, residualNorm }: Trial = expansion) => ({
      unknown,
      residualNorm,
      stop,
      iterations,
      expansion,
    });
    const size = objective.size(expansion, lambda);
    const { target, promise, change } = await fullStep(objective, expansion, lambda);
    if (change <= tolerance) {
      // The last step is taken too, so that the solution follows even the smallest change of λ.
      const last = await attempt(problem, target);
      return end(
        'converged',
        last && objective.size(last, lambda) <= (1 + tolerance) * size ? last : expansion,
      );
    }
    if (iterations === maxIterations) return end('max-iterations');
    const trial = await dampedStep(
      problem,
      expansion.unknown,
      target,
      (tried, length) => (objective.size(tried, lambda) / size) ** 2 < 1 - SUFFICIENT * length * promise ** 2,
    );
    if (!trial) return end(change <= ROUNDING_FLOOR ? 'converged' : 'stalled');
    await report(iterations + 1, trial);
    const next = await objective.expand(trial);
    if (!next) return end('no-derivative', trial);
    expansion = next;
  }
}
