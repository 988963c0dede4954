import { maxAbs } from '../linalg/vector.js';
import { quantile } from './statistics.js';

/** The median of |N(0, 1)|. */
const MEDIAN_SIZE = 0.6744897501960817;
const MOST_MODES = 20_000;

/** The standard deviation of the noise in a coefficient, taking the upper half of the frequencies to hold little else. */
export function noiseFloor(coefficients: Float64Array, frequencies: Float64Array): number {
  const half = maxAbs(frequencies) / 2;
  const stride = 2 * Math.floor(coefficients.length / (2 * MOST_MODES)) + 1;
  const sizes: number[] = [];
  for (let mode = 0; mode < coefficients.length; mode += stride) {
    if (frequencies[mode] >= half) sizes.push(Math.abs(coefficients[mode]));
  }
  return sizes.length > 0 ? quantile(sizes, 0.5) / MEDIAN_SIZE : 0;
}
