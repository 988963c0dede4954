// The posterior of a linear problem. The priors on the modes give a pilot at any size. Where few enough modes hold a
// signal, priors on the grid and features are weighed against it, and all are averaged by their evidence.
import {
  add,
  addScaled,
  clipEach,
  createRandom,
  type Limits,
  multiplyVector,
  norm,
  type Random,
  subtract,
} from '@wellposed/numerics';
import { once, type PriorFamily, type Task } from '@wellposed/operators';
import { isBounded, project, unknownBox } from '@wellposed/solvers';
import { halfWidths, samplerAbout } from './band.js';
import { withinBounds } from './bounded.js';
import { checkResidual, diagnoseNoise, warnOfConflict } from './diagnostics.js';
import { DECISIVE as ODDS } from './evidence/average.js';
import { colourCost, meanColour } from './evidence/colours.js';
import { bartlettOfResidual } from './evidence/whiteness.js';
import { explain, summaryOf } from './explain.js';
import {
  ASSUMPTIONS,
  type Assumption,
  cheapest,
  type Feature,
  type Hypothesis,
  type LoneSample,
  pick,
  totalCost,
} from './fields/hypothesis.js';
import { type Projection, projectionOf } from './fields/projection.js';
import { averageOf } from './fields/smooth.js';
import { gridError } from './grid-error.js';
import { hypothesesOf } from './hypotheses.js';
import { fittedNoiseNorm, type Inference, infer } from './inference.js';
import { answerTo, type InverseProblem } from './problem.js';

/** With fewer points than this, the grid says nothing of smoothness. */
const FEWEST_POINTS = 8;
const SMALL_PICTURE = 1024;
/** Padded samples are factored by themselves up to this many multiplications. */
const SAMPLED_WORK = 1e9;
/** Hypotheses with less than this share of the best one's probability are left out. */
const LEAST_SHARE = 2e-3;
/** The band rests on this many draws, and on fewer within bounds, where each takes a quadratic program. */
const DRAWS = { free: 319, bounded: 159 };

/** Features are named only if they are together this near to the cost of all, which is a probability of 0.9. */
const FEATURE_DOUBT = -2 * Math.log(0.9);
/** A hypothesis that gains this much on the priors on the modes has found the noise floor that they missed. */
const DECISIVE = 24;
/** White noise passes this χ² about once in a thousand times. */
const EVEN = 20;

/** What the default method is told beside the problem. */
export interface Assumptions extends Limits {
  /** What the answer may be made of. By default all. */
  readonly assume?: readonly Assumption[];
  /** The families of priors on the unknown's grid. */
  readonly priors?: readonly PriorFamily[];
}

export interface Posterior {
  readonly unknown: Float64Array;
  /** In plain words, what the data favour. */
  readonly explanation: string;
  readonly features: readonly Feature[];
  /** The samples on which alone features of the likeliest explanation rest. */
  loneSamples?(): Promise<LoneSample[]>;
  /** The norm of the noise, as the data show it. */
  readonly noiseNorm: number;
  /** It rests on the samples alone, and not on their padding. */
  readonly sampled?: boolean;
  /** It has only the priors on the modes behind it. */
  readonly isModal?: boolean;
  readonly trouble?: { readonly status: 'not-converged'; readonly message: string };
  /** Warns where the data are not signal plus white noise of the size given, or conflict with the bounds. */
  diagnose(): Promise<void>;
  /** The 95 % band, in the space of the answer. */
  band(): Promise<{ lower: Float64Array; upper: Float64Array }>;
  /** Joint draws of the unknown. The same count gives the same draws. */
  draws(count: number): Promise<Float64Array[]>;
}

/** The first so many draws of one seeded stream. Those that were made before are not made again. */
function drawsOf(draw: (random: Random) => Float64Array, task: Task) {
  const [random, known]: [Random, Float64Array[]] = [createRandom(0), []];
  return async (count: number) => {
    while (known.length < count) {
      known.push(draw(random));
      task.progress('drawing from the posterior', known.length / count);
      await task.checkpoint();
    }
    return known.slice(0, count);
  };
}

const pilotWidths = new WeakMap<Inference, Float64Array>();

