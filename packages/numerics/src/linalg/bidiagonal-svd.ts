// LBRᵀ = diag(d) for an upper bidiagonal B, by the implicit QR iteration. L and R are kept as sweeps:
// about n² rotations each, so a product with one costs O(n²) and the O(n³) of forming it is saved.
// The sweep with no shift is that of Demmel and Kahan, SIAM J. Sci. Stat. Comput. 11 (1990) 873.
import type { Steps } from '../steps.js';
import { deflateSteps } from './deflation.js';
import { makeSweep, rotationOnto, type Sweep } from './rotations.js';

/** Overwrites the diagonal d with the singular values, signed and unsorted, and destroys the superdiagonal e. */
export function* bidiagonalSvdSteps(
  d: Float64Array,
  e: Float64Array,
): Steps<{ left: Sweep[]; right: Sweep[] }> {
  const left: Sweep[] = [];
  const right: Sweep[] = [];
  const rows = new Float64Array(2 * d.length);
  const columns = new Float64Array(2 * d.length);
  yield* deflateSteps(d, e, (first, last, negligible) => {
    const sweep = clearNegligible(d, first, last, negligible) ? unshiftedSweep : shiftedSweep;
    sweep(d, e, first, last, rows, columns);
    left.push(makeSweep(first, last, rows));
    right.push(makeSweep(first, last, columns));
  });
  return { left, right };
}

function clearNegligible(d: Float64Array, first: number, last: number, negligible: number): boolean {
  for (let i = last; i >= first; i--) {
    if (Math.abs(d[i]) <= negligible) {
      d[i] = 0;
      return true;
    }
  }
  return false;
}

/** The smaller singular value of [f g; 0 h]. */
function smallerSingularValue(f: number, g: number, h: number): number {
  return (2 * Math.abs(f * h)) / (Math.hypot(f + h, g) + Math.hypot(f - h, g));
}

/** Chases a bulge down the block, shifted by the smaller singular value of its last corner. */
function shiftedSweep(
  d: Float64Array,
  e: Float64Array,
  first: number,
  last: number,
  left: Float64Array,
  right: Float64Array,
): void {
  const shift = smallerSingularValue(d[last - 1], e[last - 1], d[last]);
  let kept = ((d[first] - shift) * (d[first] + shift)) / d[first];
  let bulge = e[first];
  for (let i = first, at = 0; i < last; i++, at += 2) {
    const above = rotationOnto(kept, bulge, right, at);
    if (i > first) e[i - 1] = above;
    const beside = right[at] * e[i] - right[at + 1] * d[i];
    const below = right[at] * d[i + 1];
    d[i] = rotationOnto(right[at] * d[i] + right[at + 1] * e[i], right[at + 1] * d[i + 1], left, at);
    kept = left[at] * beside + left[at + 1] * below;
    d[i + 1] = left[at] * below - left[at + 1] * beside;
    if (i + 1 < last) {
      bulge = left[at + 1] * e[i + 1];
      e[i + 1] *= left[at];
    }
  }
  e[last - 1] = kept;
}

/** The sweep without shift or subtraction, which carries a zero on the diagonal to the end and splits it off. */
function unshiftedSweep(
  d: Float64Array,
  e: Float64Array,
  first: number,
  last: number,
  left: Float64Array,
  right: Float64Array,
): void {
  let rightCosine = 1;
  let leftCosine = 1;
  let leftSine = 0;
  for (let i = first, at = 0; i < last; i++, at += 2) {
    const r = rotationOnto(d[i] * rightCosine, e[i], right, at);
    if (i > first) e[i - 1] = leftSine * r;
    d[i] = rotationOnto(leftCosine * r, d[i + 1] * right[at + 1], left, at);
    rightCosine = right[at];
    leftCosine = left[at];
    leftSine = left[at + 1];
  }
  const corner = d[last] * rightCosine;
  e[last - 1] = corner * leftSine;
  d[last] = corner * leftCosine;
}
