// Identities that a model must meet, tried on seeded random vectors, and the model on the other grids that a run gives it:
// a finer one for synthetic data, and that of measurements.

import {
  type Dataset,
  instantiate,
  isWellposedError,
  type LinearMap,
  type Model,
  measuredSpace,
} from '@wellposed/core';
import { isInadmissible } from '@wellposed/kit';
import {
  add,
  dot,
  maxAbs,
  mismatch,
  multiplyEach,
  multiplyVector,
  norm,
  scaled,
  subtract,
} from '@wellposed/numerics';
import { adjointMismatch, lengthOf, rootWeights, type Space } from '@wellposed/operators';
import { type Check, demand, demandSmall, demandVector, within } from './check.js';
import { applyModel, modelOf, pointOf, productOf, randomIn } from './inputs.js';

const NONLINEAR = { skipped: 'the model is nonlinear' };
/** Central differences reach about 1e-10 at their best step, and less through an inner solver. */
const DIFFERENCES = 1e-5;

/** A(2x − 3y) = 2Ax − 3Ay. */
export const linearity: Check = async (subject) => {
  const model = await modelOf(subject);
  if (model.nonlinear) return NONLINEAR;
  const [x, y] = [randomIn(model.domain, 1), randomIn(model.domain, 2)];
  const combined = add(scaled(model.apply(x), 2), scaled(model.apply(y), -3));
  const error = mismatch(model.apply(add(scaled(x, 2), scaled(y, -3))), combined);
  const cure = 'Move any constant term to "offset", or mark the model "nonlinear".';
  return within(demandSmall(error, 'A(2x − 3y) differs from 2Ax − 3Ay', cure));
};

/** Names the factor by which an adjoint is off, where that is its only fault, as when a step size is left out. */
function scaleHint(
  { apply, adjoint }: Required<Omit<LinearMap, 'matrix'>>,
  { domain, range }: Model,
): string {
  const [first, second] = [1, 3].map((seed) => {
    const [x, y] = [randomIn(domain, seed), randomIn(range, seed + 1)];
    return dot(x, adjoint(y)) / dot(apply(x), y);
  });
  const isConstant = Math.abs(first / second - 1) < 1e-6;
  return isConstant ? `Yours is ${Number(first.toPrecision(6))} times the transpose. ` : '';
}

/** ⟨Ax, y⟩ = ⟨x, Aᵀy⟩, and the matrix does what `apply` does. For a nonlinear model, A is its derivative. */
export const dotTest: Check = async (subject) => {
  const { task } = subject.probe;
  const model = await modelOf(subject);
  const map: LinearMap | undefined = model.nonlinear
    ? await model.linearize?.(await pointOf(subject, model), task)
    : model;
  const errors: number[] = [];
  const [rows, columns] = [lengthOf(model.range), lengthOf(model.domain)];
  if (map?.adjoint) {
    const { apply, adjoint } = map;
    demandVector(adjoint(randomIn(model.range, 1)), columns, 'what "adjoint" returns');
    const error = Math.max(...[1, 2, 3].map((seed) => adjointMismatch({ apply, adjoint }, columns, seed)));
    const cure = `${scaleHint({ apply, adjoint }, model)}The adjoint must be the plain transpose of "apply", with no weights.`;
    errors.push(demandSmall(error, '⟨Ax, y⟩ differs from ⟨x, Aᵀy⟩', cure));
  }
  if (map?.matrix) {
    const matrix = await map.matrix(task);
    demand(matrix.rows === rows && matrix.columns === columns, `the matrix must be ${rows} × ${columns}.`);
    const x = randomIn(model.domain, 1);
    const error = mismatch(multiplyVector(matrix, x), map.apply(x));
    errors.push(demandSmall(error, 'the matrix differs from "apply"', 'It is stored row by row.'));
  }
  return errors.length > 0 ? within(...errors) : { skipped: 'it gives no adjoint and no matrix' };
};

/** The inner product in which a basis is orthonormal. */
function weightedDot(space: Space, a: Float64Array, b: Float64Array): number {
  const roots = rootWeights(space);
  return roots ? dot(multiplyEach(a, roots), multiplyEach(b, roots)) : dot(a, b);
}

