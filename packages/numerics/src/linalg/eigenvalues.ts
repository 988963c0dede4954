// Eigenvalues of a general matrix: reduction to Hessenberg form, then the double-shift QR iteration.
// ml-matrix's iteration has no limit, and never ends on [0 1 0; −1 0 −1; 0 1 0] or on some matrices of rank one.
import { type Matrix, requireSquare } from './matrix.js';
import { makeReflector, type Reflector } from './reflector.js';
import { norm, rescale, scaled } from './vector.js';

const MAX_SWEEPS_PER_VALUE = 300;

/** The real and imaginary parts of the eigenvalues of a square matrix, in no particular order. */
export function eigenvalues(A: Matrix): { re: Float64Array; im: Float64Array } {
  requireSquare(A);
  const n = A.rows;
  const H = { rows: n, columns: n, values: A.values.slice() };
  const unit = rescale('The matrix', H.values);
  const negligible = (Number.EPSILON / 4) * norm(H.values);
  const at = (i: number, j: number) => H.values[i * n + j];
  for (let k = 0; k + 2 < n; k++) clearColumn(H, k, n - 1, 0, n - 1);
  const re = new Float64Array(n);
  const im = new Float64Array(n);
  for (let last = n - 1, sweeps = 0; last >= 0; ) {
    let first = last;
    while (first > 0 && Math.abs(at(first, first - 1)) > negligible) first--;
    if (first === last) {
      re[last] = at(last, last);
    } else {
      // The last 2×2 corner has the eigenvalues mean ± √square.
      const mean = (at(last - 1, last - 1) + at(last, last)) / 2;
      const square = (mean - at(last, last)) ** 2 + at(last, last - 1) * at(last - 1, last);
      if (first < last - 1) {
        if (++sweeps > MAX_SWEEPS_PER_VALUE) {
          throw new Error(`The eigenvalues of a matrix of order ${n} did not converge. Please report it.`);
        }
        // Every tenth sweep takes unrelated shifts, which breaks the cycles that symmetry can cause.
        const jolt = Math.abs(at(last, last - 1)) + Math.abs(at(last - 1, last - 2));
        if (sweeps % 10 === 0)
          doubleShiftSweep(H, first, last, at(last, last) + 0.75 * jolt, -0.4 * jolt ** 2);
        else doubleShiftSweep(H, first, last, mean, square);
        continue;
      }
      re.fill(mean, first, last + 1);
      const part = square < 0 ? im : re;
      part[first] += Math.sqrt(Math.abs(square));
      part[last] -= Math.sqrt(Math.abs(square));
    }
    last = first - 1;
    sweeps = 0;
  }
  return { re: scaled(re, unit), im: scaled(im, unit) };
}

/** One QR step on the block from `first` to `last`, with the shifts mean ± √square. */
function doubleShiftSweep(H: Matrix, first: number, last: number, mean: number, square: number): void {
  const at = (i: number, j: number) => H.values[(first + i) * H.columns + first + j];
  // The first column of (H − mean)² − square.
  const column = Float64Array.of(
    (at(0, 0) - mean) ** 2 - square + at(0, 1) * at(1, 0),
    at(1, 0) * (at(0, 0) - mean + (at(1, 1) - mean)),
    at(1, 0) * at(2, 1),
  );
  reflectBothSides(H, makeReflector(column, 0), first, first, last);
  for (let k = first; k + 1 < last; k++) clearColumn(H, k, Math.min(k + 3, last), first, last);
}

/** Zeroes column k from row k + 2 to row `bottom`, by a similarity of the block from `first` to `last`. */
function clearColumn(H: Matrix, k: number, bottom: number, first: number, last: number): void {
  const { columns: n, values } = H;
  const reflector = makeReflector(
    new Float64Array(bottom - k).map((_, i) => values[(k + 1 + i) * n + k]),
    0,
  );
  reflectBothSides(H, reflector, k + 1, first, last);
  for (let i = k + 1; i <= bottom; i++) values[i * n + k] = i === k + 1 ? reflector.head : 0;
}

/** H ← PHP within the block, for a reflector P that acts from index `top` on. Earlier columns are not reflected. */
function reflectBothSides(
  H: Matrix,
  { vector, tau }: Reflector,
  top: number,
  first: number,
  last: number,
): void {
  const { columns: n, values } = H;
  const reflectLine = (start: number, stride: number) => {
    let weight = 0;
    for (let i = 0; i < vector.length; i++) weight += vector[i] * values[start + i * stride];
    for (let i = 0; i < vector.length; i++) values[start + i * stride] -= tau * weight * vector[i];
  };
  for (let j = top; j <= last; j++) reflectLine(top * n + j, n);
  for (let i = first; i <= Math.min(last, top + vector.length); i++) reflectLine(i * n + top, 1);
}
