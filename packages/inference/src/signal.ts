import type { Modes, Noise, Task } from '@wellposed/operators';
import type { PaddedModes } from '@wellposed/solvers';
import { spectralPosterior, type TrendOption } from './evidence/average.js';
import type { SpectralPosterior } from './evidence/posterior.js';
import { noiseUnevenness } from './evidence/whiteness.js';

/** Twice the logarithm of the odds below which the data are as well explained by noise alone. */
const SIGNIFICANT = 6;
/** A given sigma is questioned when it is off by this factor, and by this many standard errors. */
const SIGMA_FACTOR = 1.4;
const SIGMA_ERRORS = 4.5;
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
  modes: PaddedModes & { readonly isBlunt?: boolean },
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

/** The warning for a residual that is not white noise. */
export function warnNotWhite(task: Task): void {
  task.warn(
    'residual-not-white',
    'What the fit leaves over is not white noise, so the model is wrong or the noise is correlated. The answer may ' +
      "hold artefacts, and error bands are too narrow. Check the model's options; for correlated noise, average " +
      'neighbouring samples or choose the parameter with the rule "discrepancy" and the true sigma.',
  );
}

/** Warns where a posterior shows that the data are not signal plus white noise of the size given. */
export function diagnoseNoise(posterior: Signal, modes: Modes, noise: Noise | undefined, task: Task): void {
  const { significance, noiseless, fittedSigma, bins } = posterior;
  if (significance < SIGNIFICANT && !noiseless && modes.unpenalized === 0) {
    task.warn(
      'no-signal',
      'The data hold nothing that stands above the noise, so the answer is near zero and says little. Check that ' +
        'the right column and model are used, or measure with less noise.',
    );
  } else if (noiseless) {
    task.warn(
      'noise-not-seen',
      'No noise floor shows in the data, so they were taken as nearly exact. If they are not, give them a "sigma".',
    );
  }
  const ratio = noise?.norm ? (fittedSigma * Math.sqrt(modes.samples)) / noise.norm : 1;
  if (noise?.withModelError && ratio < 1) return;
  if (
    noise &&
    Math.abs(Math.log(ratio)) > Math.max(Math.log(SIGMA_FACTOR), SIGMA_ERRORS / Math.sqrt(2 * bins.samples))
  ) {
    const [given, seen] = [noise.sigma, ratio * noise.sigma].map((sigma) => Number(sigma.toPrecision(3)));
    const used =
      ratio > 1
        ? 'The larger was used, so as not to fit the noise'
        : 'The answer is smoother than it need be';
    task.warn(
      'sigma-disagrees',
      `sigma was given as ${given}, and the data suggest ${seen}. ${used}. Check its units and the model, or leave it out.`,
    );
  }
  if (posterior.coloured) warnNotWhite(task);
}
