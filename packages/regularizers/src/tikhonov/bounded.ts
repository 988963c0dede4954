// Bounds for a problem small enough to be solved exactly at every λ that a rule tries.
import {
  filterPath,
  type LinearSystem,
  type Path,
  type Solved,
  solvedPath,
  systemBox,
  type Task,
} from '@wellposed/kit';
import {
  boundedLeastSquaresSteps,
  type Limits,
  type Matrix,
  matrixFrom,
  multiply,
  multiplyVector,
  norm,
  qr,
  qrSteps,
  rowOf,
  scaled,
  solveUpperTransposed,
  stackRows,
  subtract,
  transpose,
} from '@wellposed/numerics';
import { tikhonovFilter } from './filter.js';
import { standardForm } from './standard-form.js';

/** Bounds regularize by themselves, so λ below this share of the largest gain changes nothing but the cost. */
const LEAST_LAMBDA = 1e-9;

/** A tall system reduced to a square one with the same solutions, and the residual that is lost on the way. */
async function compress(system: LinearSystem, task: Task) {
  const matrix = await system.matrix();
  if (system.rows <= system.columns) return { matrix, data: system.data, outside: 0 };
  const factors = await task.run('reducing the matrix', qrSteps(matrix));
  const rotated = factors.applyQTransposed(system.data);
  return {
    matrix: factors.r,
    data: rotated.slice(0, system.columns),
    outside: norm(rotated.subarray(system.columns)),
  };
}

/** tr H and tr H² for the entries that are free of their bounds: H = BBᵀ with B = A·R⁻¹, where [A; λL] = QR. */
function influence(stacked: Matrix, rows: number, free: Uint8Array) {
  const chosen = [...free.keys()].filter((column) => free[column]);
  const pick = (row: number, column: number) => stacked.values[row * stacked.columns + column];
  if (chosen.length === 0) return { degreesOfFreedom: 0, influenceSquared: 0 };
  const { r, rank, order } = qr(
    matrixFrom(stacked.rows, chosen.length, (row, index) => pick(row, chosen[index])),
    { pivot: true },
  );
  if (rank === 0) return { degreesOfFreedom: 0, influenceSquared: 0 };
  const triangle = matrixFrom(rank, rank, (row, column) => r.values[row * r.columns + column]);
  const half = matrixFrom(rows, rank, (row, index) => pick(row, chosen[order[index]]));
  for (let row = 0; row < rows; row++) rowOf(half, row).set(solveUpperTransposed(triangle, rowOf(half, row)));
  return {
    degreesOfFreedom: norm(half.values) ** 2,
    influenceSquared: norm(multiply(transpose(half), half).values) ** 2,
  };
}

/** Tikhonov's problem within bounds, solved exactly at each λ by an active-set method on [A; λL]. */
export async function boundedPath(
  system: LinearSystem,
  penalty: Matrix,
  limits: Limits,
  task: Task,
): Promise<Path<never>> {
  const { matrix, data, outside } = await compress(system, task);
  const box = systemBox(system, limits);
  const modes = await standardForm(matrix, data, penalty, (y) => y, task);
  const smallestGain = Math.max(modes.smallestGain, LEAST_LAMBDA * modes.largestGain);
  const filter = tikhonovFilter({ ...modes, smallestGain });
  const unbounded = filterPath(modes, filter);
  const rightSide = new Float64Array(matrix.rows + penalty.rows);
  rightSide.set(data);

  const solveAt = async (lambda: number, near: Float64Array | undefined): Promise<Solved<never>> => {
    const stacked = stackRows(matrix, { ...penalty, values: scaled(penalty.values, lambda) });
    const start = near ? system.fromUnknown(near) : (await unbounded.solve(lambda)).unknown;
    const steps = boundedLeastSquaresSteps(stacked, rightSide, { ...box, start });
    const { solution, free, converged } = await task.run('enforcing the bounds', steps);
    const { degreesOfFreedom, influenceSquared } = influence(stacked, matrix.rows, free);
    const { unpenalized = 0 } = system;
    const message = 'The search for the active bounds did not settle. Regularize more, or use fewer points.';
    return {
      unknown: box.toUnknown(solution),
      residualNorm: Math.hypot(norm(subtract(multiplyVector(matrix, solution), data)), outside),
      solutionNorm: norm(multiplyVector(penalty, solution)),
      degreesOfFreedom: degreesOfFreedom + unpenalized,
      influenceSquared: influenceSquared + unpenalized,
      trouble: converged ? undefined : { status: 'not-converged', message },
    };
  };
  return solvedPath(
    { parameter: { ...filter.parameter, costly: true }, samples: system.rows, aPriori: filter.aPriori },
    solveAt,
  );
}
