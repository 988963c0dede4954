// The field that exact Cauchy data determine. Modes at rounding level are dropped, because they would swamp it.
import type { ExponentialGrowth, Task } from '@wellposed/kit';
import { alongAxis, joinPlanes, maxAbs, norm } from '@wellposed/numerics';
import { reshape } from '../../common/blocks.js';
import type { Window } from '../../fourier/window.js';
import { cauchySymbols } from '../symbols.js';
import type { CauchyData, Slab } from './modes.js';

/** A coefficient below this share of the largest is rounding error. */
const ROUNDING = 1e-14;
/** One below this share is near enough to rounding that the field must not depend on it. */
const FAINT = 1e-11;
/** The share of the field that may come from faint modes and from the top of the band. */
const LARGEST_TAIL = 0.02;
/** Data this small at the edge of their window, as a share of their peak, count as whole. */
const LARGEST_EDGE = 1e-6;

/** C·φ̂ + S·ψ̂, from the coefficients that `counts` admits by their share of their channel's largest. */
function continued(
  frequencies: Float64Array,
  { k2, depth }: ExponentialGrowth,
  data: CauchyData,
  counts: (share: number, frequency: number) => boolean,
): Float64Array {
  const field = new Float64Array(frequencies.length);
  for (const [channel, coefficients] of data.entries()) {
    const largest = maxAbs(coefficients);
    for (let mode = 0; mode < field.length; mode++) {
      const share = Math.abs(coefficients[mode]) / largest;
      if (!(share > ROUNDING && counts(share, frequencies[mode]))) continue;
      const { value, slope, growth } = cauchySymbols(frequencies[mode] ** 2 - k2, depth);
      field[mode] += (channel === 0 ? value : slope) * Math.exp(growth) * coefficients[mode];
    }
  }
  return field;
}

function vanishesAtEdges(values: Float64Array, shape: readonly number[]): boolean {
  const ends = (axis: number) =>
    alongAxis(values, shape, axis, 2, (line, output) => output.set([line[0], line[line.length - 1]]));
  return shape.every((_, axis) => maxAbs(ends(axis)) <= LARGEST_EDGE * maxAbs(values));
}

/** The fields that exact data determine, unless the data are too rough, or too coarsely sampled, to determine any. */
export function continueExactly(
  window: Window,
  { k2, depth, depths }: Slab,
  channels: readonly Float64Array[],
  task: Task,
): Float64Array | undefined {
  const { grid, padded, offsets, periodic, frequencies, steps, basis, crop } = window;
  // Exact data must die out within their window, so zeros continue them to the last digit, as no prediction can.
  const isWhole = periodic || channels.every((values) => vanishesAtEdges(values, grid.shape));
  const data = channels.map((values) =>
    basis.analyze(
      reshape(values, grid.shape, padded.shape, (axis) => (line, output) => output.set(line, offsets[axis])),
    ),
  );
  const fields = depths.map((x) => continued(frequencies, { k2, depth: x }, data, () => true));
  const top = (0.9 * Math.PI) / Math.max(...steps);
  const tail = continued(
    frequencies,
    { k2, depth },
    data,
    (share, frequency) => frequency ** 2 > k2 && (share < FAINT || frequency > top),
  );
  const whole = norm(fields[fields.length - 1]);
  if (isWhole && Number.isFinite(whole) && norm(tail) <= LARGEST_TAIL * whole) {
    return joinPlanes(fields.map((field) => crop(basis.synthesize(field))));
  }
  task.warn(
    'truth-unknown',
    'The exact data do not determine the field at this depth: their spectrum falls too slowly, or the window cuts ' +
      'them off. So no error is reported. Give the field as "truth" too, or use smoother data on a wider grid.',
  );
  return undefined;
}
