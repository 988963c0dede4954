// A filter f passes white noise of size σ into the solution with the norm σ·√Σ(f/g)², whichever rule chose it.

import { isPointwise, type Problem } from '@wellposed/core';
import { multiplyEach, norm } from '@wellposed/numerics';
import { type ModeSample, type Modes, rootWeights, type Task } from '@wellposed/operators';
import type { Chosen } from './choose.js';
import { estimatedNoiseNorm } from './noise-level.js';

/** The share of a solution's norm from which the noise in it deserves a warning. */
const DOUBTFUL = 0.5;

/** Σ(f/g)², with the gains in units of the largest. */
function sumOfSquares({ gains, largestGain }: Modes, { indices, weights }: ModeSample, kept: Float64Array) {
  let sum = 0;
  for (let at = 0; at < kept.length; at++)
    if (kept[at] !== 0) sum += weights[at] * ((kept[at] * largestGain) / gains[indices[at]]) ** 2;
  return sum;
}

/** Warns of a filtered solution that is largely noise. Where its modes are not those of the answer, nothing can be said. */
export async function warnOfAmplifiedNoise({ model, noise }: Problem, chosen: Chosen, task: Task) {
  const { path, value } = chosen;
  if (!path.spectral?.modes.basis || Array.isArray(value) || !isPointwise(model)) return;
  const { modes, factors, sample } = path.spectral;
  const squares = sumOfSquares(modes, sample(), factors(value, sample().indices));
  const noiseNorm = noise?.norm ?? (await estimatedNoiseNorm(chosen, 0));
  const passed = (noiseNorm / modes.largestGain) * Math.sqrt(squares / path.samples);
  if (!(passed > DOUBTFUL * (await path.at(value)).solutionNorm)) return;
  // The path measures only the departure from a prior guess, which is all noise if the guess is good.
  const [{ unknown }, roots] = [chosen.solution, rootWeights(model.domain)];
  if (!(passed > DOUBTFUL * norm(roots ? multiplyEach(unknown, roots) : unknown))) return;
  task.warn(
    'noise-amplified',
    `At this ${path.parameter.name}, noise alone would give a solution over half as large as this one, so much of it may be ` +
      'noise. Regularize more, or leave the regularizer and the rule out to have the default.',
  );
}
