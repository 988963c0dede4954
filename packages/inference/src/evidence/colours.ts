// Coloured noise, whose power at the frequency w is ((1 − ρ)² + 4ρ·sin²(πw/2))^(−order), with w = 1 at Nyquist's.
import type { Bins } from './bins.js';

/** Noise as white noise passed `order` times through a first-order autoregression with this correlation. */
const COLOURS = [
  { correlation: 0.5, order: 1 },
  { correlation: 0.8, order: 1 },
  { correlation: 0.95, order: 1 },
  { correlation: 0.7, order: 2 },
  { correlation: 0.95, order: 2 },
  { correlation: 0.95, order: 4 },
];
/** Noise can be told from a signal only if its power falls by less than this share of what the squared gains do. */
const TELLING = 0.75;

/** The same data divided by the root of a coloured noise spectrum, which makes that noise white. */
function whitened(bins: Bins, correlation: number, order: number): Bins {
  const power = (frequency: number) =>
    ((1 - correlation) ** 2 + 4 * correlation * Math.sin((Math.PI * frequency) / 2) ** 2) ** -order;
  const colour = bins.frequencies.map((frequency) => power(frequency) / power(1));
  return {
    ...bins,
    colour,
    energies: bins.energies.map((energy, bin) => energy / colour[bin]),
    logGains: bins.logGains.map((logGain, bin) => logGain - Math.log(colour[bin]) / 2),
  };
}

/** The data under each coloured noise that could be told from a signal. */
export function colourings(bins: Bins): Bins[] {
  const fall = -2 * Math.min(...bins.logGains);
  return COLOURS.map(({ correlation, order }) => whitened(bins, correlation, order)).filter(
    ({ colour = [] }) => Math.log(Math.max(...colour) / Math.min(...colour)) < TELLING * fall,
  );
}

/** The variance of a sample, as a multiple of that of the highest mode. */
export function meanColour({ colour, counts, rest, samples }: Bins): number {
  return colour ? colour.reduce((sum, power, bin) => sum + power * counts[bin], rest.count) / samples : 1;
}

/** What dividing the data adds to −2 ln of their likelihood. */
export function colourCost({ colour, counts }: Bins): number {
  return colour?.reduce((sum, power, bin) => sum + Math.log(power) * counts[bin], 0) ?? 0;
}

/** A colour that spans more than this factor in power may make up only this share of the data's norm. It was set on the aeromagnetic example. */
const STEEP = { span: 2000, share: 0.01 };

/**
 * Whether noise of this colour and variance is believable. A steep colour describes the small, smooth error of a
 * discretization. Given free rein, it would explain a rough signal away altogether.
 */
export function isCredible(bins: Bins, variance: number): boolean {
  const { colour = [1], samples } = bins;
  return (
    Math.max(...colour) <= STEEP.span * Math.min(...colour) ||
    variance * meanColour(bins) * samples <= STEEP.share ** 2
  );
}
