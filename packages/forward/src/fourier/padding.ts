// How far a window must be padded. Across a gap G, the taper that joins the two ends has the spectrum exp(−(ξG/16)²).
// Where that exceeds the model's gains, inverting them blows the taper up, so a wide kernel needs a wide gap.
import type { Grid } from '@wellposed/kit';
import { maxAbs, nextFastLength } from '@wellposed/numerics';
import type { Shape } from '../common/blocks.js';
import { coarsening } from './extension.js';
import type { FourierGrid } from './fourier-grid.js';

export const MOST_PADDING = 15;
const LEAST_NODES = 32;
/** By default a grid is padded less where it would pass the first size, and never widened beyond the second. */
const [LARGE, LARGEST] = [2 ** 19, 2 ** 22];
/** Where the gains have fallen to this share, G·ξ must reach `WIDTH`, which takes the taper to 3e-7. */
export const FAINT = 1e-3;
const WIDTH = 62;

/** The fast lengths that add at least these multiples of the samples. */
export function paddedShape({ shape, size }: Grid, shares?: readonly number[]): number[] {
  const usual = size * 2 ** shape.length > LARGE ? 0.5 : 1;
  // Counting intervals keeps 2^k + 1 samples from spilling over a fast length.
  return shape.map((count, axis) => {
    const least = Math.max(count + LEAST_NODES, Math.ceil((1 + (shares?.[axis] ?? usual)) * (count - 1)));
    return coarsening(count) * nextFastLength(Math.ceil(least / coarsening(count)));
  });
}

/** The padding that each axis needs for these gains, as a multiple of its samples. */
export function paddingFor(
  { wavenumbers, steps }: FourierGrid,
  gains: Float64Array,
  counts: Shape,
): number[] {
  const least = FAINT * maxAbs(gains);
  const bands = wavenumbers.map(() => 0);
  const widen = (axis: number, index: number) => {
    bands[axis] = Math.max(bands[axis], Math.abs(wavenumbers[axis][index]));
  };
  // Of each line, only the strong mode of highest frequency matters. It is the nearest to the middle.
  const length = wavenumbers[wavenumbers.length - 1].length;
  for (let line = 0; line * length < gains.length; line++) {
    const isStrong = (index: number) => Math.abs(gains[line * length + index]) > least;
    let index = length >> 1;
    while (index > 0 && !isStrong(index) && !isStrong(length - index)) index--;
    if (index === 0 && !isStrong(0)) continue;
    widen(bands.length - 1, index);
    for (let axis = bands.length - 2, rest = line; axis >= 0; axis--) {
      widen(axis, rest % wavenumbers[axis].length);
      rest = Math.floor(rest / wavenumbers[axis].length);
    }
  }
  return wavenumbers.map((own, axis) => {
    return WIDTH / ((bands[axis] + own[1] / 2) * steps[axis] * counts[axis]);
  });
}

/** A padded shape, widened to the padding that is needed if that is affordable. */
export function widened(grid: Grid, shape: Shape, needed: readonly number[]): Shape {
  const shares = needed.map((share) => Math.min(share, MOST_PADDING));
  const wider = paddedShape(grid, shares).map((length, axis) => Math.max(length, shape[axis]));
  return wider.reduce((size, length) => size * length) <= LARGEST ? wider : shape;
}
