// The point of a box that is nearest to a centre, in a metric that is diagonal in the modes.
import { addScaled, matrixByColumns, multiplyVector, norm, subtract, unitVector } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { type Box, boundedLeastSquaresSteps, project } from '@wellposed/solvers';

export const MOST_STEPS = 5000;
const TOLERANCE = 1e-5;

/** Multiplies each mode by its own factor, and all that lies outside the modes by `rest`. */
export type Scaling = (y: Float64Array, factors: Float64Array, rest: number) => Float64Array;

/** Each mode's precision, and the one of the directions that the data do not see. */
export interface Metric {
  readonly modes: Float64Array;
  readonly rest: number;
}

interface Projection {
  readonly centre: Float64Array;
  readonly metric: Metric;
  readonly box: Box;
  readonly scale: Scaling;
}

/** For a small problem: by an active-set method on the dense metric. */
export async function nearestExactly(
  { centre, metric, box, scale }: Projection,
  start: Float64Array,
  task: Task,
) {
  const size = centre.length;
  const roots = metric.modes.map(Math.sqrt);
  const columns = matrixByColumns(size, size, (index) =>
    scale(unitVector(size, index), roots, Math.sqrt(metric.rest)),
  );
  const matrix = await task.run('enforcing the bounds', columns);
  return task.run(
    'enforcing the bounds',
    boundedLeastSquaresSteps(matrix, multiplyVector(matrix, centre), { ...box, start }),
  );
}

/** For a large one: by the alternating direction method, whose linear step is diagonal in the modes. */
export async function nearestByAlternation(
  { centre, metric, box, scale }: Projection,
  start: Float64Array,
  task: Task,
) {
  const coupling = 30 * metric.rest;
  const shares = metric.modes.map((precision) => coupling / (precision + coupling));
  let solution = project(start.slice(), box);
  const dual = new Float64Array(centre.length);
  for (let step = 1; step <= MOST_STEPS; step++) {
    const free = scale(
      subtract(subtract(solution, dual), centre),
      shares,
      coupling / (metric.rest + coupling),
    );
    addScaled(free, 1, centre);
    addScaled(dual, 1, free);
    const next = project(dual.slice(), box);
    addScaled(dual, -1, next);
    const change = Math.max(norm(subtract(next, solution)), norm(subtract(next, free)));
    solution = next;
    if (change <= TOLERANCE * norm(centre)) return { solution, converged: true };
    task.progress('enforcing the bounds', step / MOST_STEPS);
    await task.checkpoint();
  }
  return { solution, converged: false };
}
