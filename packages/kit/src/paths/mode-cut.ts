// The option `modes`: a TSVD before any filter, which gives every later mode the singular value 0.

import { inputError, type Modes } from '@wellposed/operators';
import { z } from 'zod';

const count = z.int().min(1);

/** The option that cuts any filter off. */
export const modesOption = z
  .union([count, z.array(count).min(1).max(3)])
  .optional()
  .describe(
    'Keep only this many modes: those of lowest frequency, or else of largest gain. A list counts along each axis.',
  );

/** The value below which `count` of the keys lie. Ties stay together. */
function threshold(keys: Float64Array, count: number): number {
  return Float64Array.from(keys).sort()[Math.min(count, keys.length) - 1];
}

function keptAlongAxes({ wavenumbers }: Modes, counts: readonly number[]): (mode: number) => boolean {
  if (wavenumbers?.length !== counts.length) {
    const has = wavenumbers ? `lie along ${wavenumbers.length} axes` : 'do not lie along axes';
    throw inputError(`the modes of this problem ${has}. Give one number.`, { place: 'regularizer.modes' });
  }
  const sizes = wavenumbers.map((axis) => axis.map(Math.abs));
  const limits = sizes.map((axis, index) => threshold(axis, counts[index]));
  return (mode) => {
    let rest = mode;
    for (let axis = sizes.length - 1; axis >= 0; axis--) {
      if (sizes[axis][rest % sizes[axis].length] > limits[axis]) return false;
      rest = Math.floor(rest / sizes[axis].length);
    }
    return true;
  };
}

function keptInOrder({ frequencies, gains, multiplicity }: Modes, count: number): (mode: number) => boolean {
  const keys = frequencies ?? gains.map((gain) => -gain);
  const limit = threshold(keys, count * multiplicity);
  return (mode) => keys[mode] <= limit;
}

/** The same modes with the gain of all but the first few set to zero. */
export function cutModes(modes: Modes, keep: number | readonly number[] | undefined): Modes {
  if (keep === undefined) return modes;
  const kept = typeof keep === 'number' ? keptInOrder(modes, keep) : keptAlongAxes(modes, keep);
  const gains = modes.gains.map((gain, mode) => (kept(mode) ? gain : 0));
  const smallest = gains.reduce(
    (least, gain) => (gain > 0 && gain < least ? gain : least),
    modes.largestGain,
  );
  return { ...modes, gains, smallestGain: Math.max(smallest, modes.smallestGain) };
}
