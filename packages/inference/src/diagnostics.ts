// The warnings for data that are not a signal plus white noise of the size given, within the bounds.
import { norm, sizeOf, subtract } from '@wellposed/numerics';
import { type Modes, type Noise, planesOf, type Task } from '@wellposed/operators';
import type { InverseProblem } from './problem.js';
import type { Signal } from './signal.js';

/** Twice the logarithm of the odds below which the data are as well explained by noise alone. */
const SIGNIFICANT = 6;
/** A given sigma is questioned when it is off by this factor, and by this many standard errors. */
const SIGMA_FACTOR = 1.4;
const SIGMA_ERRORS = 4.5;
/** Neighbouring residuals may be correlated by this much, or by this many standard errors, before it is told. */
const CORRELATION = 0.25;
const STANDARD_ERRORS = 4.5;
/** A residual below this share of the data is rounding or discretization error. */
const EXACT = 1e-8;

/** The warning for a residual that is not white noise. */
function warnNotWhite(task: Task): void {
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

/** Warns if neighbouring residuals go together. A fit takes out the slow part of white noise, which makes them alternate instead. */
export async function checkResidual(
  problem: InverseProblem,
  unknown: Float64Array,
  task: Task,
): Promise<void> {
  const { operator, data, weights, weighting } = problem;
  const { range } = operator;
  if (problem.reduced) return;
  const whole = (await problem.knownFit(unknown))?.residual() ?? subtract(data, operator.apply(unknown));
  const weighted = weighting.weigh(whole);
  let next = 0;
  const residual = weights ? weights.map((weight) => (weight > 0 ? weighted[next++] : 0)) : weighted;
  const size = norm(residual);
  if (!(size > EXACT * norm(data))) return;
  const correlations = range.grid.shape.map((length, axis) => {
    const stride = sizeOf(range.grid.shape.slice(axis + 1));
    let sum = 0;
    for (const plane of planesOf(range, residual)) {
      for (let start = 0; start < plane.length; start += length * stride) {
        for (let entry = start; entry < start + (length - 1) * stride; entry++)
          sum += (plane[entry] / size) * (plane[entry + stride] / size);
      }
    }
    return sum;
  });
  if (Math.max(...correlations) > Math.max(CORRELATION, STANDARD_ERRORS / Math.sqrt(residual.length)))
    warnNotWhite(task);
}

/** The warning for bounds that the data contradict. */
export function warnOfConflict(task: Task): void {
  task.warn(
    'bounds-conflict',
    'No answer within the bounds fits the data as well as the noise allows. Check "min", "max" and the model.',
  );
}
