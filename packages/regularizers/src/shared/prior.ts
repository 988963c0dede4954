import { type FunctionOption, functionOption, type Model, type Problem } from '@wellposed/kit';
import { sampleGuess } from './guess.js';
import { pointwiseObjection } from './pointwise.js';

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
