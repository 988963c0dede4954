// f ≈ Σ cₖ·Tₖ, through the values of f at the Chebyshev points xⱼ = cos(πj/n), j = 0 … n.
import { scaled } from '../linalg/vector.js';
import { cosineTransform } from '../transforms/index.js';

/** The cₖ, from the values at the xⱼ. */
export function chebyshevSeries(values: Float64Array): Float64Array {
  const degree = values.length - 1;
  // The orthonormal transform weighs the two ends by 1/√2.
  const weigh = (value: number, j: number) => (j % degree === 0 ? Math.SQRT1_2 * value : value);
  return scaled(cosineTransform(values.map(weigh)).map(weigh), Math.sqrt(2 / degree));
}
