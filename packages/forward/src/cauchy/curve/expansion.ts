import { inputError, type Task } from '@wellposed/kit';
import { shown } from '../../common/shown.js';
import type { Expansion } from './basis.js';
import { reachOf } from './curve.js';
import { MOST_ORDER, type Options } from './options.js';
import type { Region } from './region.js';

/** I_l(|k|r) grows like e^(|k|r), and its square must not overflow. */
const MOST_GROWTH = 300;
/** Below this |k|·r, unscaled Bessel functions fall so fast with their order that few stand clear of rounding. */
const NEARLY_HARMONIC = 0.25;

/** The expansion that the options ask for, with defaults that suit the region. */
export function expansionOf(given: Options, region: Region, task: Task): Expansion {
  const { k2, center = region.centroid } = given;
  const reach = reachOf(region.outline, center);
  const k = Math.sqrt(Math.abs(k2));
  const phase = k * reach;
  const { highestMode: order = Math.max(20, Math.ceil(phase + 4 * Math.cbrt(phase)) + 4) } = given;
  const { radius = phase < NEARLY_HARMONIC ? 2 * reach : undefined } = given;
  const widest = k * Math.max(reach, radius ?? 0);
  if (order > MOST_ORDER || widest > (k2 < 0 ? MOST_GROWTH : 10 * MOST_ORDER)) {
    throw inputError(
      `|k| times the distance from the centre reaches ${Math.round(widest)}, too much for this expansion. Check that ` +
        '"k2", the curve, "center" and "radius" have the same units.',
      { place: 'forward.k2', code: 'too-large' },
    );
  }
  if (radius !== undefined && radius < reach * (1 - 1e-6)) {
    throw inputError(`the curve reaches ${shown(reach, 7)} from the centre. Give at least that.`, {
      place: 'forward.radius',
    });
  }
  if (k2 > 0 && order < phase) {
    task.warn(
      'under-resolved',
      `A wave that crosses this region needs orders up to k·r = ${Math.ceil(phase)}, and "highestMode" is ${order}. Raise it, or leave it out.`,
    );
  }
  return { k2, order, center, radius };
}
