// Options that several methods share, and the models that cannot have them.
import {
  type FunctionOption,
  functionOption,
  isPointwise,
  isTabulated,
  lengthOf,
  type Model,
  type Problem,
  sampleFunction,
} from '@wellposed/kit';
import type { Limits } from '@wellposed/numerics';
import { z } from 'zod';

/** Why a model's unknown cannot be treated point by point, if it cannot. `what` names the options that would. */
export function pointwiseObjection(model: Model, what: string): string | undefined {
  if (isPointwise(model)) return undefined;
  return `${what} act on values at points, and the unknown of this model is a set of coefficients.`;
}

/** The options of a method that keeps its solution between bounds. */
export const boundOptions = {
  min: z.number().optional().describe('The least value that the solution may take.'),
  max: z.number().optional().describe('The greatest value that the solution may take.'),
};

export const isBounded = ({ min, max }: Limits) => min !== undefined || max !== undefined;

/** The options of a method whose penalty is not quadratic. */
export const effortOptions = {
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
};

/** Arguments for `.refine` that put the bounds in order. */
export const boundsInOrder = [
  ({ min, max }: Limits) => min === undefined || max === undefined || min < max,
  { path: ['max'] as string[], message: '"max" must be above "min"' },
] as const;

export function boundsObjection(model: Model, limits: Limits): string | undefined {
  if (!isBounded(limits)) return undefined;
  if (model.domain.complex) return 'a complex unknown has no order, so it cannot have "min" or "max".';
  return pointwiseObjection(model, '"min" and "max"');
}

/** Why an option cannot stand for a model's unknown, if it cannot. */
export function guessObjection(
  model: Model,
  guess: FunctionOption | undefined,
  name: string,
): string | undefined {
  if (isPointwise(model) || !guess || isTabulated(guess)) return undefined;
  return `the unknown of this model is a set of coefficients, so give "${name}" as a list of ${model.domain.grid.size} numbers.`;
}

/** An option as an unknown of a model. Imaginary parts are zero. */
export function sampleGuess(guess: FunctionOption, { domain }: Model, place: string): Float64Array {
  const unknown = new Float64Array(lengthOf(domain));
  unknown.set(sampleFunction(guess, domain.grid, place));
  return unknown;
}

export const priorOption = functionOption
  .optional()
  .describe('A guess x₀. The method regularizes x − x₀, so what the data cannot see stays as guessed.');

export function priorObjection(model: Model, prior: FunctionOption | undefined): string | undefined {
  return prior === undefined ? undefined : pointwiseObjection(model, 'guesses such as "prior"');
}

/** The problem with its solutions measured from the prior, if there is one. */
export function aroundPrior(problem: Problem, prior: FunctionOption | undefined): Problem {
  return prior === undefined
    ? problem
    : problem.around(sampleGuess(prior, problem.model, 'regularizer.prior'));
}
