// CGLS: conjugate gradients on AᵀA·x = Aᵀb. Step k minimizes ‖Ax − b‖ over the span of Aᵀb, …, (AᵀA)^(k−1)·Aᵀb. It is the
// `cgls` of P. C. Hansen's Regularization Tools, with its optional reorthogonalization.

import {
  checkMatrixSize,
  defineRegularizer,
  type Iterate,
  iterationPath,
  type LinearSystem,
  type Task,
} from '@wellposed/kit';
import { addScaled, norm, orthonormalSet, scaled } from '@wellposed/numerics';
import { z } from 'zod';
import { aroundPrior, priorObjection, priorOption } from './shared/options.js';

/** A residual or a gradient that has fallen to this share of its scale is rounding error. */
const ROUNDING = 16 * Number.EPSILON;

/** Only vectors of about unit length go through the operator, so that no scale overflows. */
async function* conjugateGradients(
  system: LinearSystem,
  reorthogonalize: boolean,
  task: Task,
): AsyncGenerator<Iterate> {
  const gradients = reorthogonalize ? orthonormalSet(system.columns) : undefined;
  const y = new Float64Array(system.columns);
  const residual = system.data.slice();
  const dataNorm = norm(residual);
  let direction: Float64Array = new Float64Array(system.columns);
  let [lastSlope, lastResidual, largestGain] = [1, dataNorm, 0];
  for (;;) {
    const residualNorm = norm(residual);
    yield { unknown: system.toUnknown(y), residualNorm, solutionNorm: norm(y) };
    if (residualNorm <= ROUNDING * dataNorm) return;
    const gradient = Float64Array.from(system.adjoint(scaled(residual, 1 / residualNorm)));
    await task.checkpoint();
    for (const _ of gradients?.clear(gradient) ?? []) await task.checkpoint();
    const slope = norm(gradient);
    if (slope <= ROUNDING * largestGain) return;
    gradients?.add(gradient);
    // p ← s + (‖s‖/‖s′‖)²·p for the gradients s = Aᵀr, held in units of ‖s‖.
    direction = scaled(direction, (slope / lastSlope) * (residualNorm / lastResidual));
    addScaled(direction, 1 / slope, gradient);
    const image = system.apply(direction);
    const gain = norm(image);
    const step = (slope / gain) * (residualNorm / gain);
    addScaled(y, step, direction);
    addScaled(residual, -step, image);
    [lastSlope, lastResidual, largestGain] = [
      slope,
      residualNorm,
      Math.max(largestGain, gain / norm(direction)),
    ];
  }
}

/** Conjugate gradients for least squares, stopped early. */
export const cgls = defineRegularizer({
  id: 'cgls',
  summary: 'Conjugate gradients stopped early: few steps, and no matrix needed',
  options: z.object({
    maxIterations: z.int().min(1).max(1e6).default(500).describe('The most steps.'),
    reorthogonalize: z
      .boolean()
      .default(false)
      .describe(
        'Keep the gradients orthogonal, as exact arithmetic would. It saves steps, and stores a vector for each.',
      ),
    prior: priorOption,
  }),
  create: ({ maxIterations, reorthogonalize, prior }, { task }) => ({
    needs: ['linear'],
    objection: (model) => priorObjection(model, prior),
    async path(problem) {
      const system = await aroundPrior(problem, prior).system();
      if (reorthogonalize) {
        const kept = Math.min(maxIterations, system.columns);
        checkMatrixSize(
          kept,
          system.columns,
          'regularizer.reorthogonalize',
          'Lower "maxIterations", or leave this out.',
        );
      }
      const steps = () => conjugateGradients(system, reorthogonalize, task);
      const cure = "Check that the model's adjoint is the transpose of its action.";
      return iterationPath({ steps, maxIterations, samples: system.rows, cure }, task);
    },
  }),
});
