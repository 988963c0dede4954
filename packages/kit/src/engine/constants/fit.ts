// The constants of a run's model, fitted by the evidence of the problem at each of their values.
import type { Diagnostics, Figure, Problem } from '@wellposed/core';
import type { ConstantPrior, Doubt } from '@wellposed/inference';
import { evidenceOf, fitConstants, valueAt } from '@wellposed/inference';
import type { Limits } from '@wellposed/numerics';
import { maxAbs, norm, subtract } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { computationError, isWellposedError, lengthOf } from '@wellposed/operators';
import { dampedStep } from '@wellposed/solvers';
import { attempt } from '../../attempt.js';
import { inverseProblemOf } from '../../released/problem.js';
import type { Values } from './priors.js';
import { mapValues, nominalValues, priorOf, shown } from './priors.js';
import type { Setting } from './setting.js';

export interface Fitted {
  readonly values: Values;
  readonly figures: Readonly<Record<string, Figure>>;
  /** For each independent cause of doubt, the values at both ends of its interval. */
  readonly extremes: readonly (readonly Values[])[];
  readonly evidence?: Diagnostics['evidence'];
}

/** The problem at some values of the constants, with the bounds on its answer and a task that reports nothing. */
export type Trial = (values: Values) => Promise<{ problem: Problem; limits: Limits; task: Task }>;

const LINEARIZATIONS = { most: 20, settled: 0.02 };
/** A constant that is known roughly is questioned when the data take it this many of its sigma away. */
const SURPRISE = 3;

/** The evidence, and for a nonlinear model that of its linearization at its own answer, which is sought from `start`. */
async function evidenceAt({ problem, limits, task }: Awaited<ReturnType<Trial>>, start?: Float64Array) {
  const { model, data } = problem;
  if (!model.nonlinear) return evidenceOf(await inverseProblemOf(problem), task, limits);
  const length = lengthOf(model.domain);
  let unknown =
    start?.length === length ? start : ((await model.start?.(data, task)) ?? new Float64Array(length));
  let logEvidence = -Infinity;
  for (let step = 0; step < LINEARIZATIONS.most; step++) {
    const linear = await problem.linearized(unknown);
    const fit = await evidenceOf(await inverseProblemOf(linear), task, limits);
    if (Math.abs(fit.logEvidence - logEvidence) < LINEARIZATIONS.settled) return fit;
    ({ logEvidence } = fit);
    const misfit = async (point: Float64Array) => norm(linear.weigh(await linear.residual(point)));
    const allowed = Math.max(await misfit(unknown), 1.1 * (await misfit(fit.unknown)));
    const taken = await dampedStep(
      (point) => attempt(problem, point),
      unknown,
      fit.unknown,
      ({ residualNorm }) => residualNorm <= allowed,
    );
    if (!taken) break;
    ({ unknown } = taken);
  }
  return { logEvidence, unknown };
}

/** Whether two problems fit different numbers, since their model maps the samples first. Their evidence then says nothing. */
function fitOtherData({ model, data }: Problem, other: Problem): boolean {
  if (!model.measurement || model.measurement.sampling) return false;
  return data.length !== other.data.length || maxAbs(subtract(data, other.data)) > 1e-12 * maxAbs(data);
}

function warnOf(name: string, value: number, prior: ConstantPrior, doubt: Doubt | undefined, task: Task) {
  const { normal } = prior;
  if (doubt?.kind === 'undetermined') {
    task.warn(
      'constant-undetermined',
      `The data do not determine "${name}", so its interval is its whole range, and the answer is that for ${name} = ${shown(value)}. ` +
        'Add data that depend on it differently, such as those of a second time, or give it a "value" and a "sigma".',
    );
  } else if (doubt?.kind === 'second-optimum') {
    task.warn(
      'constant-ambiguous',
      `${name} = ${shown(doubt.at)} explains the data nearly as well as ${shown(value)}, which was taken. The interval covers ` +
        'both. Narrow the range to the one that is right.',
    );
  } else if (normal && Math.abs(value - normal.mean) > SURPRISE * normal.sigma) {
    task.warn(
      'constant-disagrees',
      `"${name}" was given as ${shown(normal.mean)} ± ${shown(normal.sigma)}, and the data take it to ${shown(value)}. Check it ` +
        'and the model, or give it a range in place of its "sigma".',
    );
  } else if (doubt && !(normal && Math.abs(prior[doubt.end] - normal.mean) < normal.sigma)) {
    task.warn(
      'constant-at-end',
      `"${name}" fits best at the end of its range, ${shown(prior[doubt.end])}, so it may lie beyond. ` +
        `${doubt.end === 'from' ? 'Lower' : 'Raise'} its "${doubt.end}", or if it cannot lie beyond, give it as that number.`,
    );
  }
}

export async function fittedConstants(setting: Setting, trial: Trial, task: Task): Promise<Fitted> {
  const nominal = nominalValues(setting.constants);
  const figures: Record<string, Figure> = mapValues(nominal, (value) => ({ value }));
  const unknown = Object.entries(setting.constants).flatMap(([name, constant]) => {
    const prior = priorOf(constant);
    return prior ? [{ name, prior }] : [];
  });
  if (unknown.length === 0) return { values: nominal, figures, extremes: [] };
  const named = (values: ArrayLike<number>, among = unknown): Values => ({
    ...nominal,
    ...Object.fromEntries(among.map((each) => [each.name, values[unknown.indexOf(each)]])),
  });

  const { problem: first } = await trial(nominal);
  const weighed: typeof unknown = [];
  for (const each of unknown.filter(({ name }) => setting.used.has(name))) {
    const other =
      first.model.measurement && (await trial({ ...nominal, [each.name]: valueAt(each.prior, 0.49) }));
    if (!other || !fitOtherData(first, other.problem)) weighed.push(each);
  }

  const known = new Map<string, number>();
  let best: { logEvidence: number; unknown?: Float64Array } = { logEvidence: -Infinity };
  let refusal: unknown;
  const fit = await fitConstants(
    unknown.map(({ prior }) => prior),
    async (point) => {
      const values = named(point, weighed);
      const key = Object.values(values).join();
      if (known.has(key)) return known.get(key) as number;
      task.progress('fitting the constants', 1 - Math.exp(-known.size / (12 * unknown.length ** 2)));
      await task.checkpoint();
      known.set(key, -Infinity);
      try {
        const found = await evidenceAt(await trial(values), best.unknown);
        if (found.logEvidence > best.logEvidence) best = found;
        known.set(key, found.logEvidence);
      } catch (error) {
        // Values that the model refuses are ruled out, but a fault in its code is not hidden.
        if (!isWellposedError(error) || error.code === 'plugin-failed') throw error;
        refusal ??= error;
      }
      return known.get(key) as number;
    },
  );
  if (!fit) {
    const reason =
      'the data have no finite evidence at any value that was tried. Check the ranges and the data.';
    throw refusal ?? computationError(reason, { place: 'constants', code: 'not-finite' });
  }
  for (const [index, { value, lower, upper, doubt }] of fit.constants.entries()) {
    const { name, prior } = unknown[index];
    figures[name] = { value, lower, upper };
    warnOf(name, value, prior, doubt, task);
  }
  return {
    values: named(fit.constants.map(({ value }) => value)),
    figures,
    extremes: fit.extremes.map((ends) => ends.map((end) => named(end))),
    evidence: Object.fromEntries(
      weighed.map((each) => {
        const { curve } = fit.constants[unknown.indexOf(each)];
        return [each.name, { ...curve, ...(each.prior.logarithmic && { logarithmic: true as const }) }];
      }),
    ),
  };
}
