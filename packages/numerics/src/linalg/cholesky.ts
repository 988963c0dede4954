// A = RᵀR, with R upper triangular.
import { CholeskyDecomposition, Matrix as Dense } from 'ml-matrix';
import { type Matrix, matrixFrom } from './matrix.js';

/** R, from the upper triangle of a symmetric matrix. There is none if that is not positive definite beyond rounding. */
export function cholesky({ rows, values }: Matrix): Matrix | undefined {
  const symmetric = new Dense(rows, rows);
  for (let i = 0; i < rows; i++)
    for (let j = i; j < rows; j++) symmetric.set(i, j, values[i * rows + j]).set(j, i, values[i * rows + j]);
  const lower = new CholeskyDecomposition(symmetric).lowerTriangularMatrix;
  for (let i = 0; i < rows; i++)
    if (!(lower.get(i, i) ** 2 > rows * Number.EPSILON * Math.abs(values[i * rows + i]))) return undefined;
  return matrixFrom(rows, rows, (i, j) => lower.get(j, i));
}
