// Gaussian priors on the unknown's own grid, each at every strength. Within bounds the evidence is that of Laplace's
// method about the most probable point: the squared distance by which the bounds move the mean joins the misfit.
import { addScaled, scaled } from '@wellposed/numerics';
import { once, type Task } from '@wellposed/operators';
import { misfitCost, workingVariance } from '../evidence/likelihood.js';
import { NEGLIGIBLE } from '../evidence/search.js';
import { type Family, rankFor, workOf } from './families.js';
import { type AtStrength, type Field, fieldMean, fieldPosterior, scanStrengths } from './field.js';
import { drawFrom, mostProbableWithin } from './gaussian.js';
import { cheapest, type Hypothesis, totalCost } from './hypothesis.js';
import type { Projection } from './projection.js';

/** The steps between strengths. Within bounds each takes a quadratic program. */
const STEP = { free: 1, bounded: 1.5 };
/** Strengths that cost this much more than a field's best are left out. */
const REACH = 7;
/**
 * A strength is fitted to what the data see, and only extrapolated to what they do not. Draws take it this much higher,
 * which leaves the first part as it is and widens the second by 1.6. It was set on the harder survey and a buried body.
 */
const EXTRAPOLATION = 1;
/** Past about this many in all, quadratic programs included, no further family is tried. */
const ALL_WORK = 8e8;
/** A family of few members is left once one of them has that rank and loses by this much. */
const TOO_ROUGH = { members: 4, cost: 25 };

/** A field at one strength. */
export interface Smooth extends Hypothesis {
  readonly field: Field;
  readonly strength: number;
  readonly family: Family;
}

/** The strengths of a field that matter, unless its cost is sure to pass a limit. */
function strengthsOf(
  field: Field,
  family: Family,
  projection: Projection,
  limit: number,
): { cost: number; found: Smooth[]; work: number } {
  const { data, box, samples, variance } = projection;
  const priorCost = 2 * Math.log(family.members.length / family.weight);
  const scanned = scanStrengths(field, projection, box ? STEP.bounded : STEP.free);
  const best = cheapest(scanned);
  if (best.cost + priorCost > limit) return { cost: best.cost + priorCost, found: [], work: 0 };
  let work = 0;
  const weighed = ({ strength, energy: free, occam }: AtStrength, most: number): Smooth => {
    const wider = once(() => ({
      ...fieldPosterior(field, strength + (family.extrapolation ?? EXTRAPOLATION), data),
      mean: fieldMean(field, strength, data),
    }));
    const room = Math.max(
      free * Math.expm1((most - occam - misfitCost(free, samples, variance)) / samples),
      variance ? variance * (most - best.cost) : 0,
    );
    const nearest = box && mostProbableWithin(fieldPosterior(field, strength, data), box, room);
    work += (nearest?.steps ?? 0) * field.root.values.length;
    const energy = free + (nearest?.distance ?? 0);
    return {
      ...{ field, strength, family, energy, summary: family.summary },
      cost: misfitCost(energy, samples, variance) + occam + priorCost,
      estimate: () => nearest?.point ?? fieldMean(field, strength, data),
      draw: (random) => drawFrom(wider(), Math.sqrt(workingVariance(energy, samples, variance)), box, random),
    };
  };
  const found: Smooth[] = [];
  let least = Infinity;
  for (const direction of [1, -1]) {
    for (
      let at = scanned.indexOf(best) + Math.min(0, direction);
      scanned[at]?.cost <= Math.min(least + REACH, limit - priorCost);
      at += direction
    ) {
      const next = weighed(scanned[at], Math.min(least + REACH, limit - priorCost + REACH));
      // A first strength that cannot meet the bounds speaks for all, since they span the same space.
      if (!(next.cost - priorCost < least + REACH)) break;
      least = Math.min(least, next.cost - priorCost);
      found.push(next);
    }
    if (found.length === 0) break;
  }
  return { cost: least + priorCost, found, work };
}

/** Weighs the members of each family in turn, until they have lost to `rival` and only get worse. */
export async function weighFamilies(
  families: readonly Family[],
  projection: Projection,
  rival: number,
  task: Task,
): Promise<Smooth[]> {
  const all: Smooth[] = [];
  let [least, spent] = [rival, 0];
  for (const [index, family] of families.entries()) {
    let before = Infinity;
    for (const member of family.members) {
      const field = await member();
      if (!field) continue;
      const { cost, found, work } = strengthsOf(field, family, projection, least + NEGLIGIBLE);
      all.push(...found);
      least = Math.min(least, cost);
      spent += work + workOf(projection.design, field.root.rows);
      if (spent > ALL_WORK && !(cost < before - 2 && cost <= least)) return all;
      await task.checkpoint();
      const isFull = field.root.rows >= projection.planes * rankFor(projection);
      if (isFull && family.members.length <= TOO_ROUGH.members && cost > least + TOO_ROUGH.cost) break;
      if (cost > before + 2 && cost > least + REACH) break;
      before = Math.min(before, cost);
    }
    task.progress('weighing the priors', (index + 1) / families.length);
  }
  return all;
}

/** The mean of some hypotheses' estimates, by their evidence. */
export function averageOf(hypotheses: readonly Hypothesis[]): Float64Array {
  const total = totalCost(hypotheses);
  const [first, ...others] = hypotheses.map((each) =>
    scaled(each.estimate(), Math.exp((total - each.cost) / 2)),
  );
  for (const other of others) addScaled(first, 1, other);
  return first;
}
