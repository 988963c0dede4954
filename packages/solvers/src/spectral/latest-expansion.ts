// A filter builds its solution from coefficients. With those of the latest solution kept, the norm of its residual takes
// no transform, and the residual itself takes one in place of two.

import { multiplyEach, norm, subtract } from '@wellposed/numerics';
import type { Basis, Modes, Spectrum } from '@wellposed/operators';

/** How well a solution fits. */
export interface Fit {
  readonly residualNorm: number;
  /** What was fitted, where that is the samples alone, with zeros in their padding. */
  readonly data?: Float64Array;
  /** data − model(unknown), unweighted. The caller may overwrite it, and so must ask only once. */
  residual(): Float64Array;
}

export interface LatestExpansion {
  /** The unknown with these coefficients. */
  unknown(coefficients: Float64Array): Float64Array;
  /**
   * The fit of an unknown to data with these modes, if it is the latest one and nobody has written to it or to its
   * coefficients.
   */
  fitOf(unknown: Float64Array, data: Float64Array, modes: Modes): Fit | undefined;
}

/** Below this many modes a transform costs less than the bookkeeping. */
const LEAST_MODES = 2 ** 15;

/** A sum that changes when the entries do. No two places weigh the same, so that moving a value changes it too. */
function checksum(values: Float64Array): number {
  const { length } = values;
  let even = length % 2 === 0 ? 0 : values[length - 1] * 2 * length;
  let odd = 0;
  for (let index = 0; index + 1 < length; index += 2) {
    even += values[index] * (length + index);
    odd += values[index + 1] * (index + 1);
  }
  return even + odd;
}

/** Σ(c − g·x)², in units of `unit`. The coefficients of `Modes` carry the signs of the gains. */
function squaresLeft({ gains, coefficients }: Modes, solved: Float64Array, unit: number): number {
  let sum = 0;
  for (let mode = 0; mode < solved.length; mode++)
    sum += ((coefficients[mode] - gains[mode] * solved[mode]) / unit) ** 2;
  return sum;
}

/** It stands apart so that a result which has not yet asked for its residual keeps no more than this alive. */
function residualFrom(
  gains: Float64Array,
  solved: Float64Array,
  data: Float64Array,
  output: Basis,
): () => Float64Array {
  return () => {
    const fit = output.synthesize(multiplyEach(gains, solved));
    return subtract(data, fit, fit);
  };
}

export function latestExpansion({ gains, input, output }: Spectrum): LatestExpansion {
  let latest: { arrays: [unknown: Float64Array, coefficients: Float64Array]; sums: number[] } | undefined;
  return {
    unknown(coefficients) {
      const unknown = input.synthesize(coefficients);
      if (gains.length >= LEAST_MODES)
        latest = { arrays: [unknown, coefficients], sums: [unknown, coefficients].map(checksum) };
      return unknown;
    },
    fitOf(unknown, data, modes) {
      if (latest?.arrays[0] !== unknown) return undefined;
      const { arrays, sums } = latest;
      if (arrays.some((values, index) => checksum(values) !== sums[index])) return undefined;
      const unit = norm(modes.coefficients) || 1;
      return {
        residualNorm: Math.hypot(unit * Math.sqrt(squaresLeft(modes, arrays[1], unit)), modes.outside),
        residual: residualFrom(gains, arrays[1], data, output),
      };
    },
  };
}
