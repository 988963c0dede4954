// By the posterior, ‖x − truth‖² is expected to be the squared distance of x from the posterior's mean, plus its variance.

import type { Noise, SpectralFilter, Task } from '@wellposed/operators';
import { diagnoseNoise } from './diagnostics.js';
import { inferSignal } from './signal.js';

/** The root mean square error of a filter at a parameter value is expected to be hypot(`distance`, `spread`). */
export interface ExpectedError {
  /** How far the filtered solution lies from the posterior's mean. */
  distance(parameter: number): number;
  /** The root of the posterior's total variance, which no filter can avoid. */
  readonly spread: number;
  /** The norm of the noise, as the data show it. */
  readonly noiseNorm: number;
  /** No noise floor shows, so the data were taken as nearly exact. */
  readonly noiseless: boolean;
  /** Warns where the data are not a signal with white noise of the size given. */
  diagnose(task: Task): void;
}

/** What a filter's error is expected to be, given what its modes show of the signal and the noise. Some gain must be above 0. */
export function expectedError(
  { modes, factors, sample }: SpectralFilter,
  noise: Noise | undefined,
): ExpectedError {
  const signal = inferSignal(modes, noise);
  const { bins, filter, disagreement, sigma } = signal;
  const { gains, coefficients, largestGain } = modes;
  const { indices, weights } = sample();
  const ideal = new Float64Array(indices.length);
  const sizes = new Float64Array(indices.length);
  let variance = 0;
  for (let at = 0; at < indices.length; at++) {
    const mode = indices[at];
    if (gains[mode] === 0) continue;
    const bin = bins.ofMode[mode];
    const [root, amplification] = [Math.sqrt(weights[at]), largestGain / gains[mode]];
    sizes[at] = root * (coefficients[mode] / bins.unit) * amplification;
    if (bin < 0) continue;
    ideal[at] = filter[bin];
    const passed = root * (sigma / bins.unit) * amplification;
    variance += disagreement[bin] * sizes[at] ** 2 + filter[bin] * (bins.colour?.[bin] ?? 1) * passed ** 2;
  }
  const unit = bins.unit / largestGain;
  return {
    spread: unit * Math.sqrt(variance),
    noiseNorm: signal.fittedSigma * Math.sqrt(modes.samples),
    noiseless: signal.noiseless,
    diagnose: (task) => diagnoseNoise(signal, modes, noise, task),
    distance(parameter) {
      const kept = factors(parameter, indices);
      let sum = 0;
      for (let at = 0; at < kept.length; at++) sum += ((kept[at] - ideal[at]) * sizes[at]) ** 2;
      return unit * Math.sqrt(sum);
    },
  };
}
