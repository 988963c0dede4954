// Whether a kernel is too wide for its window. The data are continued without regard to the kernel, and then inverted
// as if measured. A window that holds only a few of the waves that the kernel passes leaves the continuation rougher
// than any blurred signal, and a rule takes that roughness for detail and divides it by next to nothing.

import type { Task } from '@wellposed/kit';
import { dot, maxAbs, sizeOf } from '@wellposed/numerics';
import type { Shape } from '../common/blocks.js';
import { type FourierGrid, sumOverAxes } from './fourier-grid.js';
import { FAINT, MOST_PADDING, paddingFor } from './padding.js';
import { evenValues } from './symmetry.js';

/** The share of a kernel that may lie farther away than half the window. */
const DISTANT = 0.01;
/**
 * The half waves that a window must hold before the gains give out. On 129 samples with noise from 1e-2 to 1e-5, a
 * Gaussian blur that leaves 12 of them gave errors of at most 0.05, one that leaves 10 up to 1.7, and 6 up to 2e9.
 */
const FEWEST_HALF_WAVES = 11;

/** The first frequency along an axis, past the largest gain, at which the gains are faint or pass through zero. */
function cutoffAlong(
  { padded: { shape }, wavenumbers }: FourierGrid,
  sizes: Float64Array,
  axis: number,
): number {
  const [stride, half] = [sizeOf(shape.slice(axis + 1)), shape[axis] / 2];
  const at = (index: number) => sizes[index * stride];
  let peak = 0;
  for (let index = 1; index < half; index++) if (at(index) > at(peak)) peak = index;
  for (let index = peak + 1; index < half; index++) {
    // At the node nearest to a simple zero, the two neighbours add up to over three times its own size.
    const [before, own, after] = [at(index - 1), at(index), at(index + 1)];
    const isZero = own <= Math.min(before, after) && 3 * own < before + after;
    if (isZero || own < FAINT * at(peak)) return wavenumbers[axis][index];
  }
  return Number.POSITIVE_INFINITY;
}

/** The sizes of some gains, with no copy if none is negative. */
function magnitudes(gains: Float64Array): Float64Array {
  for (let mode = 0; mode < gains.length; mode++) if (gains[mode] < 0) return gains.map(Math.abs);
  return gains;
}

/** The share of a kernel that lies farther away than half the window. */
function distantShare(periodic: FourierGrid, sizes: Float64Array, counts: Shape): number {
  const { shape } = periodic.padded;
  // Weights that are smooth in the lag keep the ringing of a kernel with a sharp band limit from counting.
  const remoteness = sumOverAxes(
    shape.map((length, axis) => evenValues([length], (lag) => ((((2 * lag) / counts[axis]) ** 2) ** 2) ** 2)),
  );
  const weights = evenValues(shape, (lag) => Math.expm1(-remoteness[lag]));
  return Math.abs(dot(periodic.basis.synthesize(sizes), weights)) / Math.sqrt(sizes.length) / maxAbs(sizes);
}

/** Warns of a padded shape that is too short, or of a kernel that reaches so far that the window cannot hold it. */
export function warnOfReach(periodic: FourierGrid, gains: Float64Array, counts: Shape, task: Task): void {
  const { shape } = periodic.padded;
  const needed = paddingFor(periodic, gains, counts);
  if (needed.some((share, axis) => 0.75 * share > shape[axis] / counts[axis] - 1)) {
    const most = Math.max(...needed);
    const cure =
      most > MOST_PADDING ? 'Check its units, or measure' : `Set "padding" to ${Math.ceil(most)}, or measure`;
    task.warn(
      'short-padding',
      `Do not trust this answer: the model smooths over more than the padding can bridge. ${cure} over a wider window.`,
    );
    return;
  }
  const sizes = magnitudes(gains);
  const halfWaves = counts.map(
    (count, axis) => (cutoffAlong(periodic, sizes, axis) * periodic.steps[axis] * count) / Math.PI,
  );
  if (Math.min(...halfWaves) < FEWEST_HALF_WAVES) {
    task.warn(
      'long-range',
      'Do not trust this answer: the model smooths over so much of the window that the data beyond it, which were ' +
        'guessed, can make it wrong by orders of magnitude, whatever the status. Measure over a wider window, set ' +
        '"periodic" if the data repeat, or use "kernel" with a "grid" that reaches beyond the data, and ' +
        '"tikhonov" with "derivative: 2".',
    );
    return;
  }
  const share = distantShare(periodic, sizes, counts);
  if (!(share > DISTANT)) return;
  task.warn(
    'long-range',
    `About ${Math.round(100 * share)} % of the model's kernel reaches farther than half the window, so the answer ` +
      'depends on data beyond it, which were guessed. Measure over a wider window, or set "periodic" if the data repeat.',
  );
}
