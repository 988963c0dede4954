import { inputError } from '@wellposed/kit';
import { cubicSpline, linspace } from '@wellposed/numerics';
import { CLOSED, type Curve, distance, OUTLINE_SEGMENTS, reachOf, type Vector, wrapped } from './curve.js';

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
