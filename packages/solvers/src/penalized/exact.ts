// Penalized problems that an active set solves exactly: short lines, and bounded least squares that is small or of low rank.
import {
  accelerated,
  addScaled,
  dot,
  matrixByColumns,
  matrixByRows,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  norm,
  rowOf,
  scaled,
  stackRows,
  subtract,
  svdSteps,
  transpose,
  unitVector,
} from '@wellposed/numerics';
import type { LinearSystem, Task } from '@wellposed/operators';
import { once, rootWeights } from '@wellposed/operators';
import { activeSet } from '../active-set/active-set.js';
import { boundedLeastSquaresSteps } from '../active-set/bounded-least-squares.js';
import { DualNewton } from '../active-set/dual.js';
import { minimizeByCholesky } from '../active-set/normal-equations.js';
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
/** The influence of the modes is summed until so many in a row have added less than this share. */
const FADED = { rows: 16, share: 1e-8 };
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

/** The same misfit on the modes of the matrix that stand clear of rounding, by falling gain. */
async function modesOfMatrix(system: LinearSystem, task: Task) {
  const { values, expandRight, projectLeft } = await task.run(
    'factoring the matrix',
    svdSteps(await system.matrix()),
  );
  const rank = values.filter((gain) => gain > CLEAR_OF_ROUNDING * values[0]).length;
  const mode = (index: number) => scaled(expandRight(unitVector(values.length, index)), values[index]);
  return {
    rank,
    data: projectLeft(system.data).slice(0, rank),
    matrix: () => task.run('factoring the matrix', matrixByRows(rank, system.columns, mode)),
  };
}

/** tr H and tr H² for H = T·Tᵀ, from the rows of T, which fade. */
function tracesOf(count: number, rowAt: (index: number) => Float64Array) {
  const rows: Float64Array[] = [];
  let [trace, traceSquared] = [0, 0];
  for (let faded = 0; rows.length < count && faded < FADED.rows; ) {
    const row = rowAt(rows.length);
    const square = dot(row, row);
    trace += square;
    traceSquared += rows.reduce((sum, other) => sum + 2 * dot(row, other) ** 2, square ** 2);
    faded = square < FADED.share * trace ? faded + 1 : 0;
    rows.push(row);
  }
  return { trace, traceSquared };
}

/** For a quadratic penalty within bounds, on [B; λL]: by its normal equations where they keep enough digits, or else by QR. */
export async function stackedSolver(
  system: LinearSystem,
  { map }: Penalty,
  box: Box,
  task: Task,
): Promise<Solver> {
  const { columns } = system;
  const same = (y: Float64Array) => y;
  const { apply = same, adjoint = same, rows = columns } = map ?? {};
  const formed = (height: number, image: (y: Float64Array) => Float64Array) =>
    task.run(
      'forming the penalty',
      matrixByColumns(height, columns, (node) => image(unitVector(columns, node))),
    );
  const { rank, data, matrix } = await modesOfMatrix(system, task);
  const B = accelerated(await matrix());
  const fits = (await formed(columns, (y) => multiplyTransposed(B, multiplyVector(B, y)))).values;
  const penalties = (await formed(columns, (y) => adjoint(apply(y)))).values;
  const L = once(() => formed(rows, apply));
  return async (lambda, near) => {
    const y = project(near.slice(), box);
    const normal = {
      box,
      floor: (16 * Number.EPSILON * norm(data)) ** 2,
      entry: (row: number, column: number) =>
        fits[row * columns + column] + lambda * lambda * penalties[row * columns + column],
      descent(at: Float64Array) {
        const [residual, slopes] = [subtract(data, multiplyVector(B, at)), scaled(apply(at), lambda)];
        const [objective, downhill] = [
          dot(residual, residual) + dot(slopes, slopes),
          multiplyTransposed(B, residual),
        ];
        addScaled(downhill, -lambda, adjoint(slopes));
        return { downhill, objective };
      },
    };
    const whiten = await task.run('enforcing the bounds', minimizeByCholesky(normal, y));
    if (whiten) return { y, ...tracesOf(rank, (mode) => whiten(rowOf(B, mode))) };
    const [penalty, right] = [await L(), new Float64Array(rank + rows)];
    right.set(data);
    const stacked = stackRows(B, { ...penalty, values: scaled(penalty.values, lambda) });
    const { solution, basis, converged } = await task.run(
      'enforcing the bounds',
      boundedLeastSquaresSteps(stacked, right, { ...box, start: y }),
    );
    const top = (mode: number) =>
      new Float64Array(basis.rows).map((_, free) => basis.values[free * basis.columns + mode]);
    return { y: solution, ...tracesOf(rank, top), failure: converged ? undefined : UNSETTLED };
  };
}

/** For the penalty ‖y‖² within bounds, on the modes of the matrix, if it has few enough. */
export async function lowRankSolver(system: LinearSystem, box: Box, task: Task): Promise<Solver | undefined> {
  const { rank, data, matrix } = await modesOfMatrix(system, task);
  if (rank === 0 || 2 * rank > system.columns || rank * rank * system.columns > LOW_RANK_WORK)
    return undefined;
  const newton = new DualNewton(transpose(await matrix()), box);
  return async (lambda) => {
    const { solution: y, converged } = await task.run('enforcing the bounds', newton.solve(data, lambda));
    return { y, ...newton.traces(lambda), failure: converged ? undefined : UNSETTLED };
  };
}
