// The first of these that the path allows: the method's own choice; for a filter, the least expected error; with degrees of
// freedom, robust GCV or its form for a known noise; the discrepancy principle; and with no noise, quasi-optimality.

import {
  type Choice,
  type Curve,
  defineRule,
  expectedError,
  type Noise,
  type RuleInput,
  type SpectralFilter,
  type Task,
} from '@wellposed/kit';
import { z } from 'zod';
import { crossValidate, ROBUST_WEIGHT } from './gcv.js';
import { meetTarget, safeTau } from './meet-target.js';
import { minimize } from './minimize.js';
import { leastChange } from './quasi-optimality.js';

/** Takes the filter nearest to the posterior's mean. */
async function leastExpectedError(
  { path, noise }: RuleInput,
  spectral: SpectralFilter,
  task: Task,
): Promise<Choice<never>> {
  const { distance, noiseNorm, diagnose } = expectedError(spectral, noise);
  diagnose(task);
  const choice = await minimize(path.parameter, {
    label: 'the error to be expected, given what the data show of the signal and the noise',
    async at(parameter) {
      await task.checkpoint();
      return distance(parameter);
    },
  });
  // An end of the range is a true optimum here, and the diagnosis has said what it means.
  return { ...choice, trouble: undefined, noiseNorm };
}

/** Robust GCV to first order, with the known variance v in place of its estimate: ‖r‖² + v·(2·tr H + c·tr H²). */
function leastRisk(path: Curve, noise: Noise): Promise<Choice<never>> {
  const variance = noise.norm ** 2 / path.samples;
  const guard = (1 - ROBUST_WEIGHT) / ROBUST_WEIGHT;
  return minimize(path.parameter, {
    label: 'a robust estimate of the error in predicting the data',
    async at(parameter) {
      const {
        residualNorm,
        degreesOfFreedom = 0,
        influenceSquared = degreesOfFreedom,
      } = await path.at(parameter);
      const influence = (guard * influenceSquared) / (1 + (guard * influenceSquared) / path.samples);
      return residualNorm ** 2 + variance * (2 * degreesOfFreedom + influence);
    },
  });
}

/** The default rule. It uses the most that the method's path can tell it. */
export const auto = defineRule({
  id: 'auto',
  summary: 'The default: a safe choice for any method, with or without a noise level',
  options: z.object({}),
  create: (_options, { task }) => ({
    defers: true,
    async choose(input): Promise<Choice<never>> {
      const { path, noise } = input;
      if (path.preferred) return path.preferred;
      if (path.spectral && path.spectral.modes.largestGain > 0)
        return leastExpectedError(input, path.spectral, task);
      const { degreesOfFreedom } = await path.at(path.parameter.smoothest);
      if (degreesOfFreedom !== undefined)
        return noise?.norm ? leastRisk(path, noise) : crossValidate(path, ROBUST_WEIGHT);
      if (!noise) return leastChange(path);
      return { ...(await meetTarget(path, safeTau(path.samples) * noise.norm)), details: undefined };
    },
  }),
});
