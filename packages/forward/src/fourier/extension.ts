// Periodic extension: continues samples beyond their window, so that they join smoothly into a periodic signal. A short recurrence sees only
// the noise in finely sampled data, so those are split: block means carry the trend, and the rest is continued nearby.
// Mirroring or holding the end value leaves a kink, which a severely ill-posed problem amplifies past the answer itself.

import { addScaled, erfc, hartleyAlong, maxAbs, scaled, sizeOf, subtract } from '@wellposed/numerics';
import { eachRun, pick, reshape, type Shape } from '../common/blocks.js';
import { bridge } from './bridge.js';
import { FITTED } from './prediction.js';

/** Values between 2 to minus this power and 2 to this power can be squared as they are. */
const SAFE_EXPONENT = 100;
const CORNER = [0, 0, 0];

/** How many of an axis's samples make one node of its coarsest trend. Its padded length must be a multiple of that. */
export function coarsening(count: number): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(count / FITTED)));
}

function blockMeans(size: number) {
  return (line: Float64Array, means: Float64Array) => {
    for (let block = 0, node = 0; block < means.length; block++) {
      let sum = 0;
      for (let inner = 0; inner < size; inner++) sum += line[node++];
      means[block] = sum / size;
    }
  };
}

/** From the coefficients of a line of block means to those of its `length` nodes, keeping the lower half of them. */
function smoothModes(size: number, length: number) {
  const blocks = length / size;
  const [cosines, sines] = [0, 1].map(() => new Float64Array(Math.ceil(blocks / 2)));
  for (let k = 1; k < cosines.length; k++) {
    const angle = (Math.PI * k) / length;
    const unaveraged = (size * Math.sin(angle)) / Math.sin(size * angle);
    const gain = (Math.sqrt(size) * unaveraged * erfc(10 * ((2 * k) / blocks - 0.55))) / 2;
    cosines[k] = gain * Math.cos((size - 1) * angle);
    sines[k] = gain * Math.sin((size - 1) * angle);
  }
  return (coarse: Float64Array, fine: Float64Array) => {
    fine[0] = Math.sqrt(size) * coarse[0];
    for (let k = 1; k < cosines.length; k++) {
      fine[k] = cosines[k] * coarse[k] + sines[k] * coarse[blocks - k];
      fine[length - k] = cosines[k] * coarse[blocks - k] - sines[k] * coarse[k];
    }
  };
}

/** The samples, continued at the end of each axis. `spare` is a block of the same size that is no longer needed. */
function padAtEnds(
  values: Float64Array,
  shape: Shape,
  lengths: Shape,
): { padded: Float64Array; spare?: Float64Array } {
  const sizes = shape.map((count) => Math.min(4, coarsening(count)));
  const split = sizes.map((size) => size > 1);
  if (!split.includes(true)) {
    const padded = new Float64Array(sizeOf(lengths));
    eachRun(lengths, shape, CORNER, (to, from, length) =>
      padded.set(values.subarray(from, from + length), to),
    );
    bridge(padded, shape, lengths, split);
    return { padded };
  }
  const [blocks, paddedBlocks] = [shape, lengths].map((counts) =>
    counts.map((count, axis) => Math.floor(count / sizes[axis])),
  );
  const means = reshape(values, shape, blocks, (axis) => blockMeans(sizes[axis]));
  const axes = [...split.keys()].filter((axis) => split[axis]);
  const coarse = hartleyAlong(padAtEnds(means, blocks, paddedBlocks).padded, paddedBlocks, axes);
  const modes = reshape(coarse, paddedBlocks, lengths, (axis) =>
    split[axis] ? smoothModes(sizes[axis], lengths[axis]) : undefined,
  );
  const trend = hartleyAlong(modes, lengths, axes);
  const rest = modes.fill(0);
  eachRun(lengths, shape, CORNER, (to, from, length) =>
    subtract(
      values.subarray(from, from + length),
      trend.subarray(to, to + length),
      rest.subarray(to, to + length),
    ),
  );
  bridge(rest, shape, lengths, split);
  addScaled(trend, 1, rest);
  return { padded: trend, spare: rest };
}

/** A block of samples within a periodic block of shape `lengths`, where they start at `offsets`. */
export function extend(values: Float64Array, shape: Shape, lengths: Shape, offsets: Shape): Float64Array {
  const exponent = Math.max(-1000, Math.floor(Math.log2(maxAbs(values))));
  // A power of two brings the squares into range, and rounds nothing.
  const unit = Math.abs(exponent) > SAFE_EXPONENT ? 2 ** exponent : 1;
  const { padded, spare } = padAtEnds(unit === 1 ? values : scaled(values, 1 / unit), shape, lengths);
  const starts = lengths.map((length, axis) => length - offsets[axis]);
  const turned = pick(padded, lengths, lengths, starts, 1, spare);
  return unit === 1 ? turned : scaled(turned, unit);
}

/**
 * The noise that `extend` carries into the padding, as a share of that in the samples, in squares. Measured on smooth
 * signals, it is 15 % on a line too short to split, and less in a block, where most lines hold noise alone.
 */
export function leakedNoise(shape: Shape): number {
  if (shape.length === 1) return 0.15 / coarsening(shape[0]) ** 2;
  return shape.reduce((share, count) => share + 1.25 / count, 0);
}
