// A likelihood is fitted by reweighting, before the method runs. What the samples do not show by themselves is looked for in
// the residual of the fit that is made anyway, so that clean data cost next to nothing.
import type { Likelihood, Model, NoiseLevel, Problem, Sigma, Solution } from '@wellposed/core';
import type { Deviations, Pilot, Searched, Stray } from '@wellposed/inference';
import {
  areWhole,
  countSigmas,
  deviationsFromFit,
  deviationsFromNeighbours,
  findOutliers,
  growsWithSignal,
  growthOfNoise,
  hasSpike,
  scatterLikeCounts,
  setSigmas,
  standsOut,
  studentFit,
} from '@wellposed/inference';
import { maxAbs, multiplyEach, scaled } from '@wellposed/numerics';
import { channelOf, inputError, lengthOf, type Space, splitAmong } from '@wellposed/operators';
import type { Fit, Resources } from '@wellposed/solvers';
import { loneSamplesOf } from '../posterior/linear.js';
import { entrySigmas, isUneven, type Measured, typicalNoise, weightsOf } from '../released/noise.js';
import type { PosedProblem } from '../released/problem.js';
import { outliersOf, placeOf, warnOfLoneSamples, warnOfOutliers, withoutStrays } from './outliers.js';
import { pilotFor } from './pilot.js';

/** Fewer samples than this say nothing of their own noise. Sets that are all so small count alike. */
const FEWEST_IN_SET = 8;

/** From this many values on, the residual of a spectral fit costs a transform that most runs do without. */
const LARGE = 2 ** 15;
/** Added to the deviations that raise suspicion: a fit that can only be warned of is cheap, and must stay so. */
const MARGIN = { guessing: -0.2, warning: 0.6 };

/** The answer is found again so many times without outliers that its features had imitated. */
const MOST_UNMASKINGS = 3;

const REASONS = {
  stated: 'The pipeline or its model states it.',
  covariance: 'A covariance was given.',
  classical: 'A classical method fits by least squares unless a likelihood is stated.',
  plain: 'Nothing in the data speaks against it.',
  sets: 'Each set of data has noise of its own size.',
  counts: 'The samples are whole numbers whose variance is their mean.',
  poisson: 'The variance of the noise grows in proportion to the signal.',
  relative: 'The noise grows in proportion to the signal.',
  student: 'Some samples lie too far from the fit to the others for Gaussian noise.',
};

/** A dataset whose weights express its likelihood. */
export interface Weighed {
  readonly dataset: Measured;
  /** Better weights, if the fit of a solution calls for them. It is left out where nothing may be guessed. A `validated` fit predicted samples that it did not see, so it hides no outlier. */
  revised?(problem: PosedProblem, solution: Solution, validated?: boolean): Promise<Weighed | undefined>;
  /** What a result says of the noise, given the fit that stands. It warns of outliers. */
  report(problem: Problem, fit: Fit, level: NoiseLevel, solution: Solution): Promise<NoiseLevel>;
}

/** What has been settled of the noise. */
interface Finding {
  readonly likelihood: Likelihood;
  readonly reason: string;
  /** The noise in each entry, up to a factor. */
  readonly shape?: Float64Array;
  /** The outliers, once they have been looked for. */
  readonly strays?: readonly Stray[];
  /** How often features have turned out to imitate some. */
  readonly unmaskings?: number;
}

interface Setting {
  readonly model: Model;
  readonly given: Measured;
  readonly resources: Resources;
  readonly guesses: boolean;
}

/** The noise of each sample, from that of each entry. */
const sigmaOf = (space: Space, entries: Float64Array): Sigma =>
  space.channels.map((_, channel) => {
    const [own, { size }] = [channelOf(space, entries, channel), space.grid];
    return space.complex ? own.subarray(size).map((imag, point) => Math.hypot(imag, own[point])) : own;
  });

const presentIn = ({ space, values, missing }: Measured) => ({
  space,
  values,
  present: values.map((_, entry) => (missing?.[entry] ? 0 : 1)),
});

