// min (x − start)ᵀC⁻¹(x − start) within a box, for a covariance C that may be singular. The minimum is start + C·ν, where ν
// is zero off the bounds that hold. A dual active-set method adds one broken bound at a time, and
// keeps the Cholesky factor of C on those that hold. Its distance only grows, so a hopeless search can be left early.
// Goldfarb and Idnani, Mathematical Programming 27 (1983) 1.
import { addScaled, Cholesky, maxAbs } from '@wellposed/numerics';
import type { Box } from '../bounds.js';

/** Each variance is raised by this share, so that bounds which depend on each other can be factored. */
const NUGGET = 1e-12;
/** So many of the worst local violations are mended before the whole point is worked out again. */
const BATCH = 8;

/** The bounds that hold: their entries, sides (1 below, −1 above) and multipliers ν. */
class ActiveBounds {
  readonly entries: number[] = [];
  readonly sides: number[] = [];
  readonly multipliers: number[] = [];
  private readonly factor = new Cholesky();
  private readonly along: Float64Array;
  private readonly weights: Float64Array;
  private readonly turns: Float64Array;

  constructor(size: number) {
    const work = new Float64Array(4 * size);
    this.along = work.subarray(0, size);
    this.weights = work.subarray(size, 2 * size);
    this.turns = work.subarray(2 * size);
  }

  /** The entry of C·ν that has this column of C. */
  shift(column: Float64Array): number {
    const { entries, multipliers } = this;
    let sum = 0;
    for (let at = 0; at < entries.length; at++) sum += column[entries[at]] * multipliers[at];
    return sum;
  }

  /** Moves an entry by `gap` towards its side's bound, and lets go of those that then hold no longer. */
  enforce(entry: number, column: Float64Array, side: number, gap: number): void {
    const { entries, sides, multipliers, factor, along, weights } = this;
    for (let own = 0, left = gap; ; ) {
      const { size } = factor;
      for (let at = 0; at < size; at++) along[at] = column[entries[at]];
      factor.forward(along);
      let variance = column[entry];
      for (let at = 0; at < size; at++) {
        variance -= along[at] * along[at];
        weights[at] = along[at];
      }
      variance = Math.max(0, variance) + NUGGET * column[entry];
      factor.backward(weights);
      let step = left / variance;
      let blocking = -1;
      for (let at = 0; at < size; at++) {
        const fall = side * sides[at] * weights[at];
        if (!(fall > 0 && sides[at] * multipliers[at] < step * fall)) continue;
        step = (sides[at] * multipliers[at]) / fall;
        blocking = at;
      }
      for (let at = 0; at < size; at++) multipliers[at] -= side * step * weights[at];
      own += side * step;
      left -= step * variance;
      if (blocking < 0) {
        factor.append(along, Math.sqrt(variance));
        entries.push(entry);
        sides.push(side);
        multipliers.push(own);
        return;
      }
      factor.remove(blocking, this.turns);
      for (const list of [entries, sides, multipliers]) list.splice(blocking, 1);
    }
  }
}

interface Effort {
  /** Bounds may be missed by this share of the largest value. */
  readonly tolerance: number;
  /** Each may also be missed by no more than this. */
  readonly slacks?: Float64Array;
  /** The search is given up after so many bounds, or past this squared distance. */
  readonly steps?: number;
  readonly limit?: number;
}

/**
 * The point of a box nearest to `start` in the metric of a covariance, of which it reads some columns, again and again.
 * The distance is squared, and infinite if no point was found.
 */
export function nearestWithin(
  covariance: (entry: number) => Float64Array,
  start: Float64Array,
  { lower, upper }: Box,
  { tolerance, slacks, steps = 10 * start.length + 20, limit = Infinity }: Effort,
): { point: Float64Array; distance: number; steps: number } {
  const held = new ActiveBounds(start.length);
  const { entries, sides, multipliers } = held;
  const [point, gaps, least] = [start.slice(), new Float64Array(start.length), 1e-6 * maxAbs(start)];
  let [step, distance] = [0, 0];
  while (step < steps) {
    let largest = least;
    for (let entry = 0; entry < gaps.length; entry++) {
      gaps[entry] = Math.max(lower[entry] - point[entry], point[entry] - upper[entry]);
      if (Math.abs(point[entry]) > largest) largest = Math.abs(point[entry]);
    }
    const slack = tolerance * largest;
    // Only the nugget holds up a bound that the covariance cannot meet.
    if (entries.some((entry) => gaps[entry] > slack)) break;
    for (const entry of entries) gaps[entry] = 0;
    for (let entry = 0; entry < gaps.length; entry++)
      if (gaps[entry] <= Math.min(slack, slacks?.[entry] ?? slack)) gaps[entry] = 0;
    const worst: number[] = [];
    for (let entry = 0; entry < gaps.length; entry++) {
      const gap = gaps[entry];
      if (gap > 0 && gap >= gaps[Math.max(0, entry - 1)] && gap >= gaps[Math.min(gaps.length - 1, entry + 1)])
        worst.push(entry);
    }
    if (worst.length === 0) return { point, distance, steps: step };
    for (const entry of worst.sort((a, b) => gaps[b] - gaps[a]).slice(0, BATCH)) {
      const column = covariance(entry);
      const value = start[entry] + held.shift(column);
      const gap = Math.max(lower[entry] - value, value - upper[entry]);
      if (gap < gaps[entry] / 2) continue;
      if (!(column[entry] > 0)) return { point, distance: Infinity, steps: step };
      held.enforce(entry, column, value < lower[entry] ? 1 : -1, gap);
      step++;
    }
    step++;
    distance = 0;
    for (let at = 0; at < entries.length; at++)
      distance += multipliers[at] * ((sides[at] > 0 ? lower : upper)[entries[at]] - start[entries[at]]);
    if (!(distance <= limit)) break;
    point.set(start);
    for (let at = 0; at < entries.length; at++) addScaled(point, multipliers[at], covariance(entries[at]));
  }
  return { point, distance: Infinity, steps: step };
}
