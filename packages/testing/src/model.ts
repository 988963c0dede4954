import { type Context, instantiate, type Model } from '@wellposed/core';
import { isInadmissible } from '@wellposed/kit';
import { createRandom, maxAbs, randomVector } from '@wellposed/numerics';
import { lengthOf, type Space } from '@wellposed/operators';
import { demand, demandVector, type Subject } from './check.js';
import { inputsOf, productOf } from './inputs.js';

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
