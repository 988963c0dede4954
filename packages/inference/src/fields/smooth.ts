// Gaussian priors on the unknown's own grid, each at every strength. Within bounds the evidence is that of Laplace's
// method about the most probable point: the squared distance by which the bounds move the mean joins the misfit.
import { addScaled, type Matrix, matrixByRows, scaled, unitVector } from '@wellposed/numerics';
import type { PriorFamily } from '@wellposed/operators';
import { inputError, type Modes, once, type Task } from '@wellposed/operators';
import { misfitCost, workingVariance } from '../evidence/likelihood.js';
import { GAIN_ORDERS } from '../evidence/priors.js';
import { NEGLIGIBLE } from '../evidence/search.js';
import { type Factor, factorSteps, onPlanes } from '../priors/factor.js';
import { type Field, fieldSteps, fitOf, posteriorOf, type Rung, rungsOf } from './field.js';
import { drawFrom, summitWithin } from './gaussian.js';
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
/** The multiplications that one prior may take. */
const WORK = 2.5e8;
/** Past about this many in all, quadratic programs included, no further family is tried. */
const ALL_WORK = 8e8;
/** The rank of a prior: this many for each degree of freedom, and at least so many on a line, within bounds, and elsewhere. */
const RANK = { each: 3, line: 64, bounded: 128, other: 256, round: 32 };
/** A family of few members is left once one of them has that rank and loses by this much. */
const TOO_ROUGH = { members: 4, cost: 25 };
/** The priors by gain are together this likely beforehand, beside 2 for those on the grid. */
export const GAIN_WEIGHT = 3;

/** Priors of which each is much like the one before. */
export interface Run {
  readonly summary: string;
  readonly weight: number;
  readonly extrapolation?: number;
  readonly members: readonly (() => Promise<Field | undefined>)[];
}

/** A field at one strength. */
export interface Smooth extends Hypothesis {
  readonly field: Field;
  readonly strength: number;
  readonly run: Run;
}

/** The multiplications that a prior of some rank takes: its root, the product with the design, and the SVD. */
const workOf = ({ rows, columns }: Matrix, rank: number) =>
  columns * rank * (rank / 2 + rows) + 2 * rank * rows * Math.min(rank, rows);

/** The most rows that the root of a prior may have, for each plane. */
export function rankFor({ design, planes, points, box, pilot }: Projection): number {
  const { columns } = design;
  const least = points.scaled.length > 1 ? RANK.other : box ? RANK.bounded : RANK.line;
  let rank = Math.min(
    columns,
    Math.max(least, RANK.round * Math.ceil((RANK.each * pilot.degrees) / RANK.round)),
  );
  while (workOf(design, rank) > WORK) rank *= 0.9;
  return Math.max(1, Math.floor(rank / planes));
}

/** A field with a root, which may be reused by runs on the same design. */
export type FieldMaker = (
  owner: object,
  key: string,
  factor: () => Promise<Factor | undefined>,
) => Promise<Field | undefined>;

export async function fieldOf({ design }: Projection, factor: Factor | undefined, task: Task) {
  return factor && task.run('weighing the priors', fieldSteps(design, factor));
}

export function runOfPrior(prior: PriorFamily, projection: Projection, made: FieldMaker, task: Task): Run {
  const { points, planes, design } = projection;
  const members = prior.covariances(points).map(
    (covariance, member) => () =>
      made(prior, String(member), async () => {
        const factor = await task.run(
          'weighing the priors',
          factorSteps(covariance, design.columns / planes, rankFor(projection)),
        );
        if (factor) return onPlanes(factor, planes);
        throw inputError(
          `member ${member} of the prior "${prior.id}" is no covariance. It must be finite, positive semidefinite and not zero.`,
          { place: 'plugins' },
        );
      }),
  );
  return { summary: prior.summary, weight: prior.weight ?? 1, members };
}

/** The prior that gives the leading modes of a basis these standard deviations. */
async function modalFactor(
  { basis, gains }: Modes,
  deviations: Float64Array,
  projection: Projection,
  task: Task,
): Promise<Factor | undefined> {
  if (!basis) return undefined;
  const order = [...gains.keys()]
    .filter((mode) => deviations[mode] > 0)
    .sort((a, b) => deviations[b] - deviations[a] || gains[b] - gains[a])
    .slice(0, rankFor(projection) * projection.planes);
  if (order.length === 0) return undefined;
  const { entries } = projection;
  const rows = matrixByRows(order.length, entries.length, (row) => {
    const vector = basis.synthesize(unitVector(gains.length, order[row]));
    return Float64Array.from(
      entries,
      (entry) => (vector[entry] * deviations[order[row]]) / deviations[order[0]],
    );
  });
  return { root: await task.run('weighing the priors', rows) };
}

