// û(x) = cosh(xσ)·φ̂ + sinh(xσ)/σ·ψ̂ with σ² = ω² − k²: the Cauchy problem for Δu + k²u = 0 in a slab.
// For k² > 0 it is the problem of Karimi and Rezaee, J. Comput. Appl. Math. 320 (2017) 76–95; for k² < 0 that of Xu, Wang and
// Zhou, Symmetry 16 (2024) 1549; and for k = 0 that of He and Feng, Mathematics 7 (2019) 487.

import {
  defineForward,
  diagonalModel,
  exponentialGrowth,
  inputError,
  type LinearModel,
  periodicData,
  planesOf,
  spaceOn,
} from '@wellposed/kit';
import { hartleyTransform, joinPlanes, noiseFloor, typicalSigma } from '@wellposed/numerics';
import { z } from 'zod';
import type { FourierGrid } from '../../fourier/fourier-grid.js';
import { evenValues } from '../../fourier/symmetry.js';
import { fitPadding, type Window, windowOf, windowOptions } from '../../fourier/window.js';
import { deepestOf, depthOption, depthsOf, gridAtDepths } from '../depths.js';
import { continueExactly } from './exact.js';
import { channelGains, checkGrowth, type SlabModes, slabModes } from './modes.js';
import { simulateSlab } from './simulate.js';

const options = z.object({
  k2: z
    .number()
    .default(0)
    .describe('k² in Δu + k²u = 0: positive for Helmholtz, 0 for Laplace, negative for modified Helmholtz.'),
  depth: depthOption,
  withDerivative: z
    .boolean()
    .optional()
    .describe(
      'Whether the derivative in depth is measured; if not, it is zero. By default the data decide, and a `truth` alone gives both channels.',
    ),
  ...windowOptions,
});

type Options = z.output<typeof options>;

const CHANNELS = ['u', 'du/dz'];
const DEFAULT_DOMAIN = [-10, 10] as const;

function channelCount({ withDerivative }: Options, given: number | undefined): number {
  const count = given ?? (withDerivative === false ? 1 : 2);
  if (count > 2) {
    throw inputError(
      `the data have ${count} channels, and "cauchy-slab" takes u and, if measured, its derivative in depth. Give one or two.`,
      { place: 'data', code: 'shape-mismatch' },
    );
  }
  if (withDerivative === undefined || withDerivative === count > 1) return count;
  throw inputError(
    `the data have ${count > 1 ? 'a second channel' : 'no second channel'} for the derivative. Leave this out.`,
    { place: 'forward.withDerivative', code: 'shape-mismatch' },
  );
}

/**
 * The model for channels whose noise is in the ratio of `noise`. `analyzed` keeps the coefficients of a measurement,
 * which the noise estimate, the datum and each answer at several depths all need.
 */
