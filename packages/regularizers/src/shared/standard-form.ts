// From min ‖Ay − b‖² + λ²‖Ly‖² to the standard form min ‖Āu − b̄‖² + λ²‖u‖², the task of `std_form` in P. C. Hansen's
// Regularization Tools.

import { type Modes, matrixModes, type Task } from '@wellposed/kit';
import {
  addScaled,
  type Matrix,
  matrixByRows,
  matrixFrom,
  multiplyVector,
  norm,
  qrSteps,
  rowOf,
  type Steps,
  solveUpper,
  solveUpperTransposed,
  subtract,
  svd,
  transpose,
  zeroMatrix,
} from '@wellposed/numerics';

/** A direction of the null space is fitted only if the operator moves it by this share of its size. */
const VISIBLE = 1e-12;

function mapRows(matrix: Matrix, width: number, map: (row: Float64Array) => Float64Array): Steps<Matrix> {
  return matrixByRows(matrix.rows, width, (row) => map(rowOf(matrix, row)));
}

function columnsOf({ rows, columns, values }: Matrix, from: number, to: number): Matrix {
  return matrixFrom(rows, to - from, (row, column) => values[row * columns + from + column]);
}

/**
 * Coordinates y = Q·(T⁻¹u, w) in which ‖Ly‖ = ‖u‖, and w spans the null space of L. They come from the pivoted
 * factorization Lᵀ = Q·R, and Rᵀ = Q′·T for the rows of R that are not zero.
 */
async function penaltyCoordinates(penalty: Matrix, task: Task) {
  const activity = 'factoring the penalty';
  const outer = await task.run(activity, qrSteps(transpose(penalty), { pivot: true }));
  const { rank, r } = outer;
  const leading = { rows: rank, columns: r.columns, values: r.values.subarray(0, rank * r.columns) };
  const triangle = rank > 0 ? (await task.run(activity, qrSteps(transpose(leading)))).r : undefined;
  const solving = (solve: typeof solveUpper, values: Float64Array) => {
    if (triangle) values.set(solve(triangle, values.subarray(0, rank)));
    return values;
  };
  return {
    rank,
    fromCoordinates: (both: Float64Array) => outer.applyQ(solving(solveUpper, both)),
    /** What a row of the operator becomes. */
    transformRow: (row: Float64Array) => solving(solveUpperTransposed, outer.applyQTransposed(row)),
  };
}

/** Least squares in the null space of the penalty, with the projection away from what that fits. */
function nullSpaceFit(block: Matrix, size: number) {
  if (block.columns === 0)
    return {
      count: 0,
      amplification: 0,
      solve: () => new Float64Array(0),
      remove: (values: Float64Array) => values,
    };
  const factors = svd(block);
  const visible = factors.values.map((value) => Number(value > VISIBLE * size));
  const fitted = (values: Float64Array) =>
    factors.projectLeft(values).map((value, index) => value * visible[index]);
  return {
    count: visible.reduce((sum, flag) => sum + flag, 0),
    amplification: norm(factors.values.map((value, index) => visible[index] && 1 / value)),
    solve: (values: Float64Array) =>
      factors.expandRight(
        fitted(values).map((value, index) => visible[index] && value / factors.values[index]),
      ),
    remove: (values: Float64Array) => subtract(values, factors.expandLeft(fitted(values))),
  };
}

export interface GeneralizedModes extends Modes {
  /** The norm that noise of size 1 in each sample gives y through the null space of L, whatever λ is. */
  readonly nullSpaceNoise: number;
}

/**
 * Brings ‖Ay − b‖² + λ²‖Ly‖² to the standard form ‖Āu − b̄‖² + λ²‖u‖² (Eldén's transformation), and returns the modes
 * of that. Their `gains` are the generalized singular values of (A, L).
 */
export async function standardForm(
  matrix: Matrix,
  data: Float64Array,
  penalty: Matrix,
  toUnknown: (y: Float64Array) => Float64Array,
  task: Task,
): Promise<GeneralizedModes> {
  const activity = 'changing to standard form';
  const { rows, columns } = matrix;
  const { rank, fromCoordinates, transformRow } =
    penalty.rows > 0
      ? await penaltyCoordinates(penalty, task)
      : { rank: 0, fromCoordinates: same, transformRow: same };
  const transformed = await task.run(activity, mapRows(matrix, columns, transformRow));
  const penalized = rank > 0 ? columnsOf(transformed, 0, rank) : zeroMatrix(rows, 1);
  const fit = nullSpaceFit(columnsOf(transformed, rank, columns), norm(matrix.values));
  const reduced = transpose(await task.run(activity, mapRows(transpose(penalized), rows, fit.remove)));
  const unknown = (u: Float64Array) => {
    const rest = data.slice();
    addScaled(rest, -1, multiplyVector(penalized, u));
    const both = new Float64Array(columns);
    both.set(u.subarray(0, rank));
    both.set(fit.solve(rest), rank);
    return toUnknown(fromCoordinates(both));
  };
  const modes = await matrixModes(reduced, fit.remove(data), unknown, task, { unpenalized: fit.count });
  // The projection leaves rounding error of the size of the operator before it.
  const least = 16 * Number.EPSILON * norm(penalized.values);
  return {
    ...modes,
    nullSpaceNoise: fit.amplification,
    gains: modes.gains.map((gain) => (gain > least ? gain : 0)),
    largestGain: modes.largestGain > least ? modes.largestGain : 0,
    smallestGain: Math.max(modes.smallestGain, Math.min(least, modes.largestGain)),
  };
}

function same(values: Float64Array): Float64Array {
  return values;
}
