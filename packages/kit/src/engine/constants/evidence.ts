// The evidence of a run's problem as a function of its constants. Values can be compared only under the same weights.
import type { Problem } from '@wellposed/core';
import { evidenceOf } from '@wellposed/inference';
import type { Limits } from '@wellposed/numerics';
import { maxAbs, norm, subtract } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { isWellposedError, lengthOf } from '@wellposed/operators';
import { dampedStep } from '@wellposed/solvers';
import { attempt } from '../../attempt.js';
import { weightsOf } from '../../released/noise.js';
import { inverseProblemOf, type PosedProblem } from '../../released/problem.js';
import type { Weighed } from '../likelihood.js';
import type { Values } from './priors.js';

/** A problem, with the bounds on its answer and a task that reports nothing. */
interface Posed {
  readonly problem: PosedProblem;
  readonly weighed: Weighed;
  readonly limits: Limits;
  readonly task: Task;
}

/** Poses the problem at some values of the constants, under the weights given or else under its own. */
export type Trial = (values: Values, weighed?: Weighed) => Promise<Posed>;

const LINEARIZATIONS = { most: 20, settled: 0.02 };
/** The weights may be revised for the kind of noise, and then for outliers. */
const REVISIONS = 2;
/** Weights within this factor of each other give much the same constants. */
const ALIKE = 1.25;

/** The evidence, and for a nonlinear model that of its linearization at its own answer, which is sought from `near`. */
async function evidenceAt({ problem, limits, task }: Posed, near?: () => Promise<Float64Array>) {
  const { model, data } = problem;
  if (!model.nonlinear) return evidenceOf(await inverseProblemOf(problem), task, limits);
  const [length, start] = [lengthOf(model.domain), await near?.()];
  let unknown =
    start?.length === length ? start : ((await model.start?.(data, task)) ?? new Float64Array(length));
  let logEvidence = -Infinity;
  for (let step = 0; step < LINEARIZATIONS.most; step++) {
    const linear = await problem.linearized(unknown);
    const fit = await evidenceOf(await inverseProblemOf(linear), task, limits);
    if (Math.abs(fit.logEvidence - logEvidence) < LINEARIZATIONS.settled) return fit;
    ({ logEvidence } = fit);
    const misfit = async (point: Float64Array) => norm(linear.weigh(await linear.residual(point)));
    const next = await fit.unknown();
    const allowed = Math.max(await misfit(unknown), 1.1 * (await misfit(next)));
    const taken = await dampedStep(
      (point) => attempt(problem, point),
      unknown,
      next,
      ({ residualNorm }) => residualNorm <= allowed,
    );
    if (!taken) break;
    ({ unknown } = taken);
  }
  return { logEvidence, unknown: async () => unknown };
}

/** Whether two problems fit different numbers, since their model maps the samples first. Their evidence then says nothing. */
export function fitOtherData({ model, data }: Problem, other: Problem): boolean {
  if (!model.measurement || model.measurement.sampling) return false;
  return data.length !== other.data.length || maxAbs(subtract(data, other.data)) > 1e-12 * maxAbs(data);
}

/** The evidence under one set of weights. Each value is computed once, and is −∞ where the model refuses the constants. */
export function evidenceUnder(trial: Trial, weighed: Weighed, onTrial: () => unknown) {
  const known = new Map<string, number>();
  const refusals: unknown[] = [];
  let best: { logEvidence: number; unknown?: () => Promise<Float64Array> } = { logEvidence: -Infinity };
  const compute = async (values: Values) => {
    await onTrial();
    try {
      const found = await evidenceAt(await trial(values, weighed), best.unknown);
      if (found.logEvidence > best.logEvidence) best = found;
      return found.logEvidence;
    } catch (error) {
      // A fault in the model's code is not hidden.
      if (!isWellposedError(error) || error.code === 'plugin-failed') throw error;
      refusals.push(error);
      return -Infinity;
    }
  };
  return {
    refusals,
    async at(values: Values) {
      const key = Object.values(values).join();
      if (!known.has(key)) known.set(key, await compute(values));
      return known.get(key) as number;
    },
  };
}

/** The weights that the likelihood calls for at some values, if they are not much like those in use. */
export async function betterWeights(
  trial: Trial,
  values: Values,
  inUse: Weighed,
): Promise<Weighed | undefined> {
  let posed = await trial(values);
  for (let revision = 0; revision < REVISIONS; revision++) {
    const revised = await posed.weighed.revised?.(posed.problem, await (await evidenceAt(posed)).unknown());
    if (!revised) break;
    posed = await trial(values, revised);
  }
  const [before, after] = [inUse, posed.weighed].map(
    ({ dataset }) => weightsOf(dataset) ?? dataset.values.map(() => 1),
  );
  const areAlike = before.every(
    (weight, entry) => weight <= ALIKE * after[entry] && after[entry] <= ALIKE * weight,
  );
  return areAlike ? undefined : posed.weighed;
}
