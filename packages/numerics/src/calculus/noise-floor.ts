// The size of white noise, from where a smooth signal hardly reaches: high frequencies, or high differences.
import { maxAbs, scaled, subtract } from '../linalg/vector.js';
import { quantile } from './statistics.js';

/** The median of |N(0, 1)|. */
export const MEDIAN_SIZE = 0.6744897501960817;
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

/** The differences Δᵏ of an order k, over √C(2k, k), which leaves white noise as large as it was. */
export function noiseDifferences(values: Float64Array, order: number): Float64Array {
  let [differences, variance] = [values, 1];
  for (let k = 1; k <= order; k++) {
    differences = subtract(differences.subarray(1), differences.subarray(0, -1));
    variance *= 4 - 2 / k;
  }
  return scaled(differences, 1 / Math.sqrt(variance));
}

/** The standard deviation of the noise on a smooth series, from the median size of its differences of an order. */
export function noiseFromDifferences(values: Float64Array, order: number): number {
  return quantile(noiseDifferences(values, order).map(Math.abs), 0.5) / MEDIAN_SIZE;
}
