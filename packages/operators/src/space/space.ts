import { maxAbs, subtract } from '@wellposed/numerics';
import { type Axis, countingGrid, type Grid } from './grid.js';

/**
 * What a vector means. A vector is one `Float64Array`: channel after channel, and within a complex channel all
 * the real parts, then all the imaginary parts. Methods treat it as real, which is what lets complex data meet
 * a real unknown.
 */
export interface Space {
  readonly grid: Grid;
  readonly complex: boolean;
  readonly channels: readonly string[];
  /** The spaces that were laid end to end to make it, as by `stack`. Each may have noise of its own size. */
  readonly parts?: readonly Space[];
}

/** A vector with its meaning. */
export interface Field {
  readonly space: Space;
  readonly values: Float64Array;
}

/** A space on a grid: real and with one channel, unless told otherwise. */
export function spaceOn(
  grid: Grid,
  { complex = false, channels = ['value'] }: Partial<Omit<Space, 'grid'>> = {},
): Space {
  return { grid, complex, channels };
}

/** The number of real entries in one channel. */
export function channelLength({ grid, complex }: Space): number {
  return grid.size * (complex ? 2 : 1);
}

/** The number of real entries in a vector. */
export function lengthOf(space: Space): number {
  return channelLength(space) * space.channels.length;
}

/** A view of one channel. */
export function channelOf(space: Space, values: Float64Array, channel: number): Float64Array {
  const length = channelLength(space);
  return values.subarray(channel * length, (channel + 1) * length);
}

/** Views of every run of `grid.size` entries: each part of each channel. */
export function planesOf({ grid }: Space, values: Float64Array): Float64Array[] {
  return Array.from({ length: values.length / grid.size }, (_, plane) =>
    values.subarray(plane * grid.size, (plane + 1) * grid.size),
  );
}

/** The root of each entry's quadrature weight, scaled so that the weights have mean 1. */
export function rootWeights(space: Space): Float64Array | undefined {
  const { weights, size } = space.grid;
  if (!weights) return undefined;
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / size;
  return new Float64Array(lengthOf(space)).map((_, index) => Math.sqrt(weights[index % size] / mean));
}

/** A space as a message shows it: `33 × 33 complex samples in 2 channels`. */
export function describeSpace({ grid, complex, channels }: Space): string {
  const count = channels.length > 1 ? ` in ${channels.length} channels` : '';
  return `${grid.shape.join(' × ')} ${complex ? 'complex' : 'real'} samples${count}`;
}

/** A real space that only numbers its entries. */
export const countedSpace = (length: number): Space => spaceOn(countingGrid([length]));

/** Whether two grids have the same points. One that only counts them meets any of its size. */
export function gridsMeet(first: Grid, second: Grid): boolean {
  if (first.size !== second.size) return false;
  if (first === second || first.counted || second.counted) return true;
  const agree = ({ values }: Axis, axis: number) => {
    const other = second.axes[axis].values;
    return other.length === values.length && maxAbs(subtract(values, other)) <= 1e-6 * maxAbs(values);
  };
  return first.axes.length === second.axes.length && first.axes.every(agree);
}

/** Whether the vectors of one space are those of another. */
export function spacesMeet(first: Space, second: Space): boolean {
  if (lengthOf(first) !== lengthOf(second)) return false;
  const isBare = ({ grid, complex, channels }: Space) => grid.counted && !complex && channels.length === 1;
  return (
    isBare(first) ||
    isBare(second) ||
    (first.complex === second.complex && gridsMeet(first.grid, second.grid))
  );
}

/** Spaces laid end to end: as channels where they share a grid, and otherwise as one list of real values. */
export function joinSpaces(parts: readonly Space[]): Space {
  const [{ grid, complex }] = parts;
  if (!parts.every((part) => part.complex === complex && gridsMeet(part.grid, grid)))
    return { ...countedSpace(parts.reduce((sum, part) => sum + lengthOf(part), 0)), parts };
  const names = parts.flatMap((part) => part.channels);
  const channels =
    new Set(names).size < names.length ? names.map((name, index) => name + (index + 1)) : names;
  return { grid, complex, channels, parts };
}

/** Views of the consecutive stretches of a vector that belong to each of some spaces. */
export function splitAmong(parts: readonly Space[], values: Float64Array): Float64Array[] {
  let end = 0;
  return parts.map((part) => {
    end += lengthOf(part);
    return values.subarray(end - lengthOf(part), end);
  });
}
