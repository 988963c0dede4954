// Bounds under the priors on the modes alone. The answer is the point of the box that is nearest to the free one in the
// metric of the posterior, gain² + λ², and each draw is moved likewise. The squared distance joins the misfit in the
// evidence, so that the bounds take part in choosing the strength of the prior.
import { add, clipEach, createRandom, type Limits, multiplyEach, norm, subtract } from '@wellposed/numerics';
import { computationError, once, type Task } from '@wellposed/operators';
import { isBounded, isWithin, nearestInModes, systemBox, unknownBox } from '@wellposed/solvers';
import { halfWidths, samplerAbout } from './band.js';
import { misfitCost, workingVariance } from './evidence/likelihood.js';
import type { Inference } from './inference.js';
import { answerTo, type InverseProblem } from './problem.js';

/**
 * The strength is revised at most so often and by this factor at a time: while that promises to lower the cost by `gain`,
 * and has last lowered it by this share of what the bounds add.
 */
const REVISION = { most: 8, factor: 100, gain: 0.3, share: 0.05 };
/** An answer is found to within this many of its standard deviations, and a draw to within one. */
const SLACK = 0.01;
/** The band rests on draws of about so many entries in all, between the fewest and the most. */
const BAND = { entries: 2 ** 18, fewest: 4, most: 39 };
/** So do the intervals of figures. The least and the greatest of 39 draws hold a further one 95 times in 100. */
const INTERVALS = { entries: 2 ** 17, fewest: 39 };

/**
 * The prior's precision at the edge of what the data resolve, gain²·(1 − filter)/(filter·colour). A prior that is smooth
 * to all orders forbids the corners that bounds make, so no direction is held more firmly than that.
 */
function edgePrecision({ modes: { gains, smallestGain }, posterior }: Inference): number {
  const { bins, filter, complement } = posterior;
  let [sum, total] = [0, 0];
  gains.forEach((gain, mode) => {
    const bin = bins.ofMode[mode];
    const precision = (gain * gain * complement[bin]) / (filter[bin] * (bins.colour?.[bin] ?? 1));
    if (!(precision > 0 && precision < Infinity)) return;
    sum += filter[bin] * complement[bin] * Math.log(precision);
    total += filter[bin] * complement[bin];
  });
  return total > 0 ? Math.exp(sum / total) : smallestGain ** 2;
}

/** The box and the metric in the coordinates of the system. A gain counts for less where the noise is coloured. */
function metricOf({ system, operator }: InverseProblem, inference: Inference, limits: Limits, task: Task) {
  const { modes, posterior } = inference;
  const { basis } = modes;
  if (!basis) throw computationError('the bounds need the modes as a basis. Use "tikhonov" with bounds.');
  const { colour, ofMode } = posterior.bins;
  const whitening = modes.gains.map((_, mode) => 1 / Math.sqrt(colour?.[ofMode[mode]] ?? 1));
  const gains = multiplyEach(modes.gains, whitening);
  const analyze = (y: Float64Array) => basis.analyze(system.toUnknown(y));
  const synthesize = (coefficients: Float64Array) => system.fromUnknown(basis.synthesize(coefficients));
  const box = systemBox(system, limits);
  return {
    ...nearestInModes({ domain: operator.domain, gains, analyze, synthesize }, box, task),
    ...{ box, whitening, synthesize },
    edge: Math.sqrt(edgePrecision(inference)),
    image: (y: Float64Array) => multiplyEach(gains, analyze(y)),
  };
}

/** The same priors, with their precision times a share. */
function weakened(inference: Inference, share: number): Inference {
  const { posterior } = inference;
  const sums = posterior.filter.map((kept, bin) => kept + share * posterior.complement[bin]);
  const filter = posterior.filter.map((kept, bin) => kept / sums[bin]);
  const complement = posterior.complement.map((left, bin) => (share * left) / sums[bin]);
  return { ...inference, posterior: { ...posterior, filter, complement } };
}

/**
 * −2 ln of the evidence, up to a constant, where the bounds add `fit`² to the misfit and `held`² to the prior's energy. It
 * is least where that energy, over the noise variance, equals the degrees of freedom: `factor` on the precision aims there,
 * and would `gain` about so much.
 */
function judged({ posterior }: Inference, fit: number, held: number) {
  const { bins, filter, complement, energies, givenVariance } = posterior;
  let [degrees, logDeterminant, energy] = [0, 0, (held / bins.unit) ** 2];
  let whole = bins.rest.energy + energy + (fit / bins.unit) ** 2;
  for (let bin = 0; bin < bins.size; bin++) {
    degrees += filter[bin] * bins.counts[bin];
    logDeterminant -= Math.log(complement[bin] || 1) * bins.counts[bin];
    energy += filter[bin] * complement[bin] * energies[bin];
    whole += complement[bin] * energies[bin];
  }
  const factor = (degrees * workingVariance(whole, bins.samples, givenVariance)) / energy || 1;
  const gain = degrees * (1 / factor - 1 + Math.log(factor));
  return { cost: misfitCost(whole, bins.samples, givenVariance) + logDeterminant, factor, gain };
}

