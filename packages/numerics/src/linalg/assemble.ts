// Vectors and matrices made from their parts.

import type { Steps } from '../steps.js';
import type { Matrix } from './matrix.js';
import { zeroMatrix } from './matrix.js';
import { norm, subtract } from './vector.js';

/** Fills a matrix column by column. */
export function* matrixByColumns(
  rows: number,
  columns: number,
  column: (index: number) => Float64Array,
): Steps<Matrix> {
  const matrix = zeroMatrix(rows, columns);
  for (let index = 0; index < columns; index++) {
    const values = column(index);
    for (let row = 0; row < rows; row++) matrix.values[row * columns + index] = values[row];
    yield (index + 1) / columns;
  }
  return matrix;
}

export function unitVector(length: number, index: number): Float64Array {
  const vector = new Float64Array(length);
  vector[index] = 1;
  return vector;
}

/**
 * The real matrix [[A, −B], [B, A]] of the complex matrix A + iB, acting on real parts followed by imaginary parts.
 * For a real unknown it is the first block column alone.
 */
export function realForm(real: Matrix, imag: Matrix, unknown: 'real' | 'complex' = 'complex'): Matrix {
  const { rows, columns } = real;
  const width = unknown === 'complex' ? 2 * columns : columns;
  const matrix = zeroMatrix(2 * rows, width);
  for (let row = 0; row < rows; row++) {
    const [re, im] = [real, imag].map((part) => part.values.subarray(row * columns, (row + 1) * columns));
    matrix.values.set(re, row * width);
    matrix.values.set(im, (rows + row) * width);
    if (unknown === 'real') continue;
    matrix.values.set(
      im.map((value) => -value),
      row * width + columns,
    );
    matrix.values.set(re, (rows + row) * width + columns);
  }
  return matrix;
}

/** Lays parts or channels end to end. */
export function joinPlanes(planes: readonly Float64Array[]): Float64Array {
  if (planes.length === 1) return planes[0];
  const joined = new Float64Array(planes.reduce((length, plane) => length + plane.length, 0));
  let offset = 0;
  for (const plane of planes) {
    joined.set(plane, offset);
    offset += plane.length;
  }
  return joined;
}

/** The number of entries in a block of this shape. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** ‖a − b‖ as a share of the larger of the two norms. Vectors of different lengths are infinitely far apart. */
export function mismatch(a: Float64Array, b: Float64Array): number {
  if (a.length !== b.length) return Number.POSITIVE_INFINITY;
  return norm(subtract(a, b)) / (Math.max(norm(a), norm(b)) || 1);
}

/** Fills a matrix row by row. */
export function* matrixByRows(
  rows: number,
  columns: number,
  row: (index: number) => Float64Array,
): Steps<Matrix> {
  const matrix = zeroMatrix(rows, columns);
  for (let index = 0; index < rows; index++) {
    matrix.values.set(row(index), index * columns);
    yield (index + 1) / rows;
  }
  return matrix;
}

/** One figure per node of a product of axes, from those along each axis. By default they are multiplied. */
export function overAxes(
  factors: readonly Float64Array[],
  join = (a: number, b: number) => a * b,
): Float64Array {
  return factors.reduce((outer, inner) => {
    const all = new Float64Array(outer.length * inner.length);
    for (let row = 0, entry = 0; row < outer.length; row++)
      for (let column = 0; column < inner.length; column++) all[entry++] = join(outer[row], inner[column]);
    return all;
  });
}
