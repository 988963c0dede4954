// The pilot: the posterior under the priors on the modes, which serves at any size. Its mean is Σ f·(c/g)·v, for the
// filter factors f, the data's coefficients c, and the singular values g and vectors v.
import { addScaled } from '@wellposed/numerics';
import { inputError, type Modes } from '@wellposed/operators';
import { filteredCoefficients } from '@wellposed/solvers';
import type { TrendPosterior } from './evidence/posterior.js';
import { type SparsePosterior, sparsePosterior } from './evidence/sparse.js';
import { polynomialTrends, type Trends } from './polynomials.js';
import type { InverseProblem } from './problem.js';
import { inferSignal, type Signal } from './signal.js';

/** A problem's posterior, as a filter on modes from whose data the polynomial trend has been taken out. */
export interface Inference {
  readonly modes: Modes;
  /** The modes with the trend left in. */
  readonly whole: Modes;
  readonly posterior: Signal;
  readonly trends?: Trends & TrendPosterior;
  /** Where it is present, it overrules the posterior's filter for its modes. */
  readonly sparse?: SparsePosterior;
  /** The coefficients of the posterior mean, less those of the trend. */
  readonly mean: Float64Array;
  readonly extrapolated?: InverseProblem['answer']['extrapolated'];
}

/** The sum of the filter over the modes. */
export const degreesOf = ({ posterior: { filter, bins } }: Inference) =>
  filter.reduce((sum, kept, bin) => sum + kept * bins.counts[bin], 0);

/** The norm of the noise, as the data show it. */
export function fittedNoiseNorm({ posterior, whole }: Inference): number {
  return posterior.fittedSigma * Math.sqrt(whole.samples);
}

/** The posterior with a trend, or the one with sparse priors, whichever explains the data better. */
function trendOrSparse(problem: InverseProblem, modes: Modes, white: boolean) {
  let offered: Trends | undefined;
  // Noise that is not white cannot tell fine priors apart, least of all by the mere rank of a mode.
  const byGainOnly = problem.reduced && problem.noise?.withModelError && !modes.frequencies;
  const posterior = inferSignal(
    byGainOnly ? { ...modes, byGainOnly } : modes,
    problem.noise,
    (plain) => {
      offered ??= polynomialTrends(problem, modes, plain);
      return offered;
    },
    white,
  );
  const { plain } = posterior;
  const sparse = plain.bins.colour || byGainOnly ? undefined : sparsePosterior(plain, modes.coefficients);
  const trendLogOdds = (posterior.significance - plain.significance) / 2;
  const hasTrend =
    posterior.trend && posterior.trend.probability > 0.5 && trendLogOdds > (sparse?.logOdds ?? 0);
  return hasTrend
    ? { posterior, offered }
    : { posterior: { ...plain, plain, coloured: posterior.coloured }, sparse };
}

/** The posterior under the priors on the modes. With `white`, the noise is taken to be so whatever the data suggest. */
export async function infer(problem: InverseProblem, white = false): Promise<Inference> {
  const whole = await problem.modes();
  if (!(whole.largestGain > 0)) {
    throw inputError(
      'this model takes every unknown to zero, so the data say nothing about it. Check its options.',
      { place: 'forward' },
    );
  }
  const { posterior, offered, sparse } = trendOrSparse(problem, whole, white);
  const { bins, filter, trend } = posterior;
  const factors = new Float64Array(whole.gains.length);
  for (let mode = 0; mode < factors.length; mode++) {
    if (bins.ofMode[mode] >= 0) factors[mode] = filter[bins.ofMode[mode]];
  }
  sparse?.modes.forEach((mode, index) => {
    factors[mode] = sparse.filter[index];
  });
  const mean = filteredCoefficients(whole, factors);
  const { extrapolated } = problem.answer;
  if (!trend || !offered) return { modes: whole, whole, posterior, sparse, mean, extrapolated };

  const trends = { ...offered, ...trend };
  const rest = whole.coefficients.slice();
  const shape = new Float64Array(trends.shapes[0].length);
  trend.amplitudes.forEach((amplitude, term) => {
    addScaled(rest, -amplitude, trends.effects[term]);
    addScaled(shape, amplitude, trends.shapes[term]);
    const [filtered, own] = [trend.filtered[term], trends.coefficients[term]];
    for (let mode = 0; mode < mean.length; mode++)
      if (bins.ofMode[mode] >= 0) mean[mode] -= filtered[bins.ofMode[mode]] * own[mode];
  });
  const unknown = (values: Float64Array) => {
    const sum = whole.unknown(values);
    addScaled(sum, 1, shape);
    return sum;
  };
  return { modes: { ...whole, coefficients: rest, unknown }, whole, posterior, trends, mean, extrapolated };
}
