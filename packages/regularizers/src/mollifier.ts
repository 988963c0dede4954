// Mollification: the data are smoothed by a kernel of width μ, and inverted exactly. The frequency ω has the filter factor
// P(μω). After Xu, Wang and Zhou, Symmetry 16 (2024) 1549, and He and Feng, Mathematics 7 (2019) 487.

import {
  type APrioriInput,
  defineRegularizer,
  filterPath,
  inputError,
  type Model,
  type Modes,
  parameterBetween,
  type Task,
} from '@wellposed/kit';
import { add, maxAbs, norm } from '@wellposed/numerics';
import { z } from 'zod';
import {
  amplifications,
  amplifiedNoise,
  frequencyRange,
  logSignalToNoise,
  noisePerMode,
  slabOf,
  tensorWindow,
  thicknessOption,
  unusedFormula,
  type Warnings,
} from './shared/data-smoothing.js';

/** A mollifier of width μ multiplies the frequency ω by P(t), where t = μω. */
interface Kernel {
  transform(t: number): number;
  /** P is 1 up to t = 1, and 0 from t = 2 at the latest. */
  readonly flat?: boolean;
  /** P jumps, so the solution does too. */
  readonly stepwise?: boolean;
}

export const KERNELS = {
  poussin: { transform: (t) => Math.min(1, Math.max(0, 2 - t)), flat: true },
  gaussian: { transform: (t) => Math.exp(-(t * t) / 4) },
  dirichlet: { transform: (t) => Number(t <= 1), flat: true, stepwise: true },
  exponential: { transform: (t) => 1 / (1 + t * t) },
} satisfies Record<string, Kernel>;

const fields = z.object({
  kernel: z
    .enum(['poussin', 'gaussian', 'dirichlet', 'exponential'])
    .default('poussin')
    .describe(
      'The share kept of the frequency ω, with t = μω: 2 − t within [0, 1]; exp(−t²/4); 1 up to t = 1; or 1/(1 + t²), which cannot hold exponential growth.',
    ),
  variant: z
    .enum(['radial', 'tensor'])
    .default('radial')
    .describe('Whether the kernel acts on the length of the wave vector, or along each axis in turn.'),
  aPriori: z
    .enum(['root', 'narrow-root', 'interior', 'boundary'])
    .optional()
    .describe(
      'The a priori μ, with L = ln(E/δ): √(2/L), √(1/L), 4d/L or 8d/L. By default `root`; `narrow-root` for the exponential kernel; for the tensor Poussin kernel `interior` above the depth d and `boundary` at it.',
    ),
  thickness: thicknessOption,
});

type MollifierOptions = z.output<typeof fields>;

/** Whether the a priori formula is one of the two that are written in the thickness d. */
function usesThickness({ kernel, variant, aPriori }: MollifierOptions): boolean {
  return aPriori
    ? aPriori === 'interior' || aPriori === 'boundary'
    : kernel === 'poussin' && variant === 'tensor';
}

const mollifierOptions = fields.refine((given) => given.thickness === undefined || usesThickness(given), {
  path: ['thickness'],
  message:
    'only the a priori formulas "interior" and "boundary" use this. Choose one as "aPriori", or leave this out',
});

/** The width that a convergence theorem prescribes from L = ln(E/δ): √(2/L), √(1/L), 4d/L or 8d/L. */
function prescribedWidth(priors: APrioriInput, given: MollifierOptions, model: Model, task: Task): number {
  const logarithm = logSignalToNoise(priors);
  if (usesThickness(given)) {
    const { depth, thickness } = slabOf(model, given.thickness);
    const isInside = depth < thickness;
    const isInterior = given.aPriori ? given.aPriori === 'interior' : isInside;
    if (isInterior && !isInside) {
      task.warn(
        'outside-theory',
        'The formula "interior" is proved to converge only above the depth at which the bound holds. At that depth, ' +
          'use "boundary"; if the bound holds deeper, raise "thickness".',
      );
    }
    return ((isInterior ? 4 : 8) * thickness) / logarithm;
  }
  const isNarrow = given.aPriori ? given.aPriori === 'narrow-root' : given.kernel === 'exponential';
  const width = Math.sqrt((isNarrow ? 1 : 2) / logarithm);
  if (width > 1) {
    task.warn(
      'outside-theory',
      `The a priori width ${width.toPrecision(3)} exceeds 1, where its theorem ends: the bound is too near the ` +
        'noise. Check the bound, or use "discrepancy".',
    );
  }
  return width;
}

/** One smoothed signal: the whole datum, or one channel. */
interface Smoothed {
  readonly modes: Modes;
  /** The share kept of each mode. */
  readonly window: Float64Array;
  /** The standard deviation of the noise in a coefficient. */
  readonly noise: number;
}

