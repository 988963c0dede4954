// Landweber's iteration x ← x + a·A*(b − Ax) from zero. After m steps the singular value g has the filter factor
// F = 1 − (1 − a·g²)^m. The fractional variant is that of Yang, Wang and Li, AIMS Mathematics 6 (2021) 404–419.

import {
  cutModes,
  defineRegularizer,
  type Filter,
  filterPath,
  hasWholeSpectrum,
  type Iterate,
  inputError,
  iterationPath,
  type LinearSystem,
  type Model,
  type Modes,
  modesOption,
  type Path,
} from '@wellposed/kit';
import { addScaled, clip, type Limits, norm, operatorNorm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { boundOptions, boundsInOrder, boundsObjection, isBounded } from './shared/options.js';

/** F = [1 − (1 − a·g^e)^m]^c after m steps, for the singular value g and the relaxation a. */
interface Exponents {
  /** e */
  readonly gainPower: number;
  /** c */
  readonly filterPower: number;
}

const DEFAULT_SHARE = 0.95;
const MOST_STEPS = 1e30;

/** The relaxation as given, if the iteration converges with it, or else one just inside the monotone range. */
function relaxationFor(given: number | undefined, largestGain: number, gainPower: number): number {
  const limit = 2 / largestGain ** gainPower;
  if (given === undefined) return largestGain > 0 ? (DEFAULT_SHARE * limit) / 2 : 1;
  if (given < limit) return given;
  throw inputError(
    `the iteration diverges with ${given}. It must be below ${Number(limit.toPrecision(4))} for this operator, and ` +
      'below half of that for the fit to improve steadily. Leave it out to have it chosen.',
    { place: 'regularizer.relaxation' },
  );
}

/** For a solution of the form (A*A)^(p/4)·w with ‖w‖ ≤ E: m = ⌊(E/δ)^(2e/(p+2))⌋. */
function stepsAPriori(gainPower: number): NonNullable<Filter['aPriori']> {
  return ({ noise, bound, smoothness = 2 }) =>
    Math.max(1, Math.floor((bound / noise) ** ((2 * gainPower) / (smoothness + 2))));
}

/** The iteration in closed form, so that any number of steps costs one pass over the modes. */
function landweberFilter(modes: Modes, { gainPower, filterPower }: Exponents, relaxation: number): Filter {
  const rateOf = (gain: number) => relaxation * (gainPower === 2 ? gain * gain : gain ** gainPower);
  // 1 − (1 − r)^m rounds to zero for a tiny r, so it is taken as −expm1(m·log1p(−r)).
  const logarithmOf = (gain: number) => {
    const rate = rateOf(gain);
    return rate < 1e-8 ? -rate * (1 + rate / 2) : Math.log1p(-rate);
  };
  const plain = (gain: number, steps: number) => {
    const exponent = steps * logarithmOf(gain);
    if (exponent > -1e-8) return -exponent * (1 + exponent / 2);
    return Number.isNaN(exponent) ? 1 - (1 - rateOf(gain)) ** steps : -Math.expm1(exponent);
  };
  const factor =
    filterPower === 1 ? plain : (gain: number, steps: number) => plain(gain, steps) ** filterPower;
  // Steps that overshoot make the filter swing ever faster with the singular value.
  const isMonotone = rateOf(modes.largestGain) <= 1;
  const roughest = Math.ceil(Math.min(MOST_STEPS, Math.max(1000, 20 / rateOf(modes.smallestGain))));
  return {
    parameter: { name: 'iterations', integer: true, smoothest: 0, roughest },
    factor,
    ofGain: isMonotone ? factor : undefined,
    aPriori: stepsAPriori(gainPower),
  };
}

/** x ← x + a·A*(b − Ax), from zero, projected on the bounds if there are any. */
function* landweberSteps(system: LinearSystem, relaxation: number, limits: Limits): Generator<Iterate> {
  const padding = isBounded(limits) ? system.padding?.() : undefined;
  const projected = (y: Float64Array) =>
    system.toUnknown(y).map((value, at) => (padding?.[at] ? value : clip(value, limits)));
  for (let y: Float64Array = new Float64Array(system.columns); ; ) {
    const unknown = isBounded(limits) ? projected(y) : system.toUnknown(y);
    if (isBounded(limits)) y = system.fromUnknown(unknown);
    const residual = subtract(system.data, system.apply(y));
    yield { unknown, residualNorm: norm(residual), solutionNorm: norm(y) };
    addScaled(y, relaxation, system.adjoint(residual));
  }
}

const DEFAULT_ORDER = 0.75;
const DEFAULT_ITERATIONS = 10_000;

const landweberOptions = z
  .object({
    relaxation: z
      .number()
      .positive()
      .optional()
      .describe('The step a. By default, 0.95 over the square of the largest singular value.'),
    variant: z
      .enum(['plain', 'fractional', 'modified'])
      .default('plain')
      .describe('`fractional` raises the filter to the power γ. `modified` puts g^(γ+1) in place of g².'),
    order: z
      .number()
      .min(0.5)
      .max(1)
      .optional()
      .describe(`γ of those variants, ${DEFAULT_ORDER} by default.`),
    maxIterations: z
      .int()
      .min(1)
      .optional()
      .describe(
        `Take the steps one by one, up to this many. Without it that is done, up to ${DEFAULT_ITERATIONS}, only for bounds or a large operator with no spectrum.`,
      ),
    ...boundOptions,
    modes: modesOption,
  })
  .refine(...boundsInOrder)
  .refine(({ variant, order }) => variant !== 'plain' || order === undefined, {
    path: ['order'],
    message: 'this needs "variant: fractional" or "variant: modified"',
  })
  .refine((given) => !mustIterate(given) || !mustFilter(given), {
    message:
      '"variant" and "modes" need the closed form, so they cannot be combined with "maxIterations" or bounds',
  });

function mustIterate(given: { maxIterations?: number; min?: number; max?: number }): boolean {
  return given.maxIterations !== undefined || isBounded(given);
}

function mustFilter(given: { variant: string; modes?: unknown }): boolean {
  return given.variant !== 'plain' || given.modes !== undefined;
}

type LandweberDetails = {
  /** The step a that was used. */
  readonly relaxation: number;
};

/** Landweber's iteration x ← x + a·A*(b − Ax) and its fractional kin, stopped early. */
export const landweber = defineRegularizer({
  id: 'landweber',
  summary: 'Gradient descent stopped early: plain, fractional or modified',
  options: landweberOptions,
  create(given, { task }) {
    const { variant, order = DEFAULT_ORDER, maxIterations = DEFAULT_ITERATIONS } = given;
    const exponents = {
      gainPower: variant === 'modified' ? order + 1 : 2,
      filterPower: variant === 'fractional' ? order : 1,
    };
    const isClosedForm = (model: Model) =>
      mustFilter(given) || (!mustIterate(given) && hasWholeSpectrum(model));
    return {
      needs: ['linear'],
      objection: (model) => boundsObjection(model, given),
      filters: true,
      offers: (model) => (isClosedForm(model) ? ['degrees-of-freedom', 'a-priori'] : ['a-priori']),
      async path(problem): Promise<Path<LandweberDetails>> {
        if (isClosedForm(problem.model)) {
          const modes = cutModes(await problem.modes(), given.modes);
          const relaxation = relaxationFor(given.relaxation, modes.largestGain, exponents.gainPower);
          const path = filterPath(modes, landweberFilter(modes, exponents, relaxation));
          return {
            ...path,
            solve: async (steps) => ({ ...(await path.solve(steps)), details: { relaxation } }),
          };
        }
        const system = await problem.system();
        const relaxation = relaxationFor(
          given.relaxation,
          await task.run('measuring the operator', operatorNorm(system, system.columns)),
          2,
        );
        const steps = () => landweberSteps(system, relaxation, given);
        const cure = 'Lower "relaxation".';
        return iterationPath(
          {
            steps,
            maxIterations,
            samples: system.rows,
            cure,
            aPriori: stepsAPriori(2),
            findings: () => ({ relaxation }),
          },
          task,
        );
      },
    };
  },
});