const mayBeCounts = ({ space, sigma, values, missing }: Measured) =>
  !sigma && !space.complex && areWhole(values, missing);

function searchedIn(dataset: Measured): Searched {
  const { space, values, sigma, counts } = dataset;
  return {
    ...{ space, values, counts },
    weights: weightsOf(dataset) ?? values.map(() => 1),
    sigma: sigma && typicalNoise(dataset, sigma) / (space.complex ? Math.SQRT2 : 1),
  };
}

/** A dataset with noise of this shape. A size that was given stays its root mean square. */
function shaped(dataset: Measured, entries: Float64Array): Measured {
  const { space, sigma } = dataset;
  const spread = sigmaOf(space, entries);
  const factor = sigma ? typicalNoise(dataset, sigma) / typicalNoise(dataset, spread) : 0;
  return factor
    ? { ...dataset, sigma: sigmaOf(space, scaled(entries, factor)) }
    : sigma
      ? dataset
      : { ...dataset, spread };
}

function checkStated(dataset: Measured, likelihood: Likelihood): void {
  const { space, values, sigma } = dataset;
  const refuse = (reason: string) => inputError(reason, { place: 'data.likelihood' });
  if (likelihood !== 'gaussian' && dataset.correlation)
    throw refuse(`a covariance describes Gaussian noise, and not "${likelihood}". Leave one of the two out.`);
  if (likelihood === 'gaussian' || likelihood === 'student') return;
  if (sigma?.some((channel) => isUneven([channel])))
    throw refuse(
      `"${likelihood}" says how the noise varies between samples, and so does their "sigma". Leave one of the two out.`,
    );
  if (likelihood !== 'poisson') return;
  if (space.complex)
    throw refuse('counts are real, and these data are complex. Use "gaussian" or "relative".');
  // A transform leaves rounding error of either sign where synthetic data are zero.
  const least = -1e-9 * maxAbs(values);
  const entry = values.findIndex((value) => value < least);
  if (entry >= 0) {
    throw refuse(
      `counts are never negative, and the value at ${placeOf(dataset, entry)} is ${values[entry]}. Give the raw counts, and any ` +
        'background as a "free" column of the model, or use "gaussian".',
    );
  }
}

async function neededPilot({ model, given, resources }: Setting): Promise<Pilot> {
  const pilot = await pilotFor(model, given.space, resources);
  if (pilot) return pilot;
  throw inputError(
    `the noise of ${given.space.grid.size} scattered samples cannot be fitted under a model this large. Give each its "sigma", with "likelihood: gaussian".`,
    { place: 'data.likelihood', code: 'too-large' },
  );
}

/** The dataset under a likelihood, with any outliers that were found on the way, and the noise of each set. */
async function reweighted(
  setting: Setting,
  finding: Finding,
): Promise<{ dataset: Measured; strays?: readonly Stray[]; sets?: number[] }> {
  const { likelihood, shape, strays } = finding;
  let dataset = withoutStrays(setting.given, strays);
  const { space } = dataset;
  if (shape) return { dataset: shaped(dataset, shape), strays };
  if (likelihood === 'poisson') {
    const counts = areWhole(setting.given.values);
    const sigmas = await countSigmas(await neededPilot(setting), presentIn(dataset), counts);
    return {
      dataset: counts ? { ...dataset, counts, sigma: sigmaOf(space, sigmas) } : shaped(dataset, sigmas),
      strays,
    };
  }
  if (likelihood === 'relative') {
    const { sigmas } = await growthOfNoise(await neededPilot(setting), presentIn(dataset), [1]);
    return { dataset: shaped(dataset, sigmas), strays };
  }
  let sets: number[] | undefined;
  if (space.parts?.some((part) => lengthOf(part) >= FEWEST_IN_SET) && !dataset.sigma) {
    const found = await setSigmas(await neededPilot(setting), presentIn(dataset), space.parts);
    const entries = new Float64Array(lengthOf(space));
    for (const [set, part] of splitAmong(space.parts, entries).entries()) part.fill(found[set]);
    sets = space.parts.map(({ complex }, set) => found[set] * (complex ? Math.SQRT2 : 1));
    dataset = shaped(dataset, entries);
  }
  if (likelihood === 'gaussian' || strays) return { dataset, strays, sets };
  const student = await studentFit(await neededPilot(setting), searchedIn(dataset));
  const before = dataset.sigma ?? dataset.spread;
  const entries = before ? multiplyEach(student.factors, entrySigmas(space, before)) : student.factors;
  return { dataset: shaped(withoutStrays(dataset, student.strays), entries), strays: student.strays, sets };
}

