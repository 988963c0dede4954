// M·x = b for a symmetric positive definite M that is known by its products.

import type { Steps } from '@wellposed/numerics';
import { addScaled, dot, norm, scaled } from '@wellposed/numerics';

export interface ConjugateGradientOptions {
  /** It ends once the residual has fallen to this share of b. */
  readonly tolerance: number;
  readonly most: number;
  /** A symmetric positive definite map that roughly undoes M. */
  precondition?(residual: Float64Array): Float64Array;
}

/** The solution, or the iterate after the most steps allowed. */
export function* conjugateGradients(
  product: (values: Float64Array) => Float64Array,
  right: Float64Array,
  { tolerance, most, precondition = (values) => values }: ConjugateGradientOptions,
): Steps<Float64Array> {
  const unit = norm(right) || 1;
  const [solution, direction] = [0, 1].map(() => new Float64Array(right.length));
  const residual = scaled(right, 1 / unit);
  for (let step = 0, before = Infinity; step < most && norm(residual) > tolerance; step++) {
    const guided = precondition(residual);
    const slope = dot(residual, guided);
    for (let entry = 0; entry < direction.length; entry++)
      direction[entry] = guided[entry] + (slope / before) * direction[entry];
    const image = product(direction);
    const curvature = dot(direction, image);
    if (!(curvature > 0)) break;
    addScaled(solution, (unit * slope) / curvature, direction);
    addScaled(residual, -slope / curvature, image);
    before = slope;
    yield step / most;
  }
  return solution;
}
