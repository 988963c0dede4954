import type { LinearMap, LinearModel, NonlinearModel } from '@wellposed/core';
import { maxAbs, subtract, zeroMatrix } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { checkMatrixSize, formOf, isWellposedError, matrixMap } from '@wellposed/operators';

/** Whether an error says that the unknown lies outside what the equation can take, so that a shorter step may do. */
export function isInadmissible(error: unknown): boolean {
  return isWellposedError(error) && error.code === 'inadmissible';
}

/** The Jacobian by forward differences, or backward ones where a step forward is inadmissible. */
async function differences(
  model: NonlinearModel,
  at: Float64Array,
  value: Float64Array,
  task: Task,
  typical = maxAbs(at) || 1,
): Promise<LinearMap> {
  const [rows, columns] = [value.length, at.length];
  checkMatrixSize(rows, columns, 'forward', 'Use fewer points, or give the model its derivative.');
  const jacobian = zeroMatrix(rows, columns);
  const size = Math.sqrt(Number.EPSILON) * typical;
  for (let column = 0; column < columns; column++) {
    const slope = async (step: number) => {
      const moved = Float64Array.from(at);
      moved[column] += step;
      const shifted = await model.apply(moved, task);
      for (let row = 0; row < rows; row++) {
        jacobian.values[row * columns + column] = (shifted[row] - value[row]) / (moved[column] - at[column]);
      }
    };
    await slope(size).catch((error: unknown) =>
      isInadmissible(error) ? slope(-size) : Promise.reject(error),
    );
    task.progress('differentiating the model', (column + 1) / columns);
    await task.checkpoint();
  }
  // A point that is zero but for rounding is no guide to the size of a step, and the model does not feel that step.
  const isUnfelt = typical < 1 && !(size * maxAbs(jacobian.values) > 1e-12 * maxAbs(value));
  return isUnfelt ? differences(model, at, value, task, 1) : matrixMap(jacobian);
}

/** The affine model x ↦ F(x₀) + F′(x₀)(x − x₀). */
export async function linearize(model: NonlinearModel, at: Float64Array, task: Task): Promise<LinearModel> {
  const value = await model.apply(at, task);
  const derivative = await (model.linearize?.(at, task) ?? differences(model, at, value, task));
  return {
    domain: model.domain,
    range: model.range,
    measurement: model.measurement,
    answer: model.answer,
    freeColumns: model.freeColumns,
    apply: formOf(derivative) ? derivative.apply : derivative.apply.bind(derivative),
    adjoint: derivative.adjoint?.bind(derivative),
    matrix: derivative.matrix?.bind(derivative),
    offset: subtract(value, derivative.apply(at)),
  };
}
