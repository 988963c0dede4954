// The band under the priors on the modes. A mode with the singular value g and the filter factor f has the posterior
// variance σ²·f/g², to which the variance between the priors is added. That at a point is the sum over the modes.
import { add, addScaled, createRandom, QUANTILE_975, type Random, subtract, svd } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import type { PaddedModes } from '@wellposed/solvers';
import type { Inference } from './inference.js';
import type { InverseProblem } from './problem.js';
import { answerTo } from './problem.js';

/** Without a closed form, the variance is summed over groups of modes: this many, and fewer on a large grid. */
const GROUPS = { most: 48, fewest: 8, work: 3e6 };
/** Modes with less than this share of the largest variance are not worth a transform of their own. */
const NEGLIGIBLE = 1e-6;

/** Each mode's posterior variance σ²·filter/gain², plus that between the priors. */
function modeVariances({ modes, posterior, sparse }: Inference): Float64Array {
  const { bins, filter, disagreement, sigma } = posterior;
  const variances = new Float64Array(modes.gains.length);
  const set = (mode: number, kept: number, spread: number) => {
    const noise = sigma ** 2 * (bins.colour?.[bins.ofMode[mode]] ?? 1);
    variances[mode] = (noise * kept + spread * modes.coefficients[mode] ** 2) / modes.gains[mode] ** 2;
  };
  for (let mode = 0; mode < variances.length; mode++) {
    const bin = bins.ofMode[mode];
    if (bin >= 0) set(mode, filter[bin], disagreement[bin]);
  }
  sparse?.modes.forEach((mode, index) => void set(mode, sparse.filter[index], sparse.disagreement[index]));
  return variances;
}

/** Changes of the unknown whose squares add up to the variance: exactly, if each group holds one mode that matters. */
function* modeDeviations(
  { modes }: Inference,
  variances: Float64Array,
  size: number,
): Generator<Float64Array> {
  if (modes.tail) {
    const { from, spread } = modes.tail;
    yield spread(variances.subarray(from).reduce((a, b) => a + b, 0));
    variances.fill(0, from);
  }
  const groups = Math.max(GROUPS.fewest, Math.min(GROUPS.most, Math.floor(GROUPS.work / size)));
  const least = NEGLIGIBLE * variances.reduce((a, b) => Math.max(a, b));
  const mattering = new Int32Array(variances.length)
    .map((_, mode) => mode)
    .filter((mode) => variances[mode] > least);
  const origin = modes.basis ? undefined : modes.unknown(new Float64Array(variances.length));
  const random = createRandom(0);
  for (let group = 0; group < Math.min(groups, mattering.length); group++) {
    const coefficients = new Float64Array(variances.length);
    for (let index = group; index < mattering.length; index += groups) {
      coefficients[mattering[index]] =
        Math.sqrt(variances[mattering[index]]) * (random.uniform() < 0.5 ? -1 : 1);
    }
    yield modes.basis?.synthesize(coefficients) ??
      subtract(modes.unknown(coefficients), origin as Float64Array);
  }
}

/** Independent changes of the trend, each by one standard deviation and with its coefficients in the modes. */
function* trendChanges({ trends }: Inference): Generator<Float64Array[]> {
  if (!trends) return;
  const { shapes, coefficients, covariance } = trends;
  const factors = svd({ rows: shapes.length, columns: shapes.length, values: covariance });
  for (const [direction, variance] of factors.values.entries()) {
    const weights = factors.expandRight(
      factors.values.map((_, index) => (index === direction ? Math.sqrt(variance) : 0)),
    );
    yield [shapes, coefficients].map((terms) => {
      const sum = new Float64Array(terms[0].length);
      weights.forEach((weight, term) => void addScaled(sum, weight, terms[term]));
      return sum;
    });
  }
}

/**
 * The same for what lies beside the modes: the trend, and the part of the unknown that is only extrapolated, to which a
 * prior that falls with the gain gives no variance. An error there is made good by the modes as far as the filter keeps them.
 */
function* otherDeviations(inference: Inference): Generator<Float64Array> {
  const { modes, posterior, mean, extrapolated } = inference;
  const { bins, filter } = posterior;
  const { basis } = modes;
  if (!basis) return;
  const left = (change: Float64Array, coefficients = basis.analyze(change)) =>
    subtract(
      change,
      basis.synthesize(
        coefficients.map((value, mode) => (bins.ofMode[mode] < 0 ? 0 : value * filter[bins.ofMode[mode]])),
      ),
    );
  for (const [change, coefficients] of trendChanges(inference)) yield left(change, coefficients);
  for (const change of extrapolated?.(modes.unknown(mean)) ?? []) yield left(change);
}

/** Standard deviations times a factor, from variances that rounding may have left just below zero. */
function rootsOf(variances: Float64Array, factor = 1): Float64Array {
  const roots = new Float64Array(variances.length);
  for (let entry = 0; entry < roots.length; entry++)
    roots[entry] = factor * Math.sqrt(Math.max(0, variances[entry]));
  return roots;
}

/** Half the width of the 95 % band, at each entry of the answer. */
export async function halfWidths(
  problem: InverseProblem,
  inference: Inference,
  task: Task,
): Promise<Float64Array> {
  const { answer, paddingRatio = 1 } = problem;
  const { domain } = problem.operator;
  const { basis } = inference.modes;
  const variances = modeVariances(inference);
  const spread = answer.pointwise ? basis?.spread?.(variances) : undefined;
  const deviations = spread ? [rootsOf(spread)] : modeDeviations(inference, variances, domain.grid.size);
  let origin: Float64Array | undefined;
  let sum: Float64Array | undefined;
  for (const source of [deviations, otherDeviations(inference)]) {
    for (const deviation of source) {
      origin ??= answer.from && answerTo(problem, new Float64Array(deviation.length));
      const change = origin ? subtract(answerTo(problem, deviation), origin) : deviation;
      sum ??= new Float64Array(change.length);
      for (let entry = 0; entry < change.length; entry++) sum[entry] += change[entry] ** 2;
      await task.checkpoint();
    }
  }
  sum ??= answerTo(problem, inference.modes.unknown(inference.mean)).map(() => 0);
  // Padding spreads the noise of the samples over more modes, while at the samples it is as large as ever.
  return rootsOf(sum, QUANTILE_975 * Math.sqrt(paddingRatio));
}

/** Draws of the unknown about a centre. */
export function samplerAbout(centre: Float64Array, inference: Inference): (random: Random) => Float64Array {
  const { modes } = inference;
  const { paddingRatio = 1 }: PaddedModes = modes;
  const deviations = rootsOf(modeVariances(inference), Math.sqrt(paddingRatio));
  const others = [...otherDeviations(inference)];
  const origin = subtract(centre, modes.unknown(new Float64Array(deviations.length)));
  return (random) => {
    const draw = add(origin, modes.unknown(deviations.map((deviation) => deviation * random.normal())));
    for (const other of others) addScaled(draw, random.normal(), other);
    return draw;
  };
}
