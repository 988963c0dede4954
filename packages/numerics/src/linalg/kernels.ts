// The inner loops of the products and factorizations. Each acts on the block of rows first ≤ i < end and
// columns j ≥ from, with vectors indexed like the whole matrix. Four rows share each load of the vector;
// in `blockTimes` a last group that is short repeats its final row.
import type { Matrix } from './matrix.js';
import { simdOf } from './simd.js';

/** yᵢ ← Σⱼ Aᵢⱼxⱼ. */
export function blockTimes(
  A: Matrix,
  first: number,
  end: number,
  from: number,
  x: Float64Array,
  y: Float64Array,
): void {
  const { columns, values } = A;
  const simd = simdOf(A);
  if (simd) {
    simd.times(...simd.block(A, first, end, from), simd.put(0, x, from, columns), simd.address(1));
    simd.take(1, y, first, end);
    return;
  }
  for (let i = first; i < end; i += 4) {
    const i1 = Math.min(i + 1, end - 1);
    const i2 = Math.min(i + 2, end - 1);
    const i3 = Math.min(i + 3, end - 1);
    const row0 = i * columns;
    const row1 = i1 * columns;
    const row2 = i2 * columns;
    const row3 = i3 * columns;
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    for (let j = from; j < columns; j++) {
      const xj = x[j];
      sum0 += values[row0 + j] * xj;
      sum1 += values[row1 + j] * xj;
      sum2 += values[row2 + j] * xj;
      sum3 += values[row3 + j] * xj;
    }
    y[i] = sum0;
    y[i1] = sum1;
    y[i2] = sum2;
    y[i3] = sum3;
  }
}

/** xⱼ ← xⱼ + Σᵢ Aᵢⱼyᵢ. */
export function addBlockTransposedTimes(
  A: Matrix,
  first: number,
  end: number,
  from: number,
  y: Float64Array,
  x: Float64Array,
): void {
  const { columns, values } = A;
  const simd = simdOf(A);
  if (simd) {
    const block = simd.block(A, first, end, from);
    simd.addTransposedTimes(...block, simd.put(0, y, first, end), simd.put(1, x, from, columns));
    simd.take(1, x, from, columns);
    return;
  }
  let i = first;
  for (; i + 3 < end; i += 4) {
    const row0 = i * columns;
    const row1 = row0 + columns;
    const row2 = row1 + columns;
    const row3 = row2 + columns;
    const y0 = y[i];
    const y1 = y[i + 1];
    const y2 = y[i + 2];
    const y3 = y[i + 3];
    for (let j = from; j < columns; j++) {
      x[j] += y0 * values[row0 + j] + y1 * values[row1 + j] + (y2 * values[row2 + j] + y3 * values[row3 + j]);
    }
  }
  for (; i < end; i++) {
    for (let j = from; j < columns; j++) x[j] += y[i] * values[i * columns + j];
  }
}

/** Aᵢⱼ ← Aᵢⱼ − scale·yᵢxⱼ. */
export function subtractOuter(
  A: Matrix,
  first: number,
  end: number,
  from: number,
  scale: number,
  y: Float64Array,
  x: Float64Array,
): void {
  const { columns, values } = A;
  let i = first;
  for (; i + 3 < end; i += 4) {
    const top = i * columns;
    const y0 = scale * y[i];
    const y1 = scale * y[i + 1];
    const y2 = scale * y[i + 2];
    const y3 = scale * y[i + 3];
    for (let j = from; j < columns; j++) {
      const xj = x[j];
      const at = top + j;
      values[at] -= y0 * xj;
      values[at + columns] -= y1 * xj;
      values[at + 2 * columns] -= y2 * xj;
      values[at + 3 * columns] -= y3 * xj;
    }
  }
  for (; i < end; i++) {
    for (let j = from; j < columns; j++) values[i * columns + j] -= scale * y[i] * x[j];
  }
}
