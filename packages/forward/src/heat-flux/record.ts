// A record of temperatures: its times, its channels, and the nodes of its flux.

import {
  checkGridSize,
  checkMatrixSize,
  type Grid,
  inputError,
  type LinearModel,
  productGrid,
  resample,
  type Space,
  sampleFunction,
  spaceOn,
} from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import { subdivided, trapezoidWeights } from '../common/intervals.js';
import { shown } from '../common/shown.js';

import { wallAt } from './material.js';
import type { Options } from './options.js';
import { crossingTime, slowModes, type Wall } from './wall.js';

/** The cost of factoring grows with the square of the number of nodes, so by default there are at most this many. */
const MOST_NODES = 500;
const MOST_MODES = 20_000;
/** The samples between two nodes of the flux never span many more directions than this. */
const CELL_RANK = 40;

/** The times of the samples: the data's own, or even ones for synthetic data. */
function sampleGrid(given: Options, data: Space | undefined, wall: () => Wall): Grid {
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
function fluxNodes(times: Float64Array, step: number | undefined): Int32Array {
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
function fluxGrid({ axes: [{ name, values }] }: Grid, nodes: Int32Array): Grid {
  const times = Float64Array.from(nodes, (sample) => values[sample]);
  return productGrid([{ name, values: times }], trapezoidWeights(times));
}

/** The same grid with each step cut into equal parts. */
export function finerGrid({ axes: [{ name, values }] }: Grid, parts: number): Grid {
  return productGrid([{ name, values: subdivided(values, parts) }]);
}

export type HeatFluxFindings = {
  /** The start temperature, as given or fitted. */
  readonly initialValue: number;
  /** The number of nodes of the flux. */
  readonly nodes: number;
};

export const ACTIVITY = 'conducting heat through the wall';

/** Whether the data hold the ambient temperature, in a channel after the sensors'. */
function hasAmbient({ ambient, transfer }: Options, sensors: number, channels: readonly string[]): boolean {
  if (channels.length === sensors) return false;
  const cure = 'give a "depth" for each sensor';
  if (channels.length !== sensors + 1) {
    throw inputError(
      `"heat-flux" takes a temperature at ${sensors > 1 ? `each of ${sensors} depths` : 'one depth'} and perhaps the ambient, not ` +
        `${channels.join(', ')}. Name the columns in "value", and ${cure}.`,
      { place: 'data', code: 'shape-mismatch' },
    );
  }
  const reason = `the channel "${channels[sensors]}" is the ambient temperature`;
  if (ambient !== undefined)
    throw inputError(`${reason}. Leave this out, or ${cure}.`, { place: 'forward.ambient' });
  if (transfer > 0) return true;
  throw inputError(`${reason}, which an insulated wall does not feel. Give this, or ${cure}.`, {
    place: 'forward.transfer',
  });
}

/** The ambient that was given, at some times. The time goes by `t`, whatever its column is called. */
function ambientOn({ ambient }: Options, grid: Grid): Float64Array | undefined {
  if (ambient === undefined) return undefined;
  const embedding = [{ name: 't', values: grid.axes[0].values }];
  return sampleFunction(ambient, { ...grid, embedding }, 'forward.ambient');
}

export function recordOf(given: Options, data: Space | undefined) {
  const depths = [given.depth].flat();
  const known = given.initialValue ?? (typeof given.ambient === 'number' ? given.ambient : 0);
  const grid = sampleGrid(given, data, () => wallAt(given, known));
  const times = grid.axes[0].values;
  const nodes = fluxNodes(times, given.step);
  const rows = depths.length * Math.min(grid.size, CELL_RANK * nodes.length);
  checkMatrixSize(rows, nodes.length, 'forward.step', 'Use a longer step, or fewer samples.');
  const channels =
    data?.channels ?? (depths.length > 1 ? depths.map((_, at) => `sensor${at + 1}`) : undefined);
  const air = ambientOn(given, grid);
  return {
    ...{ given, depths, grid, times, nodes, air },
    /** The start temperature of synthetic data. */
    start: given.initialValue ?? air?.[0] ?? 0,
    /** The space of the data, where they end in the ambient. */
    withAmbient: data && hasAmbient(given, depths.length, data.channels) ? data : undefined,
    domain: spaceOn(fluxGrid(grid, nodes)),
    samples: spaceOn(grid),
    range: spaceOn(grid, { channels: channels?.slice(0, depths.length) }),
  };
}

export type HeatRecord = ReturnType<typeof recordOf>;

/** A flux at every sample. */
export const fluxAtSamples = ({ domain, grid }: HeatRecord, values: Float64Array) =>
  resample({ space: domain, values }, grid);

/** Where the start is fitted: the sensors' response to it, and the offset of each further sensor from the first. */
export function freeColumnsOf(
  { given, depths, grid }: HeatRecord,
  start: Float64Array,
): LinearModel['freeColumns'] {
  if (given.initialValue !== undefined) return undefined;
  const offsets = depths.map((_, sensor) => [
    `offset${sensor + 1}`,
    new Float64Array(start.length).fill(1, sensor * grid.size, (sensor + 1) * grid.size),
  ]);
  return { initialValue: start, ...Object.fromEntries(offsets.slice(1)) };
}
