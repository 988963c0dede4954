import { type Filter, type Modes, parameterBetween } from '@wellposed/kit';

/** λ beyond the spectrum by this factor leaves the filter within 1e-6 of 0 or 1. */
const MARGIN = 1e3;

/** f = g²/(g² + λ²), for the gain g. */
export function tikhonovFilter({ largestGain, smallestGain }: Modes): Filter {
  const factor = (gain: number, lambda: number) => 1 / (1 + (lambda / gain) ** 2);
  return {
    parameter: parameterBetween('lambda', largestGain, smallestGain, MARGIN),
    factor,
    ofGain: factor,
    // The method gains nothing from smoothness beyond p = 4.
    aPriori: ({ noise, bound, smoothness = 2 }) => (noise / bound) ** (2 / (Math.min(smoothness, 4) + 2)),
  };
}

/**
 * The modes of the problem in u = Lx, where L multiplies each mode by its frequency to some power: each gain is divided
 * by that weight. A mode of frequency 0 is not penalized.
 */
export function hilbertScaleModes(modes: Modes, power: number): Modes {
  const { gains, coefficients, frequencies = gains, stableGain = Number.POSITIVE_INFINITY } = modes;
  const isFree = (mode: number) => gains[mode] > 0 && (frequencies[mode] === 0 || gains[mode] >= stableGain);
  const scaledGains = gains.map((gain, mode) =>
    gain === 0 || isFree(mode) ? 0 : gain / frequencies[mode] ** power,
  );
  const largestGain = scaledGains.reduce((a, b) => Math.max(a, b));
  const usable = scaledGains.filter((gain, mode) => gain > 0 && gains[mode] >= modes.smallestGain);
  return {
    ...modes,
    gains: scaledGains,
    largestGain,
    smallestGain: usable.reduce((a, b) => Math.min(a, b), largestGain),
    stableGain: undefined,
    basis: undefined,
    coefficients: coefficients.map((coefficient, mode) => (isFree(mode) ? 0 : coefficient)),
    unpenalized: gains.reduce((count, _, mode) => count + Number(isFree(mode)), modes.unpenalized),
    unknown: (u) =>
      modes.unknown(
        u.map((value, mode) =>
          isFree(mode) ? coefficients[mode] / gains[mode] : value && value / frequencies[mode] ** power,
        ),
      ),
  };
}
