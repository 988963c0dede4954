// AP = QR by Householder reflectors, with P a permutation of the columns.
// ml-matrix's QR cannot pivot or pause, gives only the thin Q, and is 8 times slower at 10000×121 (bench/factorizations.ts).
import { eliminated, finish, type Steps } from '../steps.js';
import { requireFinite, requireLength } from './checks.js';
import { type Matrix, matrixFrom, rowOf, swapRows } from './matrix.js';
import {
  applyReflectors,
  applyReflectorsTransposed,
  makeReflector,
  type Reflector,
  reflectRows,
} from './reflector.js';
import { acceleratedTranspose } from './simd.js';
import { maxAbs, naturalOrder, norm, rescale, swap } from './vector.js';

/** From this ratio of rows to columns on, it pays to reduce a matrix to a triangle first. */
export const TALL = 3;

/** The factors of an m×n matrix, with the m×m orthogonal Q left as reflectors. */
export interface Qr {
  /** Upper triangular, min(m, n)×n. */
  readonly r: Matrix;
  /** Column j of QR is column `order[j]` of A. */
  readonly order: Int32Array;
  /** How many |Rₖₖ| exceed max(m, n)·ε times the largest: the numerical rank, given pivoting. */
  readonly rank: number;
  /** Qy, for y of length m. */
  applyQ(y: Float64Array): Float64Array;
  /** Qᵀb, for b of length m. */
  applyQTransposed(b: Float64Array): Float64Array;
}

/** Options of the QR factorization. */
export interface QrOptions {
  /** Take the longest remaining column at each step, which reveals the rank. Off by default. */
  readonly pivot?: boolean;
}

/** The QR factorization of a matrix of any shape, in steps. */
export function* qrSteps(A: Matrix, { pivot = false }: QrOptions = {}): Steps<Qr> {
  requireFinite('The matrix', A.values);
  const { rows: m, columns: n } = A;
  const size = Math.min(m, n);
  const columns = acceleratedTranspose(A);
  const unit = rescale('The matrix', columns.values);
  const order = naturalOrder(n);
  const bringLongest = pivot ? columnPivoting(columns, order) : undefined;
  const reflectors: Reflector[] = [];
  const work = new Float64Array(n);
  for (let k = 0; k < size; k++) {
    yield eliminated(k, m, n);
    bringLongest?.(k);
    reflectors.push(makeReflector(rowOf(columns, k), k));
    reflectRows(reflectors[k], columns, k + 1, work);
  }
  const diagonal = Float64Array.from(reflectors, ({ head }) => head);
  const tolerance = Math.max(m, n) * Number.EPSILON * maxAbs(diagonal);
  const copy = (x: Float64Array) => {
    requireLength('A vector multiplied by Q', x.length, m);
    return x.slice();
  };
  return {
    r: matrixFrom(size, n, (i, j) =>
      j < i ? 0 : unit * (j === i ? diagonal[i] : columns.values[j * m + i]),
    ),
    order,
    rank: diagonal.filter((entry) => Math.abs(entry) > tolerance).length,
    applyQ: (y) => applyReflectors(reflectors, copy(y)),
    applyQTransposed: (b) => applyReflectorsTransposed(reflectors, copy(b)),
  };
}

/** The QR factorization of a matrix of any shape. */
export function qr(A: Matrix, options?: QrOptions): Qr {
  return finish(qrSteps(A, options));
}

/**
 * Gives a function that, at step k, moves the column that is longest from entry k on into place k.
 * Lengths are shortened by Pythagoras, and measured afresh once that has cancelled half their digits.
 */
function columnPivoting(columns: Matrix, order: Int32Array): (k: number) => void {
  const lengths = new Float64Array(columns.rows);
  const measured = new Float64Array(columns.rows);
  return (k) => {
    let longest = k;
    for (let j = k; j < columns.rows; j++) {
      if (lengths[j] > 0) {
        const lost = columns.values[j * columns.columns + k - 1] / lengths[j];
        lengths[j] *= Math.sqrt(Math.max(0, 1 - lost * lost));
      }
      if (k === 0 || lengths[j] < 1e-4 * measured[j]) {
        measured[j] = norm(rowOf(columns, j).subarray(k));
        lengths[j] = measured[j];
      }
      if (lengths[j] > lengths[longest]) longest = j;
    }
    swapRows(columns, k, longest);
    for (const list of [order, lengths, measured]) swap(list, k, longest);
  };
}
