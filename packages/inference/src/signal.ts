// The signal and the noise in each mode. Noise that is neither white nor of a known colour is taken at its size where the
// signal ends.
import type { Noise } from '@wellposed/operators';
import type { PaddedModes } from '@wellposed/solvers';
import { spectralPosterior, type TrendOption } from './evidence/average.js';
import type { SpectralPosterior } from './evidence/posterior.js';
import { noiseUnevenness } from './evidence/whiteness.js';

/** The noise is called uneven past this χ² (once in 10⁵ times by chance) and this ratio of variances. */
const UNEVEN = { statistic: 33, ratio: 2 };

/** Noise of no known colour is followed up to the edge of the signal in at most this many steps, each a rise by this factor or more. */
const EDGE = { steps: 12, rise: 1.15 };

/** A posterior, with what became of the assumption that the noise is white. */
export interface Signal extends SpectralPosterior {
  /** The posterior without any trend. */
  readonly plain: SpectralPosterior;
  /** The noise is not white. Its colour was then fitted, or its size at the edge of the signal used throughout. */
  readonly coloured: boolean;
}

/** What the data say of the signal and the noise in each mode, averaged over priors. The modes must not all have zero gain. */
export function inferSignal(
  modes: PaddedModes & { readonly byGainOnly?: boolean },
  noise: Noise | undefined,
  trends?: (plain: SpectralPosterior) => TrendOption | undefined,
  white = false,
): Signal {
  const data = {
    ...modes,
    samples: modes.samples - modes.unpenalized,
    white,
    otherFrequencies: modes.roughness?.(),
  };
  let posterior = spectralPosterior(data, noise && noise.norm / Math.sqrt(modes.samples), trends);
  const { fittedSigma, bins } = posterior;
  const isRounding = fittedSigma * Math.sqrt(bins.samples) < 1e-13 * bins.unit;
  const { statistic, ratio } = noiseUnevenness(posterior);
  // Modes that share their noise repeat its evidence, which inflates χ² by their number.
  const isUneven =
    statistic / (modes.paddingRatio ?? 1) > UNEVEN.statistic && ratio > UNEVEN.ratio && !isRounding && !white;
  for (let step = 0; isUneven && !posterior.bins.colour && step < EDGE.steps; step++) {
    const { edgeSigma } = noiseUnevenness(posterior);
    if (!(edgeSigma > EDGE.rise * posterior.sigma)) break;
    posterior = spectralPosterior(data, edgeSigma, trends);
  }
  return { ...posterior, coloured: isUneven || (!!bins.colour && !isRounding) };
}
