import {
  defineRegularizer,
  filterPath,
  inputError,
  type Modes,
  type Priors,
  parameterBetween,
} from '@wellposed/kit';
import { add } from '@wellposed/numerics';
import { noisePerMode, tensorWindow } from '../shared/data-smoothing.js';
import { frequencyRange } from '../shared/frequencies.js';
import { unusedFormula } from '../shared/slab-formulas.js';
import { prescribedWidth } from './a-priori.js';
import { doubtsAbout } from './doubts.js';
import { KERNELS, type Kernel } from './kernels.js';
import { type MollifierOptions, mollifierOptions } from './options.js';

/** How far the range of μ reaches beyond the band, so that the kernel has stopped changing. */
const [FLAT_MARGIN, SMOOTH_MARGIN] = [4, 1e4];

function smoothingPath(modes: Modes, given: MollifierOptions, aPriori?: (priors: Priors) => number) {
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