/** The posterior under the priors on the modes alone, about these coefficients. */
export async function modalPosterior(
  problem: InverseProblem,
  pilot: Inference,
  limits: Limits,
  task: Task,
  coefficients = pilot.mean,
): Promise<Posterior> {
  const { modes, whole, mean, posterior } = pilot;
  const free = modes.unknown(coefficients);
  const bounded = await withinBounds(problem, pilot, free, limits, task);
  const { unknown = free, trouble, conflict } = bounded ?? {};
  const clipped = (values: Float64Array) => (isBounded(limits) ? clipEach(values, limits) : values);
  return {
    ...{ unknown, trouble, features: [], isModal: true },
    explanation: explain(summaryOf(pilot), pilot),
    noiseNorm: fittedNoiseNorm(pilot),
    async diagnose() {
      if (conflict) warnOfConflict(task);
      // A rule may solve at many strengths. The noise is judged at the first, before its band.
      if (pilotWidths.has(pilot)) return;
      diagnoseNoise(posterior, whole, problem.noise, task);
      await checkResidual(problem, coefficients === mean ? unknown : modes.unknown(mean), task);
    },
    async band() {
      if (bounded) return bounded.band();
      const widths = pilotWidths.get(pilot) ?? (await halfWidths(problem, pilot, task));
      pilotWidths.set(pilot, widths);
      const answer = answerTo(problem, unknown);
      return { lower: clipped(subtract(answer, widths)), upper: clipped(add(answer, widths)) };
    },
    draws(count) {
      if (bounded) return bounded.draws(count);
      const [sampler, box] = [samplerAbout(unknown, pilot), unknownBox(problem.system, limits)];
      return drawsOf((random) => project(sampler(random), box), task)(count);
    },
  };
}

/** The band of some draws. It takes in the answer, which within bounds may lie at the edge of them. */
function bandOf(answer: Float64Array, draws: readonly Float64Array[], limits: Limits) {
  const [lower, upper, column] = [answer.slice(), answer.slice(), new Float64Array(draws.length)];
  for (let entry = 0; entry < answer.length; entry++) {
    for (let draw = 0; draw < draws.length; draw++) column[draw] = draws[draw][entry];
    column.sort();
    const outside = Math.round(0.025 * (draws.length + 1)) - 1;
    lower[entry] = Math.min(answer[entry], column[outside]);
    upper[entry] = Math.max(answer[entry], column[draws.length - 1 - outside]);
  }
  return { lower: clipEach(lower, limits), upper: clipEach(upper, limits) };
}

/** `problem` is the one `given`, or that on its samples alone. */
function averaged(
  [given, problem]: readonly InverseProblem[],
  pilot: Inference,
  projection: Projection,
  all: readonly Hypothesis[],
  limits: Limits,
  task: Task,
): Posterior {
  const { design, data, rest, samples, box, toUnknown } = projection;
  const { posterior, whole } = pilot;
  const { cost: least, loneSamples } = cheapest(all);
  const hypotheses = all.filter(({ cost }) => cost < least - 2 * Math.log(LEAST_SHARE));
  const total = totalCost(hypotheses);
  const shares = hypotheses.map(({ cost }) => Math.exp((total - cost) / 2));
  const estimate = averageOf(hypotheses);
  const unknown = toUnknown(estimate);
  const energy = hypotheses.reduce((sum, { energy }, index) => sum + shares[index] * energy, 0);
  const noiseNorm =
    posterior.bins.unit * Math.sqrt(meanColour(posterior.bins) * energy * (1 + whole.unpenalized / samples));

  const alike = (one: Hypothesis) => totalCost(hypotheses.filter(({ summary }) => summary === one.summary));
  const featured = hypotheses.filter(({ features }) => features?.length);
  const isFeatured = totalCost(featured) < total + FEATURE_DOUBT;
  const among =
    isFeatured || featured.length === hypotheses.length
      ? featured
      : hypotheses.filter((each) => !featured.includes(each));
  const favourite = among.reduce((a, b) =>
    alike(b) < alike(a) || (b.summary === a.summary && b.cost < a.cost) ? b : a,
  );

  const [error, bounds] = [gridError(given, unknown), unknownBox(problem.system, limits)];
  const projected = (random: Random) => pick(hypotheses, shares, random).draw(random);
  const draw = (random: Random) => {
    const own = toUnknown(projected(random));
    if (error) addScaled(own, random.normal(), error);
    return project(own, bounds);
  };
  const kept = drawsOf(draw, task);
  return {
    unknown,
    explanation: explain(favourite.summary, pilot),
    features: favourite.features ?? [],
    loneSamples: loneSamples && once(() => task.run('seeking outliers', loneSamples())),
    noiseNorm,
    async diagnose() {
      const significance = posterior.significance + Math.max(0, projection.pilot.cost - least);
      const noiseless = posterior.noiseless && least > projection.pilot.cost - DECISIVE;
      diagnoseNoise(
        {
          ...posterior,
          fittedSigma: Math.min(noiseNorm / Math.sqrt(whole.samples), box ? posterior.fittedSigma : Infinity),
          significance,
          noiseless,
        },
        whole,
        problem.noise,
        task,
      );
      await checkResidual(problem, unknown, task);
      const left = norm(subtract(data, multiplyVector(design, estimate))) ** 2;
      const misfit = (rest + left) / projection.pilot.variance;
      if (box && misfit > samples + 5 * Math.sqrt(2 * samples) + 6) warnOfConflict(task);
    },
    band: once(async () => {
      const count = box ? DRAWS.bounded : DRAWS.free;
      const answerOf = (values: Float64Array) => answerTo(problem, values);
      if (projection.isCoarse) {
        const { lower, upper } = bandOf(estimate, await drawsOf(projected, task)(count), {});
        return { lower: answerOf(toUnknown(lower)), upper: answerOf(toUnknown(upper)) };
      }
      const all = await kept(count);
      if (!problem.answer.interpolates) return bandOf(answerOf(unknown), all.map(answerOf), limits);
      const { lower, upper } = bandOf(unknown, all, limits);
      return { lower: answerOf(lower), upper: answerOf(upper) };
    }),
    draws: async (count) => (await kept(count)).map((each) => each.slice()),
  };
}

