// From a point-spread function as the user gave it to its weights on any grid, with the checks on the way.
import { inputError, type NumericArray, type Task } from '@wellposed/kit';
import { allFinite, maxAbs, scaled, sumOf } from '@wellposed/numerics';
import { warnOfDivergence } from '../cells/product-weights.js';
import { integratedWeights, isRoughDensity, samplesWithGaps } from './cell-weights.js';
import type { FourierGrid } from './fourier-grid.js';
import { type Density, placedWeights, sampledWeights } from './point-spread.js';
import type { Window } from './window.js';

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
