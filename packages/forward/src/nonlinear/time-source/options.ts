// The options of `degenerate-time-source`, and the region and the times that they and the data give.

import { type Axis, evenStep, functionOption, inputError, type Space } from '@wellposed/kit';
import { z } from 'zod';
import { checkOneChannel } from '../../common/channels.js';
import { type Interval, intervalsOf, regionOption } from '../../common/intervals.js';
import { shown } from '../../common/shown.js';
import { alphaOption } from '../../fractional/l1-scheme.js';
import { endOf, nodesAfterZero } from '../from-zero.js';

const region = regionOption(2);

export const timeSourceOptions = z
  .object({
    alpha: alphaOption,
    T: z.number().positive().optional().describe("The final time. By default, the data's last, or else 1."),
    domain: region.describe('[from, to], or a list of two for a rectangle. By default, [0, 1] on each axis.'),
    window: region.describe(
      'ω, the part of the domain that is measured, in the same form. By default, all of it.',
    ),
    weight: functionOption
      .optional()
      .describe(
        'ψ, in `x` and `y`. By default, the product of (x − from)·(x − to) over the axes of the window.',
      ),
    a: z
      .union([z.tuple([functionOption, functionOption]), functionOption])
      .default(1)
      .describe(
        'The coefficient, in `x` and `y`, or a list with one per direction. It may vanish on the boundary.',
      ),
    profile: functionOption.default(1).describe('p, the shape of the unknown source, in `x` and `y`.'),
    source: functionOption.default(0).describe('The part of F that is known outright, in `x`, `y` and `t`.'),
    nonlinearity: functionOption
      .optional()
      .describe(
        'The part of F that depends on the state, in `u`, `x`, `y` and `t`. Without it the model is linear.',
      ),
    initialValue: functionOption.default(0).describe('u at the start, in `x` and `y`.'),
    conductance: z
      .enum(['mean', 'harmonic'])
      .default('mean')
      .describe(
        'How `a` is averaged over an element. `harmonic` is far better where heat flows through a zero of `a`.',
      ),
    cells: z
      .int()
      .min(3)
      .max(20_000)
      .optional()
      .describe('The finite elements along each axis. By default 100, or 32 on a rectangle.'),
    points: z
      .int()
      .min(2)
      .max(5000)
      .optional()
      .describe(
        'For synthetic data, the number of samples, after time 0. The solver takes one step for each. By default 100.',
      ),
  })
  .refine(
    ({ nonlinearity: given }) =>
      given === undefined ||
      typeof given === 'function' ||
      (typeof given === 'string' && /\bu\b/.test(given)),
    {
      path: ['nonlinearity'],
      message:
        'this must depend on the state "u". Give a term that does not as "source", which keeps the model linear',
    },
  );

export type TimeSourceOptions = z.output<typeof timeSourceOptions>;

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
