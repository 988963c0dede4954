// The size of noise, by measures that a few wild samples do not move.
import { MEDIAN_SIZE, quantile } from '@wellposed/numerics';

const DEGREES = 5;
/** Deviations below this share of the largest sample are put down to rounding and discretization. */
export const EXACT = 2e-5;

/** The standard deviation of Gaussian noise with the same median size. */
export const medianScale = (deviations: ArrayLike<number>) =>
  deviations.length && quantile(Float64Array.from(deviations).map(Math.abs), 0.5) / MEDIAN_SIZE;

/** The deviations that one in a thousand sets of so many Gaussian samples reaches, about. */
export const rareDeviation = (samples: number) => Math.sqrt(2 * Math.log(samples)) + 1.4;

/** The weight of a sample that is off by z, as a multiple of the Gaussian one, under Student's t. */
export const studentWeight = (z: number) => (DEGREES + 1) / (DEGREES + z * z);

/** −ln of the likelihood of deviations under Student's t, if their scale is the best multiple of `shape`. */
export function studentCost(deviations: ArrayLike<number>, shape: (at: number) => number): number {
  const shapes = Float64Array.from(deviations, (_, at) => shape(at));
  const ratios = shapes.map((size, at) => deviations[at] / size);
  let scale = medianScale(ratios) || ratios.reduce((sum, ratio) => sum + Math.abs(ratio), 0) / ratios.length;
  for (let step = 0; step < 4; step++) {
    const squares = ratios.reduce(
      (sum, ratio) => sum + studentWeight(ratio / scale) * (ratio / scale) ** 2,
      0,
    );
    scale *= Math.sqrt(squares / ratios.length);
  }
  return ratios.reduce(
    (sum, ratio, at) =>
      sum + Math.log(scale * shapes[at]) - ((DEGREES + 1) / 2) * Math.log(studentWeight(ratio / scale)),
    0,
  );
}

/** At most so many entries, spread over a range in such a way as not to follow the lines of a grid. */
export function spreadOver(from: number, to: number, most: number): Int32Array {
  const entries = new Int32Array(Math.min(most, to - from));
  const stride = (to - from) / entries.length;
  for (let at = 0; at < entries.length; at++)
    entries[at] = from + Math.floor(at * stride) + Math.floor(((at * 0.618034) % 1) * Math.floor(stride));
  return entries;
}
