import { type Dataset, describePoint, type Grid, inputError, spaceOn, type Task } from '@wellposed/kit';
import { allFinite, joinPlanes } from '@wellposed/numerics';
import { inGridOrder } from './arrange.js';
import { placesOf } from './missing.js';

/** Planes end to end. Those that fill one buffer in their order are not copied. */
function joined(planes: readonly Float64Array[]): Float64Array {
  const [{ buffer }] = planes;
  const end = planes.reduce(
    (at, plane) => (plane.buffer === buffer && plane.byteOffset === at ? at + plane.byteLength : -1),
    0,
  );
  return planes.length > 1 && end === buffer.byteLength ? new Float64Array(buffer) : joinPlanes(planes);
}

/** Measurements as the user gave them, with one entry per channel in each list. NaN marks a missing sample. */
export interface Columns {
  readonly names: readonly string[];
  readonly values: readonly ArrayLike<number>[];
  readonly imag?: readonly ArrayLike<number>[];
  readonly sigma?: readonly (number | ArrayLike<number>)[];
  readonly truth?: ArrayLike<number>;
  /** Where a sample stands, counted from 0 as it was given. */
  locate(sample: number): string;
}

/** Marks the points at which some part of a channel is NaN. */
function maskOf(parts: readonly Float64Array[], sigma: number | Float64Array | undefined): Uint8Array {
  const mask = new Uint8Array(parts[0].length);
  for (const part of typeof sigma === 'object' ? [...parts, sigma] : parts) {
    if (allFinite(part)) continue;
    for (let point = 0; point < mask.length; point++) if (Number.isNaN(part[point])) mask[point] = 1;
  }
  return mask;
}

/** Checks that the columns fit the grid and each other, and lays them out as a dataset. */
export function assemble(grid: Grid, columns: Columns, task: Task): Dataset<never> {
  const { names, values, imag, sigma, truth, locate } = columns;
  const mismatch = (reason: string, option: string) =>
    inputError(reason, { place: `data.${option}`, code: 'shape-mismatch' });
  const sorted = (option: string) => (column: ArrayLike<number>) => {
    if (column.length === grid.size) return inGridOrder(grid, column);
    throw mismatch(
      `there are ${column.length} values for ${grid.shape.join(' × ')} points. Give one per point.`,
      option,
    );
  };
  const perChannel = <Entry>(entries: readonly Entry[], option: string) => {
    if (entries.length === values.length) return entries;
    throw mismatch(
      `there are ${entries.length} entries for ${values.length} channels. Give one per channel.`,
      option,
    );
  };
  function deviation(column: number | Float64Array, mask: Uint8Array) {
    if (typeof column === 'number') return column;
    const index = column.findIndex((value, point) => !(value > 0 || mask[point]));
    if (index >= 0) {
      const reason = `sigma is ${column[index]} at ${describePoint(grid, index)}. It must be above 0 at every sample.`;
      throw inputError(reason, { place: 'data.sigma' });
    }
    if (!mask.includes(1)) return column;
    // Where a sample is missing, a typical figure keeps the mean noise what it is.
    const known = column.filter((_, point) => !mask[point]);
    const typical = Math.sqrt(known.reduce((sum, value) => sum + value * value, 0) / known.length) || 1;
    return column.map((value, point) => (mask[point] ? typical : value));
  }

  const real = values.map(sorted('values'));
  const imaginary = imag && perChannel(imag, 'imag').map(sorted('imag'));
  const sigmas =
    sigma &&
    perChannel(sigma.length === 1 ? values.map(() => sigma[0]) : sigma, 'sigma').map((entry) =>
      typeof entry === 'number' ? entry : sorted('sigma')(entry),
    );
  const channels = real.map((part, channel) => (imaginary ? [part, imaginary[channel]] : [part]));
  const masks = channels.map((parts, channel) => maskOf(parts, sigmas?.[channel]));
  const { givenOrder } = grid;
  const dataset = {
    space: spaceOn(grid, { complex: imag !== undefined, channels: names }),
    values: joined(channels.flat()),
    sigma: sigmas?.map((entry, channel) => deviation(entry, masks[channel])),
    truth: truth && (truth.length === grid.size ? inGridOrder(grid, truth) : Float64Array.from(truth)),
    locate: (point: number) => locate(givenOrder ? givenOrder.indexOf(point) : point),
  };
  if (!masks.some((mask) => mask.includes(1))) return dataset;
  if (!masks.some((mask) => mask.includes(0)))
    throw inputError('every sample is missing. Choose another column, or correct "missing".', {
      place: 'data',
    });

  const missing = new Uint8Array(dataset.values.length);
  for (let plane = 0; plane * grid.size < missing.length; plane++)
    missing.set(masks[imaginary ? plane >> 1 : plane], plane * grid.size);
  const partial = masks.filter((mask) => mask.includes(0));
  const rows = new Int32Array(grid.size)
    .map((_, row) => row)
    .filter((row) => partial.some((mask) => mask[givenOrder?.[row] ?? row]));
  const count = partial.reduce((sum, mask) => sum + mask.reduce((a, b) => a + b, 0), 0);
  if (count > 0)
    task.warn(
      'missing-samples',
      `${count === 1 ? 'A sample is missing, and was' : `${count} samples are missing, and were`} left out: ${placesOf(rows, locate)}.`,
    );
  const lost = names.filter((_, channel) => !masks[channel].includes(0));
  if (lost.length > 0) task.warn('missing-samples', `Every sample of "${lost.join('", "')}" is missing.`);
  return { ...dataset, values: dataset.values.map((value, at) => (missing[at] ? 0 : value)), missing };
}