/** The noise as a fit shows it, unless its residual is not that of the samples or would cost too much. */
async function deviationsOf(
  problem: Problem,
  dataset: Measured,
  fit: () => Fit | Promise<Fit>,
  atAnyCost = false,
): Promise<Deviations | undefined> {
  const { model, measured, whitened } = problem;
  const { measurement } = model;
  const isCostly = !model.nonlinear && !!model.spectrum && !whitened && lengthOf(model.range) >= LARGE;
  if ((isCostly && !atAnyCost) || (measurement && !measurement.sampling)) return undefined;
  const residual = (await fit()).residual();
  return deviationsFromFit(
    measured.values,
    measurement?.sampling?.operator.apply(residual) ?? residual,
    weightsOf(dataset),
  );
}

/** The outliers, which are looked for only if some deviation stands out. */
async function straysIn(
  setting: Setting,
  dataset: Measured,
  deviations: Deviations | undefined,
  margin: number,
  mayHide = true,
): Promise<Stray[]> {
  const { model, resources } = setting;
  const { space, values, missing } = dataset;
  const [{ size }, differences] = [space.grid, deviationsFromNeighbours(space.grid, values, missing)];
  // A fit may follow a gross outlier, which then shows only in the samples.
  const isHidden = () => mayHide && (margin > 0 ? hasSpike : standsOut)(differences, size, margin);
  if (!((deviations && standsOut(deviations, size, margin)) || isHidden())) return [];
  const pilot = await pilotFor(model, space, resources);
  if (!pilot) return [];
  // Counts that are fitted by least squares are still judged as counts.
  const areCounts = mayBeCounts(dataset) && scatterLikeCounts(differences);
  const judged = areCounts
    ? (await reweighted(setting, { likelihood: 'poisson', reason: '' })).dataset
    : dataset;
  return findOutliers(pilot, searchedIn(judged));
}

/** The outliers once more, now that the noise is known better. */
async function straysUnder(setting: Setting, finding: Finding): Promise<Stray[]> {
  const { values, missing } = setting.given;
  const { dataset } = await reweighted(setting, finding);
  return findOutliers(await neededPilot(setting), searchedIn({ ...dataset, values, missing }));
}

/** The kind of noise, if it is not even. Growth is fitted only if the deviations hint at it, or if it is `suspected` already. */
async function unevenNoise(
  { model, resources }: Setting,
  dataset: Measured,
  shown: Deviations | undefined,
  suspected: boolean,
): Promise<Finding | undefined> {
  if (dataset.sigma || dataset.spread) return undefined;
  const deviations = shown ?? deviationsFromNeighbours(dataset.space.grid, dataset.values, dataset.missing);
  const areCounts = mayBeCounts(dataset) && scatterLikeCounts(deviations);
  const pilot =
    (areCounts || suspected || growsWithSignal(deviations)) &&
    (await pilotFor(model, dataset.space, resources));
  if (!pilot) return undefined;
  if (areCounts) return { likelihood: 'poisson', reason: REASONS.counts };
  const { power, sigmas, isConvincing } = await growthOfNoise(pilot, presentIn(dataset), [1, 0.5], true);
  const likelihood = power === 1 ? 'relative' : 'poisson';
  return isConvincing ? { likelihood, reason: REASONS[likelihood], shape: sigmas } : undefined;
}

