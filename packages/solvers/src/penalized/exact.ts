// Penalized problems that an active set solves exactly: short lines, and bounded least squares that is small or of low rank.
import {
  dot,
  matrixByColumns,
  matrixByRows,
  matrixFrom,
  multiply,
  multiplyEach,
  norm,
  qrSteps,
  scaled,
  stackRows,
  svdSteps,
  transpose,
  unitVector,
} from '@wellposed/numerics';
import type { LinearSystem, Task } from '@wellposed/operators';
import { rootWeights } from '@wellposed/operators';
import { activeSet } from '../active-set/active-set.js';
import { boundedLeastSquaresSteps } from '../active-set/bounded-least-squares.js';
import { DualNewton } from '../active-set/dual.js';
import type { Box } from '../bounds.js';
import { project } from '../bounds.js';
import { CLEAR_OF_ROUNDING } from '../spectral/modes.js';
import type { Layout } from './layout.js';
import type { Penalty } from './penalty.js';
import { penaltyNorm } from './penalty.js';

/** A minimizer in the coordinates of its layout, with tr H and tr H² of its influence matrix H. */
export interface Minimizer {
  readonly y: Float64Array;
  readonly trace?: number;
  readonly traceSquared?: number;
  readonly pieces?: number;
  readonly iterations?: number;
  /** Why it is not the minimum, with the cure. */
  readonly failure?: string;
}

export type Solver = (lambda: number, near: Float64Array) => Promise<Minimizer>;

/** Where the data cannot see the mean, a row of this share of ‖B‖ draws it to zero. */
const ANCHOR = 1e-5;
/** The most multiplications in a step on the modes of a matrix. */
const LOW_RANK_WORK = 2e8;
const UNSETTLED = 'The search for the active bounds did not settle. Regularize more, or use fewer points.';

/** For a variation or an absolute penalty, on a real unknown along one axis. */
export function lineSolver(
  layout: Layout,
  penalty: Penalty,
  anchored: boolean,
  most: number | undefined,
  task: Task,
): Solver {
  const { size } = layout.domain.grid;
  const roots = rootWeights(layout.domain) ?? new Float64Array(size).fill(1);
  const unscaled = (y: Float64Array) => y.map((value, node) => value / roots[node]);
  const anchor = roots.map(() => (anchored ? (ANCHOR * layout.gain) / Math.sqrt(size) : 0));
  const { lower = roots.map(() => -Infinity), upper = roots.map(() => Infinity) } = layout.box ?? {};
  const box = { lower: unscaled(lower), upper: unscaled(upper) };
  const extended = (values: Float64Array, last: number) => {
    const longer = new Float64Array(values.length + 1).fill(last);
    longer.set(values);
    return longer;
  };
  const solve = activeSet({
    apply: (x) => extended(layout.apply(multiplyEach(x, roots)), dot(anchor, x)),
    adjoint: (residual) =>
      layout
        .adjoint(residual.slice(0, -1))
        .map((value, node) => value * roots[node] + anchor[node] * residual[residual.length - 1]),
    data: extended(layout.misfit.data, 0),
    gain: layout.gain,
    box,
  });
  const unitJump = penaltyNorm(
    penalty,
    roots.map((root, node) => node && root),
  );
  return async (lambda, near) => {
    const entries = penalty.weights?.map((weight, node) => lambda * weight * roots[node]);
    const start = unscaled(near);
    // Scaling there and back parts equal levels by a rounding error.
    for (let node = 1; node < size; node++)
      if (Math.abs(start[node] - start[node - 1]) <= 4 * Number.EPSILON * Math.abs(start[node]))
        start[node] = start[node - 1];
    project(start, box);
    const found = await task.run(
      'minimizing',
      solve(penalty.map ? { jump: lambda * unitJump } : { entries }, start, most),
    );
    const { pieces, free, iterations, converged } = found;
    const y = multiplyEach(found.solution, roots);
    const cure = iterations === most ? 'Raise "maxIterations", or regularize more.' : 'Regularize more.';
    const failure = converged
      ? undefined
      : `The active set had not settled after ${iterations} steps. ${cure}`;
    return { y, trace: free - Number(anchored && free === pieces), pieces, iterations, failure };
  };
}

/** For a quadratic penalty within bounds, on [B; λL]. H = QQᵀ, for the rows of its free columns' Q that belong to B. */
export async function stackedSolver(
  system: LinearSystem,
  { map }: Penalty,
  box: Box,
  task: Task,
): Promise<Solver> {
  const { columns } = system;
  const column = (node: number) => map?.apply(unitVector(columns, node)) ?? unitVector(columns, node);
  const L = await task.run('forming the penalty', matrixByColumns(map?.rows ?? columns, columns, column));
  let [B, data] = [await system.matrix(), system.data];
  if (B.rows > columns) {
    const { r, applyQTransposed } = await task.run('reducing the matrix', qrSteps(B));
    [B, data] = [r, applyQTransposed(data).subarray(0, columns)];
  }
  const right = new Float64Array(B.rows + L.rows);
  right.set(data);
  return async (lambda, start) => {
    const steps = boundedLeastSquaresSteps(stackRows(B, { ...L, values: scaled(L.values, lambda) }), right, {
      ...box,
      start,
    });
    const { solution: y, basis, converged } = await task.run('enforcing the bounds', steps);
    const top = matrixFrom(basis.rows, B.rows, (free, row) => basis.values[free * basis.columns + row]);
    const traceSquared = top.rows && norm(multiply(top, transpose(top)).values) ** 2;
    return { y, trace: norm(top.values) ** 2, traceSquared, failure: converged ? undefined : UNSETTLED };
  };
}

/** For the penalty ‖y‖² within bounds, on the modes of the matrix, if it has few enough. */
export async function lowRankSolver(system: LinearSystem, box: Box, task: Task): Promise<Solver | undefined> {
  const { values, expandRight, projectLeft } = await task.run(
    'factoring the matrix',
    svdSteps(await system.matrix()),
  );
  const rank = values.filter((gain) => gain > CLEAR_OF_ROUNDING * values[0]).length;
  if (rank === 0 || 2 * rank > system.columns || rank * rank * system.columns > LOW_RANK_WORK)
    return undefined;
  const mode = (index: number) => scaled(expandRight(unitVector(values.length, index)), values[index]);
  const B = await task.run('factoring the matrix', matrixByRows(rank, system.columns, mode));
  const data = projectLeft(system.data).slice(0, rank);
  const newton = new DualNewton(transpose(B), box);
  return async (lambda) => {
    const { solution: y, converged } = await task.run('enforcing the bounds', newton.solve(data, lambda));
    return { y, ...newton.traces(lambda), failure: converged ? undefined : UNSETTLED };
  };
}
