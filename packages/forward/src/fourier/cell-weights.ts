// The weights w_k = ∫ k(u)·φ(u/h − k) du of a point-spread function with a jump or a singularity, φ being the hat function.
import { productGrid, type Task } from '@wellposed/kit';
import { finish, sizeOf } from '@wellposed/numerics';
import {
  isNotFinite,
  orNaN,
  peakOf,
  productWeights,
  typicalSize,
  warnOfUnsettled,
} from '../cells/product-weights.js';
import { type Integrand, isRough } from '../cells/roughness.js';
import { evenAxis, type FourierGrid } from './fourier-grid.js';
import { type Density, placedWeights, sampledWeights } from './point-spread.js';

/** A longer axis is searched at this many cells about the peak, and as many over its whole length. */
const MOST_PROBED = 2048;
/** Samples whose total and centre are those of the integrals to this share are as good as those. */
const AGREEMENT = 1e-6;

function integrandOf(density: Density): Integrand {
  return orNaN((lag) => density(lag[0], lag.length > 1 ? lag[1] : 0, lag.length > 2 ? lag[2] : 0));
}

/** The samples of a density times the size of a cell, with NaN where it has no finite value. */
export function samplesWithGaps(density: Density, grid: FourierGrid): Float64Array {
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
export function isRoughDensity(density: Density, grid: FourierGrid, samples: Float64Array): boolean {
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
export function integratedWeights(
  density: Density,
  grid: FourierGrid,
  task?: Task,
): Float64Array | undefined {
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
