// A quick Gaussian fit with its evidence. For a nonlinear model it is that of the linearization at its own answer.
import type { Problem } from '@wellposed/core';
import { evidenceOf } from '@wellposed/inference';
import { type Limits, norm } from '@wellposed/numerics';
import { lengthOf, type Task } from '@wellposed/operators';
import { dampedStep } from '@wellposed/solvers';
import { tryUnknown } from '../attempt.js';
import { inverseProblemOf } from '../released/problem.js';
import { inLogarithm } from './logarithm.js';

const LINEARIZATIONS = { most: 20, settled: 0.02 };

export interface QuickFit {
  readonly logEvidence: number;
  /** One that the model admits. */
  unknown(): Promise<Float64Array>;
  /** The noise in a real entry of weight 1, as the data show it. */
  readonly sigma: number;
  /** The linear problem that was fitted. */
  readonly linear: Problem;
}

/** The answer of a nonlinear model is sought from `near`. */
export async function quickFit(
  problem: Problem,
  limits: Limits,
  task: Task,
  near?: () => Promise<Float64Array>,
): Promise<QuickFit> {
  const { model, data } = problem;
  if (!model.nonlinear)
    return { ...(await evidenceOf(await inverseProblemOf(problem), task, limits)), linear: problem };
  const inner = await inLogarithm(problem, limits, task);
  if (inner) {
    const fit = await quickFit(
      inner.problem,
      inner.bounds,
      task,
      near && (async () => inner.logarithmOf(await near())),
    );
    return { ...fit, unknown: async () => inner.unknownOf(await fit.unknown()) };
  }
  const [length, start] = [lengthOf(model.domain), await near?.()];
  let unknown =
    start?.length === length ? start : ((await model.start?.(data, task)) ?? new Float64Array(length));
  for (let [step, before] = [1, -Infinity]; ; step++) {
    const linear = await problem.linearized(unknown);
    const fit = await evidenceOf(await inverseProblemOf(linear), task, limits);
    const misfit = async (point: Float64Array) => norm(linear.weigh(await linear.residual(point)));
    const next = await fit.unknown();
    const allowed = Math.max(await misfit(unknown), 1.1 * (await misfit(next)));
    const taken = await dampedStep(
      (point) => tryUnknown(problem, point),
      unknown,
      next,
      ({ residualNorm }) => residualNorm <= allowed,
    );
    unknown = taken?.unknown ?? unknown;
    if (!taken || step === LINEARIZATIONS.most || Math.abs(fit.logEvidence - before) < LINEARIZATIONS.settled)
      return { ...fit, unknown: async () => unknown, linear };
    before = fit.logEvidence;
  }
}
