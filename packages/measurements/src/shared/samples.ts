// What a recipe asks of its samples.

import {
  type Dataset,
  describeSpace,
  inputError,
  productGrid,
  readPoint,
  type Space,
  spaceOn,
} from '@wellposed/kit';
import type { Matrix } from '@wellposed/numerics';
import { matrixFrom, noiseDifferences, phaseCorrection, quantile, scaled } from '@wellposed/numerics';

const FEWEST = 4;

/** The refusal of data that a measurement cannot take. `needs` ends the sentence `this model takes …`, and gives the cure. */
export function unsuited(space: Space, needs: string) {
  const names = space.grid.axes.map(({ name }) => name).join(', ');
  return inputError(`these are ${describeSpace(space)} against ${names}, and this model takes ${needs}`, {
    place: 'data',
    code: 'shape-mismatch',
  });
}

/** The one coordinate of a series, which `what` names. */
export function seriesIn(space: Space, what: string): Float64Array {
  const { axes, counted } = space.grid;
  if (axes.length === 1 && !counted && space.channels.length === 1 && new Set(axes[0].values).size >= FEWEST)
    return axes[0].values;
  throw unsuited(
    space,
    `one series of ${FEWEST} or more against ${what}. Name the columns with "axes" and "value".`,
  );
}

/** The same space, with the numbers of its samples taken for coordinates if it has none. */
export const uncounted = (space: Space): Space => ({ ...space, grid: { ...space.grid, counted: false } });

/** A real space on some named axes. */
export const spaceAlong = (axes: Readonly<Record<string, Float64Array>>): Space =>
  spaceOn(productGrid(Object.entries(axes).map(([name, values]) => ({ name, values }))));

/** Each coordinate at every point. */
export function coordinatesOf({ grid }: Space): Float64Array[] {
  const point = new Float64Array(grid.axes.length);
  return grid.axes.map((_, axis) =>
    new Float64Array(grid.size).map((_, at) => readPoint(grid, at, point)[axis]),
  );
}

/** The samples of a series that were measured, by rising coordinate. A file that repeats a coordinate was not sorted. */
export function risingSamples({ space: { grid }, missing }: Dataset): number[] {
  const nodes = grid.axes[0].values;
  return [...nodes.keys()]
    .filter((at) => !missing?.[at] && !missing?.[grid.size + at])
    .sort((one, other) => nodes[one] - nodes[other]);
}

/** Real data: complex ones are turned so that the least is left in the imaginary part. `isPositive` fixes the sign. */
export function phased(dataset: Dataset, isPositive = (_real: Float64Array) => true): Dataset {
  const { space, values, sigma, correlation } = dataset;
  if (!space.complex || space.channels.length > 1) return dataset;
  const { size } = space.grid;
  const [real, imag] = [values.subarray(0, size), values.subarray(size)];
  const turn = phaseCorrection([real, imag]);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const missing = dataset.missing
    ?.subarray(0, size)
    .map((own, at) => own || (dataset.missing?.[size + at] ?? 0));
  const turned = real.map((re, at) => (missing?.[at] ? 0 : re * cos - imag[at] * sin));
  const turnedRow = ({ values, columns }: Matrix, row: number, column: number) =>
    cos * values[row * columns + column] - sin * values[row * columns + size + column];
  return {
    ...dataset,
    space: { ...space, complex: false },
    values: isPositive(turned) ? turned : turned.map((value) => -value),
    missing,
    exact: undefined,
    // Each part of a complex sample holds half of its variance.
    sigma: sigma?.map((own) => (typeof own === 'number' ? Math.SQRT1_2 * own : scaled(own, Math.SQRT1_2))),
    correlation:
      correlation && correlation.rows > size
        ? matrixFrom(
            size,
            size,
            (i, j) => cos * turnedRow(correlation, i, j) - sin * turnedRow(correlation, size + i, j),
          )
        : correlation,
  };
}

/** The standard deviation of white noise on a smooth series, from its third differences less the outlying ones. */
export function noiseOf(values: Float64Array): number {
  const sizes = noiseDifferences(values, 3).map(Math.abs);
  const limit = 3 * quantile(sizes, 0.9) || Infinity;
  const kept = sizes.filter((size) => size <= limit);
  return Math.sqrt(kept.reduce((sum, size) => sum + size * size, 0) / kept.length);
}
