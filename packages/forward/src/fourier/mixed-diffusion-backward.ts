// u_t − α·Δu + β·(−Δ)^γ u = s(x, t) gives û(T) = e^{−Tψ}·û(0) + ∫₀^T e^{−ψ(T−t)}·ŝ dt, with ψ = α·|ξ|² + β·|ξ|^{2γ}.
import { defineForward, evolution, functionOption, isTabulated } from '@wellposed/kit';
import { z } from 'zod';
import { checkOneChannel } from '../common/channels.js';
import { checkMeasuredSource, measuredSource, measuredSourceOptions } from '../common/measured-source.js';
import { perGrid } from './fourier-grid.js';
import { fourierModel } from './model.js';
import { accumulate, DEFAULT_TIME_STEPS, withSourceError } from './source-history.js';
import { fitPadding, windowOf, windowOptions } from './window.js';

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
