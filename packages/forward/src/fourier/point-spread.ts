// w_k = h·psf(k·h): the weight that a convolution gives to each lag, from a formula, a table or an array, laid out on a
// periodic grid with the lag 0 first.

import {
  type FunctionOption,
  functionOf,
  inputError,
  type NumericArray,
  productGrid,
  readPoint,
  type Task,
} from '@wellposed/kit';
import { allFinite, finish, maxAbs, scaled, sizeOf, sumOf } from '@wellposed/numerics';
import {
  isNotFinite,
  orNaN,
  peakOf,
  productWeights,
  typicalSize,
  warnOfDivergence,
  warnOfUnsettled,
} from '../cells/product-weights.js';
import { type Integrand, isRough } from '../cells/roughness.js';
import { reshape, type Shape } from '../common/blocks.js';
import { evenAxis, type FourierGrid } from './fourier-grid.js';
import type { Window } from './window.js';

/** A function of the lag's coordinates, which are zero beyond the problem's axes. */
type Density = (x: number, y: number, z: number) => number;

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
function placedWeights({ shape, values }: NumericArray, center: Shape, { padded }: FourierGrid) {
  return reshape(values, shape, padded.shape, (axis) => (line, placed) => {
    const { length } = placed;
    line.forEach((weight, index) => {
      placed[(((index - center[axis]) % length) + length) % length] += weight;
    });
  });
}

// The weights w_k = ∫ k(u)·φ(u/h − k) du of a point-spread function with a jump or a singularity, φ being the hat function.

/** A longer axis is searched at this many cells about the peak, and as many over its whole length. */
const MOST_PROBED = 2048;
/** Samples whose total and centre are those of the integrals to this share are as good as those. */
const AGREEMENT = 1e-6;

function integrandOf(density: Density): Integrand {
  return orNaN((lag) => density(lag[0], lag.length > 1 ? lag[1] : 0, lag.length > 2 ? lag[2] : 0));
}

/** The samples of a density times the size of a cell, with NaN where it has no finite value. */
function samplesWithGaps(density: Density, grid: FourierGrid): Float64Array {
  const lenient = (x: number, y: number, z: number) => {
    try {
      return density(x, y, z);
    } catch (error) {
      if (isNotFinite(error)) return Number.NaN;
      throw error;
    }
  };
  return sampledWeights(lenient, grid);
}

const signed = (node: number, length: number) => (2 * node < length ? node : node - length);

/** The lag of an entry of the weights, in steps. */
function lagOf({ padded: { shape } }: FourierGrid, entry: number): number[] {
  return shape.map((length, axis) =>
    signed(Math.floor(entry / sizeOf(shape.slice(axis + 1))) % length, length),
  );
}

/** Whether a density, with these samples on a grid, has a jump or a singularity at the grid's lags. */
function isRoughDensity(density: Density, grid: FourierGrid, samples: Float64Array): boolean {
  const { padded, steps } = grid;
  const peak = lagOf(grid, peakOf(samples));
  const start = Float64Array.from(peak, (lag, axis) => lag * steps[axis]);
  const within = (reach: number) =>
    padded.shape.map((length, axis) => {
      const [from, to] = [
        Math.max(-(length >> 1), peak[axis] - reach),
        Math.min((length - 1) >> 1, peak[axis] + reach),
      ];
      return { from: from * steps[axis], to: to * steps[axis], cells: Math.min(to - from, MOST_PROBED) };
    });
  const reaches = Math.max(...padded.shape) > MOST_PROBED ? [MOST_PROBED / 2, Infinity] : [Infinity];
  return reaches.some((reach) => isRough(integrandOf(density), within(reach), start));
}

/** The total of some weights, and their first moment along each axis. */
function momentsOf(weights: Float64Array, grid: FourierGrid): number[] {
  const moments = [0, ...grid.steps.map(() => 0)];
  weights.forEach((weight, entry) => {
    if (weight === 0) return;
    moments[0] += weight;
    for (const [axis, lag] of lagOf(grid, entry).entries()) moments[axis + 1] += weight * lag;
  });
  return moments;
}

