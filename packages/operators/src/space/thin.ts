// Fewer points that draw the same picture: each block of neighbours gives its mean, its least and its greatest value.

import { sizeOf } from '@wellposed/numerics';
import type { BandedSamples, Samples } from './samples.js';

/** Samples that may stand for more. Along a line, `lower` and `upper` then bound all that each point stands for. */
export interface ThinnedSamples extends BandedSamples {
  /** Where points were merged, how many went into one, along each axis. */
  readonly block?: readonly number[];
}

const MOST_PER_AXIS = 2000;
/** Leaves a grid of 257 × 257 whole. */
const MOST_POINTS = 70_000;

/** The smallest blocks that bring a grid within the limits. The longest axis gives way first. */
function blockFor(shape: readonly number[], most: number): number[] {
  const block = shape.map((length) => Math.ceil(length / MOST_PER_AXIS));
  for (;;) {
    const counts = shape.map((length, axis) => Math.ceil(length / block[axis]));
    if (sizeOf(counts) <= most) return block;
    block[counts.indexOf(Math.max(...counts))]++;
  }
}

type Merge = 'mean' | 'first';

function mergeRun(values: Float64Array, start: number, count: number, step: number, how: Merge): number {
  if (how === 'first') return values[start];
  const end = start + count * step;
  let at = start;
  let sum = 0;
  for (; at + 3 * step < end; at += 4 * step)
    sum += values[at] + values[at + step] + (values[at + 2 * step] + values[at + 3 * step]);
  for (; at < end; at += step) sum += values[at];
  return sum / count;
}

/** The least and the greatest value of each block, along lines of this length. */
function extremes(values: Float64Array, length: number, block: number): [Float64Array, Float64Array] {
  const least = new Float64Array((values.length / length) * Math.ceil(length / block));
  const greatest = new Float64Array(least.length);
  for (let index = 0, at = 0; at < values.length; index++) {
    const end = at + Math.min(block, length - (at % length));
    let low = values[at];
    let high = low;
    for (; at < end; at++) {
      const value = values[at];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    least[index] = low;
    greatest[index] = high;
  }
  return [least, greatest];
}

/** Merges the blocks of each plane, one axis after another. */
function merge(values: Float64Array, shape: readonly number[], block: readonly number[], how: Merge) {
  let inner = 1;
  return shape.reduceRight((source, length, axis) => {
    const count = Math.ceil(length / block[axis]);
    const merged = new Float64Array((source.length / length) * count);
    const [step, size] = [inner | 0, block[axis] | 0];
    for (let slab = 0, index = 0; index < merged.length; slab += length) {
      for (let first = 0; first < length; first += size) {
        for (let offset = 0; offset < step; offset++)
          merged[index++] = mergeRun(
            source,
            (slab + first) * step + offset,
            Math.min(size, length - first),
            step,
            how,
          );
      }
    }
    inner *= count;
    return merged;
  }, values);
}

/**
 * At most `most` points in each channel, and 2,000 along an axis. Scattered points need not be neighbours, so of each
 * block the first is kept.
 */
export function thin(samples: Samples, most = MOST_POINTS): ThinnedSamples {
  const { axes, channels, scattered, values, imag, logarithmic } = samples;
  const shape = channels ? samples.shape.slice(1) : samples.shape;
  const block = blockFor(shape, most);
  if (block.every((length) => length === 1)) return samples;
  const typical = scattered ? 'first' : 'mean';
  const merged = (all: Float64Array) => merge(all, shape, block, typical);
  const counts = shape.map((length, axis) => Math.ceil(length / block[axis]));
  const [[lower, upper], [imagLower, imagUpper]] = [values, imag].map((part) =>
    part && shape.length === 1 ? extremes(part, shape[0], block[0]) : [],
  );
  return {
    axes: Object.fromEntries(
      Object.entries(axes).map(([name, nodes], axis) => [
        name,
        merge(nodes, [nodes.length], [block[scattered ? 0 : axis]], typical),
      ]),
    ),
    shape: channels ? [channels.length, ...counts] : counts,
    block,
    values: merged(values),
    ...(lower && { lower, upper }),
    ...(imag && { imag: merged(imag) }),
    ...(imagLower && { imagLower, imagUpper }),
    ...(channels && { channels }),
    ...(scattered && { scattered }),
    ...(logarithmic && { logarithmic }),
  };
}