async function weighedBy(setting: Setting, finding: Finding): Promise<Weighed> {
  const { given, guesses, resources } = setting;
  const { likelihood, reason, unmaskings = 0 } = finding;
  const { dataset, strays, sets } = await reweighted(setting, finding);
  const isSettled = given.likelihood === 'gaussian' || given.likelihood === 'student' || !!given.correlation;

  const revised: Weighed['revised'] = async (problem, solution, validated) => {
    const deviations = await deviationsOf(problem, dataset, () => problem.fit(solution.unknown), validated);
    const margin = validated ? MARGIN.warning : MARGIN.guessing;
    const shown = strays ? [] : await straysIn(setting, dataset, deviations, margin, !validated);
    const masked = (unmaskings < MOST_UNMASKINGS ? await loneSamplesOf(solution) : [])
      .filter(({ entry, isOutlier }) => isOutlier && !shown.some((stray) => stray.entry === entry))
      .map(({ entry, deviation }) => ({ entry, fit: given.values[entry] - deviation }));
    const found = [...shown, ...masked];
    const rest = withoutStrays(dataset, found);
    const uneven = await unevenNoise(
      setting,
      rest,
      found.length > 0 ? undefined : deviations,
      found.length > 0,
    );
    const all = found.length > 0 ? [...(strays ?? []), ...found].sort((a, b) => a.entry - b.entry) : strays;
    if (uneven)
      return weighedBy(setting, {
        ...uneven,
        strays: all && (await straysUnder(setting, { ...uneven, strays: all })),
      });
    if (found.length === 0) return undefined;
    const student = likelihood === 'gaussian' && { likelihood: 'student' as const, reason: REASONS.student };
    return weighedBy(setting, { ...finding, ...student, strays: all, unmaskings: unmaskings + 1 });
  };

  return {
    dataset,
    revised: guesses && !isSettled ? revised : undefined,
    async report(problem, fit, level, solution) {
      const kept =
        guesses || isSettled
          ? []
          : await straysIn(setting, dataset, await deviationsOf(problem, dataset, () => fit), MARGIN.warning);
      const outliers = outliersOf(given, strays ?? kept);
      warnOfOutliers(outliers, !!strays, likelihood, resources.task);
      const lone = isSettled ? [] : await loneSamplesOf(solution);
      warnOfLoneSamples(
        given,
        lone.filter(({ entry }) => !kept.some((stray) => stray.entry === entry)),
        resources.task,
      );
      return {
        ...level,
        estimated: level.estimated || !given.sigma,
        likelihood,
        reason,
        ...(sets && { sets }),
        ...(outliers.length > 0 && { outliers }),
      };
    },
  };
}

/** A dataset in a model's own spaces, reweighted for its likelihood. One that is not stated is guessed only for a method that `infersNoise`. */
export async function fitLikelihood(
  model: Model,
  given: Measured,
  resources: Resources,
  infersNoise: boolean,
): Promise<Weighed> {
  const { space, values, missing, correlation, likelihood = 'auto' } = given;
  const setting = { model, given, resources, guesses: infersNoise && likelihood === 'auto' };
  if (likelihood !== 'auto') {
    checkStated(given, likelihood);
    return weighedBy(setting, { likelihood, reason: REASONS.stated });
  }
  const areCounts =
    infersNoise &&
    mayBeCounts(given) &&
    scatterLikeCounts(deviationsFromNeighbours(space.grid, values, missing));
  if (areCounts && (await pilotFor(model, space, resources)))
    return weighedBy(setting, { likelihood: 'poisson', reason: REASONS.counts });
  const why = correlation
    ? 'covariance'
    : space.parts && !given.sigma
      ? 'sets'
      : infersNoise
        ? 'plain'
        : 'classical';
  return weighedBy(setting, { likelihood: 'gaussian', reason: REASONS[why] });
}
