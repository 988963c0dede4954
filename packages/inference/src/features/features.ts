// An unknown on a line as a field plus a few features of one kind. The best set is sought beside a straight line, a very
// smooth field and the best plain one, and on tempered data. The field is then chosen again beside the set.
import { addScaled, multiplyVector } from '@wellposed/numerics';
import { once, type Task } from '@wellposed/operators';
import { misfitCost, workingVariance } from '../evidence/likelihood.js';
import { NEGLIGIBLE } from '../evidence/search.js';
import { type FieldMaker, fieldOf } from '../fields/families.js';
import { type Field, fieldMean, fieldPosterior, naturalStrength, scanStrengths } from '../fields/field.js';
import { drawFrom, type Gaussian, mostProbableWithin, widened } from '../fields/gaussian.js';
import { type Assumption, cheapest, type Hypothesis, pick, totalCost } from '../fields/hypothesis.js';
import { factorSteps, onPlanes } from '../fields/pivoted-cholesky.js';
import type { Projection } from '../fields/projection.js';
import type { Smooth } from '../fields/smooth.js';
import { shapeOf } from './atoms.js';
import { bellKinds } from './bells.js';
import { type Found, type Kind, type Sampled, type Setting, setCost } from './kind.js';
import { loneSamples } from './lone-samples.js';
import { type Background, backgroundOf, type Gram, type Snapshot, solveTransposed } from './selection.js';
import { sharpKinds } from './sharp.js';
import { tempered } from './tempered.js';

/** The fields that may lie under features, as covariances of two places on the line. */
const BASELINES = [
  { words: 'flat', weight: 0.3, covariance: () => 1 },
  { words: 'straight', weight: 0.2, covariance: (s: number, t: number) => 1 + 4 * (s - 0.5) * (t - 0.5) },
  ...[0.6, 0.3, 0.15, 0.08].map((length) => ({
    words: 'smooth',
    weight: 0.1,
    covariance: (s: number, t: number) => Math.exp(-(((s - t) / length) ** 2) / 2),
  })),
];
/** The searches start beside these and on tempered data, and on a design of more entries than `LARGE` beside the last alone. */
const STARTS = [1, 3];
const LARGE = 2 ** 19;
/** The best plain field is a start too, unless whitening against it takes more multiplications than this. */
const START_WORK = 2e7;
const BASELINE_RANK = 48;
/** Each kind is this likely beforehand, beside 5 for the smooth priors. It was set on the two surveys. */
const WEIGHT = 0.025;
/** No field at all is as likely as this many strengths of a flat one. */
const NOTHING = 10;
/** No unknown is exactly its features. Draws take in as much of another field as would cost this. */
const UNNOTICED = 4;
const MOST_FEATURES = 64;
const MOST_ROUNDS = 4;
const ACTIVITY = 'seeking features';
/** A set is worked on further while it costs at most this much more than the best explanation, and this for each atom. */
const PROMISING = { base: 12, each: 6 };
/** The samples of a dictionary that has all the probability, and the fewest of any. */
const SAMPLES = { most: 200, fewest: 40 };
const STRENGTH_STEP = 2;

interface Baseline {
  readonly field: Field;
  readonly words: string;
  readonly weight: number;
}

/** A set of features beside the field that suits it best. Its cost is summed over all the fields. */
interface Trial {
  readonly kind: Kind;
  readonly found: Found;
  readonly baseline: Baseline;
  readonly strength: number;
  readonly ridge: number;
  /** The response of the data to each atom. */
  readonly columns: readonly Float64Array[];
  readonly cost: number;
  /** The strongest that the best plain field could be beside the set, and escape notice. */
  readonly doubt?: { readonly field: Field; readonly strength: number };
}

/** The posterior of the unknown, given a set. */
function posteriors({ dictionary, background }: Gram, projection: Projection) {
  const { field, strength } = background;
  const under = fieldPosterior(field, strength, projection.data);
  const shapes = new Map<number, Float64Array>();
  /** An atom, less what the field would take up of it. */
  const ownShape = (atom: number) => {
    let shape = shapes.get(atom);
    if (!shape) {
      shape = shapeOf(dictionary.atoms[atom], dictionary.order, projection);
      addScaled(shape, -1, fieldMean(field, strength, multiplyVector(projection.design, shape)));
      shapes.set(atom, shape);
    }
    return shape;
  };
  return ({ atoms, factor, amplitudes }: Snapshot): Gaussian => {
    const plus = (values: Float64Array, weights: readonly number[]) => {
      atoms.forEach((atom, index) => void addScaled(values, weights[index], ownShape(atom)));
      return values;
    };
    return {
      mean: plus(under.mean.slice(), amplitudes),
      size: under.size + atoms.length,
      remainder: under.remainder,
      spread: (z) =>
        plus(under.spread(z.subarray(0, under.size)), solveTransposed(factor, z.subarray(under.size))),
      covariance(entry) {
        const own = new Float64Array(atoms.length);
        factor.forEach((line, index) => {
          own[index] = ownShape(atoms[index])[entry];
          for (let column = 0; column < index; column++) own[index] -= line[column] * own[column];
          own[index] /= line[index];
        });
        return plus(under.covariance(entry).slice(), solveTransposed(factor, own));
      },
    };
  };
}

