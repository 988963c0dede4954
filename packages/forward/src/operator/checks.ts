// The tests that a user's map meets before it is trusted: linearity, the dot test, and differences against its derivative.

import { adjointMismatch, inputError, isInadmissible, type LinearMap, type Task } from '@wellposed/kit';
import {
  add,
  addScaled,
  createRandom,
  maxAbs,
  mismatch,
  norm,
  randomVector,
  scaled,
  subtract,
} from '@wellposed/numerics';
import { shown } from '../common/shown.js';

/** A derivative may differ from a central difference by this share. */
const DERIVATIVE_TOLERANCE = 1e-3;

/** Tests A·0 = 0, A(x − 2.5y) = Ax − 2.5Ay and ⟨Ax, y⟩ = ⟨x, Aᵀy⟩ on seeded random vectors. */
export async function checkLinearMap(
  { apply, adjoint }: LinearMap,
  columns: number,
  tolerance: number,
  places: { readonly apply: string; readonly adjoint: string },
  task: Task,
): Promise<void> {
  const random = createRandom(0);
  const [x, y] = [randomVector(columns, random), randomVector(columns, random)];
  const images: Float64Array[] = [];
  for (const vector of [new Float64Array(columns), x, y, add(x, scaled(y, -2.5))]) {
    images.push(apply(vector));
    await task.checkpoint();
  }
  const [ofZero, ofX, ofY, ofSum] = images;
  const notLinear = (reason: string) => inputError(reason, { place: places.apply, code: 'not-linear' });
  if (norm(ofZero) > tolerance * norm(ofX)) {
    throw notLinear(
      'this does not take zero to zero. Move its constant part to "offset", or set "nonlinear: true".',
    );
  }
  addScaled(ofX, -2.5, ofY);
  if (mismatch(ofSum, ofX) > tolerance) {
    throw notLinear(
      `this is not linear: the image of a sum differs from the sum of the images by a share of ${shown(mismatch(ofSum, ofX), 2)}. ` +
        'Set "nonlinear: true", or raise "tolerance" if that is the error of an inner solver.',
    );
  }
  if (!adjoint) return;
  for (const seed of [1, 2]) {
    const error = adjointMismatch({ apply, adjoint }, columns, seed);
    await task.checkpoint();
    if (error <= tolerance) continue;
    throw inputError(
      `this is not the transpose of "apply": ⟨Ax, y⟩ and ⟨x, Aᵀy⟩ differ by a share of ${shown(error, 2)}. Check its scale, its ` +
        'first and last entries and any complex conjugate, or leave it out for a small problem.',
      { place: places.adjoint, code: 'wrong-adjoint' },
    );
  }
}

/** Compares a derivative with central differences. It only warns, since the map may have a corner at that very point. */
export async function checkDerivative(
  apply: (unknown: Float64Array) => Promise<Float64Array>,
  derivative: LinearMap,
  at: Float64Array,
  task: Task,
): Promise<void> {
  const direction = randomVector(at.length, createRandom(0));
  let error = Number.POSITIVE_INFINITY;
  for (const size of [1e-3, 1e-5, 1e-7]) {
    const step = direction.map((share, entry) => size * share * (Math.abs(at[entry]) || maxAbs(at) || 1));
    try {
      const change = subtract(await apply(add(at, step)), await apply(subtract(at, step)));
      error = Math.min(error, mismatch(change, scaled(derivative.apply(step), 2)));
    } catch (thrown) {
      if (!isInadmissible(thrown)) throw thrown;
    }
    if (error <= DERIVATIVE_TOLERANCE) return;
    await task.checkpoint();
  }
  if (!Number.isFinite(error)) return;
  task.warn(
    'wrong-jacobian',
    `At the start, "jacobian" differs from the differences of "apply" by a share of ${shown(error, 2)}. Correct it, or leave it out.`,
  );
}
