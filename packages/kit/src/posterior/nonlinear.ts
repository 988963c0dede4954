import type { Path, Problem, Trouble } from '@wellposed/core';
import { type Assumptions, infer, modalPosterior, type Posterior, posteriorOf } from '@wellposed/inference';
import { norm, subtract } from '@wellposed/numerics';
import { lengthOf, type Task } from '@wellposed/operators';
import { dampedStep } from '@wellposed/solvers';
import { tryUnknown } from '../attempt.js';
import { inverseProblemOf } from '../released/problem.js';
import { linearPath, type PosteriorDetails } from './linear.js';

const MOST_STEPS = 40;
const TOLERANCE = 1e-4;
/** A linearization that errs at its own answer by less than this share of one sample's noise cannot be bettered. */
const FAITHFUL = 0.3;

/**
 * For a nonlinear model: solves the linearized problem, steps towards its answer, and linearizes again until the answer
 * stands still. The path, bands included, is that of the last linearization. A step may leave `leeway` times the residual
 * that its linearization promised.
 */
export async function relinearizedPath(
  problem: Problem,
  assumptions: Assumptions,
  task: Task,
  leeway = 1.1,
): Promise<Path<PosteriorDetails>> {
  const { model, data } = problem;
  const admit = (point: Float64Array) => tryUnknown(problem, point);
  let unknown = (await model.start?.(data, task)) ?? new Float64Array(lengthOf(model.domain));
  let linear = await problem.linearized(unknown);
  let inference = await infer(await inverseProblemOf(linear));
  let trouble: Trouble | undefined = {
    status: 'not-converged',
    message: `The answer was still changing after ${MOST_STEPS} linearizations. Use "gauss-newton" with a "start" near the answer.`,
  };
  // The priors on the modes are quick, so they lead until they settle.
  let isNear = false;
  let posterior: Posterior | undefined;
  for (let step = 1; step <= MOST_STEPS; step++) {
    const posed = await inverseProblemOf(linear);
    const found: Posterior = await (isNear ? posteriorOf : modalPosterior)(
      posed,
      inference,
      assumptions,
      task,
    );
    const target = found.unknown;
    posterior = isNear ? found : undefined;
    if (norm(subtract(target, unknown)) <= TOLERANCE * norm(target)) {
      if (isNear) trouble = undefined;
      if (isNear) break;
      isNear = true;
      continue;
    }
    // Smoothing may raise the residual, so a step is held only to what the linearization promised, or to where it began.
    const [before, promised] = await Promise.all(
      [unknown, target].map(async (point) => norm(linear.weigh(await linear.residual(point)))),
    );
    const taken = await dampedStep(
      admit,
      unknown,
      target,
      ({ residualNorm }) => residualNorm <= Math.max(before, leeway * promised),
    );
    if (!taken) {
      trouble = {
        status: 'not-converged',
        message: 'No step improves the fit any further. Use "gauss-newton" with a "start" near the answer.',
      };
      break;
    }
    const surprise = subtract(taken.residual, await linear.residual(taken.unknown));
    const isFaithful =
      taken.length === 1 &&
      norm(problem.weigh(surprise)) <= (FAITHFUL * found.noiseNorm) / Math.sqrt(problem.samples);
    unknown = taken.unknown;
    if (isFaithful && isNear) {
      trouble = undefined;
      break;
    }
    isNear ||= isFaithful;
    posterior = undefined;
    linear = await problem.linearized(unknown);
    inference = await infer(await inverseProblemOf(linear));
    task.iteration(step, taken.residualNorm);
    task.progress('linearizing', step / MOST_STEPS);
    await task.checkpoint();
  }

  const path = linearPath(
    { problem: await inverseProblemOf(linear), pilot: inference, restore: (same) => same },
    assumptions,
    task,
    posterior,
  );
  return {
    ...path,
    async solve(degrees) {
      const solution = await path.solve(degrees);
      const isStuck = trouble && degrees === path.preferred.parameter;
      const admitted = isStuck ? undefined : await dampedStep(admit, unknown, solution.unknown);
      const band = admitted?.length === 1 ? solution.band : undefined;
      return {
        ...solution,
        unknown: admitted?.unknown ?? unknown,
        band,
        draws: band && solution.draws,
        trouble: trouble ?? solution.trouble,
      };
    },
  };
}
