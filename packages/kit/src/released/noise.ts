import type { Dataset, Model, Sigma } from '@wellposed/core';
import { add, createRandom, norm, subtract, typicalSigma } from '@wellposed/numerics';
import type { Noise, Task } from '@wellposed/operators';
import { channelLength, inputError, lengthOf, type Space } from '@wellposed/operators';
import type { Weighting } from '@wellposed/solvers';

const rootMeanSquare = (values: readonly number[]) => Math.hypot(...values) / Math.sqrt(values.length);

/** The root mean square of each channel's standard deviation. */
export function channelSigmas(sigma: Sigma): number[] {
  return sigma.map((channel) =>
    typeof channel === 'number'
      ? channel
      : Math.sqrt(channel.reduce((sum, value) => sum + value * value, 0) / channel.length),
  );
}

/** A model's own error, as the noise in one sample that would be as large. */
export interface ModelError {
  readonly sigma: number;
  /** The noise with that error counted in its norm. */
  readonly noise: Noise | undefined;
  /** The noise of the data was not given. */
  readonly isEstimated: boolean;
}

/** What was measured, with all that is known or assumed of its noise. */
export interface Measured extends Dataset {
  readonly modelError?: ModelError;
  /** How the noise varies between samples, where its size is not known. Only the ratios count. */
  readonly spread?: Sigma;
  /** The values are counts, and `sigma` is the root of their fitted mean. */
  readonly counts?: boolean;
}

/** The standard deviation of every real entry. A complex sample shares its variance between its two parts. */
export function entrySigmas(space: Space, sigma: Sigma): Float64Array {
  const entries = new Float64Array(lengthOf(space));
  const length = channelLength(space);
  const share = space.complex ? Math.SQRT1_2 : 1;
  sigma.forEach((channel, index) => {
    for (let entry = 0; entry < length; entry++) {
      const value = typeof channel === 'number' ? channel : channel[entry % space.grid.size];
      entries[index * length + entry] = share * value;
    }
  });
  return entries;
}

/** Whether some samples are known to be noisier than others. */
export function isUneven(sigma: Sigma | undefined): sigma is Sigma {
  const first = typeof sigma?.[0] === 'object' ? sigma[0][0] : sigma?.[0];
  const differs = (value: number) => value !== first;
  return !!sigma?.some((channel) => (typeof channel === 'number' ? differs(channel) : channel.some(differs)));
}

/** The root mean square of the noise over the samples that are not missing. */
export function typicalNoise({ space, missing }: Dataset, sigma: Sigma): number {
  if (!missing) return rootMeanSquare(channelSigmas(sigma));
  const entries = entrySigmas(space, sigma).filter((_, entry) => !missing[entry]);
  return norm(entries) * Math.sqrt((space.complex ? 2 : 1) / entries.length);
}

/** An entry that is said to be exact weighs this many times more than the best of the others. */
const EXACT = 1e6;

/** Factors that bring every entry's noise to the typical one, and 0 for a missing entry. There are none if all are alike and independent. */
export function weightsOf(dataset: Measured): Float64Array | undefined {
  const { space, missing, sigma = dataset.spread } = dataset;
  if (missing?.every(Boolean))
    throw inputError('every sample is missing. Check the columns, and the option "missing".', {
      place: 'data',
    });
  if (!sigma || !(dataset.correlation || isUneven(sigma)))
    return missing && Float64Array.from(missing, (isMissing) => 1 - isMissing);
  const entries = entrySigmas(space, sigma);
  const typical = typicalNoise(dataset, sigma) / (space.complex ? Math.SQRT2 : 1);
  const least = entries.reduce((found, value) => (value > 0 && value < found ? value : found), Infinity);
  return entries.map((value, entry) => (missing?.[entry] ? 0 : typical / (value || least / EXACT)));
}

/** The expected norm, in the residual, of noise of a given size in the measurement. */
export function expectedNoiseNorm(
  model: Model,
  { space, values }: Dataset,
  sigma: Sigma,
  { scale: weigh, operators }: Weighting,
): number {
  const { measurement } = model;
  if (measurement?.noiseNorm) return measurement.noiseNorm(channelSigmas(sigma));
  if (!measurement) {
    if (operators.length > 0) return norm(weigh(entrySigmas(space, sigma)));
    return Math.hypot(...channelSigmas(sigma)) * Math.sqrt(space.grid.size);
  }
  // Random signs estimate the trace with the least variance; the draws are fixed so that results repeat.
  const entries = entrySigmas(space, sigma);
  const random = createRandom(0);
  const base = measurement.reduce(values);
  const draw = () => {
    const noise = entries.map((size) => (random.uniform() < 0.5 ? -size : size));
    return norm(weigh(subtract(measurement.reduce(add(values, noise)), base)));
  };
  const draws = [draw(), draw()];
  // Where samples are only picked or scaled, all draws give the same norm.
  if (Math.abs(draws[0] - draws[1]) > 1e-9 * draws[0]) draws.push(...Array.from({ length: 30 }, draw));
  return rootMeanSquare(draws);
}

/** What is known of the noise in a dataset. */
export function knownNoise(model: Model, dataset: Dataset, weighting: Weighting): Noise | undefined {
  const { sigma, exact, values } = dataset;
  if (!sigma) return undefined;
  const typical = typicalNoise(dataset, sigma);
  const { measurement } = model;
  if (measurement?.noiseNorm) {
    const sigmas = channelSigmas(sigma);
    return { sigma: typicalSigma(sigmas), norm: measurement.noiseNorm(sigmas), samples: values.length };
  }
  if (!exact) return { sigma: typical, norm: expectedNoiseNorm(model, dataset, sigma, weighting) };
  const drawn = measurement
    ? subtract(measurement.reduce(values), measurement.reduce(exact))
    : subtract(values, exact);
  return { sigma: typical, norm: norm(weighting.whiten(drawn)) };
}

/** The data's noise together with that of an uncertain offset. Its sigma grows in step with its norm. */
export function withOffsetNoise(model: Model, noise: Noise | undefined, task: Task): Noise | undefined {
  if (model.nonlinear || !model.totalNoise) return noise;
  if (!noise) {
    task.warn(
      'noise-unknown',
      'The error in the known terms of the model is added to the noise of the data, which is not given. Give the data a "sigma".',
    );
    return undefined;
  }
  const samples = lengthOf(model.range);
  const total = model.totalNoise(noise.norm, samples);
  return {
    ...noise,
    norm: total,
    sigma: total * (noise.norm > 0 ? noise.sigma / noise.norm : 1 / Math.sqrt(samples)),
  };
}
