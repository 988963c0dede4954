// K ≈ RᵀR by Cholesky's method with diagonal pivoting, which reads only as many columns of K as R has rows.
// Harbrecht, Peters and Schneider, Appl. Numer. Math. 62 (2012) 428.
import { type Matrix, multiplyTransposed, rowOf, type Steps, zeroMatrix } from '@wellposed/numerics';
import type { Covariance } from '@wellposed/operators';

/** A variance below this share of the largest is rounding error. */
const EXHAUSTED = 1e-14;
/** Pivots this near to each other count as equal, so that rounding does not choose between them. */
const TIE = 1e-6;

/** A Gaussian prior as Rᵀz for white z, plus independent values for the detail that R leaves out. */
export interface Factor {
  readonly root: Matrix;
  /** The standard deviations of those values. */
  readonly remainder?: Float64Array;
}

/** The factor of a covariance on `size` points, with at most `most` rows. Nothing is returned for what is no covariance. */
export function* factorSteps(covariance: Covariance, size: number, most: number): Steps<Factor | undefined> {
  const variances = new Float64Array(size).map((_, point) => covariance(point, point));
  const largest = variances.reduce((a, b) => Math.max(a, b));
  const { values } = zeroMatrix(most, size);
  const head = (rows: number): Matrix => ({ rows, columns: size, values: values.subarray(0, rows * size) });
  let rank = 0;
  for (; rank < most; rank++) {
    let pivot = 0;
    for (let point = 0; point < size; point++) {
      if (!(variances[point] >= -1e-3 * largest)) return undefined;
      if (variances[point] > variances[pivot] * (1 + TIE)) pivot = point;
    }
    if (!(variances[pivot] > EXHAUSTED * largest)) break;
    const known = multiplyTransposed(
      head(rank),
      new Float64Array(rank).map((_, row) => values[row * size + pivot]),
    );
    const [row, scale] = [rowOf(head(rank + 1), rank), 1 / Math.sqrt(variances[pivot])];
    for (let point = 0; point < size; point++) {
      row[point] = (covariance(point, pivot) - known[point]) * scale;
      variances[point] -= row[point] ** 2;
    }
    if (rank % 32 === 31) yield rank / most;
  }
  if (rank === 0 || !variances.every(Number.isFinite)) return undefined;
  return {
    root: { ...head(rank), values: values.slice(0, rank * size) },
    remainder:
      rank === most && rank < size ? variances.map((left) => Math.sqrt(Math.max(0, left))) : undefined,
  };
}

/** The same prior for each of several planes, such as a real and an imaginary part, independently. */
export function onPlanes(factor: Factor, planes: number): Factor {
  if (planes === 1) return factor;
  const { root, remainder } = factor;
  const whole = zeroMatrix(planes * root.rows, planes * root.columns);
  for (let row = 0; row < whole.rows; row++)
    rowOf(whole, row).set(rowOf(root, row % root.rows), Math.floor(row / root.rows) * root.columns);
  return {
    root: whole,
    remainder:
      remainder && new Float64Array(whole.columns).map((_, entry) => remainder[entry % root.columns]),
  };
}

/** The prior of an unknown that is multiplied by an envelope. */
export function enveloped({ root, remainder }: Factor, envelope: Float64Array): Factor {
  const values = new Float64Array(root.values.length);
  for (let start = 0; start < values.length; start += root.columns)
    for (let entry = 0; entry < root.columns; entry++)
      values[start + entry] = root.values[start + entry] * envelope[entry];
  return { root: { ...root, values }, remainder: remainder?.map((value, entry) => value * envelope[entry]) };
}
