// A = RᵀR, with R upper triangular. Its transpose L is found row by row: Lᵢⱼ = (Aᵢⱼ − Σₖ LᵢₖLⱼₖ)/Lⱼⱼ, over k < j.
import { type Matrix, rowOf, transpose, zeroMatrix } from './matrix.js';
import { dot } from './vector.js';

/** R, from the upper triangle of a symmetric matrix. There is none if that is not positive definite beyond rounding. */
export function cholesky({ rows, values }: Matrix): Matrix | undefined {
  const lower = zeroMatrix(rows, rows);
  for (let i = 0; i < rows; i++) {
    const row = rowOf(lower, i);
    const rest = (j: number) =>
      values[j * rows + i] - dot(row.subarray(0, j), rowOf(lower, j).subarray(0, j));
    for (let j = 0; j < i; j++) row[j] = rest(j) / lower.values[j * rows + j];
    const pivot = rest(i);
    if (!(pivot > rows * Number.EPSILON * Math.abs(values[i * rows + i]))) return undefined;
    row[i] = Math.sqrt(pivot);
  }
  return transpose(lower);
}