/** The hypothesis of some sets. Within bounds each is weighed down by how far they move it. */
function hypothesisOf(
  trial: Trial,
  { selection, sets, features, words }: Sampled,
  projection: Projection,
): Hypothesis {
  const { box, samples, variance, onSamples } = projection;
  const [{ columns, found }, { background }, { ridge }] = [trial, selection.gram, trial.found.selection];
  const posterior = posteriors(selection.gram, projection);
  const doubt = trial.doubt && fieldPosterior(trial.doubt.field, trial.doubt.strength, projection.data);
  const members = sets.map((set) => {
    const gaussian = posterior(set);
    const { point, distance } = box
      ? mostProbableWithin(gaussian, box)
      : { point: gaussian.mean, distance: 0 };
    const energy = set.energy + distance;
    return {
      gaussian,
      point,
      energy,
      cost: misfitCost(energy, samples, variance) - misfitCost(set.energy, samples, variance),
    };
  });
  const total = totalCost(members);
  const shares = members.map(({ cost }) => Math.exp((total - cost) / 2));
  return {
    cost: trial.cost + total + 2 * Math.log(sets.length),
    energy: members.reduce((sum, { energy }, index) => sum + (shares[index] && shares[index] * energy), 0),
    summary: words.length > 0 ? `${trial.baseline.words} but for ${words.join(' and ')}` : 'smooth',
    features,
    loneSamples:
      onSamples && (() => loneSamples({ ...found, background, ridge, columns }, onSamples, projection)),
    estimate: once(() => {
      const mean = new Float64Array(projection.design.columns);
      members.forEach(({ point }, index) => void addScaled(mean, shares[index], point));
      return mean;
    }),
    draw(random) {
      const { gaussian, energy } = pick(members, shares, random);
      const sigma = Math.sqrt(workingVariance(energy, samples, variance));
      return drawFrom(doubt ? widened(gaussian, doubt) : gaussian, sigma, box, random);
    },
  };
}

async function baselinesOf(
  projection: Projection,
  isSmooth: boolean,
  made: FieldMaker,
  task: Task,
): Promise<Baseline[]> {
  const [nodes] = projection.points.scaled;
  const baselines: Baseline[] = [];
  for (const baseline of BASELINES.filter(({ words }) => isSmooth || words !== 'smooth')) {
    const field = await made(baseline, '', async () => {
      const steps = factorSteps(
        (i, j) => baseline.covariance(nodes[i], nodes[j]),
        nodes.length,
        Math.min(nodes.length, BASELINE_RANK),
      );
      const factor = await task.run('seeking features', steps);
      return factor && onPlanes(factor, projection.planes);
    });
    if (field) baselines.push({ ...baseline, field });
  }
  return baselines;
}

const naturalBackground = (field: Field, projection: Projection) =>
  backgroundOf(field, naturalStrength(field, projection), projection);

