import {
  type APrioriInput,
  computationError,
  defineRule,
  functionOf,
  inputError,
  type Parameter,
} from '@wellposed/kit';
import { z } from 'zod';
import { noiseOf } from './noise-estimate.js';
import { shown } from './scale.js';

function ownFormula(formula: string, { name, integer, dyadic }: Parameter): (priors: APrioriInput) => number {
  const place = 'rule.formula';
  const evaluate = functionOf(formula, ['delta', 'E', 'p'], place);
  return ({ noise, bound, smoothness = 2 }) => {
    const value = evaluate(noise, bound, smoothness);
    if (value >= 0 || dyadic) return integer ? Math.floor(value) : value;
    throw inputError(`this gives ${name} = ${shown(value)}, which must not be negative. Correct it.`, {
      place,
    });
  };
}

/** The parameter that the method's convergence theorem prescribes, from δ and a bound E on the solution. */
export const aPriori = defineRule({
  id: 'a-priori',
  summary: "The method's own formula, from the noise and a bound on the solution",
  options: z.object({
    bound: z.number().positive().default(1).describe("E, a bound on the solution's smoothness norm."),
    smoothness: z
      .number()
      .positive()
      .optional()
      .describe('p, the order of that norm. Each method has a default.'),
    delta: z
      .number()
      .positive()
      .optional()
      .describe('δ, the size of the noise in the norm of `bound`. By default, sigma.'),
    formula: z.string().optional().describe("Your own formula in delta, E and p, in place of the method's."),
  }),
  create: ({ bound, smoothness, delta, formula }, { task }) => ({
    needs: [
      ...(formula === undefined ? (['a-priori'] as const) : []),
      ...(delta === undefined ? (['noise'] as const) : []),
    ],
    joint: true,
    async choose(input) {
      const { path } = input;
      const { name, smoothest, roughest, sequential } = path.parameter;
      const prescribe = formula === undefined ? path.aPriori : ownFormula(formula, path.parameter);
      if (!prescribe)
        throw computationError('the method offered an a priori formula, and its path has none.');
      const noise = delta ?? (await noiseOf(input, task)).sigma;
      if (noise === 0)
        throw inputError('an a priori formula needs noise above 0. Give its size.', { place: 'rule.delta' });
      const asked = prescribe({ noise, bound, smoothness });
      const reason = `The a priori formula gives ${name} = ${shown(asked)} for δ = ${shown(noise)} and E = ${shown(bound)}.`;
      if (Number.isFinite(asked) && !(sequential && asked > roughest)) return { parameter: asked, reason };
      const parameter = Math.max(smoothest, roughest);
      const message = `${reason} That is out of reach, so ${shown(parameter)} was used. Check the bound, or use "discrepancy".`;
      return { parameter, reason, trouble: { status: 'boundary', message } };
    },
  }),
});
