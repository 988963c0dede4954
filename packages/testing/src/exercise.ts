// The work of each stage's plugin, done once and checked for shape and finiteness.

import {
  answerSpace,
  type Context,
  type Dataset,
  type Estimate,
  type Method,
  type Model,
  type Parameter,
  type Problem,
  type Refiner,
  type Rule,
  type RuleInput,
  type Stage,
} from '@wellposed/core';
import { lengthOf } from '@wellposed/operators';
import { demand, demandVector, type Subject } from './check.js';
import { applyModel, inputsOf, modelOf, pointOf, productOf } from './inputs.js';

/** Prepares the inputs, and returns the plugin's own work. That gives every vector that it made. */
type Exercise = (subject: Subject) => Promise<() => Promise<ArrayLike<number>[]>>;

export const isSame = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
  a.length === b.length && Array.from(a).every((value, index) => Object.is(value, b[index]));

/** Does some work, and demands that it leaves its inputs alone. */
async function sparing<Value>(inputs: Float64Array[], work: () => Value | Promise<Value>): Promise<Value> {
  const before = inputs.map((input) => input.slice());
  const value = await work();
  const isSpared = inputs.every((input, index) => isSame(input, before[index]));
  demand(isSpared, 'it overwrites the array that it is given. Work on a copy.');
  return value;
}

function valuesOf(dataset: Dataset): Float64Array[] {
  demand(dataset?.space?.grid, 'the factory must return a dataset, with a "space" and "values".');
  return [demandVector(dataset.values, lengthOf(dataset.space), '"values"')];
}

/** A value well inside a parameter's range, and for an iteration an early one. */
function middleOf({ integer, smoothest, roughest, active = [smoothest, roughest] }: Parameter): number {
  if (!integer) return Math.sqrt(active[0]) * Math.sqrt(active[1]);
  const span = roughest - smoothest;
  return smoothest + Math.sign(span) * Math.min(5, Math.ceil(Math.abs(span) / 2));
}

export const EXERCISES: Record<Stage, Exercise> = {
  async data(subject) {
    const [context] = await inputsOf<[Context<'data'>]>(subject);
    return async () => valuesOf(await productOf(subject, context));
  },

  async noise(subject) {
    const [context] = await inputsOf<[Context<'noise'>]>(subject);
    return async () => {
      const noisy = await sparing([context.data.values], () => productOf<Dataset>(subject, context));
      return [...valuesOf(noisy), demandVector(noisy.values, context.data.values.length, '"values"')];
    };
  },

  async forward(subject) {
    const [context] = await inputsOf<[Context<'forward'>]>(subject);
    const point = await pointOf(subject, await modelOf(subject));
    return async () => {
      const model = await productOf<Model>(subject, context);
      const apply = async () => (await sparing([point], () => applyModel(subject, model, point))).slice();
      const images = [await apply(), await apply()];
      if (model.nonlinear) return images;
      const { task } = subject.probe;
      const [spectrum, matrix] = [await model.spectrum?.(task), await model.matrix?.(task)];
      return [...images, spectrum?.gains ?? [], matrix?.values ?? []];
    };
  },

  async regularizer(subject) {
    const [problem] = await inputsOf<[Problem]>(subject);
    return () =>
      sparing([problem.data], async () => {
        const path = await (await productOf<Method>(subject)).path(problem);
        const parameter = middleOf(path.parameter);
        demand(Number.isFinite(parameter), 'the range of a real parameter must be positive and finite.');
        const { residualNorm, solutionNorm } = await path.at(parameter);
        const { unknown } = await path.solve(parameter);
        return [
          demandVector(unknown, lengthOf(problem.model.domain), 'the solution'),
          demandVector(Float64Array.of(residualNorm, solutionNorm), 2, 'what "at" returns'),
        ];
      });
  },

  async rule(subject) {
    const [input] = await inputsOf<[RuleInput]>(subject);
    return async () => {
      const { parameter, reason } = await (await productOf<Rule>(subject)).choose(input);
      const { name, integer, dyadic } = input.path.parameter;
      const isValid = integer ? Number.isInteger(parameter) : Number.isFinite(parameter);
      demand(isValid && (dyadic || parameter >= 0), `it chose ${parameter}, which ${name} cannot be.`);
      demand(reason, 'a choice must give its "reason".');
      return [[parameter]];
    };
  },

  async refine(subject) {
    const [estimate, problem] = await inputsOf<[Estimate, Problem]>(subject);
    return () =>
      sparing([estimate.unknown, estimate.answer, problem.data], async () => {
        const refined = await (await productOf<Refiner>(subject)).refine(estimate, problem);
        const { unknown = estimate.unknown, answer = estimate.answer, stop } = refined;
        demand(stop, 'a refinement must say why it stopped, in "stop".');
        return [
          demandVector(unknown, lengthOf(problem.model.domain), '"unknown"'),
          demandVector(answer, lengthOf(answerSpace(problem.model)), '"answer"'),
        ];
      });
  },
};
