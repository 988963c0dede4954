// Approximate draws and a band for a penalty that is not quadratic, by perturbing and solving again. The data get fresh
// noise, and the penalty a random centre s that is as large as the answer's steps nearby:
//   draw = s + argmin misfit(B·(y + s), b + σe) + λ·penalty(y).
// What the data see of s is taken out again, and the rest stays as the doubt about how sharp an edge or a spike is.
import {
  addScaled,
  createRandom,
  distance,
  multiplyEach,
  norm,
  QUANTILE_975,
  randomVector,
  rootOfEach,
  scaled,
  sizeOf,
  subtract,
  sumOf,
} from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { project } from '../bounds.js';
import type { Layout, Misfit } from './layout.js';
import { perturbed, shifted } from './layout.js';

/** s is this multiple of the root mean square of the steps nearby, and this one of their mean size over the grid. */
const CENTRE = { near: 0.4, everywhere: 0.3 };
/** The band pools about so many squares over the grid, from between the fewest and the most draws. */
const POOLED = { squares: 2 ** 15, fewest: 2, most: 12 };
/** Further draws are mixtures of so many. */
const MOST_SOLVED = 24;
const SEED = 0xba9d;

/** Visits each pair of neighbours, along each axis in turn. */
function eachAxis(
  shape: readonly number[],
  length: number,
  visit: (from: number, to: number, stride: number) => void,
) {
  shape.forEach((count, axis) => {
    const stride = sizeOf(shape.slice(axis + 1));
    for (let from = 0; from < length; from += count * stride)
      visit(from, from + (count - 1) * stride, stride);
  });
}

/** Spreads each value over its neighbours, by the weights ¼, ½, ¼ along each axis, some times over. */
function spread(values: Float64Array, shape: readonly number[], times: number): Float64Array {
  const before = new Float64Array(values.length);
  for (let turn = 0; turn < times; turn++) {
    eachAxis(shape, values.length, (from, to, stride) => {
      if (from === 0) before.set(values);
      for (let node = from; node < to; node++) {
        const flow = (before[node + stride] - before[node]) / 4;
        values[node] += flow;
        values[node + stride] -= flow;
      }
    });
  }
  return values;
}

/** Where the samples lie on the unknown's grid: the answer's own scatter deep in a hole, falling to 0 at its rim. */
function doubtInHoles({ misfit: { weights }, domain }: Layout, y: Float64Array): Float64Array | undefined {
  if (weights?.length !== y.length || domain.grid.scattered) return undefined;
  const doubts = new Float64Array(y.length);
  const mean = sumOf(y) / y.length;
  const scatter = distance(y, doubts.fill(mean)) / Math.sqrt(y.length);
  for (let node = 0; node < y.length; node++) doubts[node] = Number(weights[node] === 0);
  spread(doubts, domain.grid.shape, 2);
  for (let node = 0; node < y.length; node++) doubts[node] = scatter * Math.max(0, 2 * doubts[node] - 1);
  return doubts;
}

export interface Uncertainty {
  /** The two ends of the 95 % band, as unknowns. */
  band(): Promise<{ lower: Float64Array; upper: Float64Array }>;
  draws(count: number): Promise<Float64Array[]>;
}

/** `solve` gives the minimizer under another misfit, and `sigma` is the noise in one weighted sample. */
export function uncertaintyOf(
  layout: Layout,
  y: Float64Array,
  sigma: number,
  solve: (misfit: Misfit) => Promise<Float64Array>,
  task: Task,
): Uncertainty {
  const { misfit, box, domain, toUnknown } = layout;
  const shape = domain.grid.scattered ? [] : domain.grid.shape;
  const random = createRandom(SEED);
  const steps = new Float64Array(y.length);
  eachAxis(shape, y.length, (from, to, stride) => {
    for (let node = from; node < to; node++) {
      const square = (y[node + stride] - y[node]) ** 2 / 2;
      steps[node] += square;
      steps[node + stride] += square;
    }
  });
  const everywhere = (CENTRE.everywhere * sumOf(rootOfEach(steps))) / y.length;
  const sizes = spread(steps, shape, 1);
  for (let node = 0; node < y.length; node++)
    sizes[node] = Math.sqrt(CENTRE.near ** 2 * sizes[node] + everywhere ** 2);
  const unseen = doubtInHoles(layout, y);
  const deviations: Float64Array[] = [];
  const deviate = async (count: number) => {
    while (deviations.length < count) {
      task.progress('drawing from the posterior', deviations.length / count);
      await task.checkpoint();
      const centre = multiplyEach(randomVector(y.length, random), sizes);
      const noisy = perturbed(misfit, scaled(randomVector(misfit.data.length, random), sigma));
      addScaled(centre, 1, await solve(shifted(noisy, layout.apply(centre))));
      const deviation = subtract(centre, y, centre);
      if (unseen) addScaled(deviation, random.normal() < 0 ? -1 : 1, unseen);
      deviations.push(deviation);
    }
    return deviations.slice(0, count);
  };
  const moved = (factor: number, change: Float64Array) => {
    const point = y.slice();
    addScaled(point, factor, change);
    return toUnknown(box ? project(point, box) : point);
  };
  return {
    async band() {
      const count = Math.min(POOLED.most, Math.max(POOLED.fewest, Math.ceil(POOLED.squares / y.length)));
      const squares = new Float64Array(y.length);
      for (const deviation of await deviate(count))
        for (let node = 0; node < y.length; node++) squares[node] += deviation[node] ** 2 / count;
      await task.checkpoint();
      const widths = rootOfEach(spread(squares, shape, 2));
      return { lower: moved(-QUANTILE_975, widths), upper: moved(QUANTILE_975, widths) };
    },
    async draws(count) {
      const [solved, mixing] = [await deviate(Math.min(count, MOST_SOLVED)), createRandom(SEED)];
      const draws = solved.map((deviation) => moved(1, deviation));
      while (draws.length < count) {
        const [shares, mixture] = [randomVector(solved.length, mixing), new Float64Array(y.length)];
        for (const [index, share] of shares.entries()) addScaled(mixture, share, solved[index]);
        draws.push(moved(1 / norm(shares), mixture));
        await task.checkpoint();
      }
      return draws;
    },
  };
}