/** A = U·diag(gains)·Vᵀ, with U and V orthonormal. */
export const spectrum: Check = async (subject) => {
  const model = await modelOf(subject);
  if (model.nonlinear) return NONLINEAR;
  const given = await model.spectrum?.(subject.probe.task);
  demand(given?.frequencies || !model.hasFrequencies, 'it sets "hasFrequencies", and its modes have none.');
  if (!given) return { skipped: 'it gives no spectrum' };
  const { gains, frequencies, input, output } = given;
  demandVector(gains, gains.length, '"gains"');
  if (frequencies) demandVector(frequencies, gains.length, '"frequencies"');

  const errors = (['input', 'output'] as const).map((side) => {
    const [basis, space] = side === 'input' ? [input, model.domain] : [output, model.range];
    const vector = randomIn(space, 2);
    const analyzed = demandVector(basis.analyze(vector), gains.length, `what "${side}.analyze" returns`);
    // A mode that the data cannot see needs no counterpart among them.
    const seen = (values: Float64Array) =>
      side === 'input' ? values : values.map((value, mode) => (gains[mode] === 0 ? 0 : value));
    const coefficients = seen(gains.map((_, mode) => Math.cos(1 + mode * mode)));
    const sum = demandVector(
      basis.synthesize(coefficients),
      vector.length,
      `what "${side}.synthesize" returns`,
    );
    const size = norm(coefficients) * norm(vector) || 1;
    const error = Math.max(
      mismatch(seen(basis.analyze(sum)), coefficients),
      Math.abs(weightedDot(space, sum, vector) - dot(coefficients, analyzed)) / size,
    );
    const cure =
      '"analyze" must be both the inverse and the transpose of "synthesize", under the weights of the grid.';
    return demandSmall(error, `the ${side} basis misses being orthonormal`, cure);
  });
  const x = randomIn(model.domain, 1);
  const error = mismatch(output.synthesize(multiplyEach(gains, input.analyze(x))), model.apply(x));
  const cure = 'Make both from one formula, as "diagonalModel" does.';
  return within(...errors, demandSmall(error, 'the spectrum differs from "apply"', cure));
};

/** F′(x)·v = (F(x + hv) − F(x − hv))/2h + O(h²), at the best of several steps. */
export const jacobian: Check = async (subject) => {
  const model = await modelOf(subject);
  if (!model.nonlinear) return { skipped: 'the model is linear' };
  if (!model.linearize) return { skipped: 'it gives no derivative' };
  const point = await pointOf(subject, model);
  const direction = scaled(randomIn(model.domain, 2), maxAbs(point) || 1);
  const slope = (await model.linearize(point, subject.probe.task)).apply(direction).slice();
  const at = async (step: number) =>
    (await applyModel(subject, model, add(point, scaled(direction, step)))).slice();
  const errors: number[] = [];
  for (const step of [1e-3, 1e-4, 1e-5, 1e-6]) {
    try {
      errors.push(mismatch(slope, scaled(subtract(await at(step), await at(-step)), 0.5 / step)));
    } catch (error) {
      if (!isInadmissible(error)) throw error;
    }
  }
  if (errors.length === 0) return { skipped: 'every step from its "start" is inadmissible' };
  const cure = 'Correct "linearize", or leave it out to have differences taken.';
  return within(
    demandSmall(Math.min(...errors), 'the derivative differs from differences', cure, DIFFERENCES),
  );
};

/** This leaves room for a coarse grid of first order. A scale that is off by the factor of refinement gives 0.5. */
const DISCRETIZATION = 0.25;

/** Skips a check on a refusal of its input, and lets any other error fail it. */
function skipRefusal(error: unknown, what: string): { skipped: string } {
  if (!isWellposedError(error) || error.kind !== 'input' || error.code === 'not-finite') throw error;
  return { skipped: `${what} (${error.message})` };
}

/** The model and its refinement give nearly the same data for one truth. */
export const refinement: Check = async (subject) => {
  const { plan, registry, probe } = subject;
  const model = await modelOf(subject);
  if (!model.refined) return { skipped: 'it gives no finer model' };
  if (plan.data.plugin.id !== 'synthetic') return { skipped: 'the data are not synthetic' };
  const dataAt = async (factor: number): Promise<Dataset> => {
    const options = { ...(plan.data.options as object), refinement: factor };
    return instantiate({ ...plan.data, options }, registry, probe.task, { model: async () => model });
  };
  try {
    const error = mismatch((await dataAt(1)).values, (await dataAt(2)).values);
    const cure =
      '"refined" must keep the equation, its options and its units. If the grid is too coarse for the truth, check on a finer one.';
    return within(demandSmall(error, 'the data from "refined" differ from its own', cure, DISCRETIZATION));
  } catch (error) {
    return skipRefusal(error, 'the truth does not fit it');
  }
};

/** Given its own grid as that of measurements, the factory returns a model that takes them. */
export const measured: Check = async (subject) => {
  const data = measuredSpace(await modelOf(subject));
  let model: Model;
  try {
    model = await productOf<Model>(subject, { data });
  } catch (error) {
    return skipRefusal(error, 'with these options it refuses measured data');
  }
  const [given, taken] = [data.grid.size, measuredSpace(model).grid.size];
  demand(given === taken, `given ${given} measured points, it takes ${taken}. Build the range from "data".`);
  await applyModel(subject, model, await pointOf(subject, model));
  return 'it takes measurements on its own grid';
};