function build(
  given: Options,
  window: Window,
  noise: readonly number[],
  analyzed = new WeakMap<Float64Array, Float64Array[]>(),
): LinearModel<never> {
  const { grid, padded, frequencies, wavenumbers, basis } = window;
  const { k2 } = given;
  const [depth, depths] = [deepestOf(given.depth), depthsOf(given.depth)];
  const slab = { k2, depth, depths, channels: noise.length };
  const [a, b = 0] = noise.map((sigma) => sigma / typicalSigma(noise));
  // A model that is replaced by a balanced one never needs its modes.
  let known: SlabModes | undefined;
  const modes = () => {
    known ??= slabModes(window, slab, [a, b]);
    return known;
  };
  const labels = { input: basis, frequencies, wavenumbers };
  const space = spaceOn(grid, { channels: CHANNELS.slice(0, noise.length) });

  const extend = (measured: Float64Array) => planesOf(space, measured).map(window.extend);
  const coefficientsOf = (measured: Float64Array) =>
    analyzed.get(measured) ?? planesOf(space, measured).map((plane) => basis.analyze(window.extend(plane)));
  const analyze = (measured: Float64Array) => {
    const channels = coefficientsOf(measured);
    analyzed.set(measured, channels);
    return channels;
  };
  // Without oscillating modes, a lone channel is the datum already.
  const isDatum = noise.length === 1 && k2 <= 0;
  const merge = (signals: readonly Float64Array[]) =>
    isDatum ? signals[0] : basis.synthesize(modes().datum(signals.map(basis.analyze)));
  // The datum is made as coefficients, and the first thing that a filter does is to ask for them.
  const pending = new WeakMap<Float64Array, Float64Array>();
  const reduce = (measured: Float64Array) => {
    if (isDatum) return window.extend(measured);
    const channels = coefficientsOf(measured);
    // Coefficients that nobody keeps give their room to the datum.
    const [first, second] = analyzed.has(measured) ? [] : channels;
    const datum = modes().datum(channels, first);
    const values = hartleyTransform(datum, padded.shape, second);
    pending.set(values, datum);
    return values;
  };
  const output = {
    ...basis,
    analyze(values: Float64Array) {
      const coefficients = pending.get(values) ?? basis.analyze(values);
      pending.delete(values);
      return coefficients;
    },
  };

  const spectrum = {
    ...labels,
    output,
    get gains() {
      return modes().gains;
    },
  };

  return {
    ...diagonalModel(spectrum, spaceOn(padded)),
    measurement: {
      space,
      reduce,
      noiseNorm: (sigma) => typicalSigma(sigma) * modes().noiseShare * window.noiseNorm,
    },
    answer: {
      space: spaceOn(gridAtDepths(grid, given.depth)),
      pointwise: depths.length === 1,
      from(unknown, measured) {
        if (depths.length === 1) return window.crop(unknown);
        const [deepest, data] = [basis.analyze(unknown), analyze(measured)];
        const layer = (x: number) =>
          x === depth ? unknown : basis.synthesize(modes().shallower(x, deepest, data));
        return joinPlanes(depths.map((x) => window.crop(layer(x))));
      },
    },
    structures: {
      ...exponentialGrowth.provide({ k2, depth }),
      ...periodicData.provide({ grid: padded, channels: { extend, merge } }),
    },
    simulate: (truth, refinement) => simulateSlab(window, slab, truth, refinement),
    exactAnswer: (measured, task) => continueExactly(window, slab, planesOf(space, measured), task),
    ...(noise.length > 1 && {
      balanced: (sigma) => build(given, window, sigma, analyzed),
      channelNoise: (measured) => analyze(measured).map((channel) => noiseFloor(channel, frequencies)),
      channelSpectra: () =>
        noise.map((_, channel) => ({
          ...labels,
          gains: channelGains(frequencies, slab, channel),
          output: {
            analyze: (values: Float64Array) => basis.analyze(window.extend(values)),
            synthesize: (coefficients: Float64Array) => window.crop(basis.synthesize(coefficients)),
          },
        })),
    }),
  };
}

/**
 * The solution of Δu + k²u = 0 at some depth x below a line, plane or space on which u = φ and ∂u/∂x = ψ are measured.
 * Each frequency ω obeys û(x) = cosh(xσ)·φ̂ + sinh(xσ)/σ·ψ̂, with σ² = ω² − k².
 */
export const cauchySlab = defineForward({
  id: 'cauchy-slab',
  summary: 'A Laplace or Helmholtz field at some depth, from its value and derivative on a line or plane',
  options,
  create(given, { data, channels, task }) {
    checkGrowth({ k2: given.k2, depth: deepestOf(given.depth) });
    const count = channelCount(given, data?.channels.length ?? channels);
    const depth = deepestOf(given.depth);
    const decayOn = ({ frequencies, padded }: FourierGrid) =>
      evenValues(padded.shape, (mode) => 1 / Math.cosh(depth * frequencies[mode]));
    const window = fitPadding(windowOf(given, data, DEFAULT_DOMAIN, task), given, decayOn, task);
    return build(given, window, new Array<number>(count).fill(1));
  },
});
