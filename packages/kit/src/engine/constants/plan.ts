// What can be said of constants and quantities before any data are read.
import {
  type Engine,
  type FigureRequests,
  isRecord,
  type PlannedStep,
  planStep,
  type Registry,
  validateOptions,
} from '@wellposed/core';
import { valueAt } from '@wellposed/inference';
import { inputError, isWellposedError } from '@wellposed/operators';
import { recipeMaker } from '../../define-measurement.js';
import { namesIn } from '../../functions/formula.js';
import { checkQuantities } from '../figures/quantities.js';
import { type Constants, nominalValues, priorOf, shown, type Values } from './priors.js';
import { stepAt, substitute } from './substitute.js';

const MOST_UNKNOWN = 5;
const TAKEN = ['x', 'y', 'z', 's', 't', 'pi', 'e'];
/** A range may end where an option may not, as an order does at 0, so it is tried this far inside. */
const INSIDE = 1e-6;

export function checkConstants(constants: Constants): void {
  for (const name of Object.keys(constants)) {
    const place = `constants.${name}`;
    if (!/^[A-Za-z]\w*$/.test(name))
      throw inputError('a formula could not hold this name. Use letters and digits, a letter first.', {
        place,
      });
    if (TAKEN.includes(name))
      throw inputError(`"${name}" already has a meaning in formulas. Rename it.`, { place });
  }
  const count = Object.values(constants).filter(priorOf).length;
  if (count <= MOST_UNKNOWN) return;
  throw inputError(
    `${count} constants are to be fitted, and at most ${MOST_UNKNOWN} can be. Give the best known as numbers. An amplitude belongs under the model's "free", where there is no limit.`,
    { place: 'constants', code: 'too-large' },
  );
}

export function refuseUnused({ constants = {}, quantities = {} }: FigureRequests, used: ReadonlySet<string>) {
  const quoted = Object.values(quantities).flatMap(namesIn);
  const name = Object.keys(constants).find((name) => !used.has(name) && !quoted.includes(name));
  if (name === undefined) return;
  throw inputError(
    `"${name}" is used nowhere. Write it in a formula or a numeric option of the forward model, or leave it out.`,
    { place: `constants.${name}`, code: 'unused-constant' },
  );
}

/** Checked options, with whatever named a constant as it was written. */
function restored(checked: unknown, written: unknown, substituted: unknown): unknown {
  if (Object.is(written, substituted)) return checked;
  const inner = (value: unknown, key: string | number) =>
    restored(value, (written as Values)[key], (substituted as Values)[key]);
  if (Array.isArray(checked) && Array.isArray(written)) return checked.map(inner);
  if (!isRecord(checked) || !isRecord(written)) return written;
  return Object.fromEntries(Object.entries(checked).map(([key, value]) => [key, inner(value, key)]));
}

/** Refuses a range that leaves what an option accepts. A constant that is known roughly need only be able to vary. */
function checkRanges(step: PlannedStep<'forward'>, constants: Constants, registry: Registry): void {
  const nominal = nominalValues(constants);
  for (const [name, constant] of Object.entries(constants)) {
    const prior = priorOf(constant);
    if (!prior) continue;
    const refusalAt = (value: number) => {
      try {
        return void stepAt(step, { ...nominal, [name]: value }, registry);
      } catch (error) {
        if (!isWellposedError(error)) throw error;
        const cure = /whole number/.test(error.reason) ? 'A count cannot be fitted.' : 'Narrow its range.';
        const reason = `at ${name} = ${shown(value)}, ${error.message} ${cure}`;
        return inputError(reason, { place: `constants.${name}`, code: error.code });
      }
    };
    const { normal, from, to } = prior;
    const refusals = normal
      ? [-INSIDE, INSIDE].map((step) => refusalAt(normal.mean + step * normal.sigma))
      : [from, to].map((end, index) => {
          const inside = refusalAt(valueAt(prior, Math.abs(index - INSIDE)));
          return inside && (refusalAt(end) ?? inside);
        });
    const refusal = refusals.find(Boolean);
    if (refusal && (!normal || refusals.every(Boolean))) throw refusal;
  }
}

/** The forward step with its constants left in, once its options are known to be sound with numbers in their place. */
export const planForward: Engine['planForward'] = (input, figures, environment) => {
  const { constants = {}, quantities = {} } = figures;
  checkConstants(constants);
  checkQuantities(quantities, Object.keys(constants));
  const [nominal, used] = [nominalValues(constants), new Set<string>()];
  const step = planStep('forward', input, environment, 'forward', (plugin, written, place) => {
    const substituted = substitute(plugin, written, nominal, place, used);
    return restored(validateOptions(plugin, substituted, place), written, substituted) as Record<
      string,
      unknown
    >;
  });
  // A measurement names its own constants only once it has seen the data.
  if (!recipeMaker(step.plugin)) refuseUnused(figures, used);
  checkRanges(step, constants, environment.registry);
  return step;
};
