// u_t − α·Δu + β·(−Δ)^γ u = s(x, t) gives û(T) = e^{−Tψ}·û(0) + ∫₀^T e^{−ψ(T−t)}·ŝ dt, with ψ = α·|ξ|² + β·|ξ|^{2γ}.
// The problem is that of "Landweber iterative regularization method for an inverse initial value problem of diffusion equation
// with local and nonlocal operators" (2023).

import {
  defineForward,
  evolution,
  type FunctionOption,
  functionOption,
  inputError,
  isTabulated,
} from '@wellposed/kit';
import { phi1, phi2, type Steps } from '@wellposed/numerics';
import { z } from 'zod';
import { checkOneChannel } from '../common/channels.js';
import {
  checkMeasuredSource,
  measuredSource,
  measuredSourceOptions,
  type SourceError,
} from '../common/measured-source.js';
import { type FourierGrid, perGrid } from './fourier-grid.js';
import { fourierModel } from './model.js';
import { wholeSpaceFor } from './whole-space.js';
import { fitPadding, type Window, windowOf, windowOptions } from './window.js';

// Ŝ = ∫₀^T e^{−ψ(T−t)}·ŝ(t) dt. The integrand is stiff, so each step of length Δt, with z = ψΔt, is taken as
//   Ŝ ← e^{−z}·Ŝ + Δt·((φ₁ − φ₂)(z)·ŝ_j + φ₂(z)·ŝ_{j+1}),
// which is exact for a source that is linear in time between the levels.

const DEFAULT_TIME_STEPS = 64;
const PLACE = 'forward.source';

/** A known source in the time from 0 to T. */
interface History {
  readonly source: FunctionOption;
  readonly T: number;
  readonly timeSteps?: number;
}

/** The number of steps, and the source at each of their ends. */
function levelsOf({ source, timeSteps }: History, size: number): [number, (level: number) => FunctionOption] {
  if (!isTabulated(source)) {
    const steady = typeof source === 'number' || (typeof source === 'string' && !/\bt\b/.test(source));
    return [steady ? 1 : (timeSteps ?? DEFAULT_TIME_STEPS), () => source];
  }
  if (source.length % size !== 0) {
    throw inputError(
      `the list has ${source.length} values, and the grid has ${size} points. Give one value per point, for each of ` +
        'some evenly spaced times from 0 to T.',
      { place: PLACE, code: 'shape-mismatch' },
    );
  }
  const values = Float64Array.from(source);
  if (values.length === size) return [1, () => values];
  return [values.length / size - 1, (level) => values.subarray(level * size, (level + 1) * size)];
}

/** What a source adds to the window's samples by the time T, when each mode decays at the rate ψ. */
function* accumulate(
  history: History,
  window: Window,
  ratesOn: (grid: FourierGrid) => Float64Array,
): Steps<Float64Array> {
  const [steps, sourceAt] = levelsOf(history, window.grid.size);
  const whole = wholeSpaceFor(window, [history.source]);
  const step = history.T / steps;
  const exponents = ratesOn(whole).map((rate) => rate * step);
  const decay = exponents.map((z) => Math.exp(-z));
  const late = exponents.map((z) => step * phi2(z));
  const early = exponents.map((z, mode) => step * phi1(z) - late[mode]);
  const coefficientsAt = (level: number) =>
    whole.basis.analyze(whole.sample(sourceAt(level), PLACE, { t: level * step }));
  const total = new Float64Array(exponents.length);
  for (let level = 1, before = coefficientsAt(0); level <= steps; level++) {
    const after = coefficientsAt(level);
    for (let mode = 0; mode < total.length; mode++) {
      total[mode] = decay[mode] * total[mode] + early[mode] * before[mode] + late[mode] * after[mode];
    }
    before = after;
    yield level / steps;
  }
  return whole.restrictModes(total);
}

/**
 * The norm of all noise in the data, from that of their own, when the source has an error too. An error that is
 * independent from level to level of a list partly averages out; that of a formula is the same at all times.
 */
