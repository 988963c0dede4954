import { checkGridSize, type Grid, inputError, productGrid, type Space } from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import { subdivided } from '../common/intervals.js';
import { shown } from '../common/shown.js';
import { trapezoidWeights } from '../common/weights.js';
import type { Options } from './options.js';
import { crossingTime, slowModes, type Wall } from './wall.js';

/** The cost of factoring grows with the square of the number of nodes, so by default there are at most this many. */
const MOST_NODES = 500;
const MOST_MODES = 20_000;

/** The times of the samples: the data's own, or even ones for synthetic data. */
export function sampleGrid(given: Options, data: Space | undefined, wall: () => Wall): Grid {
  if (!data) {
    const { T = 10 * crossingTime(wall()), points = 201 } = given;
    checkGridSize([points], 'forward.points');
    return productGrid([{ name: 't', values: linspace(0, T, points) }]);
  }
  const unused = (['T', 'points'] as const).find((option) => given[option] !== undefined);
  if (unused) {
    throw inputError(
      'measured data bring their own times. Leave this out; "step" sets the grid of the flux.',
      {
        place: `forward.${unused}`,
        code: 'shape-mismatch',
      },
    );
  }
  const { grid, complex } = data;
  const refuse = (reason: string, code = 'shape-mismatch') =>
    inputError(`"heat-flux" ${reason}`, { place: 'data', code });
  if (complex) throw refuse('takes real temperatures. Leave "imag" out.');
  if (grid.axes.length > 1 || grid.counted) {
    const found = grid.counted ? 'none' : grid.axes.map(({ name }) => `"${name}"`).join(' and ');
    throw refuse(
      `takes one coordinate, the time, and the data were read with ${found}. In "data", name the column of times in ` +
        `"axes", and the sensor's in "value".`,
    );
  }
  if (grid.scattered)
    throw refuse(`takes one sample at each time, and ${grid.irregularity}. Remove one.`, 'irregular-grid');
  if (grid.size < 3) throw refuse('needs at least 3 samples. Give a longer record.');
  return grid;
}

/** Refuses a record in which the sensor feels under e^(−10) of what happens at the face. */
export function checkArrival(wall: Wall, times: Float64Array): void {
  const delay = crossingTime({ ...wall, thickness: wall.depth }) / 4;
  const span = times[times.length - 1] - times[0];
  if (delay <= 10 * span) return;
  throw inputError(
    `heat takes about ${shown(delay, 3)} to reach a sensor this deep, and the record lasts ${shown(span, 3)}. Check the ` +
      'units: with constants in SI, lengths are in metres and times in seconds.',
    { place: 'forward.depth' },
  );
}

export const shortestStep = (times: Float64Array) =>
  times.reduce((least, time, at) => (at > 0 ? Math.min(least, time - times[at - 1]) : least), Infinity);

export const entriesFrom = (first: number, count: number) => new Int32Array(count).map((_, at) => first + at);

/** The number of modes that make every step exact. */
export function modesFor(wall: Wall, times: Float64Array): number {
  const shortest = shortestStep(times);
  const count = slowModes(wall, shortest);
  if (count <= MOST_MODES) return count;
  throw inputError(
    `heat takes ${crossingTime(wall).toPrecision(3)} to cross this wall, which is too long beside a time step of ` +
      `${shortest.toPrecision(3)}. Check the units, drop samples that nearly coincide, or leave out the part of the ` +
      'wall that the heat does not reach.',
    { place: 'forward.thickness' },
  );
}

/** The samples at which the flux may bend: those nearest to even steps, or an even share of them all. */
export function fluxNodes(times: Float64Array, step: number | undefined): Int32Array {
  const last = times.length - 1;
  if (step === undefined)
    return Int32Array.from(linspace(0, last, Math.min(times.length, MOST_NODES)), Math.round);
  const span = times[last] - times[0];
  const width = span / Math.max(1, Math.round(span / step));
  const place = (sample: number) => (times[sample] - times[0]) / width;
  const nodes = [0];
  for (let sample = 1; sample < last; sample++) {
    // A sample is the nearest to every point between the midpoints on its two sides.
    const [from, to] = [sample - 1, sample + 1].map((other) => (place(sample) + place(other)) / 2);
    if (Math.floor(to) > Math.floor(from)) nodes.push(sample);
  }
  return Int32Array.from([...nodes, last]);
}

/** The grid of the flux, with the weights of the trapezoidal rule. */
export function fluxGrid({ axes: [{ name, values }] }: Grid, nodes: Int32Array): Grid {
  const times = Float64Array.from(nodes, (sample) => values[sample]);
  return productGrid([{ name, values: times }], trapezoidWeights(times));
}

/** The same grid with each step cut into equal parts. */
export function finerGrid({ axes: [{ name, values }] }: Grid, parts: number): Grid {
  return productGrid([{ name, values: subdivided(values, parts) }]);
}
