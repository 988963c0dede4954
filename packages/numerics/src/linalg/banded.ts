// Symmetric matrices with a few diagonals, and their factorization A = LDLᵀ within the band.
import type { Steps } from '../steps.js';

/** A symmetric matrix by its diagonals: entry (i, i − offsets[k]) is `diagonals[k][i]`. The first offset is 0. */
export interface Banded {
  readonly offsets: readonly number[];
  readonly diagonals: readonly Float64Array[];
}

/** Multiplications between two pauses of a factorization. */
const WORK_PER_PAUSE = 2e6;

export function zeroBanded(size: number, offsets: readonly number[]): Banded {
  return { offsets, diagonals: offsets.map(() => new Float64Array(size)) };
}

/** target ← target + factor·Ax. */
export function addProduct(
  target: Float64Array,
  factor: number,
  { offsets, diagonals }: Banded,
  x: Float64Array,
) {
  const size = x.length;
  const [main] = diagonals;
  for (let i = 0; i < size; i++) target[i] += factor * main[i] * x[i];
  for (let k = 1; k < offsets.length; k++) {
    const offset = offsets[k];
    const diagonal = diagonals[k];
    for (let i = offset; i < size; i++) {
      const entry = factor * diagonal[i];
      target[i] += entry * x[i - offset];
      target[i - offset] += entry * x[i];
    }
  }
  return target;
}

/** Factors a positive definite matrix, and gives a function that solves in place. */
export function* factorBanded({ offsets, diagonals }: Banded): Steps<(b: Float64Array) => Float64Array> {
  const size = diagonals[0].length;
  const width = Math.max(...offsets);
  // Entry (i, j) of L lies at (i + 1)·width + j, so that each row of the band is contiguous.
  const lower = new Float64Array((size + 1) * (width + 1));
  const inversePivots = new Float64Array(size);
  const rowsPerPause = Math.ceil(WORK_PER_PAUSE / width ** 2);
  for (let i = 0; i < size; i++) {
    if ((i + 1) % rowsPerPause === 0) yield i / size;
    const row = (i + 1) * width;
    const first = Math.max(0, i - width);
    for (let k = 1; k < offsets.length; k++)
      if (i >= offsets[k]) lower[row + i - offsets[k]] += diagonals[k][i];
    for (let j = first + 1; j < i; j++) {
      const above = (j + 1) * width;
      let sum = 0;
      for (let k = first; k < j; k++) sum += lower[row + k] * lower[above + k];
      lower[row + j] -= sum;
    }
    let pivot = diagonals[0][i];
    for (let j = first; j < i; j++) {
      const entry = lower[row + j];
      lower[row + j] = entry * inversePivots[j];
      pivot -= entry * lower[row + j];
    }
    inversePivots[i] = 1 / pivot;
  }
  return (b) => substitute(lower, inversePivots, width, b);
}

function substitute(lower: Float64Array, inversePivots: Float64Array, width: number, b: Float64Array) {
  const size = b.length;
  for (let i = 1; i < size; i++) {
    const row = (i + 1) * width;
    let rest = b[i];
    for (let j = i > width ? i - width : 0; j < i; j++) rest -= lower[row + j] * b[j];
    b[i] = rest;
  }
  for (let i = 0; i < size; i++) b[i] *= inversePivots[i];
  for (let i = size - 1; i > 0; i--) {
    const row = (i + 1) * width;
    const value = b[i];
    for (let j = i > width ? i - width : 0; j < i; j++) b[j] -= lower[row + j] * value;
  }
  return b;
}
