// Measured data on the curve: what they must be, where they lie, and whether the equation explains them.
import { type Grid, inputError, type Space, type Task } from '@wellposed/kit';
import { norm, subtract } from '@wellposed/numerics';
import { checkCauchyChannels } from '../../common/channels.js';
import type { Interval } from '../../common/intervals.js';
import { type Arc, arcAt, arcOfSamples, checkCovers, coveredBy, midpoints } from './arcs.js';
import { rangeOf } from './load.js';
import type { Options } from './options.js';
import type { Region } from './region.js';

/** A misfit of this share of the data is more likely a wrong equation than noise. */
const POOR_FIT = 0.3;

export function checkData(data: Space, given: Options): void {
  checkCauchyChannels(data, 'cauchy-curve');
  const { grid } = data;
  const refuse = (reason: string, place = 'data') => inputError(reason, { place, code: 'shape-mismatch' });
  if (grid.axes.length > (grid.counted ? 1 : 2))
    throw refuse(
      `the samples have ${grid.axes.length} axes. Give their x and y, or the curve's parameter, as "axes".`,
    );
  if (grid.size < 3) throw refuse(`there are ${grid.size} samples. Give at least 3.`);
  if (grid.counted && !given.arc)
    throw refuse(
      'the samples have no coordinates. Give their x and y, or the range that they cover evenly.',
      'forward.arc',
    );
  if (given.points !== undefined && given.points !== grid.size)
    throw refuse('measured data bring their own points. Leave this out.', 'forward.points');
}

/** The samples on the curve, and the range of its parameter that they cover. */
export async function measuredArc(
  region: Region,
  given: Options,
  grid: Grid | undefined,
  task: Task,
): Promise<[Arc, Interval]> {
  const [from, to] = region.curve.range;
  const stated = given.arc && rangeOf(given.arc, 'forward.arc', to - from);
  if (!grid || grid.counted) {
    const range = stated ?? [from, (from + to) / 2];
    const parameters = midpoints(range, grid?.size ?? given.points ?? 100);
    return [await task.run('placing the samples', arcAt(region, parameters)), range];
  }
  const arc = await task.run('placing the samples', arcOfSamples(region, grid));
  if (stated) checkCovers(stated, arc, region);
  return [arc, stated ?? coveredBy(arc, region)];
}

/** Warns if an expansion misses much of the data. */
export function checkFit(fit: Float64Array, measured: Float64Array, task: Task): void {
  const share = norm(subtract(fit, measured)) / norm(measured);
  if (!(share > POOR_FIT)) return;
  task.warn(
    'poor-fit',
    `The expansion misses the data by ${Math.round(100 * share)} %. Unless they are that noisy, check "k2", that the ` +
      'channels are u and then its outward derivative, and that the parameter does not smooth too much.',
  );
}
