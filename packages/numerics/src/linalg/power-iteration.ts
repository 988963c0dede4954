// ‖A‖ by power iteration: v ← AᵀA·v, and ‖Av‖/‖v‖ rises to the largest singular value.
import { createRandom, randomVector } from '../random/random.js';
import type { Steps } from '../steps.js';
import { norm, scaled } from './vector.js';

const MOST_STEPS = 60;

/** It is approached from below, usually to within 1 %. */
export function* operatorNorm(
  operator: Record<'apply' | 'adjoint', (vector: Float64Array) => Float64Array>,
  columns: number,
): Steps<number> {
  let vector = randomVector(columns, createRandom(0));
  let estimate = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const image = operator.apply(scaled(vector, 1 / norm(vector)));
    const next = norm(image);
    if (next - estimate <= 1e-6 * next) return next;
    estimate = next;
    vector = operator.adjoint(scaled(image, 1 / next));
    yield step / MOST_STEPS;
  }
  return estimate;
}
