// x + t·(y − x) for t = 1, ½, ¼, …, until the model admits the point and the caller accepts it.

import type { Problem } from '@wellposed/core';
import { addScaled, subtract } from '@wellposed/numerics';
import { type Attempt, attempt } from './attempt.js';

const MOST_HALVINGS = 30;

/**
 * The longest of the steps 1, ½, ¼, … of the way from one point to another that the model admits and that `accepts`
 * agrees to, which is where to ask that a cost has fallen. There is no result if 30 halvings find none.
 */
export async function dampedStep(
  problem: Problem,
  from: Float64Array,
  to: Float64Array,
  accepts: (trial: Attempt, length: number) => boolean = () => true,
): Promise<(Attempt & { readonly length: number }) | undefined> {
  const step = subtract(to, from);
  for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
    const length = 2 ** -halvings;
    const unknown = to.slice();
    addScaled(unknown, length - 1, step);
    const trial = await attempt(problem, unknown);
    if (trial && accepts(trial, length)) return { ...trial, length };
  }
  return undefined;
}
