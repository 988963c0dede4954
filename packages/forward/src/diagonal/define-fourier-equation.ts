// d̂(ξ) = gain(ξ)·f̂(ξ), with f̂(ξ) = ∫ f(x)·e^{−iξ·x} dx, for real data d and a real unknown f.

import { computationError, defineForward } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';
import type { z } from 'zod';
import { checkOneChannel } from '../common/channels.js';
import { type FourierGrid, oppositeModes, perGrid } from '../fourier/fourier-grid.js';
import { fourierModel } from '../fourier/model.js';
import { gainsOf, type Multiplier } from '../fourier/multiplier.js';
import { fitPadding, windowOf, windowOptions } from '../fourier/window.js';
import { type DiagonalDefinition, type DiagonalPlugin, notFinite, withOptions } from './definition.js';

/** `frequency` is the length of the wave vector, in radians per unit length. */
type Gain = (frequency: number, wavevector: readonly number[]) => number | { re: number; im: number };

/** gain(−ξ) may differ from the conjugate of gain(ξ) by this share of the largest gain. */
const ASYMMETRY = 1e-9;

function multiplierOf(id: string, gain: Gain, grid: FourierGrid): Multiplier {
  const { frequencies, wavenumbers } = grid;
  const [real, imag] = [frequencies.slice(), frequencies.slice()];
  // Along an axis with an even count, the highest wavenumber stands for its opposite too.
  const isAliased = new Uint8Array(real.length);
  const wavevector = wavenumbers.map(() => 0);
  for (let mode = 0; mode < real.length; mode++) {
    for (let axis = wavenumbers.length - 1, rest = mode; axis >= 0; axis--) {
      const { length } = wavenumbers[axis];
      wavevector[axis] = wavenumbers[axis][rest % length];
      if (2 * (rest % length) === length) isAliased[mode] = 1;
      rest = Math.floor(rest / length);
    }
    const value = gain(frequencies[mode], wavevector);
    real[mode] = typeof value === 'object' ? value.re : value;
    imag[mode] = typeof value === 'object' ? value.im : 0;
    if (!Number.isFinite(real[mode] + imag[mode])) throw notFinite(id, `the frequency ${frequencies[mode]}`);
  }
  const opposite = oppositeModes(grid);
  const even = real.map((part, mode) => (part + real[opposite[mode]]) / 2);
  const odd = imag.map((part, mode) => (part - imag[opposite[mode]]) / 2);
  const tolerance = ASYMMETRY * Math.max(maxAbs(real), maxAbs(imag));
  const isAsymmetric = (part: number, mode: number) =>
    !isAliased[mode] && Math.abs(part - even[mode]) + Math.abs(imag[mode] - odd[mode]) > tolerance;
  if (real.some(isAsymmetric)) {
    throw computationError(
      `the gain of "${id}" would make real data complex. At −ξ it must be the conjugate of its value at ξ.`,
      { place: 'forward' },
    );
  }
  return maxAbs(odd) > 0 ? { real: even, imag: odd } : { real: even };
}

/**
 * Defines an equation on the whole line, plane or space, from its gain at a frequency. Data that are not periodic are
 * padded. It gains the options `domain`, `points`, `periodic` and `padding`.
 */
export function defineFourierEquation<Schema extends z.ZodObject>(
  definition: DiagonalDefinition<Schema, Gain>,
): DiagonalPlugin<Schema, typeof windowOptions> {
  const { id, summary } = definition;
  const plugin = defineForward({
    id,
    summary,
    options: withOptions(definition, windowOptions),
    create(options, { data, task }) {
      checkOneChannel(data, id);
      const gain = definition.gain(options as z.output<Schema>);
      const multiplier = perGrid((grid) => multiplierOf(id, gain, grid));
      const plain = windowOf(options, data, [0, 1], task);
      const window = fitPadding(plain, options, (grid) => gainsOf(multiplier(grid)), task);
      return fourierModel(window, { multiplier });
    },
  });
  return plugin as DiagonalPlugin<Schema, typeof windowOptions>;
}
