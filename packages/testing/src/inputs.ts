// A plugin is checked on the very inputs that the runner would give it: the pipeline is run as far as the plugin's
// turn, and stopped there.

import {
  type AnyPlugin,
  type Context,
  computationError,
  createMonitor,
  execute,
  instantiate,
  type Model,
  type Plan,
  type Result,
  type Stage,
} from '@wellposed/core';
import { isInadmissible } from '@wellposed/kit';
import { createRandom, maxAbs, randomVector } from '@wellposed/numerics';
import { lengthOf, type Space } from '@wellposed/operators';
import { demand, demandVector, type Subject } from './check.js';

/** For the stages whose factory only sets options, the function that does the work. */
const ACTIONS: Partial<Record<Stage, string>> = { regularizer: 'path', rule: 'choose', refine: 'refine' };

/** Runs a whole pipeline under the probe's task. */
export function runPlan({ registry, probe: { task } }: Subject, plan: Plan): Promise<Result> {
  return execute(plan, registry, { ...createMonitor(task.signal, () => {}), task });
}

/** Fresh inputs: the context of the plugin's factory, or for a method, rule or refiner the arguments of its function. */
export async function inputsOf<Inputs extends unknown[]>(subject: Subject): Promise<Inputs> {
  const { step, plan } = subject;
  const { stage } = step.plugin;
  const action = ACTIONS[stage];
  let captured: Inputs | undefined;
  const capture = (...inputs: unknown[]) => {
    captured = inputs as Inputs;
    throw computationError('the run is stopped here.');
  };
  const create: AnyPlugin['create'] = (options, context) =>
    action
      ? Object.assign(Object.create(step.plugin.create(options, context)), { [action]: capture })
      : capture(context);
  const spy = { ...step, plugin: { ...step.plugin, create } };
  await runPlan(subject, { ...plan, [stage]: stage === 'refine' ? [spy] : spy }).catch((error: unknown) => {
    if (!captured) throw error;
  });
  return captured as Inputs;
}

/** What the plugin's factory makes. */
export async function productOf<Product>({ step, registry, probe }: Subject, context = {}): Promise<Product> {
  return (await instantiate(step, registry, probe.task, context)) as Product;
}

export const randomIn = (space: Space, seed: number): Float64Array =>
  randomVector(lengthOf(space), createRandom(seed));

/** A fresh model from the forward plugin under test. */
export async function modelOf(subject: Subject): Promise<Model> {
  const [context] = await inputsOf<[Context<'forward'>]>(subject);
  const model = await productOf<Model>(subject, context);
  demand(
    model?.domain?.grid && model.range?.grid && typeof model.apply === 'function',
    'the factory must return a model, with a "domain", a "range" and "apply".',
  );
  return model;
}

export async function applyModel({ probe }: Subject, model: Model, at: Float64Array): Promise<Float64Array> {
  const image = model.nonlinear ? await model.apply(at, probe.task) : model.apply(at);
  return demandVector(image, lengthOf(model.range), 'what "apply" returns');
}

/**
 * An unknown at which to try a model. For a nonlinear one it lies a little off the start of an iteration, since at zero
 * or at a constant many a wrong derivative is right.
 */
export async function pointOf(subject: Subject, model: Model): Promise<Float64Array> {
  const random = randomIn(model.domain, 1);
  if (!model.nonlinear) return random;
  const { plan, registry, probe } = subject;
  let start: Float64Array = random.map(() => 0);
  if (model.start) {
    const { values } = await instantiate(plan.data, registry, probe.task, { model: async () => model });
    start = await model.start(model.measurement?.reduce(values) ?? values, probe.task);
  }
  const size = maxAbs(start) || 1;
  for (const share of [0.3, 0.03, 0.003]) {
    const point = start.map((value, index) => value + share * size * Math.abs(random[index]));
    try {
      await model.apply(point.slice(), probe.task);
      return point;
    } catch (error) {
      if (!isInadmissible(error)) throw error;
    }
  }
  return start;
}
