// Samples that are missing or differ in their noise, turned into complete and equally noisy ones. If S takes even data to
// their posterior fit, the weighted fit is S·z for z = w²·b + (1 − w²)·S·z, where w ≤ 1 is the least noise over a
// sample's own. So a poor sample is drawn towards the fit, and a missing one replaced by it. S comes from z in turn.
import {
  addScaled,
  maxAbs,
  multiplyEach,
  quantile,
  type Random,
  randomVector,
  type Steps,
  subtract,
} from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { rootWeights } from '@wellposed/operators';
import { conjugateGradients } from '@wellposed/solvers';
import { infer } from './inference.js';
import type { EvenProblems } from './problem.js';

/** Samples better than this share of the others count as no better than they, which keeps the equation well conditioned. */
const BEST_SHARE = 0.1;
const MOST_ROUNDS = 12;
const MOST_STEPS = 300;
/** The rounds end once no sample moves by more than this share of the noise. */
const SETTLED = 0.3;

/** Even samples that stand for uneven ones. */
export interface Equalized {
  readonly samples: Float64Array;
  /** The root mean square of their noise, as a multiple of that of a sample of weight 1. */
  readonly noiseShare: number;
  /** Draws the error that the unknown takes from the samples that were filled in or drawn to the fit. */
  deviation?(random: Random): Steps<Float64Array>;
}

/** A start: each sample of little weight is replaced by the line between its nearest good neighbours in the list. */
export function interpolateGaps(data: Float64Array, shares: Float64Array): Float64Array {
  const start = data.slice();
  const good = [...shares.keys()].filter((entry) => shares[entry] > 0.01);
  for (let next = 0; next <= good.length; next++) {
    const [from, to] = [good[next - 1] ?? -1, good[next] ?? data.length];
    const [left, right] = [data[from] ?? data[to], data[to] ?? data[from]];
    for (let entry = from + 1; entry < to; entry++)
      start[entry] = left + ((right - left) * (entry - from)) / (to - from);
  }
  return start;
}

/** `weights` holds the typical noise over each sample's own, and 0 for a missing one. */
export async function equalize(
  even: EvenProblems,
  data: Float64Array,
  weights: Float64Array,
  task: Task,
): Promise<Equalized> {
  const best = quantile(
    weights.filter((weight) => weight > 0),
    1 - BEST_SHARE,
  );
  const shares = weights.map((weight) => Math.min(1, (weight / best) ** 2));
  const roots = shares.map((share) => Math.sqrt(1 - share));
  const { input, output, gains } = await even.spectrum();
  const [pick, place] = [even.sampling?.apply, even.sampling?.adjoint].map(
    (map) => map ?? ((values: Float64Array) => values),
  );
  const samples = interpolateGaps(data, shares);
  let deviation: Equalized['deviation'];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const problem = await even.for(samples.slice(), undefined);
    const { modes, mean, posterior } = await infer(problem);
    const { bins, filter, fittedSigma } = posterior;
    const factors = modes.gains.map((_, mode) => filter[bins.ofMode[mode]] ?? 0);
    // The modes are orthonormal under the quadrature, so S is symmetric in coordinates that carry its roots.
    const quadrature = rootWeights(problem.operator.range) ?? roots.map(() => 1);
    const [into, back] = [
      multiplyEach(roots, quadrature),
      roots.map((root, entry) => root / quadrature[entry]),
    ];
    const smooth = (values: Float64Array) =>
      pick(output.synthesize(multiplyEach(factors, output.analyze(place(values)))));
    const unfitted = pick(subtract(problem.data, problem.operator.apply(modes.unknown(mean))));
    // Newton's step D·u for D² = 1 − w², in the symmetric form (1 − D·S·D)·u = (w²·(b − z) − D²·(z − S·z))/D.
    const right = roots.map(
      (root, entry) =>
        root &&
        quadrature[entry] *
          ((shares[entry] * (data[entry] - samples[entry])) / root - root * unfitted[entry]),
    );
    const product = (u: Float64Array) => subtract(u, multiplyEach(into, smooth(multiplyEach(back, u))));
    // By Woodbury's formula the weights add σ²·K·D·(1 − D·S·D)⁻¹·D·Kᵀ to the covariance, where K takes data to the unknown.
    deviation = function* (random) {
      const roughs = randomVector(factors.length, random).map(
        (value, mode) => value * Math.sqrt(1 - factors[mode]),
      );
      const noise = multiplyEach(into, pick(output.synthesize(roughs))).map(
        (value, entry) => roots[entry] && value + Math.sqrt(shares[entry]) * random.normal(),
      );
      const moved = multiplyEach(
        back,
        yield* conjugateGradients(product, noise, { tolerance: 1e-4, most: MOST_STEPS }),
      );
      const change = output
        .analyze(place(moved))
        .map((value, mode) => factors[mode] && (fittedSigma * factors[mode] * value) / gains[mode]);
      return input.synthesize(change);
    };
    const step = multiplyEach(
      back,
      await task.run(
        'weighing the samples',
        conjugateGradients(product, right, { tolerance: 1e-4, most: MOST_STEPS }),
      ),
    );
    addScaled(samples, 1, step);
    if (maxAbs(step) <= SETTLED * fittedSigma) break;
  }
  return { samples, deviation, noiseShare: Math.sqrt(shares.reduce((a, b) => a + b) / shares.length) / best };
}
