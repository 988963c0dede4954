// Where u is measured: along the top and the right edge, at times t and positions s.
import { type Axis, type Grid, inputError, productGrid, resample, type Space, spaceOn } from '@wellposed/kit';
import { linspace, overAxes } from '@wellposed/numerics';
import { trapezoidWeights } from '../../common/intervals.js';
import { endOf, nodesAfterZero } from '../from-zero.js';
import type { DiffusivityOptions } from './options.js';

const CHANNELS = ['top', 'right'];

/** The extent of the problem, and the solver's grid on it. */
export interface Resolution {
  readonly T: number;
  readonly side: number;
  readonly cells: number;
  readonly steps: number;
}

export interface Traces extends Resolution {
  readonly space: Space;
  /** Which axis of the data is time. */
  readonly timeAxis: number;
}

/** The value at 0 is known, so that node may be absent. */
function spaceOver(axes: readonly Axis[]): Space {
  const weights = overAxes(axes.map(({ values }) => trapezoidWeights(values, 0)));
  return spaceOn(productGrid(axes, weights), { channels: CHANNELS });
}

/** Enough intervals for the solver, and where that is affordable a multiple of the data's, so that the nodes coincide. */
function intervalsFor({ values }: Axis, fewest: number, most: number): number {
  const measured = values.length - Number(values[0] === 0);
  return Math.min(most, measured * Math.ceil(fewest / measured));
}

function checkLayout({ grid, channels }: Space): void {
  if (channels.length !== 2) {
    throw inputError(
      `this model takes two channels, u on the top edge and u on the right edge, and the data have ${channels.length}. ` +
        'Name both columns, as in "value: [top, right]".',
      { place: 'data', code: 'shape-mismatch' },
    );
  }
  if (grid.axes.length === 2 && !grid.scattered && grid.shape.every((length) => length > 1)) return;
  throw inputError(
    `${grid.irregularity ?? `the data have ${grid.shape.join(' × ')} points`}. This model needs a grid of two axes, ` +
      'time and position along the edge, with at least 2 values of each.',
    { place: 'data', code: 'irregular-grid' },
  );
}

export function tracesOf(options: DiffusivityOptions, data: Space | undefined): Traces {
  if (data) checkLayout(data);
  const [times, positions] = data?.grid.shape ?? [options.timeSteps ?? 30, options.cells ?? 10];
  const axes =
    data && !data.grid.counted
      ? data.grid.axes
      : [
          { name: 't', values: nodesAfterZero(options.T ?? 1, times) },
          { name: 's', values: nodesAfterZero(options.size ?? 1, positions) },
        ];
  const timeAxis = Number(/^(t|time)(?![a-z])/i.test(axes[1].name));
  const [time, position] = [axes[timeAxis], axes[1 - timeAxis]];
  return {
    space: spaceOver(axes),
    timeAxis,
    T: endOf(time, options.T, 'T'),
    side: endOf(position, options.size, 'size'),
    cells: options.cells ?? (data ? intervalsFor(position, 12, 24) : positions),
    steps: options.timeSteps ?? (data ? intervalsFor(time, 30, 100) : times),
  };
}

/** From the solver's states at every step to the traces at the data's points, linear between nodes. */
export function traceSampler({ space, timeAxis }: Traces, { T, side, cells, steps }: Resolution) {
  const axes = [
    { name: 't', values: linspace(0, T, steps + 1) },
    { name: 's', values: linspace(0, side, cells + 1) },
  ];
  const grid: Grid = productGrid(timeAxis === 0 ? axes : axes.toReversed());
  const [perStep, perNode] = timeAxis === 0 ? [cells + 1, 1] : [1, steps + 1];
  return (states: readonly Float64Array[]): Float64Array => {
    const values = new Float64Array(2 * grid.size);
    states.forEach((u, step) => {
      for (let node = 1; node <= cells; node++) {
        const index = step * perStep + node * perNode;
        values[index] = u[node * cells - 1];
        values[grid.size + index] = u[(cells - 1) * cells + node - 1];
      }
    });
    return resample({ space: spaceOn(grid, { channels: CHANNELS }), values }, space.grid);
  };
}
