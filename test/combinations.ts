// Every linear model × every regularizer × every rule, on small problems. The test and the table in the docs share it.

import { readdirSync } from 'node:fs';
import { gaussian, isWellposedError, pipeline } from 'wellposed';
import { registry } from './support.js';

const folder = new URL('small-problems/', import.meta.url);
const modules = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).pathname)));

export const problems = modules.flatMap((module) => module.problems);
export const idsOf = (stage) =>
  registry
    .plugins(stage)
    .map(({ id }) => id)
    .sort();

/** The methods that need nothing of a model but linearity. */
export const GENERAL = [
  'auto',
  'tikhonov',
  'fractional-tikhonov',
  'iterated-tikhonov',
  'landweber',
  'truncation',
  'cgls',
  'hybrid-lsqr',
];

/** Iterations are cut short, since only the finiteness of their answers is at stake. The two left alone need no steps here. */
function regularizerStep(id) {
  const { shape } = registry.plugin('regularizer', id).options;
  return 'maxIterations' in shape && !['landweber', 'gauss-newton'].includes(id)
    ? { use: id, maxIterations: 40 }
    : id;
}

function createdOnce(step) {
  const made = [];
  const create = async (options, context) => {
    // A refusal is not kept: it may be the method's.
    made[0] ??= await step.plugin.create(options, context);
    return made[0];
  };
  return { ...step, plugin: Object.assign(() => {}, step.plugin, { create }) };
}

/** For each regularizer, given by its id or as a step, and each rule: the result, or the error and the stage in which it came. */
export async function outcomesOf(
  { data, forward },
  regularizers = idsOf('regularizer'),
  rules = idsOf('rule'),
) {
  // The data are simulated once, and the one model shares its factorization.
  const shared = { data: createdOnce(data), forward: createdOnce(forward) };
  const outcomes = [];
  for (const regularizer of regularizers) {
    let value = 1;
    for (const rule of typeof rules === 'function' ? rules(regularizer) : rules) {
      const step = rule === 'fixed' ? { use: rule, value } : rule;
      const run = pipeline({
        ...shared,
        noise: gaussian({ level: 0.01, seed: 1 }),
        regularizer: typeof regularizer === 'string' ? regularizerStep(regularizer) : regularizer,
        rule: step,
      });
      const outcome = { regularizer, rule, stage: undefined, result: undefined, error: undefined };
      await new Promise((resolve) => {
        run.events().subscribe({
          next: (event) =>
            Object.assign(
              outcome,
              event.type === 'result' ? { result: event.result } : { stage: event.stage },
            ),
          error: (error) => resolve(Object.assign(outcome, { error })),
          complete: () => resolve(outcome),
        });
      });
      if (rule === 'auto' && outcome.result) value = outcome.result.parameter.value;
      outcomes.push(outcome);
    }
  }
  return outcomes;
}

export const isRefusal = ({ error, stage }) =>
  isWellposedError(error) && error.code === 'incompatible' && ['data', 'forward'].includes(stage);
