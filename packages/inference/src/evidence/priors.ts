// Gaussian priors that are diagonal in the modes. For the singular value g and the frequency w, the unknown's power is
// g^(2(q − 1)), which is a source condition, or the Matérn spectrum (1 + (w/w₀)²/q)^(−q), about zero or about a peak.
import { logspace } from '@wellposed/numerics';
import { arenaVector } from './arena.js';
import type { Bins } from './bins.js';

/** A Gaussian prior on the unknown, up to its strength: the signal-to-noise ratio that it gives each bin. */
export interface Prior {
  /** By singular value, by frequency, or by the distance from a peak's frequency. */
  readonly kind: 'gain' | 'frequency' | 'band';
  /** q. */
  readonly order: number;
  /** Relative to the largest. */
  readonly ratios: Float64Array;
  readonly logRatios: Float64Array;
  /** −2 ln of its probability before the data are seen. */
  readonly cost: number;
}

export const GAIN_ORDERS = [1, 1.25, 1.5, 2, 3];
/** From sources with jumps (1) and corners (2) to those that are smooth to all orders. */
const FREQUENCY_ORDERS = [1, 2, 4, 8, 64];
/** Corner frequencies w₀ lie about this factor apart. */
const CORNER_RATIO = 1.5;

/** The prior whose signal-to-noise ratios have these logarithms, up to a constant. It is one of `among` equally likely ones. */
function priorOf(
  kind: Prior['kind'],
  order: number,
  among: number,
  size: number,
  logRatio: (bin: number) => number,
): Prior {
  const [logRatios, ratios] = [arenaVector(size), arenaVector(size)];
  let largest = Number.NEGATIVE_INFINITY;
  for (let bin = 0; bin < size; bin++) {
    logRatios[bin] = logRatio(bin);
    largest = Math.max(largest, logRatios[bin]);
  }
  for (let bin = 0; bin < size; bin++) {
    logRatios[bin] -= largest;
    ratios[bin] = Math.exp(logRatios[bin]);
  }
  return { kind, order, logRatios, ratios, cost: 2 * Math.log(among) };
}

/** The priors, in families within which each is much like the one before. The two kinds are equally likely. */
export function priorFamilies({ logGains, frequencies, size, byGainOnly }: Bins): Prior[][] {
  const byGain = GAIN_ORDERS.map((order) => [
    priorOf('gain', order, GAIN_ORDERS.length, size, (bin) => 2 * order * logGains[bin]),
  ]);
  if (byGainOnly) return byGain;
  const positive = frequencies.filter((frequency) => frequency > 0);
  const [lowest, highest] = [Math.min(...positive), Math.max(...positive) / 2];
  if (!(lowest < highest)) return byGain;
  const corners = logspace(
    lowest,
    highest,
    2 + Math.floor(Math.log(highest / lowest) / Math.log(CORNER_RATIO)),
  );
  const byFrequency = FREQUENCY_ORDERS.map((order) =>
    Array.from(corners, (corner) => {
      const logRatio = (bin: number) =>
        2 * logGains[bin] - order * Math.log1p((frequencies[bin] / corner) ** 2 / order);
      return priorOf('frequency', order, FREQUENCY_ORDERS.length * corners.length, size, logRatio);
    }),
  );
  return [...byGain, ...byFrequency];
}

/** A band's half-width, as a share of the frequency of its peak. */
const BAND_WIDTHS = [0.04, 0.08, 0.16, 0.32];

/** Priors for an unknown that oscillates, whose power peaks at a frequency. Each pays for that being taken from the data. */
export function bandFamilies({ logGains, frequencies, size }: Bins, peak: number): Prior[][] {
  return FREQUENCY_ORDERS.map((order) =>
    BAND_WIDTHS.map((width) => {
      const logRatio = (bin: number) =>
        2 * logGains[bin] - order * Math.log1p(((frequencies[bin] / peak - 1) / width) ** 2 / order);
      return priorOf('band', order, FREQUENCY_ORDERS.length * BAND_WIDTHS.length * size, size, logRatio);
    }),
  );
}
