// Families of Gaussian priors on the unknown's grid, each member factored when first asked for. A factorization depends on
// the operator and the weighting, and not on the data, so traces and runs share it.
import { areEqual, type Matrix, matrixByRows, unitVector } from '@wellposed/numerics';
import { inputError, type Modes, type Operator, type PriorFamily, type Task } from '@wellposed/operators';
import { areWeightedAlike } from '@wellposed/solvers';
import { GAIN_ORDERS } from '../evidence/priors.js';
import type { Inference } from '../inference.js';
import type { InverseProblem } from '../problem.js';
import { type Field, fieldSteps } from './field.js';
import { type Factor, factorSteps, onPlanes } from './pivoted-cholesky.js';
import type { Projection } from './projection.js';

/** The multiplications that one prior may take. */
const WORK = 2.5e8;
/** The rank of a prior: this many for each degree of freedom, and at least so many on a line, within bounds, and elsewhere. */
const RANK = { each: 3, line: 64, bounded: 128, other: 256, round: 32 };
/** The priors by gain are together this likely beforehand, beside 2 for those on the grid. */
export const GAIN_WEIGHT = 3;

/** The fields kept for one operator hold at most about this many numbers in their roots. */
const MOST_KEPT = 2 ** 21;

/** Priors of which each is much like the one before. */
export interface Family {
  readonly summary: string;
  readonly weight: number;
  readonly extrapolation?: number;
  readonly members: readonly (() => Promise<Field | undefined>)[];
}

/** The multiplications that a prior of some rank takes: its root, the product with the design, and the SVD. */
export const workOf = ({ rows, columns }: Matrix, rank: number) =>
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

export function familyOfPrior(
  prior: PriorFamily,
  projection: Projection,
  made: FieldMaker,
  task: Task,
): Family {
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
export function familyOfGains(modes: Modes, projection: Projection, made: FieldMaker, task: Task): Family {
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

interface Store extends Pick<InverseProblem, 'weights' | 'weighting'> {
  readonly entries: Int32Array;
  readonly fields: WeakMap<object, Map<string, Field | undefined>>;
  size: number;
}

const stores = new WeakMap<Operator, Store>();

export function fieldMaker(
  { operator, weights, weighting }: InverseProblem,
  pilot: Inference,
  projection: Projection,
  task: Task,
): FieldMaker {
  const { entries, design } = projection;
  // Modes that were found from the data, and a noise colour fitted to them, serve no other data.
  const isShared = !pilot.whole.partial && !pilot.whole.tail && !pilot.posterior.bins.colour;
  const known = isShared ? stores.get(operator) : undefined;
  const store =
    known && areWeightedAlike(known, { weights, weighting }) && areEqual(known.entries, entries)
      ? known
      : { weights, weighting, entries, fields: new WeakMap(), size: 0 };
  if (isShared) stores.set(operator, store);
  return async (owner, member, factor) => {
    const fields = store.fields.get(owner) ?? new Map<string, Field | undefined>();
    store.fields.set(owner, fields);
    const key = `${member} ${design.rows} ${rankFor(projection)}`;
    if (fields.has(key)) return fields.get(key);
    const field = await fieldOf(projection, await factor(), task);
    fields.set(key, field);
    store.size += field?.root.values.length ?? 0;
    if (store.size > MOST_KEPT && isShared) stores.delete(operator);
    return field;
  };
}
