// The values of u on which the diffusivity is known.
import { type Grid, inputError, productGrid, type Task } from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { shown } from '../../common/shown.js';

const ANSWER_POINTS = 101;
/** The data span zero's other side only if they reach this share of their whole span into it; less is noise. */
const SIGNIFICANT = 0.1;

export function gridOver(range: Interval): Grid {
  return productGrid([{ name: 'u', values: linspace(...range, ANSWER_POINTS) }]);
}

/** The least and the greatest value, with 0 counted in, as u starts there. */
export function extremes(arrays: readonly Float64Array[]): Interval {
  const [least, greatest] = [Math.min, Math.max].map((pick) =>
    arrays.reduce((found, values) => values.reduce((a, b) => pick(a, b), found), 0),
  );
  return [least, greatest];
}

export function spanOf(measured: Float64Array): Interval {
  const [least, greatest] = extremes([measured]);
  if (least === greatest)
    throw inputError('u is zero at every sample, which says nothing of d. Check the data.', {
      place: 'data',
    });
  const kept = (end: number) => (Math.abs(end) > SIGNIFICANT * (greatest - least) ? end : 0);
  return [kept(least), kept(greatest)];
}

export function warnOfGuesswork(
  [from, to]: Interval,
  [least, greatest]: Interval,
  d: Float64Array,
  task: Task,
): void {
  if (Math.max(least - from, to - greatest) > 2 * SIGNIFICANT * (to - from)) {
    task.warn(
      'extrapolated',
      `The fitted u stays between ${shown(least)} and ${shown(greatest)}, and d is extrapolated beyond that. ` +
        'Narrow "range", or check the fit.',
    );
  }
  if (d.some((value) => value <= 0))
    task.warn(
      'not-positive',
      'The fitted d is not positive on all of its range. Lower "degree", or regularize more.',
    );
}
