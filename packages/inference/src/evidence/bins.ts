// The sufficient statistics of the evidence: the count and Σ c² of the modes of about one singular value and frequency.
import { maxAbs, norm } from '@wellposed/numerics';

/** Data in a spectrum: coefficient = gain × unknown + white noise, mode by mode. */
export interface SpectralData {
  /** Never negative. */
  readonly gains: Float64Array;
  readonly frequencies?: Float64Array | undefined;
  readonly coefficients: Float64Array;
  /** Another labelling of the modes, used in place of `frequencies` if it explains the data far better. */
  readonly otherFrequencies?: Float64Array | undefined;
  /** No colour is tried for the noise. */
  readonly white?: boolean;
  /** The size of the noise is only a bound, so no prior is tried but those that follow the gains. */
  readonly byGainOnly?: boolean;
  /** Gains above this are taken as equal to it. */
  readonly largestGain: number;
  /** The norm of the data outside the modes, which is all noise. */
  readonly outside: number;
  /** The number of data values, in the modes and outside them. */
  readonly samples: number;
}

/**
 * Modes pooled by gain and frequency. Priors are constant within a bin, so the sums below give their exact likelihood
 * at a cost that hardly grows with the number of modes. Data are in units of their own norm.
 */
export interface Bins {
  readonly size: number;
  /** Each mode's bin, or −1 for a mode too faint to hold anything but noise. */
  readonly ofMode: Int32Array;
  readonly counts: Float64Array;
  /** The sum of the squared coefficients. */
  readonly energies: Float64Array;
  /** Relative to the largest gain. */
  readonly logGains: Float64Array;
  /** Relative to the highest. Where the modes have no frequencies, their rank by gain stands in. */
  readonly frequencies: Float64Array;
  /** For coloured noise, its relative power. The energies and the squared gains have been divided by it. */
  readonly colour?: Float64Array;
  readonly rest: { readonly count: number; readonly energy: number };
  readonly samples: number;
  readonly unit: number;
  readonly byGainOnly?: boolean;
}

/** A mode whose gain is below the largest by more than e to this power is lost in rounding. */
const DEPTH = 36;
const GAIN_WIDTH = 0.25;
const FREQUENCY_WIDTH = 0.05;
const FREQUENCY_CELLS = 400;
/** Keeps simple ratios, which rounding could push either way, off the edges of the bins. */
const OFFSET = 0.4321;

/** Each mode's place, from 1, in the order of falling gain. */
function ranks(gains: Float64Array): Float64Array {
  const order = new Int32Array(gains.length).map((_, mode) => mode);
  if (gains.some((gain, mode) => gain > gains[mode - 1])) order.sort((a, b) => gains[b] - gains[a]);
  const rank = new Float64Array(gains.length);
  for (let place = 0; place < order.length; place++) rank[order[place]] = place + 1;
  return rank;
}

/** With `apart`, every mode has a bin to itself, however faint. */
export function binModes(data: SpectralData, apart = false): Bins {
  const { gains, frequencies = ranks(gains), coefficients, largestGain, outside, samples } = data;
  const unit = Math.hypot(norm(coefficients), outside) || 1;
  const highest = maxAbs(frequencies) || 1;
  const binOfCell = new Int32Array((Math.ceil(DEPTH / GAIN_WIDTH) + 2) * FREQUENCY_CELLS).fill(-1);
  const ofMode = new Int32Array(gains.length).fill(-1);
  const [counts, energies, logSums, frequencySums]: number[][] = [[], [], [], []];
  let pooled = 0;
  let restEnergy = (outside / unit) ** 2;

  for (let mode = 0; mode < gains.length; mode++) {
    const energy = (coefficients[mode] / unit) ** 2;
    const logGain = Math.max(-DEPTH, Math.min(0, Math.log(gains[mode] / largestGain)));
    if (apart ? mode >= samples && !gains[mode] : !(logGain > -DEPTH)) {
      restEnergy += energy;
      continue;
    }
    const frequency = frequencies[mode] / highest;
    const column = Math.min(FREQUENCY_CELLS - 1, Math.floor(OFFSET - Math.log(frequency) / FREQUENCY_WIDTH));
    const cell = Math.floor(OFFSET - logGain / GAIN_WIDTH) * FREQUENCY_CELLS + column;
    if (apart || binOfCell[cell] < 0) {
      binOfCell[cell] = counts.length;
      for (const sums of [counts, energies, logSums, frequencySums]) sums.push(0);
    }
    const bin = binOfCell[cell];
    ofMode[mode] = bin;
    counts[bin]++;
    energies[bin] += energy;
    logSums[bin] += logGain;
    frequencySums[bin] += frequency;
    pooled++;
  }

  const means = (sums: number[]) => Float64Array.from(sums, (sum, bin) => sum / counts[bin]);
  const logGains = means(logSums);
  return {
    size: counts.length,
    ofMode,
    counts: Float64Array.from(counts),
    energies: Float64Array.from(energies),
    logGains,
    frequencies: means(frequencySums),
    rest: { count: Math.max(0, samples - pooled), energy: restEnergy },
    samples: Math.max(samples, pooled),
    unit,
    byGainOnly: data.byGainOnly,
  };
}