/** The priors whose power falls like gain^(2(q − 1)) in the modes of an operator. */
export function runOfGains(modes: Modes, projection: Projection, made: FieldMaker, task: Task): Run {
  const { gains, largestGain, tail } = modes;
  const members = [...GAIN_ORDERS].reverse().map(
    (order) => () =>
      made(GAIN_ORDERS, String(order), () => {
        const deviations = gains.map((gain, mode) =>
          mode < (tail?.from ?? gains.length) ? Math.min(1, gain / largestGain) ** (order - 1) : 0,
        );
        return modalFactor(modes, deviations, projection, task);
      }),
  );
  return { summary: 'smooth on the scale of the operator', weight: GAIN_WEIGHT, members };
}

/** The strengths of a field that matter, unless its cost is sure to pass a limit. */
function strengthsOf(
  field: Field,
  run: Run,
  projection: Projection,
  limit: number,
): { cost: number; found: Smooth[]; work: number } {
  const { data, box, samples, variance } = projection;
  const priorCost = 2 * Math.log(run.members.length / run.weight);
  const rungs = rungsOf(field, projection, box ? STEP.bounded : STEP.free);
  const best = cheapest(rungs);
  if (best.cost + priorCost > limit) return { cost: best.cost + priorCost, found: [], work: 0 };
  let work = 0;
  const weighed = ({ strength, energy: free, spread }: Rung, most: number): Smooth => {
    const wider = once(() => ({
      ...posteriorOf(field, strength + (run.extrapolation ?? EXTRAPOLATION), data),
      mean: fitOf(field, strength, data),
    }));
    const room = Math.max(
      free * Math.expm1((most - spread - misfitCost(free, samples, variance)) / samples),
      variance ? variance * (most - best.cost) : 0,
    );
    const nearest = box && summitWithin(posteriorOf(field, strength, data), box, room);
    work += (nearest?.steps ?? 0) * field.root.values.length;
    const energy = free + (nearest?.distance ?? 0);
    return {
      ...{ field, strength, run, energy, summary: run.summary },
      cost: misfitCost(energy, samples, variance) + spread + priorCost,
      estimate: () => nearest?.point ?? fitOf(field, strength, data),
      draw: (random) => drawFrom(wider(), Math.sqrt(workingVariance(energy, samples, variance)), box, random),
    };
  };
  const found: Smooth[] = [];
  let least = Infinity;
  for (const direction of [1, -1]) {
    for (
      let at = rungs.indexOf(best) + Math.min(0, direction);
      rungs[at]?.cost <= Math.min(least + REACH, limit - priorCost);
      at += direction
    ) {
      const next = weighed(rungs[at], Math.min(least + REACH, limit - priorCost + REACH));
      // A first strength that cannot meet the bounds speaks for all, since they span the same space.
      if (!(next.cost - priorCost < least + REACH)) break;
      least = Math.min(least, next.cost - priorCost);
      found.push(next);
    }
    if (found.length === 0) break;
  }
  return { cost: least + priorCost, found, work };
}

/** Weighs the members of each run in turn, until they have lost to `rival` and only get worse. */
export async function weighRuns(
  runs: readonly Run[],
  projection: Projection,
  rival: number,
  task: Task,
): Promise<Smooth[]> {
  const all: Smooth[] = [];
  let [least, spent] = [rival, 0];
  for (const [index, run] of runs.entries()) {
    let before = Infinity;
    for (const member of run.members) {
      const field = await member();
      if (!field) continue;
      const { cost, found, work } = strengthsOf(field, run, projection, least + NEGLIGIBLE);
      all.push(...found);
      least = Math.min(least, cost);
      spent += work + workOf(projection.design, field.root.rows);
      if (spent > ALL_WORK && !(cost < before - 2 && cost <= least)) return all;
      await task.checkpoint();
      const isFull = field.root.rows >= projection.planes * rankFor(projection);
      if (isFull && run.members.length <= TOO_ROUGH.members && cost > least + TOO_ROUGH.cost) break;
      if (cost > before + 2 && cost > least + REACH) break;
      before = Math.min(before, cost);
    }
    task.progress('weighing the priors', (index + 1) / runs.length);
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