/** The posterior within bounds, unless the `free` answer keeps them, or it is wanted `exactly` and would take an iteration. */
export async function withinBounds(
  problem: InverseProblem,
  inference: Inference,
  free: Float64Array,
  limits: Limits,
  task: Task,
  exactly = false,
) {
  const { system } = problem;
  if (!isBounded(limits) || isWithin(free, unknownBox(system, limits))) return undefined;
  const { nearest, isExact, box, whitening, synthesize, edge, image } = metricOf(
    problem,
    inference,
    limits,
    task,
  );
  if (exactly && !isExact(edge)) return undefined;
  const { gains, coefficients } = inference.modes;
  const { bins, filter, sigma } = inference.posterior;
  const start = system.fromUnknown(free);
  const solveAt = async (share: number) => {
    const [weak, lambda] = [weakened(inference, share), edge * Math.sqrt(share)];
    const gained = subtract(weak.posterior.filter, filter);
    const shift = gains.map(
      (gain, mode) => gain && ((gained[bins.ofMode[mode]] ?? 0) * coefficients[mode]) / gain,
    );
    const centre = add(start, synthesize(shift));
    const found = await nearest(centre, lambda, SLACK * sigma);
    const move = subtract(found.solution, centre);
    return { ...found, ...judged(weak, norm(image(move)), lambda * norm(move)), share, weak, lambda, centre };
  };
  const plain = judged(inference, 0, 0).cost;
  let best = await solveAt(1);
  for (let round = 0; round < REVISION.most && best.gain > REVISION.gain; round++) {
    const share = best.share * Math.max(best.factor, 1 / REVISION.factor);
    if (best.factor > 1 || (exactly && !isExact(edge * Math.sqrt(share)))) break;
    const [before, next] = [best.cost, await solveAt(share)];
    if (next.cost < before) best = next;
    if (!(next.cost < before - REVISION.share * (before - plain))) break;
  }
  const { solution, converged, weak, lambda, centre } = best;
  const unknown = box.toUnknown(solution);

  const origin = system.fromUnknown(inference.modes.unknown(new Float64Array(gains.length)));
  const misfitOf = (y: Float64Array) =>
    (norm(subtract(multiplyEach(coefficients, whitening), image(subtract(y, origin)))) / sigma) ** 2;
  // The free answer fits some noise, so even the truth misfits by about its degrees of freedom more.
  const expected = filter.reduce((sum, kept, bin) => sum + kept * bins.counts[bin], misfitOf(start));

  /** Draws without the bounds and within them. */
  async function* pairs(count: number) {
    const [sampler, random] = [samplerAbout(system.toUnknown(centre), weak), createRandom(0)];
    for (let done = 0; done < count; done++) {
      const draw = sampler(random);
      yield [draw, box.toUnknown((await nearest(system.fromUnknown(draw), lambda, sigma, true)).solution)];
      task.progress('drawing from the posterior', (done + 1) / count);
      await task.checkpoint();
    }
  }
  const message =
    'The bounded answer was still changing when its steps ran out. Use fewer points, or "tikhonov" with bounds.';
  return {
    unknown,
    /** What the bounds add to −2 ln of the evidence. */
    cost: best.cost - plain,
    conflict: misfitOf(solution) > expected + 5 * Math.sqrt(2 * system.rows) + 6,
    trouble: converged ? undefined : { status: 'not-converged' as const, message },
    /** The free band, narrowed as the bounds narrow the draws. One free draw joins the others, since they may be few. */
    band: once(async () => {
      const count = Math.max(BAND.fewest, Math.min(BAND.most, Math.floor(BAND.entries / free.length)));
      const middles = [system.toUnknown(centre), unknown].map((each) => answerTo(problem, each));
      const squares = middles.map(({ length }) => new Float64Array(length));
      for await (const pair of pairs(count))
        for (const [kind, draw] of pair.entries())
          subtract(answerTo(problem, draw), middles[kind]).forEach((change, entry) => {
            squares[kind][entry] += change * change;
          });
      const widths = (await halfWidths(problem, weak, task)).map(
        (width, entry) =>
          width * Math.sqrt(Math.min(1, (squares[1][entry] / squares[0][entry] || 0) + 1 / count)),
      );
      return {
        lower: clipEach(subtract(middles[1], widths), limits),
        upper: clipEach(add(middles[1], widths), limits),
      };
    }),
    async draws(count: number) {
      const most = Math.max(INTERVALS.fewest, Math.floor(INTERVALS.entries / free.length));
      const draws: Float64Array[] = [];
      for await (const [, draw] of pairs(Math.min(count, most))) draws.push(draw);
      return draws;
    },
  };
}
