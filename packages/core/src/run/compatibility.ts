import { inputError, type Task } from '@wellposed/operators';
import type { Demanding, Method, Need, Rule } from '../contracts/methods.js';
import type { Model } from '../contracts/model.js';
import type { Plan } from '../pipeline/plan.js';
import type { Products } from '../plugins/plugin.js';
import type { Registry } from '../plugins/registry.js';
import type { Known, Methods } from './engine.js';
import { instantiate } from './instantiate.js';

const MODEL_NEEDS: Record<Extract<Need, string>, [description: string, isMet: (model: Model) => boolean]> = {
  linear: ['a linear model', (model) => !model.nonlinear],
  nonlinear: ['a nonlinear model', (model) => !!model.nonlinear],
  frequencies: [
    'a model whose modes have frequencies',
    (model) => !model.nonlinear && !!model.hasFrequencies,
  ],
  'approximate-inverse': ['a model with an approximate inverse', (model) => !!model.approximateInverse],
};

const RULE_NEEDS: Record<NonNullable<Rule['needs']>[number], string> = {
  'degrees-of-freedom': 'the degrees of freedom of each solution, which this method does not give here',
  'a-priori': 'an a priori formula, which this method does not have with these options',
  truth: 'the true solution: use "synthetic" data, or give the data a "truth"',
  noise: 'the size of the noise: give the data a "sigma"',
};

function objectionTo(model: Model, demanding: Demanding): string | undefined {
  for (const need of demanding.needs ?? []) {
    const [description, isMet] = typeof need === 'string' ? MODEL_NEEDS[need] : [need.description, need.of];
    if (!isMet(model)) return `it needs ${description}.`;
  }
  return demanding.objection?.(model);
}

function unmetNeed(rule: Rule, method: Method, model: Model, known: Known): string | undefined {
  const offers = method.offers?.(model) ?? [];
  const met = new Set<string>(offers);
  if (known.truth) met.add('truth');
  // The noise can be estimated from the degrees of freedom.
  if (known.noise || met.has('degrees-of-freedom')) met.add('noise');
  const need = rule.needs?.find((need) => !met.has(need));
  return need && RULE_NEEDS[need];
}

/** Refuses a combination that cannot work, with the reason and the plugins that would. */
export function checkCombination(
  plan: Plan,
  { method, rule, refiners }: Methods,
  model: Model,
  known: Known,
  registry: Registry,
  task: Task,
): void {
  const refuse = <S extends 'regularizer' | 'rule' | 'refine'>(
    stage: S,
    place: string,
    reason: string,
    works: (product: Products[S]) => boolean,
  ) => {
    const ids = registry.plugins(stage).flatMap(({ id }) => {
      const plugin = registry.plugin(stage, id);
      const defaults = plugin.options.safeParse({});
      return defaults.success && works(instantiate({ plugin, options: defaults.data }, registry, task))
        ? [id]
        : [];
    });
    const others = ids.length > 0 ? ` With their default options, these would work: ${ids.join(', ')}.` : '';
    return inputError(reason + others, { place, code: 'incompatible' });
  };

  const demands = [
    [plan.regularizer, method] as const,
    ...plan.refine.map((step, index) => [step, refiners[index]] as const),
  ];
  for (const [{ plugin, place }, demanding] of demands) {
    const objection = objectionTo(model, demanding);
    if (!objection) continue;
    const reason = `"${plugin.id}" cannot work on "${plan.forward.plugin.id}": ${objection}`;
    throw refuse(plugin.stage, place, reason, (other) => !objectionTo(model, other));
  }
  const need = unmetNeed(rule, method, model, known);
  if (!need) return;
  const reason = `"${plan.rule.plugin.id}" cannot choose for "${plan.regularizer.plugin.id}": it needs ${need}.`;
  throw refuse('rule', 'rule', reason, (other) => !unmetNeed(other, method, model, known));
}
