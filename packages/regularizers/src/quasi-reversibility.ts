// Quasi-reversibility, as the convoluting-equation method of Li, Xiong and Cheng, Mathematics 10 (2022) 2191.
//
// The operator L is smoothed by a kernel P of width μ, and the modified equation is inverted exactly: each mode of the
// data is divided by K_μ, the multiplier that the model has with P̂(μξ)·l(ξ) in place of its symbol l(ξ). The share K/K_μ
// that it keeps may be complex, and never falls to zero, so this is no filter.

import {
  type APrioriInput,
  computationError,
  defineRegularizer,
  type Evolution,
  evolution,
  type Modes,
  type Path,
  parameterBetween,
} from '@wellposed/kit';
import { norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { amplifiedNoise, frequencyRange, noisePerMode } from './shared/data-smoothing.js';

/** P̂ at μ|ξ|, for the power β. */
const KERNELS = {
  rational: (scaled: number, power: number) => 1 / (1 + scaled ** power),
  exponential: (scaled: number, power: number) => Math.exp(-(scaled ** power)),
  dirichlet: (scaled: number) => Number(scaled <= 1),
};

/** Below this share of the largest singular value, K_μ counts as zero. */
const NEGLIGIBLE = 1e-100;

const options = z.object({
  kernel: z
    .enum(['rational', 'exponential', 'dirichlet'])
    .optional()
    .describe(
      'P̂ is 1/(1 + |μξ|^β), or exp(−|μξ|^β), or 1 up to |ξ| = 1/μ and 0 beyond. By default `exponential`, or `dirichlet` backward in time.',
    ),
  power: z
    .number()
    .positive()
    .max(64)
    .optional()
    .describe(
      "β, at least the operator's order and by default twice it. For `dirichlet` it enters the a priori formula only.",
    ),
});

type Options = z.output<typeof options>;

function pathOf(modes: Modes, sigma: number, equation: Evolution, given: Options): Path<never> {
  const { kernel = equation.algebraic ? 'exponential' : 'dirichlet', power = 2 * equation.order } = given;
  const { coefficients, frequencies = modes.gains } = modes;
  const { order, opposite, multiplier } = equation;
  const smooth = KERNELS[kernel];
  const least = NEGLIGIBLE * modes.largestGain;

  // The data's coefficients are turned by the phase of K already, so the solution's are those times phase/K_μ.
  const gains = new Float64Array(coefficients.length);
  const [cosines, sines] = [gains.slice().fill(1), gains.slice()];
  for (let mode = 0; mode < gains.length; mode++) {
    const { re, im } = multiplier(mode, 1);
    gains[mode] = Math.hypot(re, im);
    if (im !== 0) [cosines[mode], sines[mode]] = [re / gains[mode], im / gains[mode]];
  }
  const invert = (mu: number) => {
    const [solution, misfit] = [new Float64Array(gains.length), new Float64Array(gains.length)];
    let [trace, traceSquared, amplification] = [0, 0, 0];
    for (let mode = 0; mode < gains.length; mode++) {
      const { re, im } = multiplier(mode, smooth(mu * frequencies[mode], power));
      const size = im === 0 ? Math.abs(re) : Math.hypot(re, im);
      const a = size > least ? (cosines[mode] * re + sines[mode] * im) / size / size : 0;
      const b = size > least ? (sines[mode] * re - cosines[mode] * im) / size / size : 0;
      solution[mode] = a * coefficients[mode] - (opposite ? b * coefficients[opposite[mode]] : 0);
      misfit[mode] = coefficients[mode] - gains[mode] * solution[mode];
      amplification += (a * modes.largestGain) ** 2 + (b * modes.largestGain) ** 2;
      trace += gains[mode] * a;
      traceSquared += (gains[mode] * a) ** 2 + (gains[mode] * b) ** 2;
    }
    const noiseNorm = (sigma * Math.sqrt(amplification)) / modes.largestGain;
    return { solution, misfit, trace, traceSquared, noiseNorm };
  };

  const [lowest, highest] = frequencyRange(modes);
  const aPriori = ({ noise, bound, smoothness: p = 2 }: APrioriInput) =>
    (noise / bound) ** ((p + power) / (p * power + order * (p + power)));
  return {
    parameter: {
      ...parameterBetween('mu', 1 / lowest, 1 / highest, kernel === 'dirichlet' ? 2 : 10 ** (12 / power)),
      stepwise: kernel === 'dirichlet',
    },
    samples: modes.samples,
    aPriori: equation.algebraic ? aPriori : undefined,
    at(mu) {
      const { solution, misfit, trace, traceSquared } = invert(mu);
      const norms = { residualNorm: norm(misfit), solutionNorm: norm(solution) };
      return { parameter: mu, ...norms, degreesOfFreedom: trace, influenceSquared: traceSquared };
    },
    distance: (from, to) => norm(subtract(invert(from).solution, invert(to).solution)),
    solve(mu) {
      const { solution, noiseNorm } = invert(mu);
      const cure = 'Use a larger mu, or the method "tikhonov".';
      return { unknown: modes.unknown(solution), warnings: amplifiedNoise(noiseNorm, solution, cure) };
    },
  };
}

/** The quasi-reversibility, or convoluting-equation, method: solves a nearby equation that is well-posed. */
export const quasiReversibility = defineRegularizer({
  id: 'quasi-reversibility',
  summary: "Smooths the equation's spatial operator, and inverts the modified equation exactly",
  options,
  create: (given) => ({
    needs: ['linear', evolution],
    offers: (model) =>
      evolution.of(model)?.algebraic ? ['degrees-of-freedom', 'a-priori'] : ['degrees-of-freedom'],
    objection(model) {
      const order = evolution.of(model)?.order ?? 0;
      if (given.power === undefined || given.power >= order) return undefined;
      return `a "power" of ${given.power} is below the operator's order, ${order}, so the problem would stay ill-posed. Raise it.`;
    },
    async path(problem) {
      const equation = evolution.of(problem.model);
      if (!equation) throw computationError(`this method needs ${evolution.description}.`);
      const modes = await problem.modes();
      return pathOf(modes, noisePerMode(modes, problem.noise), equation, given);
    },
  }),
});
