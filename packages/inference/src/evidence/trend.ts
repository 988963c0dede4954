// A prior covariance that is diagonal plus low rank, D + E·Eᵀ. With M = EᵀD⁻¹E and u = EᵀD⁻¹c, Woodbury's identity takes
// uᵀ(M + ridge)⁻¹u out of the energy, and adds ln det(I + M/ridge) to the determinant.
import type { Bins } from './bins.js';

/**
 * A few further components of the unknown that are not modes, each with an amplitude that is N(0, 1) beforehand. They
 * make the prior's covariance diagonal plus low rank. `sums` holds, bin by bin, the lower triangle of the Gram matrix
 * of their effects on the data, followed by the products of those effects with the data.
 */
export interface Trend {
  readonly size: number;
  readonly sums: Float64Array;
}

/**
 * The ridge of a column is at least this share of its squared norm. With less, rounding error lets columns that nearly
 * depend on each other explain more than the data hold.
 */
export const LEAST_RIDGE = 1e-12;

/** Where row `row` of a packed lower triangle starts. */
export const rowStart = (row: number) => (row * (row + 1)) / 2;

/** The numbers that a trend of this size keeps per bin. */
export const strideOf = (size: number) => rowStart(size) + size;

/** Pools the effects of some components on the data's coefficients. */
export function binTrend(bins: Bins, coefficients: Float64Array, effects: readonly Float64Array[]): Trend {
  const stride = strideOf(effects.length);
  const sums = new Float64Array(bins.size * stride);
  const { ofMode, unit } = bins;
  const pool = (slot: number, first: Float64Array, second: Float64Array) => {
    // Neighbouring modes mostly share a bin, so its sum stays in a register until the bin changes.
    for (let mode = 0; mode < ofMode.length; ) {
      const bin = ofMode[mode];
      let sum = bin < 0 ? 0 : sums[bin * stride + slot];
      for (; mode < ofMode.length && ofMode[mode] === bin; mode++)
        sum += (first[mode] / unit) * (second[mode] / unit);
      if (bin >= 0) sums[bin * stride + slot] = sum;
    }
  };
  effects.forEach((effect, row) => {
    for (let column = 0; column <= row; column++) pool(rowStart(row) + column, effect, effects[column]);
    pool(rowStart(effects.length) + row, effect, coefficients);
  });
  const { colour } = bins;
  return {
    size: effects.length,
    sums: colour ? sums.map((sum, index) => sum / colour[Math.floor(index / stride)]) : sums,
  };
}

/** The trend of only the first few components. */
export function leading({ size, sums }: Trend, count: number): Trend {
  const [from, to] = [strideOf(size), strideOf(count)];
  const bins = sums.length / from;
  const kept = new Float64Array(bins * to).map((_, index) => {
    const [bin, slot] = [Math.floor(index / to), index % to];
    return sums[bin * from + (slot < rowStart(count) ? slot : slot - rowStart(count) + rowStart(size))];
  });
  return { size: count, sums: kept };
}

/**
 * With M and u packed in `work`, overwrites M by the Cholesky factor L of M + ridge·I, and u by L⁻¹u. Returns
 * ln det(I + M/ridge).
 */
export function factorTrend(work: Float64Array, size: number, ridge: number): number {
  const right = rowStart(size);
  let logDeterminant = 0;
  for (let row = 0; row < size; row++) {
    const start = rowStart(row);
    const own = Math.max(ridge, LEAST_RIDGE * work[start + row]);
    for (let column = 0; column <= row; column++) {
      const other = rowStart(column);
      let sum = work[start + column];
      for (let inner = 0; inner < column; inner++) sum -= work[start + inner] * work[other + inner];
      work[start + column] = column < row ? sum / work[other + column] : Math.sqrt(Math.max(sum, 0) + own);
    }
    for (let inner = 0; inner < row; inner++) work[right + row] -= work[start + inner] * work[right + inner];
    work[right + row] /= work[start + row];
    logDeterminant += Math.log(work[start + row] ** 2 / ridge);
  }
  return logDeterminant;
}

/** Solves Lᵀx = b in place, for a packed factor. */
export function backSubstitute(factor: Float64Array, values: Float64Array): Float64Array {
  for (let row = values.length - 1; row >= 0; row--) {
    values[row] /= factor[rowStart(row) + row];
    for (let column = 0; column < row; column++)
      values[column] -= factor[rowStart(row) + column] * values[row];
  }
  return values;
}

/** Each bin's energy once the trend, at these amplitudes, is taken out of the data. */
export function detrended({ energies }: Bins, { size, sums }: Trend, amplitudes: Float64Array): Float64Array {
  return energies.map((energy, bin) => {
    const start = bin * strideOf(size);
    let rest = energy;
    amplitudes.forEach((amplitude, row) => {
      rest -= 2 * amplitude * sums[start + rowStart(size) + row];
      for (let column = 0; column <= row; column++) {
        rest +=
          (column < row ? 2 : 1) * amplitude * amplitudes[column] * sums[start + rowStart(row) + column];
      }
    });
    return Math.max(0, rest);
  });
}
