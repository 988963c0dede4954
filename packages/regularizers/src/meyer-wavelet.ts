// Meyer wavelet projection, after Karimi and Rezaee, J. Comput. Appl. Math. 320 (2017) 76–95. The data are projected
// orthogonally on the span of K translates of Meyer's scaling function over one period:
//   (Pf)^(n) = m(n/K)·[m(n/K)·f̂(n) + m(1 − n/K)·f̂(n − K)]   for the harmonics 0 < n < K.

import {
  type APrioriInput,
  type Axis,
  computationError,
  defineRegularizer,
  type Grid,
  inputError,
  type Model,
  type Modes,
  type PeriodicData,
  type Problem,
  periodicData,
  planesOf,
  solvedPath,
  type Task,
} from '@wellposed/kit';
import { alongAxis, hartleyTransform, joinPlanes, norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import {
  amplifications,
  amplifiedNoise,
  logSignalToNoise,
  noisePerMode,
  slabOf,
  tensorWindow,
  thicknessOption,
  unusedFormula,
} from './shared/data-smoothing.js';

/** Coordinates are often printed to few digits, and the period may fall short by this share. */
const ROUNDING = 1e-5;

/** Meyer's window at ω = 2π·cycles: 1 up to 1/3, 0 from 2/3, and m(c)² + m(1 − c)² = 1. */
export function meyerWindow(cycles: number): number {
  const t = 3 * cycles - 1;
  if (t <= 0) return 1;
  if (t >= 1) return 0;
  return Math.cos((Math.PI / 2) * t ** 4 * (35 - 84 * t + 70 * t * t - 20 * t ** 3));
}

function periodOf({ values }: Axis): number {
  return ((values[values.length - 1] - values[0]) * values.length) / (values.length - 1);
}

/** K, the number of translates 2^−level apart that fit in the period. Rounding it down keeps the spaces nested. */
export function translatesAlong(axis: Axis, level: number): number {
  return Math.min(axis.values.length, Math.max(1, Math.floor(periodOf(axis) * 2 ** level * (1 + ROUNDING))));
}

/** Projects a line that is given by its Hartley coefficients, H(±n) = Re f̂(n) ∓ Im f̂(n). */
function projectHarmonics(line: Float64Array, translates: number, phase: number): Float64Array {
  const { length } = line;
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const projected = new Float64Array(length);
  projected[0] = line[0];
  for (let n = 1; n < translates && 2 * n < length; n++) {
    const alias = translates - n;
    // A harmonic whose alias lies beyond the grid is kept whole, which leaves a projection of the same rank.
    const [own, other] =
      2 * alias < length ? [n, alias].map((each) => meyerWindow(each / translates)) : [1, 0];
    const [plus, minus] = [line[alias], line[length - alias]];
    projected[n] = own * (own * line[n] + other * (cos * minus - sin * plus));
    projected[length - n] = own * (own * line[length - n] + other * (cos * plus + sin * minus));
  }
  return projected;
}

/** The projection of one plane on the space V of this level, axis by axis. One translate is centred at the origin. */
export function meyerProjection(values: Float64Array, { axes, shape }: Grid, level: number): Float64Array {
  return axes.reduce((projected, axis, index) => {
    const translates = translatesAlong(axis, level);
    if (translates === shape[index]) return projected;
    const phase = 2 * Math.PI * (((translates * axis.values[0]) / periodOf(axis)) % 1);
    return alongAxis(projected, shape, index, shape[index], (line, output) =>
      output.set(hartleyTransform(projectHarmonics(hartleyTransform(line), translates, phase))),
    );
  }, values);
}

/**
 * The finest level whose space, which reaches the frequency (4π/3)·2^J·√n in n dimensions, grows by no more than E/δ
 * down to the depth d: J = ⌊log₂(3/(4π√n)·√(k² + (ln(E/δ)/d)²))⌋.
 */
function safeLevel(
  priors: APrioriInput,
  model: Model,
  dimensions: number,
  given: number | undefined,
): number {
  const { k2, thickness } = slabOf(model, given);
  const squared = k2 + (logSignalToNoise(priors) / thickness) ** 2;
  if (squared > 0) return Math.floor(Math.log2((3 / (4 * Math.PI)) * Math.sqrt(squared / dimensions)));
  throw inputError('every mode grows by more than E/δ, so no level is safe. Raise the bound.', {
    place: 'rule.bound',
  });
}

/** J = ⌊log₂(√2·ℓ)⌋ by rule A and ⌊log₂ ℓ⌋ by rule B, where ℓ = ln(E/δ) − p·ln ln(E/δ). */
function publishedLevel(priors: APrioriInput, rule: 'A' | 'B', task: Task): number {
  const logarithm = logSignalToNoise(priors);
  const reduced = logarithm - (priors.smoothness ?? 0) * Math.log(logarithm);
  if (!(reduced > 0)) {
    throw inputError(
      `rule ${rule} needs ln(E/δ) − p·ln ln(E/δ) above 0, and it is ${reduced.toPrecision(3)}. Give a smaller smoothness.`,
      { place: 'rule.smoothness' },
    );
  }
  task.warn(
    'outside-theory',
    `Rule ${rule} takes the level J to reach the frequency 2^J, but it reaches 4.19·2^J, so the answer diverges as ` +
      'the noise falls. Leave "aPriori" out to use the safe rule.',
  );
  return Math.floor(Math.log2(rule === 'A' ? Math.SQRT2 * reduced : reduced));
}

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
