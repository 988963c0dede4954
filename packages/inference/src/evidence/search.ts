// Each prior's strength, the logarithm of its largest signal-to-noise ratio, by a pattern search on a lattice.
import { type Candidate, type Likelihood, weigh } from './likelihood.js';
import type { Prior } from './priors.js';

/** Strengths lie on a lattice with this step, and all are equally likely beforehand. */
const STEP = 0.5;
const WEAKEST = -4;
/** A signal 10¹⁶ times its noise. */
const STRONGEST = 74;
/** Once every mode's ratio is e to this power, more strength changes nothing. */
const SATURATION = 12;
export const STRENGTHS = { step: STEP, weakest: WEAKEST, strongest: STRONGEST, saturation: SATURATION };
const SCAN_STRIDE = 8;
/** A candidate that costs this much more than the best has no weight to speak of. */
export const NEGLIGIBLE = 14;
/** A family of priors is left once they cost this much more than its best. */
const HOPELESS = 60;

/** A trend makes each candidate several times dearer, so with one only every so many strengths and priors are tried. */
export const TREND_THINNING = { strength: 2, priors: 3 };

/** The candidates of one prior, each weighed when first asked for. */
class StrengthSearch {
  private readonly weighed: Candidate[] = [];
  readonly top: number;
  private readonly step: number;
  best = 0;

  constructor(
    private readonly likelihood: Likelihood,
    private readonly prior: Prior,
  ) {
    this.step = likelihood.trend ? TREND_THINNING.strength * STEP : STEP;
    let faintest = 0;
    for (let bin = 0; bin < prior.logRatios.length; bin++)
      faintest = Math.min(faintest, prior.logRatios[bin]);
    const saturated = SATURATION - faintest;
    this.top = Math.floor((Math.min(STRONGEST, saturated) - WEAKEST) / this.step + 0.25);
  }

  at(index: number): Candidate {
    this.weighed[index] ??= weigh(this.likelihood, this.prior, WEAKEST + index * this.step);
    return this.weighed[index];
  }

  get cost(): number {
    return this.at(this.best).cost;
  }

  private moveTo(index: number): boolean {
    const isBetter = index >= 0 && index <= this.top && this.at(index).cost < this.cost;
    if (isBetter) this.best = index;
    return isBetter;
  }

  /** Finds the best strength, from a guess or else from a scan. */
  settle(guess: number | undefined): void {
    this.best = Math.min(this.top, guess ?? 0);
    if (guess === undefined) for (let index = this.top; index > 0; index -= SCAN_STRIDE) this.moveTo(index);
    for (let stride = SCAN_STRIDE / 2; stride >= 1; stride /= 2) {
      while (this.moveTo(this.best + stride));
      while (this.moveTo(this.best - stride));
    }
  }

  /** The candidates about the best that cost at most `limit`. */
  within(limit: number): Candidate[] {
    const found: Candidate[] = [];
    for (let index = this.best; index >= 0 && this.at(index).cost <= limit; index--)
      found.push(this.at(index));
    for (
      let index = this.best + 1;
      found.length > 0 && index <= this.top && this.at(index).cost <= limit;
      index++
    )
      found.push(this.at(index));
    return found;
  }
}

export interface Search {
  readonly best: Candidate;
  within(limit: number): Candidate[];
}

/** Finds each prior's best strength. Within a family, the search for one starts from the result of the one before. */
export function searchPriors(likelihood: Likelihood, families: readonly (readonly Prior[])[]): Search {
  const searches: StrengthSearch[] = [];
  for (const family of families) {
    let before: StrengthSearch | undefined;
    let least = Number.POSITIVE_INFINITY;
    for (const prior of family) {
      const search = new StrengthSearch(likelihood, prior);
      // A poor fit is a poor guide: it may sit in another valley, where all is taken for noise.
      const isGuide = before && before.best < before.top && (before.best > SCAN_STRIDE || likelihood.trend);
      search.settle(isGuide ? before?.best : undefined);
      searches.push(search);
      least = Math.min(least, search.cost);
      if (search.cost > least + HOPELESS) break;
      before = search;
    }
  }
  const winner = searches.reduce((a, b) => (b.cost < a.cost ? b : a));
  return {
    best: winner.at(winner.best),
    within: (limit) => searches.flatMap((search) => search.within(limit)),
  };
}

export function joined(first: Search, second: Search): Search {
  return {
    best: second.best.cost < first.best.cost ? second.best : first.best,
    within: (limit) => [...first.within(limit), ...second.within(limit)],
  };
}
