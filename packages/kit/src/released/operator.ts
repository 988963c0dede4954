// From a model, which gives what it has, to an operator, which has an adjoint.

import type { LinearModel, Model } from '@wellposed/core';
import { add, matrixByColumns, multiplyTransposed, unitVector } from '@wellposed/numerics';
import type { Cache, Operator, Space, Spectrum, Task } from '@wellposed/operators';
import { chain, checkMatrixSize, diagonalOperator, formOf, lengthOf } from '@wellposed/operators';
import { checkedMatrix, isFactorable } from '@wellposed/solvers';

/** The model that a spectrum describes, with its action and adjoint. Spread it to add an offset or the like. */
export function diagonalModel(
  spectrum: Spectrum,
  domain: Space,
  range: Space = domain,
): LinearModel<never> & Required<Pick<LinearModel, 'adjoint'>> {
  return { ...diagonalOperator(spectrum, domain, range), hasFrequencies: spectrum.frequencies !== undefined };
}

/** A linear model's map from its domain to its range. An adjoint that it lacks comes from its spectrum or its matrix. */
async function operatorOf(model: LinearModel, task: Task): Promise<Operator> {
  const { domain, range } = model;
  const own = {
    domain,
    range,
    apply: formOf(model) ? model.apply : model.apply.bind(model),
    matrix: model.matrix?.bind(model),
    spectrum: model.spectrum?.bind(model),
  };
  if (model.adjoint) return { ...own, adjoint: model.adjoint.bind(model) };
  const spectrum = await own.spectrum?.(task);
  if (spectrum)
    return { ...own, adjoint: diagonalOperator(spectrum, domain, range).adjoint, spectrum: () => spectrum };
  const [rows, columns] = [lengthOf(range), lengthOf(domain)];
  if (!own.matrix)
    checkMatrixSize(rows, columns, 'regularizer', 'Use fewer points, or give the model an adjoint.');
  const steps = matrixByColumns(rows, columns, (index) => model.apply(unitVector(columns, index)));
  const matrix = checkedMatrix(await (own.matrix?.(task) ?? task.run('forming the matrix', steps)));
  return { ...own, adjoint: (values) => multiplyTransposed(matrix, values), matrix: () => matrix };
}

/** The same, made once for all runs that share the model. */
export const sharedOperatorOf = (
  model: LinearModel,
  { cache, task }: { readonly cache: Cache; readonly task: Task },
): Promise<Operator> => cache.remember(model, 'operator', () => operatorOf(model, task));

/** Whether all the modes of a model can be had. If not, `problem.modes()` gives a Krylov projection. */
export function hasWholeSpectrum(model: Model): boolean {
  return !model.nonlinear && (!!model.spectrum || !model.adjoint || isFactorable(model));
}

/**
 * A linear model as an operator from its domain onto its samples, with its offset and free columns there. There is none
 * if the model merges or maps the samples before it fits them.
 */
export async function sampledOperator(
  model: LinearModel,
  task: Task,
): Promise<(Operator & Pick<LinearModel, 'offset' | 'freeColumns'>) | undefined> {
  const { measurement, offset, freeColumns } = model;
  if (!measurement) return { ...(await operatorOf(model, task)), offset, freeColumns };
  if (!measurement.sampling) return undefined;
  const { operator, offset: known } = measurement.sampling;
  const own = offset && operator.apply(offset);
  return {
    ...chain(await operatorOf(model, task), operator),
    range: measurement.space,
    offset: own && known ? add(own, known) : (own ?? known),
    freeColumns:
      freeColumns &&
      Object.fromEntries(Object.entries(freeColumns).map(([name, column]) => [name, operator.apply(column)])),
  };
}

const sampled = new WeakMap<Model, Model>();

/** The same model with the samples themselves as its range. There is none if it merges or maps them before it fits. */
export async function sampledModel<Some extends Model>(model: Some, task: Task): Promise<Some | undefined> {
  if (!model.measurement) return model;
  if (!model.measurement.sampling || model.nonlinear) return undefined;
  if (!sampled.has(model)) {
    sampled.set(model, {
      ...model,
      ...{ measurement: undefined, matrix: undefined, spectrum: undefined, hasFrequencies: false },
      ...(await sampledOperator(model, task)),
    });
  }
  return sampled.get(model) as Some;
}
