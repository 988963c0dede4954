// The evidence of a run's problem as a function of its constants. Values can be compared only under the same weights.
import type { Problem } from '@wellposed/core';
import { type Limits, maxAbs, subtract } from '@wellposed/numerics';
import { isWellposedError, type Task } from '@wellposed/operators';
import { quickFit } from '../../posterior/quick-fit.js';
import { weightsOf } from '../../released/noise.js';
import type { PosedProblem } from '../../released/problem.js';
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

/** The weights may be revised for the kind of noise, and then for outliers. */
const REVISIONS = 2;
/** Weights within this factor of each other give much the same constants. */
const ALIKE = 1.25;

const evidenceAt = ({ problem, limits, task }: Posed, near?: () => Promise<Float64Array>) =>
  quickFit(problem, limits, task, near);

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
    const revised = await posed.weighed.revised?.(posed.problem, {
      unknown: await (await evidenceAt(posed)).unknown(),
    });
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
