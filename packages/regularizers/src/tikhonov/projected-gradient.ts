// Bounds for a problem too large for the active set: one solve, at the λ that was chosen without them.
import type { LinearSystem, Task, Trouble } from '@wellposed/kit';
import { type Box, type Operator, operatorNorm, project } from '@wellposed/kit';
import { addScaled, dot, norm, subtract } from '@wellposed/numerics';

const MOST_STEPS = 20_000;
const TOLERANCE = 1e-7;

/**
 * Minimizes ‖Ay − b‖² + λ²‖Ly‖² in a box with no matrix, by accelerated projected gradients (FISTA), restarted whenever
 * the momentum points uphill.
 */
export async function projectedGradient(
  system: LinearSystem,
  penalty: Operator,
  lambda: number,
  box: Box,
  start: Float64Array,
  task: Task,
): Promise<{ solution: Float64Array; trouble?: Trouble }> {
  const sizes = [];
  for (const operator of [system, penalty])
    sizes.push(await task.run('measuring the operator', operatorNorm(operator, system.columns)));
  const curvature = 1.1 * (sizes[0] ** 2 + (lambda * sizes[1]) ** 2);
  let solution = project(start.slice(), box);
  let ahead = solution;
  let momentum = 1;
  for (let step = 1; step <= MOST_STEPS && curvature > 0; step++) {
    const residual = subtract(system.data, system.apply(ahead));
    const next = ahead.slice();
    addScaled(next, 1 / curvature, system.adjoint(residual));
    addScaled(next, -(lambda ** 2) / curvature, penalty.adjoint(penalty.apply(ahead)));
    const [advance, descent] = [subtract(project(next, box), solution), subtract(next, ahead)];
    solution = next;
    if (Math.max(norm(advance), norm(descent)) <= TOLERANCE * norm(next)) return { solution };
    if (dot(advance, descent) < 0) momentum = 1;
    const following = (1 + Math.sqrt(1 + 4 * momentum ** 2)) / 2;
    ahead = next.slice();
    addScaled(ahead, (momentum - 1) / following, advance);
    momentum = following;
    task.iteration(step, norm(residual));
    task.progress('enforcing the bounds', step / MOST_STEPS);
    await task.checkpoint();
  }
  const message = `The bounded solution was still changing after ${MOST_STEPS} steps. Regularize more, or use fewer points.`;
  return { solution, trouble: curvature > 0 ? { status: 'not-converged', message } : undefined };
}
