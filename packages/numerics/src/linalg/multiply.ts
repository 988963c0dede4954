import { requireLength } from './checks.js';
import { addBlockTransposedTimes, blockTimes } from './kernels.js';
import { type Matrix, requireShape, rowOf, zeroMatrix } from './matrix.js';
import { acceleratedTranspose } from './simd.js';

/** How many entries of B are worked on at a time, so that they stay in cache. */
const PANEL_ENTRIES = 32_768;

/** Ax. */
export function multiplyVector(A: Matrix, x: Float64Array): Float64Array {
  requireShape(A);
  requireLength('The vector x in Ax', x.length, A.columns);
  const y = new Float64Array(A.rows);
  blockTimes(A, 0, A.rows, 0, x, y);
  return y;
}

/** Aᵀy. */
export function multiplyTransposed(A: Matrix, y: Float64Array): Float64Array {
  requireShape(A);
  requireLength('The vector y in Aᵀy', y.length, A.rows);
  const x = new Float64Array(A.columns);
  addBlockTransposedTimes(A, 0, A.rows, 0, y, x);
  return x;
}

/** ABᵀ. */
export function multiplyByTransposed(A: Matrix, B: Matrix): Matrix {
  requireShape(A);
  requireShape(B);
  requireLength('Each row of B in ABᵀ', B.columns, A.columns);
  const product = zeroMatrix(A.rows, B.rows);
  const width = 4 * Math.ceil(PANEL_ENTRIES / (4 * B.columns + 1));
  for (let first = 0; first < B.rows; first += width) {
    const end = Math.min(first + width, B.rows);
    for (let i = 0; i < A.rows; i++) blockTimes(B, first, end, 0, rowOf(A, i), rowOf(product, i));
  }
  return product;
}

/** AB. */
export function multiply(A: Matrix, B: Matrix): Matrix {
  requireLength('Each column of B in AB', B.rows, A.columns);
  return multiplyByTransposed(A, acceleratedTranspose(B));
}
