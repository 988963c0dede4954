import type { Path } from '@wellposed/core';
import type { InverseProblem } from '@wellposed/inference';
import {
  answerTo,
  checkResidual,
  diagnoseNoise,
  drawsAbout,
  explain,
  fittedNoiseNorm,
  halfWidths,
  type Inference,
  withinBounds,
} from '@wellposed/inference';
import { add, clipEach, type Limits, subtract } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { isBounded } from '@wellposed/solvers';
import { edgeWarnings } from '../paths/partial-spectrum.js';
import { familyOf } from './family.js';

export type PosteriorDetails = {
  /** In plain words, what the data favour. */
  readonly explanation: string;
  /** The probability that the unknown has a polynomial trend, where one was tried. */
  readonly trend?: number;
};

/** The path of the posterior mean of a linear problem. */
export function linearPath(
  problem: InverseProblem,
  inference: Inference,
  limits: Limits,
  task: Task,
): Path<PosteriorDetails> & Required<Pick<Path, 'preferred'>> {
  const { modes, whole, mean, posterior, trends } = inference;
  const { coefficients, ...curve } = familyOf(inference);
  const explanation = explain(inference, curve.preferred);
  const clipped = (values: Float64Array) => (isBounded(limits) ? clipEach(values, limits) : values);
  let widths: Float64Array | undefined;
  return {
    ...curve,
    preferred: { parameter: curve.preferred, reason: explanation },
    async solve(degrees) {
      const solved = coefficients(degrees);
      const { unknown, trouble } = await withinBounds(
        problem,
        inference,
        modes.unknown(solved),
        limits,
        task,
      );
      if (!widths) {
        diagnoseNoise(posterior, whole, problem.noise, task);
        await checkResidual(problem, degrees === curve.preferred ? unknown : modes.unknown(mean), task);
        widths = await halfWidths(problem, inference, task);
      }
      const answer = answerTo(problem, unknown);
      return {
        unknown,
        trouble,
        warnings: edgeWarnings(whole, solved),
        band: { lower: clipped(subtract(answer, widths)), upper: clipped(add(answer, widths)) },
        draws: async (count) => (await drawsAbout(unknown, inference, count, task)).map(clipped),
        noiseNorm: fittedNoiseNorm(inference),
        details: { explanation, trend: trends?.probability },
      };
    },
  };
}