function withSourceError(
  history: History,
  { sigma, independent }: SourceError,
  window: Window,
  rates: Float64Array,
): (measured: number) => number {
  const { source, T } = history;
  if (!independent) return (measured) => measured + T * sigma * window.noiseNorm;
  const steps = isTabulated(source) ? source.length / window.grid.size - 1 : 0;
  const variances = rates.map((rate) => {
    if (steps === 0) return (T * phi1(rate * T)) ** 2;
    const z = (rate * T) / steps;
    const [late, early] = [phi2(z), phi1(z) - phi2(z)];
    // The last level, the first, and the geometric series of those between.
    const between = ((steps - 1) * phi1(2 * z * (steps - 1))) / phi1(2 * z);
    const ends = late ** 2 + (early * Math.exp(-z * (steps - 1))) ** 2;
    return (T / steps) ** 2 * (ends + between * (early + late * Math.exp(-z)) ** 2);
  });
  const gain = Math.sqrt(variances.reduce((sum, variance) => sum + variance) / rates.length);
  return (measured) => Math.hypot(measured, gain * sigma * window.noiseNorm);
}

const DEFAULT_POWER = 0.5;

const options = z
  .object({
    local: z.number().min(0).default(0).describe('α, the ordinary diffusivity.'),
    nonlocal: z
      .number()
      .min(0)
      .optional()
      .describe('β, the factor of the fractional Laplacian, if there is one.'),
    power: z.number().gt(0).max(1).optional().describe(`γ in (−Δ)^γ, ${DEFAULT_POWER} by default.`),
    T: z.number().positive().default(1).describe('The time at which u is measured.'),
    source: functionOption
      .optional()
      .describe(
        "A known source in x and t. A list holds the data's grid once, or at each of some evenly spaced times from 0 to T.",
      ),
    ...measuredSourceOptions,
    timeSteps: z
      .int()
      .min(1)
      .max(20_000)
      .optional()
      .describe(
        `The steps over which a source formula is taken as linear in t, ${DEFAULT_TIME_STEPS} by default.`,
      ),
    ...windowOptions,
  })
  .refine(({ local, nonlocal = 0 }) => local + nonlocal > 0, {
    path: ['local'],
    message: 'nothing diffuses. Give "local", "nonlocal" or both a value above 0',
  })
  .refine(({ nonlocal, power }) => nonlocal !== undefined || power === undefined, {
    path: ['power'],
    message: 'this needs "nonlocal"',
  })
  .refine(
    ({ source, timeSteps }) => timeSteps === undefined || (source !== undefined && !isTabulated(source)),
    {
      path: ['timeSteps'],
      message: 'this needs a "source" that is a formula. Leave it out',
    },
  )
  .superRefine(checkMeasuredSource);

/** The initial state of a diffusion with a local and a nonlocal part, from the state at the time T. */
export const mixedDiffusionBackward = defineForward({
  id: 'mixed-diffusion-backward',
  summary: 'The initial state of ordinary, nonlocal or mixed diffusion, from the final state',
  options,
  services: ['files'],
  async create(given, { data, files, task }) {
    const { local, nonlocal = 0, power = DEFAULT_POWER, T } = given;
    checkOneChannel(data, 'mixed-diffusion-backward');
    const ratesOn = perGrid(({ frequencies }) =>
      frequencies.map(
        (frequency) => local * frequency ** 2 + (nonlocal && nonlocal * frequency ** (2 * power)),
      ),
    );
    const gainsOn = perGrid((grid) => ratesOn(grid).map((rate) => Math.exp(-T * rate)));
    const window = fitPadding(windowOf(given, data, [-1, 1], task), given, gainsOn, task);
    const rates = ratesOn(window);
    const { source, error } = await measuredSource(given, window.grid, files, T);
    const model = fourierModel(window, {
      multiplier: (grid) => ({ real: gainsOn(grid) }),
      eigenvalues: rates,
      known:
        source === undefined
          ? undefined
          : await task.run('summing the source', accumulate({ ...given, source }, window, ratesOn)),
      structures: evolution.provide({
        order: local > 0 ? 2 : 2 * power,
        algebraic: false,
        multiplier: (mode, share) => ({ re: Math.exp(-T * share * rates[mode]), im: 0 }),
      }),
    });
    if (source === undefined || !error) return model;
    return { ...model, totalNoise: withSourceError({ source, T }, error, window, rates) };
  },
});
