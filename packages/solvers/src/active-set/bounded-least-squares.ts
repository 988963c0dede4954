// min ‖Ax − b‖ subject to lower ≤ x ≤ upper, for a dense matrix. AᵀA is never formed.
import type { Matrix, Steps } from '@wellposed/numerics';
import {
  accelerated,
  allFinite,
  binaryUnit,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  norm,
  rowOf,
  scaled,
  transpose,
} from '@wellposed/numerics';
import { project } from '../bounds.js';
import { activeSet } from './active-set.js';

/** Options of bounded least squares. A bound is one number for all unknowns or one each, and may be infinite. */
interface BoundedLeastSquaresOptions {
  /** −∞ by default. */
  readonly lower?: number | Float64Array;
  /** +∞ by default. */
  readonly upper?: number | Float64Array;
  /** A guess, such as the solution of a nearby problem. It is clamped to the bounds. */
  readonly start?: Float64Array;
}

/** The outcome of bounded least squares. */
interface BoundedSolution {
  /** Within the bounds, converged or not. */
  readonly solution: Float64Array;
  /** 1 for each unknown strictly between its bounds, 0 for each on a bound. */
  readonly free: Uint8Array;
  /** In its rows, an orthonormal basis of the free columns. */
  readonly basis: Matrix;
  /** False if the iteration limit came first. */
  readonly converged: boolean;
}

/** Least squares within bounds, in steps. */
export function* boundedLeastSquaresSteps(
  A: Matrix,
  b: Float64Array,
  options: BoundedLeastSquaresOptions = {},
): Steps<BoundedSolution> {
  const [lower, upper, guess] = [
    options.lower ?? -Infinity,
    options.upper ?? Infinity,
    options.start ?? 0,
  ].map((given) => (typeof given === 'number' ? new Float64Array(A.columns).fill(given) : given));
  const start = project(guess.slice(), { lower, upper });
  if (!allFinite(start) || start.some((value, j) => value < lower[j]))
    throw new RangeError('The start must be finite, and each unknown needs a value between its bounds.');
  // Columns of about unit length make every tolerance independent of the units of the unknowns.
  const columns = accelerated(transpose(A));
  const units = start.map((_, j) => binaryUnit(norm(rowOf(columns, j))));
  for (let j = 0; j < A.columns; j++) rowOf(columns, j).set(scaled(rowOf(columns, j), 1 / units[j]));
  const solve = activeSet({
    apply: (x) => multiplyTransposed(columns, x),
    adjoint: (residual) => multiplyVector(columns, residual),
    column: (j) => rowOf(columns, j),
    data: b,
    gain: 1,
    box: { lower: multiplyEach(lower, units), upper: multiplyEach(upper, units) },
  });
  const { solution: x, basis, converged } = yield* solve({}, multiplyEach(start, units));
  const solution = x.map((value, j) => value / units[j]);
  const free = Uint8Array.from(solution, (value, j) => Number(value > lower[j] && value < upper[j]));
  return { solution, free, basis, converged };
}
