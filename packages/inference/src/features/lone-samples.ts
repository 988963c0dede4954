// Where the operator smooths little, a few features can imitate one bad sample, and the fit then hides it. So each feature
// of the winning set is taken out in turn, and the samples that miss it most are offered in its place, each as a column eᵢ
// with the prior of a feature. Whatever no longer pays is dropped, and the evidence of the two sets is compared.
import {
  addScaled,
  dot,
  joinPlanes,
  multiplyVector,
  norm,
  rowOf,
  type Steps,
  scaled,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import { misfitCost } from '../evidence/likelihood.js';
import type { SampleFrame } from '../fields/frames.js';
import { cheapest, type LoneSample } from '../fields/hypothesis.js';
import type { Projection } from '../fields/projection.js';
import { rareDeviation } from '../noise/scale.js';
import { type Background, Gram, Selection } from './selection.js';

/** Odds of 20 to 1 decide, either way. */
const DECIDED = 2 * Math.log(20);
/** So many samples are offered for a feature: an outlier, and the neighbours that it drags along. */
const OFFERED = 3;
/** With more samples than this to a direction, no feature is sharp enough in the data, and the residual shows the outliers. */
const MOST_SAMPLES = 8;

/** Features beside a field. */
export interface FeatureSet {
  readonly background: Background;
  readonly ridge: number;
  /** The response of the data to each atom. Every feature has equally many, one after another. */
  readonly columns: readonly Float64Array[];
  readonly count: number;
  /** What their number and places cost. */
  readonly charge: number;
}

/** The columns of a feature, or the one of a sample. */
type Member = readonly number[];

/** A selection among some whitened columns. */
function selectionOf(
  columns: readonly Float64Array[],
  data: Float64Array,
  { background, ridge }: FeatureSet,
  projection: Projection,
): Selection {
  const responses = { rows: columns.length, columns: data.length, values: joinPlanes(columns) };
  const atoms = columns.map((_, start) => ({ start, weights: [1], place: start }));
  const gram = new Gram({ order: 0, atoms }, { ...background, data, responses: () => responses });
  return new Selection(gram, ridge, { ...projection, box: undefined });
}

/** The rows on which a vector is largest. */
const largestIn = (values: Float64Array) =>
  [...values.keys()].sort((a, b) => Math.abs(values[b]) - Math.abs(values[a])).slice(0, OFFERED);

/** The whitened response to the cell that is most like a whitened vector. */
function cellLike(vector: Float64Array, background: Background): Float64Array {
  const cells = background.responses(0);
  const cosines = multiplyVector(cells, vector).map(
    (product, cell) => product / norm(rowOf(cells, cell)) || 0,
  );
  return rowOf(cells, largestIn(cosines)[0]);
}

/** The samples that explain the data as well as some of the features do, or better. */
export function* loneSamples(
  set: FeatureSet,
  frame: SampleFrame,
  projection: Projection,
): Steps<LoneSample[]> {
  const { design, samples, variance } = projection;
  if (samples > MOST_SAMPLES * design.rows) return [];
  const { background, count } = set;
  const { whiten } = background;
  const { weighting, weights, data: measured, likelihood } = frame.problem;
  const columns = set.columns.map((column) => whiten(column));
  const [size, charge] = [columns.length / count, set.charge / count];
  const features = Array.from({ length: count }, (_, feature) =>
    Array.from({ length: size }, (_, atom) => feature * size + atom),
  );
  const beyond = (values: Float64Array) => subtract(values, frame.synthesize(frame.analyze(values)));
  const outside = beyond(frame.rest());

  const alone = selectionOf(columns, background.data, set, projection);
  alone.become([...columns.keys()]);
  // Under weights that span many decades, directions that are lost in rounding hold signal, which no sample may claim.
  if (dot(outside, outside) > 2 * alone.energy) return [];
  const [{ amplitudes: fitted }, left] = [alone.snapshot(), background.data.slice()];
  for (const [atom, column] of columns.entries()) addScaled(left, -fitted[atom], column);
  // Each sample is scaled like the first feature that it is offered for, so that their amplitudes cost the same.
  const [offers, lengths] = [[] as number[][], new Map<number, number>()];
  for (const feature of features) {
    const residual = left.slice();
    for (const atom of feature) addScaled(residual, fitted[atom], columns[atom]);
    const score = frame.synthesize(whiten(residual));
    addScaled(score, 1, outside);
    offers.push(largestIn(score));
    for (const row of offers[offers.length - 1])
      lengths.set(row, lengths.get(row) ?? norm(columns[feature[0]]));
    yield 0;
  }

  // A sample also has a part outside the directions. Beside each stands the one spike that is most like it.
  const padded = (column: Float64Array) => joinPlanes([column, new Float64Array(outside.length)]);
  const all = columns.map(padded);
  const offered = new Map<number, { member: Member; spike: Member; factor: number }>();
  for (const [row, length] of lengths) {
    const unit = unitVector(outside.length, row);
    const own = weighting.free?.remove(unit) ?? unit;
    const along = frame.analyze(own);
    const column = joinPlanes([whiten(along), subtract(own, frame.synthesize(along))]);
    const [cell, factor] = [cellLike(whiten(along), background), length / norm(column) || 0];
    offered.set(row, { member: [all.length], spike: [all.length + 1], factor });
    all.push(scaled(column, factor), padded(scaled(cell, length / norm(cell) || 0)));
    yield 0;
  }
  const selection = selectionOf(all, joinPlanes([background.data, outside]), set, {
    ...projection,
    rest: projection.rest - dot(outside, outside),
  });
  const weighed = (members: readonly Member[]) => {
    selection.become(members.flat());
    const misfit = misfitCost(selection.energy, samples, variance);
    return { members, misfit, cost: selection.cost + charge * members.length };
  };
  const without = (members: readonly Member[], member: Member) => members.filter((each) => each !== member);
  function* pruned(start: ReturnType<typeof weighed>): Steps<typeof start> {
    const { members, cost } = start;
    const fewer = cheapest([start, ...members.map((member) => weighed(without(members, member)))]);
    yield 0;
    return fewer.cost < cost ? yield* pruned(fewer) : start;
  }

  let best = yield* pruned(weighed(features));
  /** By how much the evidence favoured each sample when it came in. */
  const leads = new Map<Member, number>();
  for (const [index, feature] of features.entries()) {
    if (!best.members.includes(feature)) continue;
    const added = offers[index].flatMap((row) => {
      const member = offered.get(row)?.member;
      return member && !best.members.includes(member) ? [member] : [];
    });
    let trial = weighed([...without(best.members, feature), ...added]);
    if (trial.misfit > best.misfit + OFFERED * charge + DECIDED) continue;
    trial = yield* pruned(trial);
    const kept = added.filter((member) => trial.members.includes(member));
    if (kept.length === 0 || trial.cost > best.cost + DECIDED) continue;
    for (const member of kept) leads.set(member, best.cost - trial.cost);
    best = trial;
  }

  const entries = [...measured.keys()].filter((entry) => weights?.[entry] !== 0);
  const [scales, least] = [weighting.scale(measured.map(() => 1)), rareDeviation(samples) ** 2];
  return [...offered].flatMap(([row, { member, spike, factor }]) => {
    if (!best.members.includes(member)) return [];
    const others = without(best.members, member);
    const squares = weighed(others).misfit - best.misfit;
    const lead = Math.min(leads.get(member) ?? 0, weighed([...others, spike]).cost - best.cost);
    weighed(best.members);
    const { atoms, amplitudes } = selection.snapshot();
    const deviation = (amplitudes[atoms.indexOf(member[0])] * factor * frame.unit) / scales[row];
    // Bernstein's bound on the upper tail of a count.
    const tail = likelihood === 'poisson' && deviation > 0 ? squares / (3 * deviation) : 0;
    return squares > least * (1 + tail)
      ? [{ entry: entries[row], deviation, isOutlier: lead > DECIDED }]
      : [];
  });
}
