// Minimizes ½‖Ax − b‖² + λ·TV(x), within bounds if they are given.
import {
  defineRegularizer,
  inputError,
  type Model,
  type Path,
  type Problem,
  solvedPath,
  type Task,
} from '@wellposed/kit';
import type { Limits } from '@wellposed/numerics';
import { z } from 'zod';
import { boundOptions, boundsInOrder, boundsObjection } from '../shared/bound-options.js';
import { pointwiseObjection } from '../shared/pointwise.js';
import { type Effort, gridSolver } from './grid-solver.js';
import { lineSolver } from './line-solver.js';
import { measure, type Objective, objectiveOf, type Solver, type VariationDetails } from './objective.js';
import { lambdaBetween, noiseRange, roughSigma, walkedRange } from './range.js';

/** A real unknown on a line of up to this many nodes is solved exactly. */
const EXACT_NODES = 4400;

const options = z
  .object({
    ...boundOptions,
    tolerance: z
      .number()
      .min(1e-12)
      .max(0.1)
      .optional()
      .describe(
        'How closely the iteration meets the conditions for a minimum, 0.002 by default. Lines are solved exactly.',
      ),
    maxIterations: z
      .int()
      .min(1)
      .optional()
      .describe('The most steps for one λ. By default 5000, or on a line 50 for each node.'),
  })
  .refine(...boundsInOrder);

function objection(model: Model, limits: Limits): string | undefined {
  const { scattered, size } = model.domain.grid;
  const cure = 'Use another method, such as "tikhonov".';
  const coefficients = pointwiseObjection(model, 'penalties on jumps');
  if (coefficients) return `${coefficients} ${cure}`;
  if (scattered) return `a variation needs a grid, and this unknown lies on scattered points. ${cure}`;
  if (size < 2) return `an unknown at a single point has no variation. ${cure}`;
  return boundsObjection(model, limits);
}

/** The path of a solver, which is not asked where the solution is known to be constant. */
function pathOf(objective: Objective, solver: Solver): Path<VariationDetails> {
  const { flat, flatFreedom, flatLambda, data } = objective;
  return solvedPath<VariationDetails>(
    {
      parameter: lambdaBetween(flatLambda || 1, flatLambda || 1),
      samples: data.length,
      // If TV(truth) ≤ E, this λ keeps the residual within √3·δ and the variation within 1.5·E.
      aPriori: ({ noise, bound }) => noise ** 2 / bound,
    },
    (lambda, near) => {
      if (!(lambda > 0))
        throw inputError('total variation needs a λ above 0. Give a positive one.', { place: 'rule' });
      if (lambda < flatLambda) return solver(lambda, near);
      const details = { variation: 0, pieces: 1, iterations: 0 };
      return { ...measure(objective, flat), degreesOfFreedom: flatFreedom, details };
    },
  );
}

async function variationPath(
  problem: Problem,
  given: Limits & Effort,
  task: Task,
): Promise<Path<VariationDetails>> {
  const objective = await objectiveOf(problem, given, task);
  const { shape, size } = problem.model.domain.grid;
  if (objective.levelUnseen) {
    const message =
      'Neither the data nor the variation fix the mean of the answer, so only its differences have meaning.';
    task.warn('level-undetermined', `${message} Add the level from what else you know.`);
  }
  if (shape.length === 1 && objective.flat.length === size && size <= EXACT_NODES) {
    if (given.tolerance !== undefined)
      task.warn(
        'option-unused',
        'The option "tolerance" had no effect, since a line is solved exactly. Leave it out.',
      );
    const path = pathOf(objective, lineSolver(objective, given.maxIterations, task));
    return objective.flatLambda > 0 ? { ...path, parameter: await walkedRange(path, objective) } : path;
  }
  const modes = await problem.modes();
  const sigma = roughSigma(modes, problem.noise);
  const path = pathOf(objective, await gridSolver(objective, problem, { modes, sigma }, given, task));
  return objective.flatLambda > 0 ? { ...path, parameter: noiseRange(objective, sigma) } : path;
}

/** Least squares with a penalty on ∫|∇x|, which keeps jumps sharp and flattens what lies between them. */
export const totalVariation = defineRegularizer({
  id: 'total-variation',
  summary:
    'For unknowns with jumps: least squares with a penalty on the total variation, and optional bounds',
  options,
  create: (given, { task }) => ({
    needs: ['linear'],
    objection: (model) => objection(model, given),
    offers: () => ['degrees-of-freedom', 'a-priori'],
    path: (problem) => variationPath(problem, given, task),
  }),
});