/** The explanations by features that can compete with one of the cost `rival`. `plain` is the best field without any. */
export async function weighFeatures(
  projection: Projection,
  assume: readonly Assumption[],
  { rival, plain }: { readonly rival: number; readonly plain: Smooth | undefined },
  made: FieldMaker,
  task: Task,
): Promise<Hypothesis[]> {
  const { design, rest, samples, variance, pilot, box } = projection;
  const baselines = await baselinesOf(projection, assume.includes('smooth'), made, task);
  const isLarge = design.values.length > LARGE;
  const offered = STARTS.flatMap((index) => baselines[index] ?? []);
  // A start is a list of backgrounds, in each of which the search goes on from what it found in the last.
  const starts = offered.slice(isLarge ? -1 : 0).map(({ field }) => [naturalBackground(field, projection)]);
  if (plain) {
    baselines.push({ field: plain.field, words: 'smooth', weight: Math.min(0.1, plain.family.weight) });
    if (design.values.length * pilot.degrees <= START_WORK)
      starts.push([backgroundOf(plain.field, plain.strength, projection)]);
  }
  if (!isLarge && offered.length > 0) {
    const mild = tempered(projection);
    const flat = await fieldOf(mild, baselines[0].field, task);
    if (flat) starts.push([naturalBackground(flat, mild), ...starts[0]]);
  }
  let least = rival;
  // No set can misfit by much less than the noise does.
  const floor = misfitCost(
    rest + 0.7 * Math.max(1, design.rows - 2 * pilot.degrees) * pilot.variance,
    samples,
    variance,
  );
  const hopeless: Setting['hopeless'] = (count, { spread, gram, energy }, drop) =>
    // The features that may still come would not fit the data, even if each did as much as the last.
    3 * drop * (MOST_FEATURES - count) < energy - samples * pilot.variance ||
    count >= Math.min(MOST_FEATURES, samples / 3) ||
    (count > 0 &&
      floor + spread - gram.background.logDeterminant + setCost(count, design.columns) >
        least + PROMISING.base);
  const promising = ({ cost, found }: Trial) => cost < least + PROMISING.base + PROMISING.each * found.count;
  const settingOf = ({ baseline, strength, ridge }: Trial): Setting => ({
    background: backgroundOf(baseline.field, strength, projection),
    ridge,
    hopeless,
  });

  /** Chooses the field and the size of the amplitudes again for a set. */
  const judged = (kind: Kind, found: Found): Trial => {
    const { chosen, gram, ridge: before } = found.selection;
    const { atoms, order } = gram.dictionary;
    const columns = chosen.map((atom) => multiplyVector(design, shapeOf(atoms[atom], order, projection)));
    const scanned = baselines.flatMap((baseline) =>
      scanStrengths(baseline.field, projection, STRENGTH_STEP, { columns, ridge: before }).map(
        ({ strength, cost }, index) => ({
          baseline,
          strength,
          cost:
            cost -
            2 * Math.log(WEIGHT * baseline.weight * (index === 0 && baseline === baselines[0] ? NOTHING : 1)),
        }),
      ),
    );
    const noise = workingVariance(found.selection.energy, samples, variance);
    const ridge = (Math.min(noise, pilot.variance) * (found.count + 1)) / (1 + found.count * found.power);
    const cost = found.count > 0 ? totalCost(scanned) + found.charge : Infinity;
    // An explanation that may break the bounds must not put the others out of the race.
    if (!box) least = Math.min(least, cost);
    const own = scanned.filter(({ baseline }) => baseline.field === plain?.field);
    const limit = own.length > 0 ? cheapest(own).cost + UNNOTICED : 0;
    const doubt = own.filter(({ cost }) => cost <= limit).at(-1);
    return {
      ...cheapest(scanned),
      kind,
      found,
      ridge,
      columns,
      cost,
      doubt: doubt && { field: doubt.baseline.field, strength: doubt.strength },
    };
  };

  const groups = [...bellKinds(projection, assume).map((kind) => [kind]), ...sharpKinds(projection, assume)];
  const trials: Trial[] = [];
  const tried = async (kind: Kind, start: readonly Background[]) => {
    const [first, ...later] = start.map((background) => ({
      background,
      ridge: pilot.variance / 2,
      hopeless,
    }));
    let found = await task.run(ACTIVITY, kind(first));
    for (const setting of later) found = await task.run(ACTIVITY, found.resumed(setting));
    return judged(kind, found);
  };
  for (const [index, [kind, finer]] of groups.entries()) {
    const own: Trial[] = [];
    for (const start of starts) own.push(await tried(kind, start));
    const best = cheapest(own);
    if (finer && promising(best)) own.push(await tried(finer, starts[own.indexOf(best)]));
    trials.push(...own);
    task.progress(ACTIVITY, (index + 1) / groups.length);
  }

  const finals = new Map<Kind, Trial>();
  const firsts: Trial[] = [];
  for (const first of trials.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)) {
    const { kind } = first;
    const isRepeat = firsts.some(
      (other) =>
        other.kind === kind && other.found.count === first.found.count && first.cost - other.cost < 1,
    );
    firsts.push(first);
    let trial = first;
    for (
      let round = 0, gain = Infinity;
      round < MOST_ROUNDS && gain > 2 && !isRepeat && promising(trial);
      round++
    ) {
      const next = judged(kind, await task.run(ACTIVITY, trial.found.improved(settingOf(trial))));
      gain = trial.cost - next.cost;
      if (gain > 0) trial = next;
    }
    if (trial.cost < (finals.get(kind)?.cost ?? Infinity)) finals.set(kind, trial);
  }

  const hypotheses: Hypothesis[] = [];
  let total = rival;
  for (const trial of [...finals.values()].sort((a, b) => a.cost - b.cost)) {
    if (trial.cost > total + NEGLIGIBLE / 2) break;
    const count = Math.max(
      SAMPLES.fewest,
      Math.round(SAMPLES.most / (1 + Math.exp((trial.cost - total) / 2))),
    );
    const hypothesis = hypothesisOf(
      trial,
      await task.run('sampling the features', trial.found.sampled(settingOf(trial), count)),
      projection,
    );
    if (Number.isFinite(hypothesis.cost)) hypotheses.push(hypothesis);
    total = totalCost([{ cost: rival }, ...hypotheses]);
  }
  return hypotheses;
}
