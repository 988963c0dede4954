// What `chain` and `stack` do alike with the models within them.
import {
  type Findings,
  inputError,
  isWellposedError,
  type Model,
  type Problem,
  planesOf,
  type Space,
  stepOption,
  type Truth,
} from '@wellposed/kit';
import { z } from 'zod';
import type { FreeColumnFindings } from '../dense/free-columns.js';
import type { ModelMap } from './maps.js';

export const modelsOption = z.array(stepOption('forward')).min(1);

export type CombinedFindings = FreeColumnFindings & {
  /** The findings of each model. */
  readonly models: readonly Findings[];
};

export const placeOf = (index: number) => `forward.models[${index}]`;

/** A model's free columns by their names in the whole: one that is not alone in its name takes its model's number. */
export type ColumnNames = readonly (readonly [own: string, whole: string])[];

export function columnNames(models: readonly Model[], taken: readonly string[] = []): ColumnNames[] {
  const lists = models.map((model) => Object.keys((!model.nonlinear && model.freeColumns) || {}));
  const all = [...taken, ...lists.flat()];
  return lists.map((names, index) =>
    names.map((name) => [name, all.indexOf(name) === all.lastIndexOf(name) ? name : `${name}_${index + 1}`]),
  );
}

export function renamed(map: ModelMap, names: ColumnNames): ModelMap {
  if (map.nonlinear || !map.freeColumns) return map;
  const { freeColumns } = map;
  return { ...map, freeColumns: Object.fromEntries(names.map(([own, whole]) => [whole, freeColumns[own]])) };
}

/** The whole problem, as the `findings` of one of its models see it. */
export function problemFor(
  model: Model,
  problem: Problem,
  names: ColumnNames,
  free: Readonly<Record<string, number>>,
): Problem {
  const amplitudes = Object.fromEntries(names.map(([own, whole]) => [own, free[whole]]));
  return { ...problem, model, freeAmplitudes: async () => amplitudes };
}

/** The values of a space of one channel, as the truth of the next model. */
export function asTruth(space: Space, values: Float64Array): Truth {
  const [real, imag] = planesOf(space, values);
  return { real, imag };
}

const isRefusal = (error: unknown) => isWellposedError(error) && error.kind === 'input';

/** The outcome of a second way, where the first is refused. If both are, the first refusal stands. */
export function orElse<Value>(first: Promise<Value>, second: () => Promise<Value>): Promise<Value> {
  return first.catch((refusal) => {
    if (!isRefusal(refusal)) throw refusal;
    return second().catch((error) => Promise.reject(isRefusal(error) ? refusal : error));
  });
}

export const factorizationOf = (models: readonly Model[]) =>
  models.some((model) => !model.nonlinear && model.factorization === 'full') ? ('full' as const) : undefined;

/** Refuses a model whose known terms are uncertain, where that noise cannot be carried to the data. */
export function checkCertain(model: Model, index: number): void {
  if (model.nonlinear || !model.totalNoise) return;
  throw inputError(
    'the error of a known term is not counted in a stack, nor before the end of a chain. Leave it out, and raise the "sigma" of the data.',
    { place: placeOf(index) },
  );
}
