// Generalized cross-validation minimizes ‖Ax − b‖²/(m − tr H)², where the influence matrix H takes the m data to their fit.

import { type Curve, defineRule, type RuleCurve } from '@wellposed/kit';
import { z } from 'zod';
import { minimize } from './minimize.js';

export const ROBUST_WEIGHT = 0.1;

/** Minimizes (γ + (1 − γ)·tr H²/m) · ‖r‖²/(m − tr H)², where H is the influence matrix. γ = 1 is plain GCV. */
export function crossValidate(path: Curve, gamma: number) {
  const { samples } = path;
  return minimize(path.parameter, {
    label: gamma === 1 ? 'the GCV function' : 'the robust GCV function',
    // The price of two degrees of freedom.
    chance: path.parameter.saturates ? 4 / samples : 0,
    async at(parameter) {
      const {
        residualNorm,
        degreesOfFreedom = 0,
        influenceSquared = degreesOfFreedom,
      } = await path.at(parameter);
      const left = samples - degreesOfFreedom;
      if (left < 1e-8 * samples) return Number.POSITIVE_INFINITY;
      return (gamma + ((1 - gamma) * influenceSquared) / samples) * (residualNorm / left) ** 2;
    },
  });
}

/** A solution this many times the size of one that predicts as well is mostly noise. */
const INFLATED = 10;

/** Whether a far smaller solution has a GCV value within two standard errors of the least. */
async function isInflated(path: Curve, parameter: number, { parameters, values }: RuleCurve) {
  const { solutionNorm, degreesOfFreedom = 0 } = await path.at(parameter);
  const level = Math.min(...values) * (1 + 2 * Math.sqrt(2 / Math.max(1, path.samples - degreesOfFreedom)));
  const rivals = parameters.filter((_, index) => values[index] <= level);
  const smoothest = rivals.at(path.parameter.smoothest > path.parameter.roughest ? -1 : 0) ?? parameter;
  return solutionNorm > INFLATED * (await path.at(smoothest)).solutionNorm;
}

/** Generalized cross-validation: the solution that would best predict a sample left out. */
export const gcv = defineRule({
  id: 'gcv',
  summary: 'Generalized cross-validation, plain or robust; needs no noise level',
  options: z
    .object({
      variant: z
        .enum(['plain', 'robust'])
        .default('plain')
        .describe(
          '`robust` also penalizes the influence of single samples, which guards against fitting the noise.',
        ),
      gamma: z
        .number()
        .gt(0)
        .lt(1)
        .optional()
        .describe(`γ of robust GCV, ${ROBUST_WEIGHT} by default. A smaller one smooths more.`),
    })
    .refine(({ variant, gamma }) => variant === 'robust' || gamma === undefined, {
      path: ['gamma'],
      message: 'this needs "variant: robust"',
    }),
  create: ({ variant, gamma = ROBUST_WEIGHT }, { task }) => ({
    needs: ['degrees-of-freedom'],
    async choose({ path }) {
      const robust = variant === 'robust';
      const choice = await crossValidate(path, robust ? gamma : 1);
      if (!robust && !choice.trouble && (await isInflated(path, choice.parameter, choice.curve))) {
        task.warn(
          'flat-gcv',
          `An answer under 1/${INFLATED} of this one's size predicts the data as well, so this one may be mostly ` +
            'noise. Set "variant: robust", or use the rule "auto".',
        );
      }
      return choice;
    },
  }),
});
