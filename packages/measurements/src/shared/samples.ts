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
import { bestTurn, quantile } from '@wellposed/numerics';

const FEWEST = 4;

/** The refusal of data that a measurement cannot take. `needs` ends the sentence `this model takes …`, and gives the cure. */
export function unsuited(space: Space, needs: string) {
  const names = space.grid.axes.map(({ name }) => name).join(', ');
  return inputError(`these are ${describeSpace(space)} against ${names}, and this model takes ${needs}`, {
    place: 'data',
    code: 'shape-mismatch',
  });
}

/** The least and the greatest of some numbers. */
export const extentOf = (values: Float64Array): [number, number] => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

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

/** Real data: complex ones are turned so that the least is left in the imaginary part. `isPositive` fixes the sign. */
export function phased(dataset: Dataset, isPositive = (_real: Float64Array) => true): Dataset {
  const { space, values, missing, sigma } = dataset;
  if (!space.complex || space.channels.length > 1) return dataset;
  const { size } = space.grid;
  const [real, imag] = [values.subarray(0, size), values.subarray(size)];
  const turn = bestTurn([real, imag]);
  const turned = real.map((re, at) => re * Math.cos(turn) - imag[at] * Math.sin(turn));
  return {
    ...dataset,
    space: { ...space, complex: false },
    values: isPositive(turned) ? turned : turned.map((value) => -value),
    missing: missing?.subarray(0, size).map((isMissing, at) => isMissing | missing[size + at]),
    exact: undefined,
    sigma,
  };
}

/** The standard deviation of white noise on a smooth series, from its third differences less the outlying ones. */
export function scatterOf(values: Float64Array): number {
  const sizes = values
    .subarray(3)
    .map(
      (value, at) => Math.abs(value - 3 * values[at + 2] + 3 * values[at + 1] - values[at]) / Math.sqrt(20),
    );
  const limit = 3 * quantile(sizes, 0.9) || Infinity;
  const kept = sizes.filter((size) => size <= limit);
  return Math.sqrt(kept.reduce((sum, size) => sum + size * size, 0) / kept.length);
}
