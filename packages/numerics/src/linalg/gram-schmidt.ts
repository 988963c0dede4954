// Modified Gram–Schmidt, v ← v − (q·v)·q for each q of an orthonormal set, with reorthogonalization.
import { createRandom } from '../random/random.js';
import type { Steps } from '../steps.js';
import { addScaled, dot, norm, scaled } from './vector.js';

/** Orthonormal vectors that are gathered one at a time. */
export interface OrthonormalSet {
  readonly vectors: readonly Float64Array[];
  /** Takes from a vector, in place, all that lies along the set. */
  clear(vector: Float64Array): Steps<void>;
  /** Adds the direction of a vector that has been cleared. */
  add(vector: Float64Array): void;
}

const remove = (vector: Float64Array, unit: Float64Array) => addScaled(vector, -dot(unit, vector), unit);

/** A set of up to this many numbers is always swept whole. */
const SMALL = 2 ** 18;
/** A larger one is swept only for a vector that leans on it by more than this. */
const LEANING = 1e-11;

/**
 * A Krylov vector is orthogonal to all but the last until rounding has built up. One product with a random mixture of
 * the set shows when it has, which saves most sweeps.
 */
export function orthonormalSet(length: number): OrthonormalSet {
  const vectors: Float64Array[] = [];
  const mixture = new Float64Array(length);
  const random = createRandom(0);
  return {
    vectors,
    *clear(vector) {
      if (vectors.length === 0) return;
      remove(vector, vectors[vectors.length - 1]);
      const isSmall = vectors.length * length <= SMALL;
      // Two sweeps leave nothing but rounding.
      for (let sweep = 0; sweep < 2; sweep++) {
        if (!isSmall && Math.abs(dot(mixture, vector)) <= LEANING * norm(vector)) return;
        for (const known of vectors) {
          remove(vector, known);
          if (!isSmall) yield 0;
        }
      }
    },
    add(vector) {
      vectors.push(scaled(vector, 1 / norm(vector)));
      addScaled(mixture, random.normal(), vectors[vectors.length - 1]);
    },
  };
}

/**
 * Adds directions to an orthonormal basis until it spans some vectors, but for `tolerance` times the longest of them.
 * The one with most left outside the basis joins it next. The vectors are used up.
 */
export function extendBasis(
  basis: Float64Array[],
  vectors: readonly Float64Array[],
  tolerance = 1e-14,
): Float64Array[] {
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
