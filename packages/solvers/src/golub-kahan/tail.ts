// What a Krylov projection from the data lacks of a whole spectrum. Its leading modes are the operator's own. Each later
// one stands for all those of about its gain and holds all their noise, so its energy tells how many they are. What is
// left of the data is spread evenly over the remaining modes, whose gains go on falling by a power of the rank.
import type { Modes } from '@wellposed/operators';
import { wholeCounts } from './copies.js';

/** The modes counted for one gain may add up to this many times the estimate of all that the projection misses. */
const SLACK = 2;
/** Gains fall at least by this power of the rank, so that their squares would have a finite sum. */
const SLOWEST_FALL = 0.6;

/**
 * How many of the `rank` modes of the operator each projected mode stands for. `missed` is the Frobenius norm of what
 * the projection leaves out. It caps each count, so that a strong signal in one mode does not pass for noise in many.
 */
export function countsByEnergy(
  modes: Modes,
  resolved: readonly boolean[],
  rank: number,
  missed: number,
): number[] {
  const { gains, coefficients } = modes;
  const rest = Math.hypot(modes.outside, ...coefficients.filter((_, mode) => !resolved[mode]));
  const sigma = rest / Math.sqrt(modes.samples - modes.unpenalized - resolved.filter(Boolean).length);
  const shares = gains.map((gain, mode) =>
    resolved[mode] || gain === 0 || sigma === 0
      ? 0
      : Math.min((coefficients[mode] / sigma) ** 2 - 1, SLACK * (missed / gain) ** 2),
  );
  // One mode is left over for the data outside the projection.
  return wholeCounts(shares, rank - gains.length - 1);
}

/** A list lengthened by a formula of the rank, which counts from 1. */
export function continued(
  values: Float64Array,
  length: number,
  next: (rank: number) => number,
): Float64Array {
  return new Float64Array(length).map((_, mode) => (mode < values.length ? values[mode] : next(mode + 1)));
}

/** The gain at a rank beyond the list, by the power law through the later half of the first `known`. */
export function fallingGains(gains: Float64Array, known: number): (rank: number) => number {
  const [last, least] = [Math.max(1, known), gains[gains.length - 1]];
  const middle = Math.ceil(last / 2);
  const fall = Math.log(gains[middle - 1] / gains[last - 1]) / Math.log(last / middle);
  const power = Math.max(SLOWEST_FALL, last > middle ? fall : 0);
  return (rank) => Math.min(least, gains[last - 1] * (last / rank) ** power);
}
