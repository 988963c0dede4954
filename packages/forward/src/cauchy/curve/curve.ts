// A closed plane curve (x(t), y(t)), from two formulas or as cubic splines through points.

import { type FunctionOption, functionOf, inputError } from '@wellposed/kit';
import { cubicSpline, linspace } from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { shownPoint } from '../../common/shown.js';
import { derivativeAtZero } from '../differences.js';

export type Vector = readonly [x: number, y: number];

export interface Curve {
  /** One round of the parameter. Values beyond it wrap around. */
  readonly range: Interval;
  /** Rising parameters, from the start to the end, whose points outline the curve closely. */
  readonly knots: Float64Array;
  point(t: number): Vector;
  velocity(t: number): Vector;
}

/** A curve is outlined by at least this many segments. */
const OUTLINE_SEGMENTS = 1024;
/** A gap of this share of the curve's size is rounding. */
const CLOSED = 1e-6;

export const distance = (a: Vector, b: Vector) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The parameter of the same point in the first round. */
export function wrapped(t: number, [from, to]: Interval): number {
  return t - (to - from) * Math.floor((t - from) / (to - from));
}

/** The greatest distance of some points from another, by default their first. */
export const reachOf = (points: readonly Vector[], from = points[0]) =>
  points.reduce((most, point) => Math.max(most, distance(point, from)), 0);

/** The curve of two functions of t. */
export function formulaCurve(x: FunctionOption, y: FunctionOption, range: Interval): Curve {
  const [fx, fy] = [functionOf(x, ['t'], 'forward.curve.x'), functionOf(y, ['t'], 'forward.curve.y')];
  const [from, to] = range;
  const knots = linspace(from, to, OUTLINE_SEGMENTS + 1);
  const points = Array.from(knots, (t): Vector => [fx(t), fy(t)]);
  if (distance(points[0], points[OUTLINE_SEGMENTS]) > CLOSED * reachOf(points)) {
    throw inputError(
      `the curve starts at ${shownPoint(points[0])} and ends at ${shownPoint(points[OUTLINE_SEGMENTS])}, so it is not ` +
        'closed. Give the whole boundary, with one round of its parameter as "t".',
      { place: 'forward.curve', code: 'invalid-boundary' },
    );
  }
  const slope = (f: (t: number) => number, t: number) =>
    derivativeAtZero((offset) => f(wrapped(t + offset, range)), (to - from) / 23);
  return {
    range,
    knots,
    point: (t) => [fx(wrapped(t, range)), fy(wrapped(t, range))],
    velocity: (t) => [slope(fx, t), slope(fy, t)],
  };
}

const MOST_POINTS = 50_000;

/** The points without repeats, the first of which follows the last. */
function distinctPoints(x: ArrayLike<number>, y: ArrayLike<number>, place: string): Vector[] {
  if (x.length !== y.length)
    throw inputError(`there are ${x.length} values of x and ${y.length} of y. Give one of each per point.`, {
      place,
      code: 'shape-mismatch',
    });
  if (x.length > MOST_POINTS)
    throw inputError(`${x.length} points are past the limit of ${MOST_POINTS}. Thin them out.`, {
      place,
      code: 'too-large',
    });
  const given = Array.from(x, (value, index): Vector => [value, y[index]]);
  const least = 1e-9 * reachOf(given);
  const points = given.filter((point, index) => index === 0 || distance(point, given[index - 1]) > least);
  if (points.length > 1 && distance(points[0], points[points.length - 1]) <= CLOSED * reachOf(points))
    points.pop();
  if (points.length >= 3) return points;
  throw inputError(
    `a closed curve needs at least 3 distinct points, and there are ${points.length}. Give more.`,
    { place, code: 'invalid-boundary' },
  );
}

function turnAt(before: Vector, [x, y]: Vector, after: Vector): number {
  const [ax, ay, bx, by] = [x - before[0], y - before[1], after[0] - x, after[1] - y];
  return Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
}

/**
 * Cubic splines through points, broken wherever the path turns by more than `corner` degrees. The parameter is the
 * share of the polygon's length from the first point.
 */
export function splineCurve(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  corner: number,
  place: string,
): Curve {
  const points = distinctPoints(x, y, place);
  const count = points.length;
  const at = (index: number) => points[(index + count) % count];
  const lengths = [0];
  for (let index = 0; index < count; index++)
    lengths.push(lengths[index] + distance(at(index), at(index + 1)));
  const parameterOf = (index: number) => Math.floor(index / count) + lengths[index % count] / lengths[count];
  const corners = points.flatMap((point, index) =>
    turnAt(at(index - 1), point, at(index + 1)) > (corner * Math.PI) / 180 ? [index] : [],
  );
  const starts = corners.length > 0 ? corners : [0];
  const pieces = starts.map((start, piece) => {
    const end = starts[piece + 1] ?? starts[0] + count;
    const nodes = Array.from({ length: end - start + 1 }, (_, offset) => start + offset);
    const spline = (axis: number) =>
      cubicSpline(
        nodes.map(parameterOf),
        nodes.map((node) => at(node)[axis]),
        { periodic: corners.length === 0 },
      );
    return { from: parameterOf(start), x: spline(0), y: spline(1) };
  });
  const evaluate = (given: number, derivative: 0 | 1): Vector => {
    const t = wrapped(given, [pieces[0].from, pieces[0].from + 1]);
    let low = 0;
    for (let high = pieces.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (pieces[middle].from <= t) low = middle;
      else high = middle;
    }
    return [pieces[low].x(t, derivative), pieces[low].y(t, derivative)];
  };
  const knots = points.flatMap((_, index) => {
    const [from, to] = [parameterOf(index), parameterOf(index + 1)];
    return [...linspace(from, to, Math.ceil((to - from) * OUTLINE_SEGMENTS) + 1).subarray(0, -1)];
  });
  return {
    range: [0, 1],
    knots: Float64Array.from([...knots, 1]),
    point: (t) => evaluate(t, 0),
    velocity(t) {
      // On a corner the two sides count alike.
      const [before, after] = [evaluate(t - 1e-12, 1), evaluate(t + 1e-12, 1)];
      return [(before[0] + after[0]) / 2, (before[1] + after[1]) / 2];
    },
  };
}
