// What the a priori formulas share that are written in ln(E/δ) and the thickness of a slab.
import { exponentialGrowth, inputError, type Model, type Priors } from '@wellposed/kit';
import { z } from 'zod';
import type { Warnings } from './data-smoothing.js';

export const thicknessOption = z
  .number()
  .positive()
  .optional()
  .describe(
    "For the a priori formulas that use it, the depth d down to which the bound E holds. By default 1, or the model's depth if greater.",
  );

/** The depth d of the bound, beside the depth and k² of the model, if it has them. */
export function slabOf(model: Model, thickness: number | undefined) {
  const { depth = 0, k2 = 0 } = exponentialGrowth.of(model) ?? {};
  if (thickness !== undefined && thickness < depth) {
    throw inputError(`the bound must hold down to the depth sought. Give ${depth} or more.`, {
      place: 'regularizer.thickness',
    });
  }
  return { depth, k2, thickness: thickness ?? Math.max(1, depth) };
}

/** ln(E/δ), which the a priori formulas need to be positive. */
export function logSignalToNoise({ bound, noise }: Priors): number {
  if (bound > noise) return Math.log(bound) - Math.log(noise);
  throw inputError(
    `the a priori formula needs a bound above the noise δ = ${noise.toPrecision(3)}. Raise it.`,
    {
      place: 'rule.bound',
    },
  );
}

/** The warning for options of an a priori formula that no rule asked for. */
export function unusedFormula(given: { aPriori?: string; thickness?: number }): Warnings {
  if (given.aPriori === undefined && given.thickness === undefined) return [];
  const message =
    'The options "aPriori" and "thickness" of the regularizer had no effect. Use the rule "a-priori", or leave them out.';
  return [{ code: 'option-unused', message }];
}
