// From the options to the curve, and to ranges of its parameter.
import { type Files, functionOf, inputError, isTabulated } from '@wellposed/kit';
import type { Interval } from '../../common/intervals.js';
import type { Curve } from './curve.js';
import { formulaCurve } from './formula-curve.js';
import type { Options } from './options.js';
import { splineCurve } from './spline-curve.js';

/** A rising range, from numbers or formulas, that is at most `longest`. */
export function rangeOf(
  given: readonly (number | string)[],
  place: string,
  longest = Number.POSITIVE_INFINITY,
): Interval {
  const [from, to] = given.map((end) => functionOf(end, [], place)());
  if (!(from < to))
    throw inputError(
      'a range must end above its start. To pass the start of the curve, go on into the next round.',
      { place },
    );
  if (to - from <= longest * (1 + 1e-4)) return [from, Math.min(to, from + longest)];
  throw inputError(
    `this is more than one round of the curve, whose parameter spans ${longest}. Shorten it.`,
    { place },
  );
}

export async function curveOf({ curve, path, corner = 40 }: Options, files: Files): Promise<Curve> {
  if (path) {
    const table = await files.table(path);
    const named = ['x', 'y'].every((name) => table.names.some((own) => own.toLowerCase() === name));
    return splineCurve(table.column(named ? 'x' : 1), table.column(named ? 'y' : 2), corner, path);
  }
  const { x, y, t } = curve ?? { x: 'cos(t)', y: 'sin(t)' };
  if (isTabulated(x) && isTabulated(y)) return splineCurve(x, y, corner, 'forward.curve');
  return formulaCurve(x, y, t ? rangeOf(t, 'forward.curve.t') : [0, 2 * Math.PI]);
}
