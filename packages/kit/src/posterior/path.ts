import type { Method, Path, Problem } from '@wellposed/core';
import type { Assumptions } from '@wellposed/inference';
import type { Task } from '@wellposed/operators';
import { inverseProblemOf } from '../released/problem.js';
import type { PosteriorDetails } from './linear.js';
import { linearPath } from './linear.js';
import { inLogarithm, mappedPath, withFreeLevel } from './logarithm.js';
import { relinearizedPath } from './nonlinear.js';
import { picturePath, pilotOf } from './pictures.js';

/** Level and shape trade off along a curved valley, which short steps take long to follow. In the logarithm, long ones are safe. */
const LOGARITHMIC_LEEWAY = 30;

/** The path of the posterior mean, averaged over priors by their evidence, with its band. Its `preferred` point is that mean. */
async function posteriorPath(
  problem: Problem,
  assumptions: Assumptions,
  task: Task,
): Promise<Path<PosteriorDetails>> {
  const inner = await inLogarithm(problem, assumptions, task);
  if (inner) {
    const priors = assumptions.priors?.map(withFreeLevel);
    return mappedPath(
      await relinearizedPath(inner.problem, { ...inner.bounds, priors }, task, LOGARITHMIC_LEEWAY),
      inner.unknownOf,
    );
  }
  if (problem.model.nonlinear) return relinearizedPath(problem, assumptions, task);
  const linear = await inverseProblemOf(problem);
  return linearPath(await pilotOf(linear, task), assumptions, task);
}

/**
 * The method behind the default: the posterior mean over priors that are weighted by their evidence, with its band. It
 * finds the kind of noise by itself. Spread it to add an `objection`.
 */
export function posteriorMethod(assumptions: Assumptions, task: Task): Method<PosteriorDetails> {
  return {
    filters: true,
    infersNoise: true,
    offers: () => ['degrees-of-freedom'],
    preferred: (problem) => picturePath(problem, assumptions, task),
    path: (problem) => posteriorPath(problem, assumptions, task),
  };
}
