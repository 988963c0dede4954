// A Gaussian posterior x = mean + σ·L·z for white z. Within a box, its answer and its draws are moved to the nearest point
// in the metric of L·Lᵀ.
// Such draws are those of randomize-then-optimize, with no correction of their weights: Bardsley, Solonen, Haario and
// Laine, SIAM J. Sci. Comput. 36 (2014) A1895.
import { add, addScaled, type Random, randomVector } from '@wellposed/numerics';
import { type Box, nearestWithin } from '@wellposed/solvers';

export interface Gaussian {
  readonly mean: Float64Array;
  /** The length of z. */
  readonly size: number;
  /** L·z. */
  spread(z: Float64Array): Float64Array;
  /** A column of L·Lᵀ. */
  covariance(entry: number): Float64Array;
  /** The standard deviations, over σ, of independent values that are added for the detail that L leaves out. */
  readonly remainder?: Float64Array;
}

/** A box, with the most that clipping each entry may move it before the data would show that. */
export type SeenBox = Box & { readonly slacks?: Float64Array };

/** Bounds may be missed by this share of the largest value before the rest is clipped: in the answer, and in a draw. */
const TOLERANCE = { answer: 1e-4, draw: 1e-3 };
/** A draw may take this many multiplications to come within the bounds. */
const DRAW_WORK = 1e7;

/** Columns that are computed when first asked for. */
export function remembered(column: Gaussian['covariance']): Gaussian['covariance'] {
  const known = new Map<number, Float64Array>();
  return (entry) => {
    const found = known.get(entry) ?? column(entry);
    known.set(entry, found);
    return found;
  };
}

/** The most probable point within a box, and its squared distance from the mean. That is infinite past `limit`. */
export const mostProbableWithin = ({ covariance, mean, size }: Gaussian, box: SeenBox, limit?: number) =>
  nearestWithin(remembered(covariance), mean, box, {
    tolerance: TOLERANCE.answer,
    slacks: box.slacks,
    steps: 10 * size + 20,
    limit,
  });

/** A draw for noise of a standard deviation. Within bounds it is the most probable point for perturbed data and prior. */
export function drawFrom(
  gaussian: Gaussian,
  sigma: number,
  box: Box | undefined,
  random: Random,
): Float64Array {
  const { mean, size, remainder } = gaussian;
  const draw = mean.slice();
  addScaled(draw, sigma, gaussian.spread(randomVector(size, random)));
  if (box) {
    const steps = Math.min(4 * size, Math.ceil(DRAW_WORK / (size * mean.length)));
    return nearestWithin(remembered(gaussian.covariance), draw, box, { tolerance: TOLERANCE.draw, steps })
      .point;
  }
  if (remainder)
    for (let entry = 0; entry < draw.length; entry++)
      draw[entry] += sigma * remainder[entry] * random.normal();
  return draw;
}

/** A Gaussian with the deviations of another added to its own. */
export function widened(own: Gaussian, other: Gaussian): Gaussian {
  return {
    ...own,
    size: own.size + other.size,
    spread: (z) => add(own.spread(z.subarray(0, own.size)), other.spread(z.subarray(own.size))),
    covariance: (entry) => add(own.covariance(entry), other.covariance(entry)),
  };
}
