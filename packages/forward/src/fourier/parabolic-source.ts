// u_t + Lu = f(x) gives û(T) = T·φ₁(T·l)·f̂ + e^{−T·l}·û(0), with φ₁(z) = (1 − e^{−z})/z and the symbol
//   l(ξ) = diffusivity·|ξ|^order·exp(i·sgn ξ·skew·π/2) − i·velocity·ξ + reaction.
// The problem is that of Li, Xiong and Cheng, Mathematics 10 (2022) 2191.

import { defineForward, evolution, type FunctionOption, functionOption, inputError } from '@wellposed/kit';
import { phi1, phi1Complex } from '@wellposed/numerics';
import { z } from 'zod';
import { inAxisOrder } from '../common/axis-order.js';
import { checkOneChannel } from '../common/channels.js';
import { type FourierGrid, oppositeModes, perGrid, sumOverAxes } from './fourier-grid.js';
import { fourierModel } from './model.js';
import { gainsOf, type Multiplier, multipliedModes } from './multiplier.js';
import { evenValues } from './symmetry.js';
import { wholeSpaceFor } from './whole-space.js';
import { fitPadding, type Window, windowOf, windowOptions } from './window.js';

const options = z
  .object({
    T: z.number().positive().default(1).describe('The time at which u is measured.'),
    order: z
      .number()
      .gt(0)
      .max(2)
      .default(2)
      .describe(
        'The order α of the diffusion: 2 is the heat equation, and less is a Riesz-Feller derivative.',
      ),
    skew: z
      .number()
      .default(0)
      .describe('The skewness θ of that derivative, in 1-D, with |θ| ≤ min(α, 2 − α).'),
    diffusivity: z.number().positive().default(1).describe('The factor of that derivative.'),
    velocity: z
      .union([z.number(), z.array(z.number()).min(1).max(3)])
      .default(0)
      .describe('v in Lu = … − v·∇u, with one entry per axis. A positive v carries u towards smaller x.'),
    reaction: z.number().min(0).default(0).describe('q in Lu = … + q·u.'),
    initialValue: functionOption.optional().describe('u at t = 0, if it is not zero.'),
    ...windowOptions,
  })
  .refine(({ order, skew }) => Math.abs(skew) < 1 && Math.abs(skew) <= Math.min(order, 2 - order) + 1e-12, {
    path: ['skew'],
    message: 'its size must be below 1, and at most "order" and 2 − "order". Lower it, or change the order',
  });

type Options = z.output<typeof options>;

function checkAxes({ skew, velocity }: Options, dimensions: number): void {
  if (skew !== 0 && dimensions > 1)
    throw inputError('a skewed derivative is defined in 1-D only. Leave this out.', {
      place: 'forward.skew',
    });
  if (velocity === 0 || [velocity].flat().length === dimensions) return;
  throw inputError(`the problem has ${dimensions} axes. Give a list with one entry per axis.`, {
    place: 'forward.velocity',
    code: 'shape-mismatch',
  });
}

const isEven = ({ skew, velocity }: Options) => skew === 0 && [velocity].flat().every((part) => part === 0);

/** The real part of l, as a function of |ξ|. */
function decayRate({ order, skew, diffusivity, reaction }: Options): (frequency: number) => number {
  const factor = diffusivity * Math.cos((skew * Math.PI) / 2);
  return (frequency) => factor * (order === 2 ? frequency * frequency : frequency ** order) + reaction;
}

function symbolOf(given: Options, { frequencies, wavenumbers, padded }: FourierGrid): Multiplier {
  const { order, diffusivity } = given;
  const rate = decayRate(given);
  const real = evenValues(padded.shape, (mode) => rate(frequencies[mode]));
  if (isEven(given)) return { real };
  const [angle, velocity] = [(given.skew * Math.PI) / 2, inAxisOrder([given.velocity].flat(), padded)];
  const odd = (xi: number, axis: number) =>
    diffusivity * Math.sin(angle) * Math.sign(xi) * Math.abs(xi) ** order - (velocity[axis] ?? 0) * xi;
  // The highest mode of an even count is its own opposite, so an odd term vanishes there.
  const terms = wavenumbers.map((own, axis) =>
    own.map((xi, k) => (2 * k === own.length ? 0 : odd(xi, axis))),
  );
  return { real, imag: sumOverAxes(terms) };
}

/** T·φ₁(T·share·l) at one mode. */
function response(T: number, { real, imag }: Multiplier, mode: number, share: number) {
  const { re, im } = phi1Complex(T * share * real[mode], imag ? T * share * imag[mode] : 0);
  return { re: T * re, im: T * im };
}

function sourceMultiplier(given: Options, grid: FourierGrid): Multiplier {
  const { T } = given;
  if (isEven(given)) {
    const [rate, { frequencies }] = [decayRate(given), grid];
    return { real: evenValues(grid.padded.shape, (mode) => T * phi1(T * rate(frequencies[mode]))) };
  }
  const symbol = symbolOf(given, grid);
  const { real, imag } = symbol;
  for (let mode = 0; imag && mode < real.length; mode++) {
    const { re, im } = response(T, symbol, mode, 1);
    real[mode] = re;
    imag[mode] = im;
  }
  return symbol;
}

/** What is left of the initial value at the time T. */
function remainderOf(initialValue: FunctionOption, given: Options, window: Window): Float64Array {
  const { T } = given;
  const whole = wholeSpaceFor(window, [initialValue]);
  const { real, imag } = symbolOf(given, whole);
  const decay = real.map((part) => Math.exp(-T * part));
  const multiplier = {
    real: imag?.map((part, mode) => decay[mode] * Math.cos(T * part)) ?? decay,
    imag: imag?.map((part, mode) => -decay[mode] * Math.sin(T * part)),
  };
  return whole.restrictModes(
    multipliedModes(whole, multiplier, whole.sample(initialValue, 'forward.initialValue')),
  );
}

/** The source f(x) in u_t + Lu = f on the whole line, plane or space, from u at the time T. */
export const parabolicSource = defineForward({
  id: 'parabolic-source',
  summary: 'The source of ordinary or space-fractional diffusion with drift and decay, from the final state',
  options,
  create(given, { data, task }) {
    const { T, order, initialValue } = given;
    checkOneChannel(data, 'parabolic-source');
    const plain = windowOf(given, data, [-10, 10], task);
    checkAxes(given, plain.steps.length);
    const multiplier = perGrid((grid) => sourceMultiplier(given, grid));
    const window = fitPadding(plain, given, (grid) => gainsOf(multiplier(grid)), task);
    // Few methods ask for the symbol.
    const symbolOn = perGrid((grid) => symbolOf(given, grid));
    return fourierModel(window, {
      multiplier,
      known: initialValue === undefined ? undefined : remainderOf(initialValue, given, window),
      structures: evolution.provide({
        order,
        algebraic: true,
        opposite: isEven(given) ? undefined : oppositeModes(window),
        multiplier: (mode, share) => response(T, symbolOn(window), mode, share),
      }),
    });
  },
});
