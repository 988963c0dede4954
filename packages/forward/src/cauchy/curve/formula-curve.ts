import { type FunctionOption, functionOf, inputError } from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { shownPoint } from '../../common/shown.js';
import { derivativeAtZero } from '../derivative.js';
import { CLOSED, type Curve, distance, OUTLINE_SEGMENTS, reachOf, type Vector, wrapped } from './curve.js';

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
