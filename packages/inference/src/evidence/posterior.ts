// The mean of the Wiener filter factors r/(1 + r) over priors and strengths, each with the weight exp(−cost/2).
import type { Bins } from './bins.js';
import { meanColour } from './colours.js';
import type { Candidate } from './likelihood.js';
import type { Prior } from './priors.js';
import { NEGLIGIBLE, type Search } from './search.js';
import { backSubstitute, detrended, rowStart, type Trend } from './trend.js';

export interface TrendPosterior {
  /** The probability that there is a trend. */
  readonly probability: number;
  readonly amplitudes: Float64Array;
  /** Their covariance, row by row. */
  readonly covariance: Float64Array;
  /** For each component and bin, the mean of amplitude × filter: the part of it that the modes must give back. */
  readonly filtered: readonly Float64Array[];
}

/** What the data say of the unknown, averaged over the priors. Every array holds one value per bin. */
export interface SpectralPosterior {
  readonly bins: Bins;
  /** The mean of the Wiener filter r/(1 + r). */
  readonly filter: Float64Array;
  /** The mean of 1/(1 + r), which keeps its digits where the filter is near 1. */
  readonly complement: Float64Array;
  /** The variance of the filter between the candidates. */
  readonly disagreement: Float64Array;
  /** The bins' energies once the trend, if there is one, is taken out of the data. */
  readonly energies: Float64Array;
  /** The standard deviation of the noise that was worked with. For coloured noise, that of the highest mode. */
  readonly sigma: number;
  /** The standard deviation of a sample that the data suggest. */
  readonly fittedSigma: number;
  /** No mode shows a noise floor, so the data were taken as nearly exact. */
  readonly noiseless: boolean;
  /** How much less the best candidate costs than pure noise: twice the logarithm of the odds for a signal. */
  readonly significance: number;
  /** −2 ln of the evidence, summed over the candidates. */
  readonly cost: number;
  /** The noise variance that was given, in the bins' units. */
  readonly givenVariance: number | undefined;
  /** The kind and order of prior with most weight. */
  readonly favourite: Pick<Prior, 'kind' | 'order'>;
  readonly trend?: TrendPosterior;
}

/** A candidate sees no noise if every signal-to-noise ratio is above this. */
const NOISELESS = 20;
/** Where the gains differ by less than this factor, taking noisy data for exact does little harm. */
const WELL_CONDITIONED = 30;

type Weighted = readonly (readonly [Candidate, number])[];

function weighted(candidates: readonly Candidate[]): Weighted {
  const least = candidates.reduce(
    (cost, candidate) => Math.min(cost, candidate.cost),
    Number.POSITIVE_INFINITY,
  );
  const odds = candidates.map(({ cost }) => Math.exp((least - cost) / 2));
  const total = odds.reduce((a, b) => a + b);
  return candidates.map((candidate, index) => [candidate, odds[index] / total]);
}

const meanOf = (mixture: Weighted, value: (candidate: Candidate) => number) =>
  mixture.reduce((sum, [candidate, weight]) => sum + weight * value(candidate), 0);

function trendOf(mixture: Weighted, size: number, bins: number): TrendPosterior {
  const amplitudes = new Float64Array(size);
  const covariance = new Float64Array(size * size);
  const filtered = Array.from({ length: size }, () => new Float64Array(bins));
  const addOuter = (vector: Float64Array, scale: number) => {
    for (let row = 0; row < vector.length; row++) {
      for (let column = 0; column < vector.length; column++)
        covariance[row * size + column] += scale * vector[row] * vector[column];
    }
  };
  for (const [{ trend, prior, strength, variance }, weight] of mixture) {
    if (!trend) continue;
    const mean = backSubstitute(trend.work, trend.work.slice(rowStart(trend.size)));
    const scale = Math.exp(strength);
    addOuter(mean, weight);
    mean.forEach((amplitude, row) => {
      amplitudes[row] += weight * amplitude;
      addOuter(
        backSubstitute(
          trend.work,
          mean.map((_, index) => Number(index === row)),
        ),
        weight * variance,
      );
      for (let bin = 0; bin < bins; bin++)
        filtered[row][bin] += (weight * amplitude) / (1 + 1 / (scale * prior.ratios[bin]));
    });
  }
  addOuter(amplitudes, -1);
  return { probability: meanOf(mixture, ({ trend }) => Number(!!trend)), amplitudes, covariance, filtered };
}

function favouriteOf(mixture: Weighted): SpectralPosterior['favourite'] {
  const totals = new Map<string, { weight: number; prior: Prior }>();
  for (const [{ prior }, weight] of mixture) {
    const key = prior.kind + prior.order;
    totals.set(key, { prior, weight: weight + (totals.get(key)?.weight ?? 0) });
  }
  const { kind, order } = [...totals.values()].reduce((a, b) => (b.weight > a.weight ? b : a)).prior;
  return { kind, order };
}

/** Averages the candidates of some searches on the same bins. */
export function summarize(
  bins: Bins,
  searches: readonly Search[],
  variance: number | undefined,
  offered?: Trend,
): SpectralPosterior {
  const least = Math.min(...searches.map(({ best }) => best.cost));
  const candidates = searches.flatMap((search) => search.within(least + NEGLIGIBLE));
  // Where no noise floor shows, the likelihood is flat in the strength, and an average would shrink the answer for nothing.
  const seesNoNoise = ({ prior, strength }: Candidate) =>
    prior.logRatios.every((log) => log + strength > Math.log(NOISELESS));
  const isHarmless = bins.logGains.every((logGain) => logGain > -Math.log(WELL_CONDITIONED));
  const noiseless =
    !variance &&
    bins.rest.count === 0 &&
    meanOf(weighted(candidates), (each) => Number(seesNoNoise(each))) > (isHarmless ? 0.05 : 0.5);
  const mixture = weighted(noiseless ? candidates.filter(seesNoNoise) : candidates);

  const [filter, complement, disagreement] = [0, 1, 2].map(() => new Float64Array(bins.size));
  for (const [{ prior, strength }, weight] of mixture) {
    const scale = Math.exp(strength);
    for (let bin = 0; bin < bins.size; bin++) {
      const ratio = scale * prior.ratios[bin];
      const share = 1 / (1 + ratio);
      filter[bin] += weight * ratio * share;
      complement[bin] += weight * share;
      disagreement[bin] += weight * (ratio * share) ** 2;
    }
  }
  const trend = offered && trendOf(mixture, offered.size, bins.size);
  const { samples, unit } = bins;
  const energy = bins.energies.reduce((a, b) => a + b, bins.rest.energy) || 1;
  const noise = Math.max(variance ?? 0, energy / samples);
  return {
    bins,
    filter,
    complement,
    disagreement: disagreement.map((square, bin) => Math.max(0, square - filter[bin] ** 2)),
    sigma: unit * Math.sqrt(meanOf(mixture, (candidate) => candidate.variance)),
    fittedSigma:
      unit * Math.sqrt(meanColour(bins) * meanOf(mixture, (candidate) => candidate.fittedVariance)),
    noiseless,
    cost: least - 2 * Math.log(candidates.reduce((sum, { cost }) => sum + Math.exp((least - cost) / 2), 0)),
    givenVariance: variance,
    significance: energy / noise + samples * Math.log(noise) - least,
    favourite: favouriteOf(mixture),
    trend,
    energies: offered && trend ? detrended(bins, offered, trend.amplitudes) : bins.energies,
  };
}
