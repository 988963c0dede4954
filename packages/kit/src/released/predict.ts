import type { Model, Simulation, Truth } from '@wellposed/core';
import { add, firstNonFinite, joinPlanes } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import {
  computationError,
  describePoint,
  describeSpace,
  inputError,
  lengthOf,
  resample,
  type Space,
} from '@wellposed/operators';
import { isTabulated, sampleFunction } from '../functions/function-option.js';

/** The data, in the range, that an unknown gives: offset included. */
export async function predict(model: Model, unknown: Float64Array, task: Task): Promise<Float64Array> {
  const values = model.nonlinear ? await model.apply(unknown, task) : model.apply(unknown);
  if (values.length !== lengthOf(model.range)) {
    throw computationError(
      `apply returned ${values.length} numbers for a range of ${describeSpace(model.range)}. Make the two agree.`,
      { place: 'forward' },
    );
  }
  return !model.nonlinear && model.offset ? add(values, model.offset) : values;
}

/** A truth's values in a space of one channel. */
export function sampleTruth({ real, imag }: Truth, { grid, complex }: Space): Float64Array {
  if (imag !== undefined && !complex) {
    throw inputError('the unknown of this model is real. Leave the imaginary part out.', {
      place: 'data.truthImag',
    });
  }
  const parts = [sampleFunction(real, grid, 'data.truth')];
  if (complex) parts.push(sampleFunction(imag ?? 0, grid, 'data.truthImag'));
  return joinPlanes(parts);
}

/** Exact data for a true solution, from a discretization `refinement` times finer where the model has one. */
export async function simulate(
  model: Model,
  truth: Truth,
  refinement: number,
  task: Task,
): Promise<Simulation> {
  if (model.simulate) return model.simulate(truth, refinement, task);
  const isFormula = !isTabulated(truth.real) && !isTabulated(truth.imag);
  const fine = (refinement > 1 && isFormula && (await model.refined?.(refinement, task))) || model;
  const unknown = sampleTruth(truth, fine.domain);
  const predicted = await predict(fine, unknown, task);
  const index = firstNonFinite(predicted);
  if (index >= 0) {
    const point = describePoint(fine.range.grid, index % fine.range.grid.size);
    throw inputError(
      `the model gives ${predicted[index]} at ${point} for this truth. Check its options and the size of the truth, and try a plugin with "wellposed check-plugin".`,
      { place: 'forward', code: 'not-finite' },
    );
  }
  const values = resample({ space: fine.range, values: predicted }, model.range.grid);
  const { measurement, answer } = model;
  if (measurement && !measurement.expand) {
    throw inputError('this model cannot make data from a truth alone. Give the exact data as "values" too.', {
      place: 'data',
    });
  }
  const data = measurement?.expand?.(values) ?? values;
  const coarse = fine === model ? unknown : sampleTruth(truth, model.domain);
  return {
    data,
    truth: answer ? answer.from(coarse, data) : coarse,
    refinement: fine === model ? 1 : refinement,
  };
}
