// y ≈ C·x^p, by least squares of log(median y) on log x, with a 95 % interval for p.
//
// The slope is Σ cᵢ·mᵢ over the log medians mᵢ, where cᵢ = (log xᵢ − mean)/Σ(log x − mean)². The levels have independent
// draws, so its variance is Σ cᵢ²·var mᵢ, and each level may have a spread of its own. Where the medians scatter
// about the line by more than that, as a staircase does, the scatter gives the variance instead.

import { findRoot, fitLine, gaussLegendre, quantile } from '@wellposed/numerics';

export interface PowerLaw {
  /** The exponent p. */
  readonly rate: number;
  /** Its 95 % interval. Two levels with fewer than three draws each give none. */
  readonly interval?: readonly number[];
  /** The factor C. */
  readonly constant: number;
  /** False where some median is further from the line than chance allows, so that no single rate holds. */
  readonly straight: boolean;
}

const FEWEST_DRAWS = 3;
/** A median within this of the line, in the logarithm, is on it however many draws there are. */
const ON_THE_LINE = 0.1;

const sum = (terms: readonly number[]) => terms.reduce((total, term) => total + term, 0);

/** The t with P(|T| > t) = `outside`, for Student's T. With T = √ν·tan θ, the density of θ is proportional to cos^(ν−1) θ. */
export function studentQuantile(freedom: number, outside: number): number {
  const ν = Math.min(freedom, 1000);
  const { nodes, weights } = gaussLegendre(48);
  const mass = (end: number) =>
    end *
    weights.reduce((total, weight, i) => total + weight * Math.cos((end * (nodes[i] + 1)) / 2) ** (ν - 1), 0);
  const inside = (1 - outside) * mass(Math.PI / 2);
  return Math.sqrt(ν) * Math.tan(findRoot((angle) => mass(angle) - inside, 0, Math.PI / 2));
}

/** The mean of the draw at a position, from 0, among n sorted normal draws: Tukey's lambda quantile at Blom's share. */
function normalScore(position: number, n: number): number {
  const share = (position + 5 / 8) / (n + 1 / 4);
  return 4.91 * (share ** 0.14 - (1 - share) ** 0.14);
}

/**
 * var(median) ≈ πs²/(2n + 1), where s is the deviation of a normal law with the same gaps between its middle draws. A sum of
 * k gaps has the relative variance 1/k − 1/(n + 1), and a deviation with ν degrees of freedom has 1/(2ν).
 */
function medianVariance(values: readonly number[]): { variance: number; freedom: number } {
  const sorted = values.toSorted((a, b) => a - b);
  const n = sorted.length;
  const first = Math.max(0, Math.round((n - 1) / 2 - Math.sqrt(n)));
  const gaps = n - 1 - 2 * first;
  const deviation = (sorted[first + gaps] - sorted[first]) / (2 * normalScore(first + gaps, n));
  return { variance: (Math.PI * deviation ** 2) / (2 * n + 1), freedom: gaps / (2 * (1 - gaps / (n + 1))) };
}

/** Fits positive draws at two or more positive levels. */
export function fitPowerLaw(levels: readonly number[], draws: readonly (readonly number[])[]): PowerLaw {
  const x = levels.map(Math.log);
  const y = draws.map((values) => Math.log(quantile(values, 0.5)));
  const { slope: rate, intercept, slopeError } = fitLine(x, y);
  const law = (straight: boolean, half?: number): PowerLaw => ({
    rate,
    ...(half !== undefined && { interval: [rate - half, rate + half] }),
    constant: Math.exp(intercept),
    straight,
  });
  const medians = draws.every(({ length }) => length >= FEWEST_DRAWS)
    ? draws.map((values) => medianVariance(values.map(Math.log)))
    : [];
  // With no spread to go by, the scatter about the line is all that is known.
  if (!medians.some(({ variance }) => variance > 0))
    return law(true, x.length > 2 ? studentQuantile(x.length - 2, 0.05) * slopeError : undefined);

  const offsets = x.map((value) => value - sum(x) / x.length);
  const spread = sum(offsets.map((offset) => offset ** 2));
  const shares = medians.map(({ variance }, i) => (offsets[i] / spread) ** 2 * variance);
  // Welch and Satterthwaite's degrees of freedom.
  const freedom = sum(shares) ** 2 / sum(shares.map((share, i) => share ** 2 / medians[i].freedom)) || 1;
  const chance = studentQuantile(freedom, 0.05 / x.length);
  const straight = x.every((_, i) => {
    const pull = (j: number) => Number(i === j) - 1 / x.length - (offsets[i] * offsets[j]) / spread;
    const deviation = Math.sqrt(sum(medians.map(({ variance }, j) => pull(j) ** 2 * variance)));
    return Math.abs(y[i] - intercept - rate * x[i]) <= Math.max(ON_THE_LINE, chance * deviation);
  });
  // The larger of two estimates is at least their pooled one, which has the degrees of freedom of both.
  return law(
    straight,
    studentQuantile(freedom + x.length - 2, 0.05) * Math.max(Math.sqrt(sum(shares)), slopeError),
  );
}
