// Iterated Tikhonov regularization: x_k = x_{k−1} + (A*A + λ_k²)⁻¹·A*(b − A·x_{k−1}), from x_0 = 0. After n steps the
// singular value g has the filter factor F = 1 − Π_{k≤n} λ_k²/(λ_k² + g²). It is stationary if all λ_k are equal.

import {
  cutModes,
  defineRegularizer,
  type Filter,
  filterPath,
  type Modes,
  modesOption,
  parameterBetween,
} from '@wellposed/kit';
import { z } from 'zod';

const DEFAULT_RATIO = 0.5;
/** Once Σ g²/λ_k² is this large, or its inverse, the filter has all but stopped changing. */
const SATURATED = 1e6;
const MOST_STEPS = 1e30;

/** The options that set the λ_k. Refine them with `oneSchedule`. */
export const scheduleOptions = {
  iterations: z
    .int()
    .min(1)
    .optional()
    .describe(
      'Take this many steps with one λ, which the rule chooses. Without it, the rule chooses the number of steps.',
    ),
  lambda: z
    .number()
    .positive()
    .optional()
    .describe('λ in the first step. By default, the largest singular value.'),
  ratio: z
    .number()
    .positive()
    .refine((ratio) => ratio <= 0.99 || ratio === 1, 'give at most 0.99, or 1 to keep λ as it is')
    .optional()
    .describe(
      `The factor by which λ² shrinks with each step, ${DEFAULT_RATIO} by default. 1 keeps it as it is.`,
    ),
};

type Schedule = z.output<z.ZodObject<typeof scheduleOptions>>;

/** Arguments for `.refine` that keep the two kinds of schedule apart. */
export const oneSchedule = [
  ({ iterations, lambda, ratio }: Schedule) => iterations === undefined || (lambda ?? ratio) === undefined,
  {
    path: ['iterations'] as string[],
    message:
      'with this the rule chooses λ, so leave out "lambda" and "ratio". A λ of your own goes in the rule "fixed"',
  },
] as const;

const stationaryFactor = (gain: number, lambda: number, steps: number) =>
  steps === 0 ? 0 : -Math.expm1(-steps * Math.log1p((gain / lambda) ** 2));

/** n steps with one λ, the parameter. For x = (A*A)^(p/4)·w the method saturates at p = 4n. */
function stationary({ largestGain, smallestGain }: Modes, steps: number): Filter {
  const root = Math.sqrt(steps);
  const factor = (gain: number, lambda: number) => stationaryFactor(gain, lambda, steps);
  return {
    parameter: parameterBetween('lambda', root * largestGain, root * smallestGain, Math.sqrt(SATURATED)),
    factor,
    ofGain: factor,
    aPriori: ({ noise, bound, smoothness = 2 }) =>
      root * (noise / bound) ** (2 / (Math.min(smoothness, 4 * steps) + 2)),
  };
}

/** F from the last step backwards, where x_k = g²/λ_k² falls by `ratio` each time. No term cancels. */
function geometricFactor(last: number, ratio: number, steps: number): number {
  let kept = 0;
  for (let left = steps, x = last; left > 0 && kept < 1; left--, x *= ratio) {
    // Steps this weak act as their sum.
    if (x < 1e-8) return kept - (1 - kept) * Math.expm1((-x * (1 - ratio ** left)) / (1 - ratio));
    kept += (1 - kept) / (1 + 1 / x);
  }
  return kept;
}

/** λ_k² = first²·ratio^(k−1), with the number of steps as the parameter. It does not saturate. */
function nonstationary({ smallestGain }: Modes, first: number, ratio: number): Filter {
  /** The first n with Σ_{k≤n} 1/λ_k² ≥ 1/gain². */
  const stepsToReach = (gain: number) => {
    const sum = Math.min(1e300, (first / gain) ** 2);
    const steps = ratio === 1 ? sum : Math.log1p(sum * (1 / ratio - 1)) / -Math.log(ratio);
    return Math.max(1, Math.ceil(Math.min(MOST_STEPS, steps)));
  };
  const roughest = stepsToReach(smallestGain / Math.sqrt(SATURATED));
  return {
    parameter: { name: 'iterations', integer: true, smoothest: 0, roughest },
    factor: (gain, steps) =>
      ratio === 1
        ? stationaryFactor(gain, first, steps)
        : geometricFactor((gain / (first * ratio ** ((steps - 1) / 2))) ** 2, ratio, steps),
    aPriori: ({ noise, bound, smoothness = 2 }) => stepsToReach((noise / bound) ** (2 / (smoothness + 2))),
  };
}

/** The iteration in closed form. */
export function iteratedFilter(
  modes: Modes,
  { iterations, lambda, ratio = DEFAULT_RATIO }: Schedule,
): Filter {
  return iterations
    ? stationary(modes, iterations)
    : nonstationary(modes, lambda ?? (modes.largestGain || 1), ratio);
}

/** Tikhonov's method repeated on its own residual, with one λ or a shrinking one. */
export const iteratedTikhonov = defineRegularizer({
  id: 'iterated-tikhonov',
  summary: 'Tikhonov repeated on its own residual, which removes most of its bias on smooth solutions',
  options: z.object({ ...scheduleOptions, modes: modesOption }).refine(...oneSchedule),
  create: (given) => ({
    needs: ['linear'],
    filters: true,
    offers: () => ['degrees-of-freedom', 'a-priori'],
    async path(problem) {
      const modes = cutModes(await problem.modes(), given.modes);
      return filterPath(modes, iteratedFilter(modes, given));
    },
  }),
});
