// Nested dissection. The unknowns are split in two by a plane, those of one half that touch the other are numbered last,
// and each half is ordered in the same way. Eliminating one half then fills in nothing in the other, and a mesh of n
// nodes in the plane has a factor of O(n log n) entries. George, SIAM J. Numer. Anal. 10 (1973) 345.
import type { SparseMatrix } from './sparse.js';

/** Fewer unknowns than this are left in the order that they have. */
const LEAF = 8;

/** An order in which to eliminate some unknowns of a symmetric matrix, from one coordinate of each along every axis. */
export function dissectionOrder(
  { rows, starts, indices }: SparseMatrix,
  coordinates: readonly Float64Array[],
  unknowns: Int32Array,
): Int32Array {
  const order = new Int32Array(unknowns.length);
  const marks = new Int32Array(rows);
  let [placed, mark] = [0, 0];
  const place = (part: Int32Array) => {
    order.set(part, placed);
    placed += part.length;
  };
  const touches = (unknown: number) => {
    for (let k = starts[unknown]; k < starts[unknown + 1]; k++) if (marks[indices[k]] === mark) return true;
    return false;
  };
  const split = (part: Int32Array, along: Float64Array) => {
    const sorted = part.toSorted((a, b) => along[a] - along[b]);
    const [near, far] = [sorted.subarray(0, part.length >> 1), sorted.subarray(part.length >> 1)];
    mark++;
    for (const unknown of far) marks[unknown] = mark;
    return { near: near.filter((unknown) => !touches(unknown)), separator: near.filter(touches), far };
  };
  const dissect = (part: Int32Array) => {
    if (part.length < LEAF) return place(part);
    const { near, far, separator } = coordinates
      .map((along) => split(part, along))
      .reduce((best, other) => (other.separator.length < best.separator.length ? other : best));
    dissect(near);
    dissect(far);
    place(separator);
  };
  dissect(unknowns);
  return order;
}
