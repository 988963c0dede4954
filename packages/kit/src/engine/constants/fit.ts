// The constants of a run's model, fitted by the evidence of the problem at each of their values.
import type { Diagnostics, Figure } from '@wellposed/core';
import { type ConstantPrior, type Doubt, fitConstants, locateConstants, valueAt } from '@wellposed/inference';
import { computationError, type Task } from '@wellposed/operators';
import { betterWeights, evidenceUnder, fitOtherData, type Trial } from './evidence.js';
import { mapValues, nominalValues, priorOf, shown, type Values } from './priors.js';
import type { Setting } from './setting.js';

export interface Fitted {
  readonly values: Values;
  readonly figures: Readonly<Record<string, Figure>>;
  /** For each independent cause of doubt, the values at both ends of its interval. */
  readonly extremes: readonly (readonly Values[])[];
  readonly evidence?: Diagnostics['evidence'];
}

/** The constants are located again under new weights at most this often. */
const REWEIGHTINGS = 2;
/** A constant that is known roughly is questioned when the data take it this many of its sigma away. */
const SURPRISE = 3;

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

  const { problem: first, weighed: initial } = await trial(nominal);
  const judged: typeof unknown = [];
  for (const each of unknown.filter(({ name }) => setting.used.has(name))) {
    const other =
      first.model.measurement &&
      (await trial({ ...nominal, [each.name]: valueAt(each.prior, 0.49) }, initial));
    if (!other || !fitOtherData(first, other.problem)) judged.push(each);
  }

  let trials = 0;
  const onTrial = () => {
    task.progress('fitting the constants', 1 - Math.exp(-trials++ / (12 * unknown.length ** 2)));
    return task.checkpoint();
  };
  const priors = unknown.map(({ prior }) => prior);
  let [weighed, evidence] = [initial, evidenceUnder(trial, initial, onTrial)];
  const logEvidence = (point: Float64Array) => evidence.at(named(point, judged));
  // The weights follow from a fit, which is a poor one until the constants are known.
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const located = named(await locateConstants(priors, logEvidence), judged);
    const better =
      Number.isFinite(await evidence.at(located)) && (await betterWeights(trial, located, weighed));
    if (!better) break;
    [weighed, evidence] = [better, evidenceUnder(trial, better, onTrial)];
  }
  const fit = await fitConstants(priors, logEvidence);
  if (!fit) {
    const reason =
      'the data have no finite evidence at any value that was tried. Check the ranges and the data.';
    throw evidence.refusals[0] ?? computationError(reason, { place: 'constants', code: 'not-finite' });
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
      judged.map((each) => {
        const { curve } = fit.constants[unknown.indexOf(each)];
        return [each.name, { ...curve, ...(each.prior.logarithmic && { logarithmic: true as const }) }];
      }),
    ),
  };
}
