import {
  computationError,
  defineRegularizer,
  type Grid,
  type Modes,
  type PeriodicData,
  type Problem,
  periodicData,
  planesOf,
  solvedPath,
} from '@wellposed/kit';
import { joinPlanes, norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { amplifications, amplifiedNoise, noisePerMode, tensorWindow } from '../shared/data-smoothing.js';
import { thicknessOption, unusedFormula } from '../shared/slab-formulas.js';
import { publishedLevel, safeLevel } from './levels.js';
import { meyerProjection, meyerWindow, periodOf, translatesAlong } from './projection.js';

const options = z
  .object({
    aPriori: z
      .enum(['safe', 'A', 'B'])
      .optional()
      .describe(
        'The a priori level. `safe` is the default; the published rules `A` and `B` diverge as δ falls.',
      ),
    thickness: thicknessOption,
  })
  .refine(({ aPriori = 'safe', thickness }) => aPriori === 'safe' || thickness === undefined, {
    path: ['thickness'],
    message: 'only the safe rule uses this. Leave it out',
  });

/** The signals to project, and the way from them to the range, less any offset. */
function signalsOf({ model, measured, data }: Problem, { channels }: PeriodicData) {
  if (channels) return { signals: channels.extend(measured.values), merge: channels.merge };
  const offset = model.nonlinear ? undefined : model.offset;
  return { signals: planesOf(model.range, offset ? subtract(data, offset) : data), merge: joinPlanes };
}

/** The share of the noise's standard deviation that each mode keeps. It is 0 exactly outside the space. */
function bandOf(
  { wavenumbers, gains, frequencies = gains }: Modes,
  { axes }: Grid,
  level: number,
): Float64Array {
  const along = axes.map((axis) => {
    const translates = translatesAlong(axis, level);
    const spacing = translates === axis.values.length ? 0 : periodOf(axis) / translates;
    return (wavenumber: number) => meyerWindow((wavenumber * spacing) / (2 * Math.PI));
  });
  if (wavenumbers)
    return tensorWindow(wavenumbers, gains.length, (wavenumber, axis) => along[axis](wavenumber));
  return frequencies.map((frequency) =>
    Math.max(...along.map((at) => at(frequency / Math.sqrt(axes.length)))),
  );
}

/** Projects the data on Meyer's multiresolution space V_J, then inverts exactly. The level J may be negative. */
export const meyerWavelet = defineRegularizer({
  id: 'meyer-wavelet',
  summary: 'Projects the data on a Meyer wavelet space, then inverts exactly',
  options,
  create: (given, { task }) => ({
    needs: ['linear', 'frequencies', periodicData],
    offers: () => ['degrees-of-freedom', 'a-priori'],
    async path(problem) {
      const { model } = problem;
      const periodic = periodicData.of(model);
      const spectrum = model.nonlinear ? undefined : await model.spectrum?.(task);
      if (!periodic || !spectrum)
        throw computationError('a model that offers periodic data must have a spectrum.');
      const { grid } = periodic;
      const modes = await problem.modes();
      const { gains, coefficients, stableGain = Number.POSITIVE_INFINITY } = modes;
      const { signals, merge } = signalsOf(problem, periodic);
      const noise = noisePerMode(modes, problem.noise);

      const periods = grid.axes.map(periodOf);
      const finest = Math.max(...periods.map((period, axis) => grid.shape[axis] / period));
      const [smoothest, roughest] = [1 / Math.max(...periods), finest].map(
        (rate) => Math.ceil(Math.log2(rate) - 1e-9) || 0,
      );
      const parameter = { name: 'level', integer: true, dyadic: true, smoothest, roughest };
      let prescribed = false;

      return solvedPath(
        {
          parameter,
          samples: modes.samples,
          aPriori(priors) {
            prescribed = true;
            const { aPriori = 'safe', thickness } = given;
            return aPriori === 'safe'
              ? safeLevel(priors, model, grid.axes.length, thickness)
              : publishedLevel(priors, aPriori, task);
          },
        },
        async (level) => {
          const projected: Float64Array[] = [];
          for (const signal of signals) {
            await task.checkpoint();
            projected.push(meyerProjection(signal, grid, level));
          }
          const analyzed = spectrum.output.analyze(merge(projected));
          const band = bandOf(modes, grid, level);
          // Outside the band the transforms leave rounding error, which the inverse would amplify without bound.
          const fitted = gains.map((gain, mode) => {
            if (gain >= stableGain) return coefficients[mode];
            return gain > 0 && band[mode] > 0 ? Math.sign(spectrum.gains[mode]) * analyzed[mode] : 0;
          });
          const solved = fitted.map((value, mode) => value && value / gains[mode]);
          const rank = band.reduce(
            (sum, kept, mode) => sum + (gains[mode] >= stableGain ? 1 : gains[mode] && kept * kept),
            0,
          );
          const expected = noise * norm(amplifications(modes, band));
          return {
            unknown: modes.unknown(solved),
            residualNorm: Math.hypot(norm(subtract(coefficients, fitted)), modes.outside),
            solutionNorm: norm(solved),
            degreesOfFreedom: rank,
            influenceSquared: rank,
            warnings: [
              ...amplifiedNoise(expected, solved, 'Give a lower level.'),
              ...(prescribed ? [] : unusedFormula(given)),
            ],
          };
        },
      );
    },
  }),
});
