// Priors whose scale follows the size of the answer, for amplitudes that span decades: the covariance is multiplied on
// both sides by a power of the last estimate, blurred a little. Taking that from the data is charged for, by the
// number of values that it stands for.
import { gather, maxAbs, type Steps, scaled } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { type Family, fieldOf } from './families.js';
import { totalCost } from './hypothesis.js';
import { enveloped } from './pivoted-cholesky.js';
import type { Projection } from './projection.js';
import { averageOf, type Smooth, weighFamilies } from './smooth.js';

const ROUNDS = 3;
const POWER = 0.75;
/** The width of the blur, as a share of the grid. */
const BLUR = 0.03;
/** It is cut off at so many widths. */
const CUT_OFF = 5;
/** No place is given less than this share of the largest size. */
const FLOOR = 1e-3;
/** The charge for each degree of freedom. */
const CHARGE = 1;
/**
 * Where the data are weak the estimate is too small, and so is the envelope. Unless bounds pin the rest down, draws take the
 * strength this much higher. It was set on six buried bodies.
 */
const EXTRAPOLATION = 2.5;

/** The mean of the values about each point, with Gaussian weights. Sorted along one axis, a point's neighbours lie near it in the list. */
export function* blurSteps(axes: readonly Float64Array[], values: Float64Array): Steps<Float64Array> {
  const { length } = values;
  const order = new Int32Array(length).map((_, point) => point).sort((a, b) => axes[0][a] - axes[0][b]);
  const [first, ...others] = axes.map((axis) => scaled(gather(axis, order), 1 / BLUR));
  const sorted = gather(values, order);
  const [sums, totals, means] = [sorted.slice(), new Float64Array(length).fill(1), new Float64Array(length)];
  for (let own = 0; own < length; own++) {
    for (let other = own + 1; other < length && first[other] - first[own] <= CUT_OFF; other++) {
      let square = (first[other] - first[own]) ** 2;
      for (let axis = 0; axis < others.length; axis++)
        square += (others[axis][other] - others[axis][own]) ** 2;
      if (square > CUT_OFF * CUT_OFF) continue;
      const weight = Math.exp(-square / 2);
      sums[own] += weight * sorted[other];
      sums[other] += weight * sorted[own];
      totals[own] += weight;
      totals[other] += weight;
    }
    means[order[own]] = sums[own] / totals[own];
    if (own % 256 === 255) yield own / length;
  }
  return means;
}

async function envelopeOf(estimate: Float64Array, { points, planes }: Projection, task: Task) {
  const size = estimate.length / planes;
  const sizes = new Float64Array(size);
  for (let entry = 0; entry < estimate.length; entry++) sizes[entry % size] += Math.abs(estimate[entry]);
  const blurred = await task.run('weighing the priors', blurSteps(points.scaled, sizes));
  const largest = maxAbs(blurred) || 1;
  return estimate.map((_, entry) => (blurred[entry % size] / largest + FLOOR) ** POWER);
}

/** The priors of some families, scaled to the answer that `plain` gives and then to their own. */
export async function weighEnveloped(
  families: readonly Family[],
  plain: readonly Smooth[],
  projection: Projection,
  task: Task,
): Promise<Smooth[]> {
  const weight = Math.exp((-CHARGE * projection.pilot.degrees) / 2);
  let found: readonly Smooth[] = plain;
  let kept: Smooth[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const envelope = await envelopeOf(averageOf(found), projection, task);
    const rescaled = families.map(({ members, summary }) => ({
      summary: `${summary}, and varies most where it is large`,
      weight: weight / families.length,
      extrapolation: projection.box ? undefined : EXTRAPOLATION,
      members: members.map((member) => async () => {
        const field = await member();
        return fieldOf(projection, field && enveloped(field, envelope), task);
      }),
    }));
    const next = await weighFamilies(rescaled, projection, totalCost(found) + 10, task);
    if (next.length === 0) break;
    const gain = totalCost(found) - totalCost(next);
    [found, kept] = [next, next];
    if (gain < (round ? 1 : -10)) break;
  }
  return kept;
}
