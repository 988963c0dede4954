// Priors whose scale follows the size of the answer, for amplitudes that span decades: the covariance is multiplied on
// both sides by a power of the last estimate, blurred a little. Taking that from the data is charged for, by the
// number of values that it stands for.
import { maxAbs } from '@wellposed/numerics';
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
/** No place is given less than this share of the largest size. */
const FLOOR = 1e-3;
/** The charge for each degree of freedom. */
const CHARGE = 1;
/**
 * Where the data are weak the estimate is too small, and so is the envelope. Unless bounds pin the rest down, draws take the
 * strength this much higher. It was set on six buried bodies.
 */
const EXTRAPOLATION = 2.5;

function envelopeOf(estimate: Float64Array, { points, planes }: Projection): Float64Array {
  const size = estimate.length / planes;
  const sizes = new Float64Array(size);
  for (let entry = 0; entry < estimate.length; entry++) sizes[entry % size] += Math.abs(estimate[entry]);
  const blurred = sizes.map((_, point) => {
    let [sum, total] = [0, 0];
    for (let other = 0; other < size; other++) {
      let square = 0;
      for (const axis of points.scaled) square += ((axis[point] - axis[other]) / BLUR) ** 2;
      if (square > 25) continue;
      const weight = Math.exp(-square / 2);
      sum += weight * sizes[other];
      total += weight;
    }
    return sum / total;
  });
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
    const envelope = envelopeOf(averageOf(found), projection);
    const scaled = families.map(({ members, summary }) => ({
      summary: `${summary}, and varies most where it is large`,
      weight: weight / families.length,
      extrapolation: projection.box ? undefined : EXTRAPOLATION,
      members: members.map((member) => async () => {
        const field = await member();
        return fieldOf(projection, field && enveloped(field, envelope), task);
      }),
    }));
    const next = await weighFamilies(scaled, projection, totalCost(found) + 10, task);
    if (next.length === 0) break;
    const gain = totalCost(found) - totalCost(next);
    [found, kept] = [next, next];
    if (gain < (round ? 1 : -10)) break;
  }
  return kept;
}
