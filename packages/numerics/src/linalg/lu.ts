// PDA = LU by elimination with partial pivoting, where the diagonal D brings each row to about unit size.
// ml-matrix factors one panel of columns at a time, and so the whole of a small matrix. On a large one it could not pause,
// and is 3 times slower than the updates between panels (bench/factorizations.ts).
import { LuDecomposition, Matrix as Panel } from 'ml-matrix';
import { eliminated, finish, type Steps } from '../steps.js';
import { requireLength } from './checks.js';
import { subtractOuter } from './kernels.js';
import { type Matrix, requireSquare, rowOf, swapRows } from './matrix.js';
import { solveUpper, solveUpperTransposed } from './triangular.js';
import { gather, multiplyEach, naturalOrder, rescale, scatter, swap } from './vector.js';

/** How many columns are factored at a time. */
const PANEL = 16;

/** A factored square matrix. Solving throws a RangeError if a pivot is exactly zero. */
export interface Lu {
  /** Whether a pivot is lost in the rounding of its row, so that solutions cannot be trusted. */
  readonly singular: boolean;
  /** Solves Ax = b. */
  solve(b: Float64Array): Float64Array;
  /** Solves Aᵀx = b. */
  solveTransposed(b: Float64Array): Float64Array;
}

/** The LU factorization of a square matrix, in steps. */
export function* luSteps(A: Matrix): Steps<Lu> {
  requireSquare(A);
  const n = A.rows;
  const values = A.values.slice();
  const factors = { rows: n, columns: n, values };
  const rowScales = new Float64Array(n).map((_, i) => 1 / rescale('The matrix', rowOf(factors, i)));
  const order = naturalOrder(n);
  const multipliers = new Float64Array(n);
  let singular = false;
  for (let first = 0; first < n; first += PANEL) {
    const end = Math.min(first + PANEL, n);
    factorPanel(factors, first, end, order);
    for (let k = first; k < end; k++) {
      yield eliminated(k, n, n);
      singular ||= Math.abs(values[k * n + k]) <= n * Number.EPSILON;
      for (let i = k + 1; i < n; i++) multipliers[i] = values[i * n + k];
      subtractOuter(factors, k + 1, n, end, 1, multipliers, rowOf(factors, k));
    }
  }
  return {
    singular,
    solve(b) {
      requireLength('The right-hand side', b.length, n);
      const y = gather(multiplyEach(b, rowScales), order);
      for (let i = 1; i < n; i++) {
        let rest = y[i];
        for (let j = 0; j < i; j++) rest -= values[i * n + j] * y[j];
        y[i] = rest;
      }
      return solveUpper(factors, y);
    },
    solveTransposed(b) {
      const y = solveUpperTransposed(factors, b);
      for (let i = n - 1; i > 0; i--) {
        for (let j = 0; j < i; j++) y[j] -= values[i * n + j] * y[i];
      }
      return multiplyEach(scatter(y, order), rowScales);
    },
  };
}

/** The LU factorization of a square matrix. */
export function lu(A: Matrix): Lu {
  return finish(luSteps(A));
}

/** Overwrites the columns from `first` up to `end`, from row `first` down, with their L and U, and exchanges whole rows. */
function factorPanel(A: Matrix, first: number, end: number, order: Int32Array): void {
  const panel = new Panel(
    Array.from(order.subarray(first), (_, i) => rowOf(A, first + i).subarray(first, end)),
  );
  const {
    lowerTriangularMatrix: L,
    upperTriangularMatrix: U,
    pivotPermutationVector,
  } = new LuDecomposition(panel);
  const wanted = pivotPermutationVector.map((i) => order[first + i]);
  for (const [i, row] of wanted.entries()) {
    const from = order.indexOf(row, first + i);
    swapRows(A, first + i, from);
    swap(order, first + i, from);
    for (let j = 0; j < end - first; j++)
      A.values[(first + i) * A.columns + first + j] = (i > j ? L : U).get(i, j);
  }
}
