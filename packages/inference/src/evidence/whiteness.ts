// Bartlett's test for equal variances, Σ nₖ·ln(s²/sₖ²), on groups of nₖ modes with the variances sₖ² and the pooled one s².
import { dot } from '@wellposed/numerics';
import type { SpectralPosterior } from './posterior.js';

/** Modes are cut into groups that end at these shares of their number. */
const GROUP_ENDS = [1 / 64, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1];
/** A group needs this many modes for its variance to mean anything. */
const FEWEST = 12;

export interface Unevenness {
  /** Bartlett's statistic: for white noise it is χ² with at most 6 degrees of freedom. */
  readonly statistic: number;
  /** The largest variance over the smallest. */
  readonly ratio: number;
  /** The noise's standard deviation in the first modes past the signal, where it matters most. */
  readonly edgeSigma: number;
}

type Group = { readonly count: number; readonly energy: number };

/** Some bins in groups of rising frequency, each with the energy that the posterior leaves to the noise. */
function groupsOf(
  { bins, complement, energies }: SpectralPosterior,
  chosen: number[],
  fewest: number,
): Group[] {
  const total = chosen.reduce((sum, bin) => sum + bins.counts[bin], 0);
  const groups: Group[] = [];
  let [count, energy, before, end] = [0, 0, 0, 0];
  for (const bin of chosen.sort((a, b) => bins.frequencies[a] - bins.frequencies[b])) {
    count += bins.counts[bin];
    energy += complement[bin] * energies[bin];
    before += bins.counts[bin];
    if (count < fewest || before < GROUP_ENDS[end] * total) continue;
    groups.push({ count, energy });
    [count, energy] = [0, 0];
    while (before >= GROUP_ENDS[end] * total) end++;
  }
  // Modes too faint to be binned are noise too, as are the data outside the modes.
  return [...groups, bins.rest].filter((group) => group.count >= fewest && group.energy > 0);
}

function bartlett(groups: readonly Group[]): number {
  const pooled =
    groups.reduce((sum, { energy }) => sum + energy, 0) / groups.reduce((sum, { count }) => sum + count, 0);
  return groups.reduce((sum, { count, energy }) => sum + count * Math.log((pooled * count) / energy), 0);
}

/** How badly a posterior predicts the sizes of the data over all the modes, as a χ² with up to 6 degrees of freedom. */
export function bartlettOfModes(posterior: SpectralPosterior): number {
  return bartlett(groupsOf(posterior, [...posterior.filter.keys()], 3));
}

/** Bartlett's statistic for a residual along directions of falling gain, and the rest of the data beside them. */
export function bartlettOfResidual(residual: Float64Array, rest: Group): number {
  const groups = [rest];
  for (let [from, count] = [0, FEWEST]; from < residual.length; [from, count] = [from + count, 2 * count]) {
    const some = residual.subarray(from, from + count);
    groups.push({ count: some.length, energy: dot(some, some) });
  }
  return bartlett(groups.filter(({ count, energy }) => count >= FEWEST && energy > 0));
}

/** Tests whether the noise has one size throughout the modes that hold little else. */
export function noiseUnevenness(posterior: SpectralPosterior): Unevenness {
  const { bins, complement, sigma } = posterior;
  const usable = groupsOf(
    posterior,
    [...complement.keys()].filter((bin) => complement[bin] > 0.5),
    FEWEST,
  );
  if (usable.length < 2) return { statistic: 0, ratio: 1, edgeSigma: sigma };
  const variances = usable.map(({ count, energy }) => energy / count);
  return {
    statistic: bartlett(usable),
    ratio: Math.max(...variances) / Math.min(...variances),
    edgeSigma: bins.unit * Math.sqrt(variances[0]),
  };
}
