// The size of the noise that a result reports. Where nobody gave or estimated it, σ² = ‖r‖²/(m − tr H).

import type { Curve, NoiseLevel } from '@wellposed/core';
import type { PosedProblem } from '../released/problem.js';
import type { Chosen } from './choose.js';

/** The curve that each value of the parameter was chosen on. */
export function curvesOf({ path, value }: Chosen): readonly Curve[] {
  return Array.isArray(value) && path.channels ? path.channels : [path];
}

/** The noise's norm on one such curve, as the method or the rule estimated it, or else from ‖residual‖²·m/(m − dof). */
export async function estimatedNoiseNorm(chosen: Chosen, index: number): Promise<number> {
  const estimate = chosen.solution.noiseNorm ?? chosen.choices[index].noiseNorm;
  if (estimate !== undefined) return estimate;
  const curve = curvesOf(chosen)[index];
  const { residualNorm, degreesOfFreedom = 0 } = await curve.at([chosen.value].flat()[index]);
  return residualNorm * Math.sqrt(curve.samples / Math.max(1, curve.samples - degreesOfFreedom));
}

/** The noise as given, or else as estimated. */
export async function noiseLevel(problem: PosedProblem, chosen: Chosen): Promise<NoiseLevel> {
  const { noise, modelError } = problem;
  const counted = modelError && { modelError: modelError.sigma };
  if (noise) return { sigma: noise.sigma, estimated: !!modelError?.isEstimated, ...counted };
  const norms = await Promise.all(curvesOf(chosen).map((_, index) => estimatedNoiseNorm(chosen, index)));
  const { grid, channels } = problem.measured.space;
  const sigma = Array.isArray(chosen.value)
    ? Math.hypot(...norms) / Math.sqrt(grid.size * channels.length)
    : problem.sigmaOf(norms[0]);
  return { sigma: Number.isFinite(sigma) ? sigma : 0, estimated: true, ...counted };
}
