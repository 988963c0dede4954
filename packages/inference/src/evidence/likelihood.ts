// The marginal likelihood of n coefficients c under a Gaussian prior that gives them the signal-to-noise ratios r:
//   −2 ln p = S/v + n·ln v + Σ ln(1 + r),   S = Σ c²/(1 + r).
// An unknown noise variance v is profiled out as S/n. A trend takes its fitted part out of S, and adds its determinant.
// MacKay, Neural Computation 4 (1992) 415.
import { arenaVector } from './arena.js';
import type { Bins } from './bins.js';
import type { Prior } from './priors.js';
import { factorTrend, rowStart, strideOf, type Trend } from './trend.js';

/** One prior at one strength, weighed against the data. */
export interface Candidate {
  readonly prior: Prior;
  /** The logarithm of the largest signal-to-noise ratio. */
  readonly strength: number;
  /** −2 ln of its posterior probability, up to a constant. */
  readonly cost: number;
  /** The noise variance that it works with. */
  readonly variance: number;
  /** The noise variance that the data suggest under it. */
  readonly fittedVariance: number;
  /** With a trend: the packed factor of its precision, and its whitened mean. */
  readonly trend?: { readonly size: number; readonly work: Float64Array };
}

/** Data are never more exact than their rounding. */
const LEAST_ENERGY = 1e-31;
/** Taking a trend's part out of the energy leaves rounding error of this relative size. */
const CANCELLATION = 1e-14;
/** The cost of overruling a given noise variance by a larger one. A true one pays off this much less than once in 10⁶ times. */
const OVERRULE = 25;

/** Scratch space for 1/(1 + r), bin by bin. */
let scratch = new Float64Array(0);

export interface Likelihood {
  readonly bins: Bins;
  /** The given noise variance, in the bins' units. */
  readonly variance: number | undefined;
  readonly trend?: Trend & {
    /** The noise variance that the trend's prior is measured against. */
    readonly ridge: number;
    readonly cost: number;
  };
}

/** The part of the cost that holds the energy S of the whitened data, for a given noise variance or an unknown one. */
export function misfitCost(energy: number, samples: number, given: number | undefined): number {
  const fitted = Math.max(energy, LEAST_ENERGY) / samples;
  const free = samples * (1 + Math.log(fitted));
  if (!given) return free;
  const trusting = energy / given + samples * Math.log(given);
  return fitted <= given ? trusting : Math.min(trusting, free + OVERRULE);
}

/** The noise variance that goes with that cost. */
export function workingVariance(energy: number, samples: number, given: number | undefined): number {
  const fitted = Math.max(energy, LEAST_ENERGY) / samples;
  const isTrusted =
    given && (fitted <= given || samples * (fitted / given - 1 - Math.log(fitted / given)) <= OVERRULE);
  return isTrusted ? given : fitted;
}

/** The cost of a prior at one strength. */
export function weigh(
  { bins, variance: given, trend }: Likelihood,
  prior: Prior,
  strength: number,
): Candidate {
  const { size, counts, energies, samples } = bins;
  const { ratios, logRatios } = prior;
  const scale = Math.exp(strength);
  const stride = trend ? strideOf(trend.size) : 0;
  const work = trend && arenaVector(stride);
  if (scratch.length < size) scratch = new Float64Array(size);
  const shares = scratch;
  let energy = bins.rest.energy;
  let logDeterminant = 0;
  // Logarithms are most of the cost, so the two ends of ln(1 + r) do without, and bins of one mode share one.
  let product = 1;
  for (let bin = 0; bin < size; bin++) {
    const ratio = scale * ratios[bin];
    const share = 1 / (1 + ratio);
    const count = counts[bin];
    shares[bin] = share;
    energy += share * energies[bin];
    if (ratio < 0.03) logDeterminant += count * ratio * (1 - ratio * (1 / 2 - ratio * (1 / 3 - ratio / 4)));
    else if (ratio > 100)
      logDeterminant += count * (strength + logRatios[bin] + share * (1 + share * (1 / 2 + share / 3)));
    else if (count === 1 && product < 1e300) product *= 1 + ratio;
    else logDeterminant += count * Math.log(1 + ratio);
  }
  logDeterminant += Math.log(product);
  if (work) {
    const { sums } = trend;
    for (let slot = 0; slot < stride; slot++) {
      let sum = 0;
      for (let bin = 0; bin < size; bin++) sum += shares[bin] * sums[bin * stride + slot];
      work[slot] = sum;
    }
    logDeterminant += factorTrend(work, trend.size, trend.ridge) + trend.cost;
    let explained = 0;
    for (let slot = rowStart(trend.size); slot < stride; slot++) explained += work[slot] ** 2;
    energy = Math.max(energy - explained, CANCELLATION * energy);
  }
  const fittedVariance = Math.max(energy, LEAST_ENERGY) / samples;
  const variance = workingVariance(energy, samples, given);
  const cost = misfitCost(energy, samples, given) + logDeterminant + prior.cost;
  return { prior, strength, cost, variance, fittedVariance, trend: work && { size: trend.size, work } };
}
