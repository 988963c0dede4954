// Finite differences of a truth that is known only by its values: its derivative, and whether it solves the equation.

import type { Task } from '@wellposed/kit';

const MOST_LEVELS = 28;
/** Not a simple ratio, so that no period divides several steps. */
const SHRINK = 1.93;

/**
 * f′(0) by central differences extrapolated to a zero step (Ridders' method), from a first step over which f may vary.
 * A smooth function keeps about 14 digits.
 */
export function derivativeAtZero(f: (offset: number) => number, firstStep: number): number {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  const row: number[] = [];
  for (let level = 0, step = firstStep; level < MOST_LEVELS; level++, step /= SHRINK) {
    const [ahead, behind] = [f(step), f(-step)];
    const rounding = (Number.EPSILON * (Math.abs(ahead) + Math.abs(behind))) / step;
    let estimate = (ahead - behind) / (2 * step);
    for (let order = 0, ratio = SHRINK ** 2; order < level; order++, ratio *= SHRINK ** 2) {
      const coarser = row[order];
      row[order] = estimate;
      estimate += (estimate - coarser) / (ratio - 1);
      const error = Math.abs(estimate - coarser) + rounding;
      if (error < least) [best, least] = [estimate, error];
    }
    row[level] = estimate;
    if (level > 1 && least <= 8 * rounding) break;
  }
  return best;
}

type ScalarField = (...point: number[]) => number;

/** Δu + k²u = f, in a region of about these lengths along the axes. */
interface Equation {
  readonly k2: number;
  readonly lengths: readonly number[];
  readonly source?: ScalarField;
}

/** Warns if a field that is meant to be the truth fails the equation at some points. */
export function checkSolves(
  u: ScalarField,
  { k2, lengths, source }: Equation,
  points: readonly (readonly number[])[],
  task: Task,
): void {
  let [residual, size] = [0, 0];
  for (const point of points) {
    const value = u(...point);
    const terms = [k2 * value, -(source?.(...point) ?? 0)];
    for (const [axis, length] of lengths.entries()) {
      const step = 1e-4 * length;
      const moved = (by: number) => u(...point.map((at, index) => (index === axis ? at + by : at)));
      terms.push((moved(step) - 2 * value + moved(-step)) / step ** 2);
      size += (1e-3 * Math.abs(value)) / length ** 2;
    }
    residual += Math.abs(terms.reduce((sum, term) => sum + term));
    size += terms.reduce((sum, term) => sum + Math.abs(term), 0);
  }
  if (residual <= 1e-3 * size) return;
  task.warn(
    'not-a-solution',
    `The truth does not solve the equation with k2 = ${k2}, so no method can recover it from its Cauchy data. ` +
      `Correct the truth${source ? ', "source"' : ''} or "k2".`,
  );
}
