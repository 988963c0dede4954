// Gram–Schmidt with pivoting: the vector with most left outside the basis joins it next.
import { addScaled, dot, norm, scaled } from './vector.js';

/**
 * Adds directions to an orthonormal basis until it spans some vectors, but for `tolerance` times the longest of them.
 * The vectors are used up.
 */
export function extendBasis(
  basis: Float64Array[],
  vectors: readonly Float64Array[],
  tolerance = 1e-14,
): Float64Array[] {
  const remove = (vector: Float64Array, unit: Float64Array) => addScaled(vector, -dot(unit, vector), unit);
  const least = tolerance * vectors.reduce((most, vector) => Math.max(most, norm(vector)), 0);
  let rests = vectors;
  for (let used = 0; basis.length < rests[0]?.length; used = basis.length - 1) {
    for (const unit of basis.slice(used)) for (const rest of rests) remove(rest, unit);
    const sizes = rests.map(norm);
    const longest = sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0);
    if (!(sizes[longest] > least)) break;
    const next = rests[longest];
    for (const unit of basis) remove(next, unit);
    basis.push(scaled(next, 1 / norm(next)));
    rests = rests.filter((_, at) => at !== longest && sizes[at] > least);
  }
  return basis;
}