/** Whether priors on the grid can add anything. On a large picture with a fast transform, the stationary ones are those on the modes. */
function suitsGrid({ operator }: InverseProblem, { whole }: Inference, limits: Limits): boolean {
  const { size, axes } = operator.domain.grid;
  const isStationary = whole.frequencies && axes.length > 1 && size > SMALL_PICTURE && !isBounded(limits);
  return size >= FEWEST_POINTS && !isStationary;
}

/** Whether some hypotheses find what the priors on the modes missed, and leave noise of one size in the modes past those. */
function leavesWhiteNoise(projection: Projection, hypotheses: readonly Hypothesis[]): boolean {
  const { design, data, rest, samples, pilot } = projection;
  if (!(totalCost(hypotheses) < pilot.cost - DECISIVE)) return false;
  const residual = subtract(data, multiplyVector(design, cheapest(hypotheses).estimate()));
  const others = { count: samples - design.rows, energy: rest };
  return bartlettOfResidual(residual.subarray(Math.ceil(pilot.degrees)), others) < EVEN;
}

/** The posterior of a problem over all that is assumed. `first` is what `infer` made of it. */
export async function posteriorOf(
  given: InverseProblem,
  first: Inference,
  assumptions: Assumptions,
  task: Task,
): Promise<Posterior> {
  const { assume = ASSUMPTIONS, priors = [] } = assumptions;
  // Padding is left out: of the pilot too, where the samples are few enough to factor.
  const fitted = (await given.sampled?.()) ?? given;
  const isFactored = fitted !== given && fitted.system.rows ** 2 * fitted.system.columns <= SAMPLED_WORK;
  const [problem, pilot] = isFactored ? [fitted, await infer(fitted)] : [given, first];
  const isPadded = problem !== fitted;
  const weighed = async (own: Inference) => {
    const projection = suitsGrid(problem, own, assumptions)
      ? await projectionOf(problem, own, assumptions, task, isPadded ? fitted : undefined)
      : undefined;
    const hypotheses = projection
      ? await hypothesesOf(problem, own, projection, { ...assumptions, assume, priors }, task)
      : [];
    return {
      pilot: own,
      projection,
      hypotheses,
      cost: totalCost(hypotheses) + colourCost(own.posterior.bins),
    };
  };
  // The priors on the modes may have taken for uneven or coloured noise a signal that only the others can explain.
  const { coloured, bins } = pilot.posterior;
  const asWhite = async () => weighed(await infer(problem, true));
  let best = coloured && !bins.colour && suitsGrid(problem, pilot, assumptions) ? await asWhite() : undefined;
  if (!best?.projection || !leavesWhiteNoise(best.projection, best.hypotheses)) best = await weighed(pilot);
  if (bins.colour && best.hypotheses.length > 0) {
    const white = await asWhite();
    if (white.cost < best.cost + ODDS.colour) best = white;
  }
  const { projection, hypotheses } = best;
  // Cosines and knots only approximate the priors on the modes.
  if (
    !projection ||
    hypotheses.length === 0 ||
    ((isPadded || projection.isCoarse) && cheapest(hypotheses).isModal)
  ) {
    if (!assume.includes('smooth') && problem.operator.domain.grid.axes.length === 1)
      task.warn(
        'option-unused',
        'Features cannot be sought in this unknown, or none fits the bounds, so "assume" had no effect. Use fewer points, or "total-variation" or "l1".',
      );
    return modalPosterior(given, first, assumptions, task);
  }
  return {
    ...averaged([given, fitted], best.pilot, projection, hypotheses, assumptions, task),
    sampled: fitted !== given,
  };
}
