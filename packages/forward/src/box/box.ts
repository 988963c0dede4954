// An interval, a rectangle or a cuboid with an even grid: that of the data, or the one that the options describe.

import { type Axis, checkGridSize, evenStep, type Grid, inputError, type Space } from '@wellposed/kit';
import { linspace, overAxes, roundingOf, sizeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { inAxisOrder } from '../common/axis-order.js';
import { type Interval, intervalsOf, regionOption } from '../common/intervals.js';
import { shown } from '../common/shown.js';

const points = z.int().min(3);

/** The options that place a model in an interval, a rectangle or a cuboid. */
export const boxOptions = {
  domain: regionOption(3).describe(
    "[from, to], or a list with one per axis. By default, the data's extent, or else [0, 1].",
  ),
  points: z
    .union([points, z.array(points).min(1).max(3)])
    .optional()
    .describe(
      'For synthetic data, the nodes on each axis, ends included. By default 129, 65 or 33, in 1, 2 or 3 dimensions.',
    ),
};

export type BoxOptions = z.output<z.ZodObject<typeof boxOptions>>;
const DEFAULT_POINTS = [129, 65, 33];

/** Something of the end at `from`, and of that at `to`. */
export type Ends = readonly [near: boolean, far: boolean];

/** One axis of a box, cut into equal intervals. */
export interface Side {
  readonly from: number;
  readonly to: number;
  readonly intervals: number;
  /** The number of the first node that the grid holds: 0 if it includes the end at `from`, otherwise 1. */
  readonly first: 0 | 1;
  /** The ends that no flux crosses. At the others u is 0. */
  readonly insulated?: Ends;
}

/** A box with the even grid on which its data lie. */
export interface Box {
  readonly sides: readonly Side[];
  readonly grid: Grid;
}

/** Which ends of an axis are insulated. */
export const endsOf = ({ insulated = [false, false] }: Side): Ends => insulated;

/** Whether any side of a box is insulated. */
export const hasInsulation = ({ sides }: Box) => sides.some((side) => endsOf(side).includes(true));

/** The share of a step that a node stands for, counted from the end at `from`: half on an insulated end. */
export function shareOf(side: Side, node: number): number {
  return (node === 0 && side.insulated?.[0]) || (node === side.intervals && side.insulated?.[1]) ? 0.5 : 1;
}

/** The same box with these ends insulated, and its nodes weighted by their shares. */
export function withInsulation(box: Box, ends: readonly Ends[]): Box {
  if (!ends.flat().includes(true)) return box;
  const sides = box.sides.map((side, axis) => ({ ...side, insulated: ends[axis] }));
  const shares = sides.map((side, axis) =>
    box.grid.axes[axis].values.map((_, index) => shareOf(side, side.first + index)),
  );
  return { sides, grid: { ...box.grid, weights: overAxes(shares) } };
}

function evenBox(
  intervals: readonly Interval[],
  shape: readonly number[],
  names: readonly string[] = ['x', 'y', 'z'],
): Box {
  checkGridSize(shape, 'forward.points');
  const axes = intervals.map(([from, to], axis) => {
    // A solve in the modes of the box never reads its nodes.
    let values: Float64Array | undefined;
    return {
      name: names[axis],
      get values() {
        values ??= linspace(from, to, shape[axis]);
        return values;
      },
    };
  });
  return {
    sides: intervals.map(([from, to], axis) => ({ from, to, intervals: shape[axis] - 1, first: 0 })),
    grid: { axes, shape: [...shape], size: sizeOf(shape), scattered: false },
  };
}

/** Refuses a list that has not one entry per axis. */
export function checkDimensions(
  given: readonly unknown[] | undefined,
  dimensions: number,
  option: string,
): void {
  if (!given || given.length === dimensions) return;
  throw inputError(
    `this has ${given.length} axes, and the problem has ${dimensions}. Give one entry per axis.`,
    {
      place: `forward.${option}`,
      code: 'shape-mismatch',
    },
  );
}

/** Places measured nodes in their interval: each end of it is either a node, or one step beyond the last. */
function sideOf(axis: Axis, domain: Interval | undefined, isOneOfSeveral: boolean): Side {
  const { name, values } = axis;
  const step = evenStep(axis);
  const extent = [values[0], values[values.length - 1]] as const;
  const [from, to] = domain ?? extent;
  const gaps = [(extent[0] - from) / step, (to - extent[1]) / step];
  const tolerance = Math.max(2 * roundingOf(values), 0.01 * step) / step;
  const [first, last] = gaps.map((gap) => Math.abs(Math.round(gap)));
  if (gaps.some((gap) => Math.min(Math.abs(gap), Math.abs(gap - 1)) > tolerance)) {
    throw inputError(
      `"${name}" runs from ${extent[0]} to ${extent[1]} in steps of ${shown(step, 6)}, which does not fit ` +
        `[${from}, ${to}]. The data must hold every node of the domain, with or without its ends.` +
        (isOneOfSeveral
          ? ' Axes named x, y and z are listed in that order, and others in the order of their columns.'
          : ''),
      { place: 'forward.domain', code: 'shape-mismatch' },
    );
  }
  return { from, to, intervals: values.length - 1 + first + last, first: first as 0 | 1 };
}

/** The box of measured data, or for synthetic data the one that the options describe. */
export function boxOf(options: BoxOptions, data: Space | undefined, fallback: Interval = [0, 1]): Box {
  const intervals = intervalsOf(options.domain);
  const listed = Array.isArray(options.points) ? options.points : undefined;
  const dimensions = data?.grid.axes.length ?? intervals?.length ?? listed?.length ?? 1;
  checkDimensions(intervals, dimensions, 'domain');
  checkDimensions(listed, dimensions, 'points');
  const perAxis = <Value>(value: Value) => Array.from({ length: dimensions }, () => value);
  const shape = listed ?? perAxis(Number(options.points ?? DEFAULT_POINTS[dimensions - 1]));
  if (!data) return evenBox(intervals ?? perAxis(fallback), shape);

  const { grid } = data;
  if (grid.scattered) {
    throw inputError(
      `${grid.irregularity ?? 'the points are scattered'}. This model needs one sample at every node of a grid. ` +
        `The coordinates were taken to be ${grid.axes.map(({ name }) => `"${name}"`).join(', ')}; if one of those is measured, ` +
        'list it in "value" or name it as "sigma".',
      {
        place: 'data',
        code: 'irregular-grid',
      },
    );
  }
  if (
    options.points !== undefined &&
    inAxisOrder(shape, grid).some((length, axis) => length !== grid.shape[axis])
  ) {
    throw inputError(
      `the data have ${grid.shape.join(' × ')} points, and measured data bring their own grid. Leave this out.`,
      {
        place: 'forward.points',
        code: 'shape-mismatch',
      },
    );
  }
  if (grid.shape.some((length) => length < 3)) {
    throw inputError(
      `the data have ${grid.shape.join(' × ')} points. This model needs at least 3 along each axis.`,
      { place: 'data', code: 'shape-mismatch' },
    );
  }
  if (grid.counted) return evenBox(intervals ?? perAxis(fallback), grid.shape);
  const domains = intervals && inAxisOrder(intervals, grid);
  return { sides: grid.axes.map((axis, index) => sideOf(axis, domains?.[index], dimensions > 1)), grid };
}

/** The whole box, ends included, with `factor` times as many intervals. */
export function refineBox({ sides, grid }: Box, factor: number): Box {
  const whole = evenBox(
    sides.map(({ from, to }) => [from, to]),
    sides.map(({ intervals }) => factor * intervals + 1),
    grid.axes.map((axis) => axis.name),
  );
  return withInsulation(whole, sides.map(endsOf));
}
