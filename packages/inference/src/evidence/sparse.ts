// Spike-and-slab priors: a coefficient is N(0, σ²(1 + slab)) with some probability, and else N(0, σ²(1 + spike)).
import { addScaled } from '@wellposed/numerics';
import type { SpectralPosterior } from './posterior.js';

/** The shares of the modes that a sparse unknown may use. */
const SHARES = [0.5, 0.2, 0.05];
/** Those modes have this many times the power that the Gaussian prior would spread over all. */
const BOOSTS = [0.5, 2, 8, 32];
/** The other modes keep this share of it. */
const LEAK = 1e-4;
/** Sparse unknowns are, beforehand, this much less likely than Gaussian ones. */
const PRIOR_ODDS = 0.2;
/** Modes with a smaller signal-to-noise ratio are left as they are. */
const FAINTEST = 1e-3;
const MOST_MODES = 5000;

/** A posterior that treats some modes one by one. */
export interface SparsePosterior {
  /** The logarithm of its odds against the Gaussian posterior alone. It is never negative. */
  readonly logOdds: number;
  readonly modes: Int32Array;
  /** For each of those modes, the mean and the variance of its filter. */
  readonly filter: Float64Array;
  readonly disagreement: Float64Array;
}

/**
 * Many unknowns use only some of their modes: a single wave, or anything symmetric. This adds spike-and-slab priors of
 * the same envelope as a Gaussian posterior, under which each mode is either active or all but absent.
 */
export function sparsePosterior(
  gaussian: SpectralPosterior,
  coefficients: Float64Array,
): SparsePosterior | undefined {
  const { bins, sigma } = gaussian;
  const ratios = gaussian.filter.map((kept, bin) => kept / gaussian.complement[bin]);
  const count = ratios.reduce((sum, ratio, bin) => sum + (ratio > FAINTEST ? bins.counts[bin] : 0), 0);
  if (count > MOST_MODES || !(sigma > 0)) return undefined;
  const modes = new Int32Array(count);
  for (let mode = 0, found = 0; found < count; mode++)
    if (bins.ofMode[mode] >= 0 && ratios[bins.ofMode[mode]] > FAINTEST) modes[found++] = mode;

  const logDensity = (square: number, ratio: number) => -(square / (1 + ratio) + Math.log1p(ratio)) / 2;
  const alternative = (share: number, boost: number) => {
    const [filter, square] = [new Float64Array(count), new Float64Array(count)];
    let logOdds = Math.log(PRIOR_ODDS / (SHARES.length * BOOSTS.length));
    modes.forEach((mode, index) => {
      const [datum, ratio] = [(coefficients[mode] / sigma) ** 2, ratios[bins.ofMode[mode]]];
      const [slab, spike] = [(ratio * boost) / share, Math.min(ratio * LEAK, 0.1)];
      const [active, absent] = [
        Math.log(share) + logDensity(datum, slab),
        Math.log1p(-share) + logDensity(datum, spike),
      ];
      const lesser = Math.exp(-Math.abs(active - absent));
      const probability = (active > absent ? 1 : lesser) / (1 + lesser);
      logOdds += Math.max(active, absent) + Math.log1p(lesser) - logDensity(datum, ratio);
      filter[index] = (probability * slab) / (1 + slab) + ((1 - probability) * spike) / (1 + spike);
      square[index] = probability * (slab / (1 + slab)) ** 2;
    });
    return { logOdds, filter, square };
  };

  const ofMode = (value: (bin: number) => number) =>
    Float64Array.from(modes, (mode) => value(bins.ofMode[mode]));
  const alternatives = [
    {
      logOdds: 0,
      filter: ofMode((bin) => gaussian.filter[bin]),
      square: ofMode((bin) => gaussian.filter[bin] ** 2 + gaussian.disagreement[bin]),
    },
    ...SHARES.flatMap((share) => BOOSTS.map((boost) => alternative(share, boost))),
  ];
  const top = Math.max(...alternatives.map(({ logOdds }) => logOdds));
  const total = alternatives.reduce((sum, { logOdds }) => sum + Math.exp(logOdds - top), 0);
  const [filter, square] = [new Float64Array(count), new Float64Array(count)];
  for (const each of alternatives) {
    const weight = Math.exp(each.logOdds - top) / total;
    addScaled(filter, weight, each.filter);
    addScaled(square, weight, each.square);
  }
  return {
    logOdds: top + Math.log(total),
    modes,
    filter,
    disagreement: square.map((value, index) => Math.max(0, value - filter[index] ** 2)),
  };
}
