// A record of temperatures: its times, its channels, and the nodes of its flux.
import {
  checkMatrixSize,
  type Grid,
  inputError,
  type LinearModel,
  resample,
  type Space,
  sampleFunction,
  spaceOn,
} from '@wellposed/kit';
import { CELL_RANK } from './cells.js';
import { wallAt } from './material.js';
import type { Options } from './options.js';
import { fluxGrid, fluxNodes, sampleGrid } from './times.js';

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
