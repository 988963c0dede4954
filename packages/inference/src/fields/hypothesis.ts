// What is averaged: explanations of the data, each with the weight exp(−cost/2).
import type { Random, Steps } from '@wellposed/numerics';

/** What the data may be asked to show. */
export const ASSUMPTIONS = ['smooth', 'jumps', 'kinks', 'spikes'] as const;
export type Assumption = (typeof ASSUMPTIONS)[number];

/** A jump, a kink or a spike that the data support. */
export type Feature = {
  readonly kind: 'jump' | 'kink' | 'spike';
  /** Its place on the unknown's axis, with a 95 % interval. */
  readonly position: { readonly value: number; readonly lower: number; readonly upper: number };
};

/** A sample on which alone some features rest. */
export interface LoneSample {
  readonly entry: number;
  /** Its distance from the fit without them. */
  readonly deviation: number;
  /** It is clearly likelier to be bad than they are to be real. Otherwise the data cannot tell. */
  readonly isOutlier: boolean;
}

/** One explanation of the data, with its posterior. */
export interface Hypothesis {
  /** −2 ln of its prior probability times its evidence. */
  readonly cost: number;
  /** The squared norm of the whitened data, from which the noise follows. */
  readonly energy: number;
  /** Ends the sentence "The data favour an answer that is …". */
  readonly summary: string;
  readonly features?: readonly Feature[];
  loneSamples?(): Steps<LoneSample[]>;
  /** It is the average over the priors on the modes. */
  readonly isModal?: boolean;
  /** The mean, or within bounds the most probable point. */
  estimate(): Float64Array;
  draw(random: Random): Float64Array;
}

/** −2 ln Σ exp(−cost/2). */
export function totalCost(parts: readonly { readonly cost: number }[]): number {
  const least = parts.reduce((found, { cost }) => Math.min(found, cost), Infinity);
  if (least === Infinity) return least;
  return least - 2 * Math.log(parts.reduce((sum, { cost }) => sum + Math.exp((least - cost) / 2), 0));
}

export const cheapest = <Part extends { readonly cost: number }>(parts: readonly Part[]): Part =>
  parts.reduce((a, b) => (b.cost < a.cost ? b : a));

/** One of some parts, by their shares of the probability. */
export function pick<Part>(parts: readonly Part[], shares: readonly number[], random: Random): Part {
  let left = random.uniform();
  for (const [index, share] of shares.entries()) {
    left -= share;
    if (left < 0) return parts[index];
  }
  return parts[shares.indexOf(Math.max(...shares))];
}
