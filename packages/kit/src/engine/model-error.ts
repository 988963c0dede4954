// A model's own error counts as noise. A quick fit gives an unknown at which the model can estimate that error, e.
//
// A rule that looks at the norm of the residual is told √(noise² + ‖e‖²). The default weighs mode against mode, and e is
// far from white: it gathers in the smooth modes. Where the data stand well above it, it is a small bias that no
// regularization cures. So the default is told the highest level that e and the noise reach in the other modes.

import type { Dataset, Problem } from '@wellposed/core';
import type { InverseProblem } from '@wellposed/inference';
import { add, addScaled, allFinite, createRandom, multiplyEach, norm, subtract } from '@wellposed/numerics';
import { channelLength, type Task } from '@wellposed/operators';
import { quickFit } from '../posterior/quick-fit.js';
import { channelSigmas } from '../released/noise.js';
import { inverseProblemOf, type PosedProblem } from '../released/problem.js';

/** The data stand well above an error that is less than this share of them. */
const HARMLESS = 1 / 3;
/** A level is a mean over this many neighbouring modes, and one more for each so many before them. */
const WINDOW = 8;
/** The draws of the noise that show its colour, where a model maps its samples. */
const DRAWS = 8;
/**
 * The default is told nothing if the model's error raises that level by less than this share. It is more where the default
 * finds the noise itself, and most of the error with it.
 */
const UNNOTICED = { given: 0.03, found: 0.3 };

/** The power of a weighted residual in each mode. There is none where the modes are a projection. */
async function powersIn({ system, modes }: InverseProblem, residual: Float64Array) {
  const { basis, gains, smallestGain } = await modes();
  const products = basis?.analyze(system.toUnknown(system.adjoint(residual)));
  return products?.map((product, mode) => (gains[mode] >= smallestGain ? (product / gains[mode]) ** 2 : 0));
}

/** The power in each mode of noise that has this norm in all. */
async function noisePowers(
  problem: Problem,
  { space, values, sigma }: Dataset,
  size: number,
): Promise<Float64Array> {
  const linear = await inverseProblemOf(problem);
  const { gains, samples } = await linear.modes();
  const { measurement } = problem.model;
  if (!measurement) return gains.map(() => size ** 2 / samples);
  const [random, sigmas] = [createRandom(0), sigma && channelSigmas(sigma)];
  const typical = norm(values) / Math.sqrt(values.length) || 1;
  const powers = new Float64Array(gains.length);
  for (let draw = 0; draw < DRAWS; draw++) {
    const noise = values.map(
      (_, entry) => random.normal() * (sigmas?.[Math.floor(entry / channelLength(space))] ?? typical),
    );
    const residual = problem.weigh(subtract(measurement.reduce(add(values, noise)), problem.data));
    addScaled(
      powers,
      (size / (norm(residual) || 1)) ** 2 / DRAWS,
      (await powersIn(linear, residual)) ?? powers,
    );
  }
  return powers;
}

/** The highest mean power of an error among neighbouring modes, where the data do not stand well above it. */
function highestHarmful(errors: Float64Array, data: Float64Array, gains: Float64Array): number {
  const order = Array.from(gains.keys()).sort((a, b) => gains[b] - gains[a]);
  let highest = 0;
  for (let first = 0; first === 0 || first + WINDOW <= order.length; first++) {
    const near = order.slice(first, first + WINDOW + first / WINDOW);
    const [error, signal] = [errors, data].map(
      (powers) => near.reduce((sum, mode) => sum + powers[mode], 0) / near.length,
    );
    if (error >= HARMLESS ** 2 * signal) highest = Math.max(highest, error);
  }
  return highest;
}

/** The same problem with its model's error among the noise. `byModes` is for the default. */
export async function withModelError(
  problem: PosedProblem,
  dataset: Dataset,
  byModes: boolean,
  task: Task,
): Promise<PosedProblem> {
  const { model, noise, measured, samples } = problem;
  if (!model.discretizationError) return problem;
  const { unknown, linear, sigma } = await quickFit(problem, {}, task);
  const estimate = await model.discretizationError(await unknown(), measured.values, task);
  if (estimate.length === 0 || !allFinite(estimate)) return problem;
  const error = problem.weigh(estimate);
  const [own, given] = [norm(error), noise?.norm ?? sigma * Math.sqrt(samples)];
  // Noise that was found from the data holds the white part of the error already.
  let total = noise ? Math.hypot(given, own) : given;
  const posed = await inverseProblemOf(linear);
  const powers = byModes && (await powersIn(posed, error));
  if (powers) {
    const { gains, coefficients } = await posed.modes();
    const levelOf = (errors: Float64Array) =>
      Math.max(
        given,
        Math.sqrt(samples * highestHarmful(errors, multiplyEach(coefficients, coefficients), gains)),
      );
    const alone = await noisePowers(linear, dataset, given);
    const both = levelOf(add(alone, powers));
    total = both > (1 + (noise ? UNNOTICED.given : UNNOTICED.found)) * levelOf(alone) ? both : given;
  }
  if (own > given) {
    const percent = (size: number) =>
      `${Number(((100 * size) / (norm(problem.weigh(problem.data)) || size)).toPrecision(2))} %`;
    task.warn(
      'mesh-error',
      `The model's own error, about ${percent(own)} of the data, exceeds their noise, ${percent(given)}, and so limits the answer. A finer mesh would make more of these data.`,
    );
  }
  const counted = { norm: total, withModelError: total > given };
  return problem.withModelError({
    sigma: problem.sigmaOf(own),
    noise: noise
      ? { ...noise, ...counted }
      : counted.withModelError
        ? { sigma: problem.sigmaOf(given), ...counted }
        : undefined,
    isEstimated: !noise,
  });
}
