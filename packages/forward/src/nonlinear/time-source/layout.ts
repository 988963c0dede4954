// Where the problem lies in space, and when it is measured.
import { type Axis, evenStep, inputError, type Space } from '@wellposed/kit';
import { checkOneChannel } from '../../common/channels.js';
import { type Interval, intervalsOf } from '../../common/intervals.js';
import { shown } from '../../common/shown.js';
import { endOf, nodesAfterZero } from '../from-zero.js';
import type { TimeSourceOptions } from './options.js';

const MOST_STEPS = 5000;

export interface Layout {
  readonly domain: readonly Interval[];
  readonly window: readonly Interval[];
  readonly cells: number;
  readonly T: number;
  /** The times of the samples: τ, 2τ, …, T, perhaps after 0. */
  readonly time: Axis;
  /** 1 if there is a sample at time 0, otherwise 0. */
  readonly lead: number;
}

function regionsOf(options: TimeSourceOptions) {
  const given = intervalsOf(options.window);
  const domain = intervalsOf(options.domain) ?? given?.map((): Interval => [0, 1]) ?? [[0, 1]];
  const window = given ?? domain;
  const isInside = window.every(([from, to], axis) => from >= domain[axis]?.[0] && to <= domain[axis]?.[1]);
  if (window.length === domain.length && isInside) return { domain, window };
  throw inputError(
    `the window must lie in the domain ${JSON.stringify(domain)}. Give one interval inside each axis.`,
    {
      place: 'forward.window',
    },
  );
}

function checkSeries({ grid }: Space, points: number | undefined): void {
  const refuse = (reason: string, place = 'data') =>
    inputError(reason, { place, code: grid.scattered ? 'irregular-grid' : 'shape-mismatch' });
  if (grid.axes.length !== 1 || grid.scattered || grid.size < 3 || grid.size > MOST_STEPS + 1) {
    throw refuse(
      `${grid.irregularity ?? `the data have ${grid.shape.join(' × ')} points`}. This model takes one series in ` +
        `time, of 3 to ${MOST_STEPS} samples.`,
    );
  }
  if (points !== undefined)
    throw refuse('measured data bring their own times. Leave this out.', 'forward.points');
}

function timesOf(options: TimeSourceOptions, data: Space | undefined) {
  checkOneChannel(data, 'degenerate-time-source');
  if (data) checkSeries(data, options.points);
  if (!data || data.grid.counted) {
    const { T = 1, points = 100 } = options;
    return { T, time: { name: 't', values: nodesAfterZero(T, data?.grid.size ?? points) }, lead: 0 };
  }
  const [time] = data.grid.axes;
  const [T, step] = [endOf(time, options.T, 'T'), evenStep(time)];
  const skipped = time.values[0] / step;
  if (Math.min(skipped, Math.abs(skipped - 1)) < 0.2) return { T, time, lead: Number(skipped < 0.5) };
  throw inputError(
    `"${time.name}" starts at ${time.values[0]} and moves in steps of ${shown(step)}. The equation remembers its ` +
      'whole past, so give every sample from time 0, or from one step after it.',
    { place: 'data', code: 'shape-mismatch' },
  );
}

export function layoutOf(options: TimeSourceOptions, data: Space | undefined): Layout {
  const { domain, window } = regionsOf(options);
  return {
    domain,
    window,
    cells: options.cells ?? (domain.length === 1 ? 100 : 32),
    ...timesOf(options, data),
  };
}
