// Bayesian model averaging: p(x | b) = Σ p(x | b, M)·p(M | b) over priors M, with p(M | b) ∝ p(b | M)·p(M). Throughout,
// a `cost` is −2 ln of such a product, and the marginal likelihood p(b | M) is called the evidence.
// Hoeting, Madigan, Raftery and Volinsky, Statistical Science 14 (1999) 382.
import { type Bins, binModes, type SpectralData } from './bins.js';
import { colourCost, colourings, isCredible, meanColour } from './colours.js';
import type { Candidate } from './likelihood.js';
import { type SpectralPosterior, summarize } from './posterior.js';
import { bandFamilies, priorFamilies } from './priors.js';
import { joined, NEGLIGIBLE, searchPriors, TREND_THINNING } from './search.js';
import { binTrend, leading } from './trend.js';
import { bartlettOfModes } from './whiteness.js';

/** Components of the unknown that are not modes, to be tried beside them. */
export interface TrendOption {
  /** The coefficients that each gives the data at its typical amplitude. */
  readonly effects: readonly Float64Array[];
  /** The alternatives: each takes this many of the first components. */
  readonly counts: readonly number[];
}

/** Each trend is about a tenth as likely as none, beforehand. */
const TREND_COST = 4;
/** Another labelling of the modes must win by odds of about 50 to 1, and coloured noise by about 10⁴ to 1. */
export const DECISIVE = { labelling: 8, colour: 18 };
/** Coloured noise cannot win by much more than white noise misfits, so it is tried only past this misfit. */
const SUSPECT = 10;

/** The frequency at which the well-resolved part of the unknown has most power, unless that is about the lowest. */
function peakOf(
  { size, energies, counts, logGains, frequencies }: Bins,
  { prior, strength }: Candidate,
): number | undefined {
  let [peak, most, lowest] = [0, 0, 1];
  for (let bin = 0; bin < size; bin++) {
    const kept = 1 / (1 + Math.exp(-strength - prior.logRatios[bin]));
    const power = (energies[bin] / counts[bin]) * (kept * Math.exp(-logGains[bin])) ** 2;
    if (power > most) [peak, most] = [frequencies[bin], power];
    if (frequencies[bin] > 0) lowest = Math.min(lowest, frequencies[bin]);
  }
  return peak > 2.5 * lowest ? peak : undefined;
}

/** The best explanation of binned data by the modes alone. */
function explain(bins: Bins, sigma: number | undefined) {
  const variance = sigma ? (sigma / bins.unit) ** 2 / meanColour(bins) : undefined;
  const usual = priorFamilies(bins);
  const first = searchPriors({ bins, variance }, usual);
  const peak = bins.byGainOnly ? undefined : peakOf(bins, first.best);
  const bands = peak === undefined ? [] : bandFamilies(bins, peak);
  const families = [...usual, ...bands];
  const search = bands.length > 0 ? joined(first, searchPriors({ bins, variance }, bands)) : first;
  return { bins, variance, families, search, cost: search.best.cost + colourCost(bins) };
}

type Explanation = ReturnType<typeof explain>;
type TrendSource = (plain: SpectralPosterior) => TrendOption | undefined;

function withTrends(explanation: Explanation, coefficients: Float64Array, trends: TrendSource | undefined) {
  const { bins, variance, families, search, cost } = explanation;
  const plain = summarize(bins, [search], variance);
  const option = trends?.(plain);
  if (!option) return { posterior: plain, plain, cost };
  const whole = binTrend(bins, coefficients, option.effects);
  const ridge = (plain.sigma / bins.unit) ** 2;
  const { strength, priors } = TREND_THINNING;
  const thinned = families.map((family) =>
    family.filter((prior, index) => prior.kind !== 'band' && index % priors === 0),
  );
  // Each candidate stands for those that are left out.
  const trendCost = TREND_COST - 2 * Math.log(strength * priors);
  const searches = option.counts.map((count) =>
    searchPriors({ bins, variance, trend: { ...leading(whole, count), ridge, cost: trendCost } }, thinned),
  );
  const gain = search.best.cost - Math.min(...searches.map(({ best }) => best.cost));
  if (gain < -NEGLIGIBLE) return { posterior: plain, plain, cost };
  return {
    posterior: summarize(bins, [search, ...searches], variance, whole),
    plain,
    cost: cost - Math.max(0, gain),
  };
}

/**
 * Bayesian model averaging in a spectrum: Gaussian priors of many smoothnesses and strengths, each weighted by its
 * marginal likelihood. `sigma` is the noise in one coefficient, if known. `trends` is shown the posterior of the modes
 * alone, which is returned as `plain`, and may propose further components. Some mode must have a gain above zero.
 */
export function spectralPosterior(
  data: SpectralData,
  sigma?: number,
  trends?: TrendSource,
): SpectralPosterior & { readonly plain: SpectralPosterior } {
  const first = explain(binModes(data), sigma);
  const second =
    data.otherFrequencies && explain(binModes({ ...data, frequencies: data.otherFrequencies }), sigma);
  const white = second && second.cost + DECISIVE.labelling < first.cost ? second : first;
  let best = withTrends(white, data.coefficients, trends);
  if (!data.white && Math.min(bartlettOfModes(best.posterior), bartlettOfModes(best.plain)) > SUSPECT) {
    // The colour is judged with the size of the noise left free, since a wrong sigma could pass for one.
    const judged = (bins: Bins) => withTrends(explain(bins, undefined), data.coefficients, trends);
    const [rival] = colourings(white.bins)
      .map((bins) => explain(bins, undefined))
      .filter(({ bins, search }) => isCredible(bins, search.best.variance))
      .sort((a, b) => a.cost - b.cost);
    const coloured = rival && withTrends(rival, data.coefficients, trends);
    if (coloured && coloured.cost + DECISIVE.colour < (sigma ? judged(white.bins) : best).cost) {
      best = sigma ? withTrends(explain(rival.bins, sigma), data.coefficients, trends) : coloured;
    }
  }
  return { ...best.posterior, plain: best.plain };
}