/** There are none if the density has no integral. Given a task, it warns of integrals that do not settle. */
function integratedWeights(density: Density, grid: FourierGrid, task?: Task): Float64Array | undefined {
  const { padded, steps } = grid;
  const samples = samplesWithGaps(density, grid);
  const center = padded.shape.map((length) => length >> 1);
  // The last node is the first one again, a period on.
  const lags = productGrid(
    padded.axes.map(({ name }, axis) => {
      const { values } = evenAxis(name, -center[axis], 1, padded.shape[axis] + 1);
      return { name, values: values.map((lag) => lag * steps[axis]) };
    }),
  );
  const size = typicalSize(samples) / sizeOf(steps);
  const onUnsettled = () => task && warnOfUnsettled('point-spread function', task);
  const values = finish(productWeights(integrandOf(density), lags, size, onUnsettled));
  if (!values) return undefined;
  const weights = placedWeights({ shape: lags.shape, values }, center, grid);
  // A box whose edges lie midway between the nodes is integrated by its samples, which blur less.
  const [own, sampled] = [momentsOf(weights, grid), momentsOf(samples, grid)];
  const isAlike = own.every(
    (moment, order) => Math.abs(moment - sampled[order]) < AGREEMENT * Math.abs(own[0]),
  );
  return isAlike ? samples : weights;
}

/** A point-spread function is doubtful where shifting its samples half a step changes their total by this share. */
const TOLERANCE = 0.1;

interface Placement {
  readonly center?: number | readonly number[];
  readonly normalize: boolean;
}

export type Weights = (grid: FourierGrid) => Float64Array;

function mass(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += Math.abs(values[at]);
  return total;
}

/** A list, or a list of rows, as an array. */
export function arrayOf(psf: ArrayLike<number> | ArrayLike<number>[]): NumericArray {
  if (typeof psf[0] === 'number')
    return { shape: [psf.length], values: Float64Array.from(psf as ArrayLike<number>) };
  const rows = psf as ArrayLike<number>[];
  if (rows.some((row) => row.length !== rows[0].length))
    throw inputError('the rows differ in length. Make them agree.', {
      place: 'forward.psf',
      code: 'shape-mismatch',
    });
  return {
    shape: [rows.length, rows[0].length],
    values: Float64Array.from(rows.flatMap((row) => Array.from(row))),
  };
}

/** The weights of an array, which must have the dimensions of the problem. */
export function arrayWeights(
  array: NumericArray,
  given: Placement,
  dimensions: number,
  place: string,
): Weights {
  const { values } = array;
  const shape = dimensions === 1 && array.shape.includes(values.length) ? [values.length] : array.shape;
  if (shape.length !== dimensions) {
    throw inputError(
      `the weights are ${shape.join(' × ')}, and the problem is ${dimensions}-D. Give them one axis for each of its own.`,
      { place, code: 'shape-mismatch' },
    );
  }
  const center = given.center === undefined ? shape.map((length) => length >> 1) : [given.center].flat();
  if (
    center.length !== dimensions ||
    center.some((index, axis) => !Number.isInteger(index) || index < 0 || index >= shape[axis])
  ) {
    throw inputError(
      `this is no entry of ${shape.join(' × ')} weights. Give one index per axis, counted from 0.`,
      {
        place: 'forward.center',
      },
    );
  }
  return (grid) => placedWeights({ shape, values }, center, grid);
}

/** The weights of a density. Warns of one that the step is too coarse for. */
export function densityWeights(
  density: Density,
  window: Window,
  task: Task,
  own = sampledWeights(density, window),
): Weights {
  const between = mass(sampledWeights(density, window, 0.5));
  if (Math.abs(between - mass(own)) > TOLERANCE * between) {
    task.warn(
      'under-resolved',
      'The point-spread function changes too much within a step for its samples to stand for it. Check its units, ' +
        'or give it as an array of weights.',
    );
  }
  return (grid) => (grid === window ? own : sampledWeights(density, grid));
}

/** The weights of a formula: its samples where it is smooth, and else its integrals over the cells. */
export function formulaWeights(density: Density, window: Window, task: Task): Weights {
  const samples = samplesWithGaps(density, window);
  if (allFinite(samples) && !isRoughDensity(density, window, samples))
    return densityWeights(density, window, task, samples);
  const own = integratedWeights(density, window, task);
  if (!own) {
    warnOfDivergence('point-spread function', task);
    return (grid) => sampledWeights(density, grid);
  }
  return (grid) =>
    grid === window ? own : (integratedWeights(density, grid) ?? sampledWeights(density, grid));
}

/** The weights, with a total of 1 if that is asked for. */
export function scaledWeights(weights: Float64Array, { normalize }: Placement, place: string): Float64Array {
  if (maxAbs(weights) === 0)
    throw inputError('the point-spread function is zero at every lag. Check its units.', { place });
  if (!normalize) return weights;
  if (Math.abs(sumOf(weights)) > 1e-8 * mass(weights)) return scaled(weights, 1 / sumOf(weights));
  throw inputError('the weights add up to zero. Leave this out.', { place: 'forward.normalize' });
}