/** The reasons to doubt a mollified solution. */
function doubtsAbout(
  solution: Float64Array,
  signals: readonly Smoothed[],
  { kernel }: MollifierOptions,
): Warnings {
  const live = signals.filter(({ modes }) => maxAbs(modes.coefficients) > 0);
  const noises = live.map(({ modes, window, noise }) => {
    const amplified = amplifications(modes, window);
    // The size of the data in the units of the solution. Singular values above 1 come from nodes of oscillating modes.
    const plain = norm(modes.coefficients) / Math.min(modes.largestGain, 1);
    const worst = noise * maxAbs(amplified) * Math.sqrt(window.length);
    return { expected: noise * norm(amplified), rivals: worst > plain };
  });
  const expected = Math.hypot(...noises.map((noise) => noise.expected));
  const cure =
    kernel === 'dirichlet' ? 'Give a larger μ.' : 'Give a larger μ, or use the kernel "dirichlet".';
  const warnings = [...amplifiedNoise(expected, solution, cure)];
  if (kernel === 'exponential' && noises.some(({ rivals }) => rivals)) {
    warnings.push({
      code: 'outside-theory',
      message:
        'The exponential kernel falls only like 1/ω², and here the noise times the largest amplification rivals the ' +
        'data. Only the grid bounds the answer, which may worsen on a finer one. Use the kernel "poussin".',
    });
  }
  if (
    live.length > 0 &&
    live.every(({ modes, window }) => window.every((kept, mode) => kept === 1 || !modes.gains[mode]))
  ) {
    warnings.push({
      code: 'no-smoothing',
      message:
        'The cut-off 1/μ is at or beyond the highest frequency of the grid, so the mollifier does nothing. ' +
        'Give a larger μ, or sample more finely.',
    });
  }
  return warnings;
}

/** How far the range of μ reaches beyond the band, so that the kernel has stopped changing. */
const [FLAT_MARGIN, SMOOTH_MARGIN] = [4, 1e4];

function smoothingPath(modes: Modes, given: MollifierOptions, aPriori?: (priors: APrioriInput) => number) {
  const { transform, flat, stepwise }: Kernel = KERNELS[given.kernel];
  const [lowest, highest] = frequencyRange(modes);
  const parameter = {
    ...parameterBetween('mu', 1 / lowest, 1 / highest, flat ? FLAT_MARGIN : SMOOTH_MARGIN),
    stepwise,
  };
  if (given.variant === 'radial') {
    return filterPath(modes, {
      parameter,
      aPriori,
      factor: (_gain, mu, frequency) => transform(mu * frequency),
    });
  }
  const { wavenumbers, gains } = modes;
  if (!wavenumbers) {
    throw inputError('the modes of this model do not lie along axes. Use "radial".', {
      place: 'regularizer.variant',
      code: 'incompatible',
    });
  }
  // `distance` asks about two widths in turn.
  const windows: { mu: number; window: Float64Array }[] = [];
  const windowAt = (mu: number) => {
    for (const known of windows) if (known.mu === mu) return known.window;
    const window = tensorWindow(wavenumbers, gains.length, (wavenumber) => transform(mu * wavenumber));
    windows.unshift({ mu, window });
    windows.length = Math.min(windows.length, 3);
    return window;
  };
  return filterPath(modes, {
    parameter,
    aPriori,
    factor: (_gain, mu, _frequency, mode) => windowAt(mu)[mode],
  });
}

/** Mollification: smooths the data with a kernel of width μ, which keeps P(μω) of the frequency ω, then inverts exactly. */
export const mollifier = defineRegularizer({
  id: 'mollifier',
  summary: 'Smooths the data with a Poussin, Gaussian, Dirichlet or exponential kernel, then inverts exactly',
  options: mollifierOptions,
  create: (given, { task }) => ({
    needs: ['linear', 'frequencies'],
    offers: () => ['degrees-of-freedom', 'a-priori'],
    async path(problem) {
      let prescribed = false;
      const whole = smoothingPath(await problem.modes(), given, (priors) => {
        prescribed = true;
        return prescribedWidth(priors, given, problem.model, task);
      });
      const channels = (await problem.channelModes())?.map((modes) => smoothingPath(modes, given));

      const solve = async (paths: readonly (typeof whole)[], widths: readonly number[]) => {
        const parts = await Promise.all(paths.map((path, index) => path.solve(widths[index])));
        const unknown = parts.map((part) => part.unknown).reduce(add);
        const signals = paths.map(({ spectral: { modes, factors } }, index) => ({
          modes,
          window: factors(widths[index]),
          noise: noisePerMode(modes, paths === channels ? undefined : problem.noise),
        }));
        const warnings = [
          ...doubtsAbout(unknown, signals, given),
          ...(prescribed ? [] : unusedFormula(given)),
        ];
        return { unknown, warnings };
      };
      return {
        ...whole,
        solve: (mu) => solve([whole], [mu]),
        ...(channels && { channels, solveChannels: (widths) => solve(channels, widths) }),
      };
    },
  }),
});
