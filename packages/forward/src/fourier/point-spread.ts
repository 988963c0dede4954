// The weight that a convolution gives to each lag, laid out on a periodic grid with the lag 0 first.
import {
  type FunctionOption,
  functionOf,
  inputError,
  type NumericArray,
  productGrid,
  readPoint,
} from '@wellposed/kit';
import { sizeOf } from '@wellposed/numerics';
import { reshape, type Shape } from '../common/blocks.js';
import type { FourierGrid } from './fourier-grid.js';

/** A function of the lag's coordinates, which are zero beyond the problem's axes. */
export type Density = (x: number, y: number, z: number) => number;

/** A formula or function in the axes' names, in x, y and z, and in the distance r. */
export function densityOf(option: FunctionOption, names: readonly string[], place: string): Density {
  // An axis that is called y is y wherever it stands, so that letter's usual meaning goes by another name.
  const usual = [...'rxyz'.slice(0, names.length + 1)].map((name) =>
    names.includes(name) ? `_${name}` : name,
  );
  const evaluate = functionOf(option, [...usual, ...names], place);
  const distance = (x: number, y: number, z: number) => Math.sqrt(x * x + y * y + z * z);
  if (names.length === 1) return (x) => evaluate(Math.abs(x), x, x);
  if (names.length === 2) return (x, y) => evaluate(distance(x, y, 0), x, y, x, y);
  return (x, y, z) => evaluate(distance(x, y, z), x, y, z, x, y, z);
}

/** The polygon through the rows (lag, value) of a table, and zero beyond them. Lags count from `center`. */
export function tabulatedDensity(
  { values }: NumericArray,
  center: number | undefined,
  place: string,
): Density {
  const [lags, heights] = [0, 1].map((column) => values.filter((_, index) => index % 2 === column));
  const wrong = lags.findIndex((lag, row) => row > 0 && !(lag > lags[row - 1]));
  if (wrong >= 0) {
    throw inputError(
      `two columns are read as lags and values, and the lag ${lags[wrong]} follows ${lags[wrong - 1]}. Sort the rows by lag.`,
      { place },
    );
  }
  const inside = functionOf(heights, ['x'], place, productGrid([{ name: 'x', values: lags }]));
  const [first, last] = [lags[0], lags[lags.length - 1]];
  if (center === undefined && Math.max(first, -last) > last - first) {
    const peak = heights.reduce((best, height, row) => (height > heights[best] ? row : best), 0);
    throw inputError(
      `the first column is read as lags from the centre, and runs from ${first} to ${last}. For a line that was ` +
        `measured there, give its position, such as "center: ${lags[peak]}". For so long a delay, give "center: 0".`,
      { place },
    );
  }
  const slack = 1e-9 * (last - first);
  return (lag) => {
    const at = lag + (center ?? 0);
    return at < first - slack || at > last + slack ? 0 : inside(at);
  };
}

/** The rectangle rule: a density times the size of a cell, at every lag, or `shift` steps beside it. */
export function sampledWeights(density: Density, { padded, steps }: FourierGrid, shift = 0): Float64Array {
  const lags = productGrid(
    padded.axes.map(({ name, values: { length } }, axis) => ({
      name,
      values: new Float64Array(length).map(
        (_, k) => ((2 * k < length ? k : k - length) + shift) * steps[axis],
      ),
    })),
  );
  const [cell, lag] = [sizeOf(steps), new Float64Array(3)];
  return new Float64Array(lags.size).map((_, node) => {
    readPoint(lags, node, lag);
    return cell * density(lag[0], lag[1], lag[2]);
  });
}

/** An array of weights, turned so that its entry `center` is the lag 0. What is too long for the grid wraps round. */
export function placedWeights({ shape, values }: NumericArray, center: Shape, { padded }: FourierGrid) {
  return reshape(values, shape, padded.shape, (axis) => (line, placed) => {
    const { length } = placed;
    line.forEach((weight, index) => {
      placed[(((index - center[axis]) % length) + length) % length] += weight;
    });
  });
}
