import { defineRegularizer, functionOption, solvedPath } from '@wellposed/kit';
import { maxAbs, norm } from '@wellposed/numerics';
import { z } from 'zod';
import { guessObjection, sampleGuess } from './shared/options.js';

/** The model's own start, or one that is given, as it stands: a path of one point, for a refiner to work on. */
export const initialGuess = defineRegularizer({
  id: 'initial-guess',
  summary: "No regularization: the model's own starting guess or yours, for a refiner to work on",
  options: z.object({
    start: functionOption.optional().describe("The guess. By default, the model's own."),
  }),
  create: ({ start }, { task }) => ({
    objection: (model) =>
      start === undefined && !model.start
        ? 'this model has no guess of its own. Give one as "start".'
        : guessObjection(model, start, 'start'),
    async path(problem) {
      const { model, data, samples } = problem;
      const own = start === undefined ? await model.start?.(data, task) : undefined;
      if (own && maxAbs(own) === 0) {
        task.warn(
          'no-guess',
          'The model can make no guess from these data and starts from zero. Only a refiner makes that an answer.',
        );
      }
      const unknown = own ?? sampleGuess(start ?? 0, model, 'regularizer.start');
      const residualNorm = norm(problem.weigh(await problem.residual(unknown)));
      const parameter = { name: 'iterations', integer: true, sequential: true, smoothest: 0, roughest: 0 };
      return solvedPath(
        { parameter, samples, preferred: { parameter: 0, reason: 'The method has no parameter.' } },
        () => ({
          unknown,
          residualNorm,
          solutionNorm: norm(unknown),
        }),
      );
    },
  }),
});
