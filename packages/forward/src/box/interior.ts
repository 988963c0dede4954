// The interior of a box is its free nodes: all but those on a side where u is held at 0.

import { type Basis, rootWeights, spaceOn } from '@wellposed/kit';
import { multiplyEach, norm, sizeOf } from '@wellposed/numerics';
import { eachRun, pick } from '../common/blocks.js';
import { type Box, endsOf, hasInsulation, type Side } from './box.js';

/** The number of the first free node along an axis. */
export const firstFree = (side: Side) => (endsOf(side)[0] ? 0 : 1);

/** The number of interior nodes along each axis. */
export function interiorShape({ sides }: Box): number[] {
  return sides.map((side) => side.intervals - 1 + endsOf(side).filter(Boolean).length);
}

/** Where the interior begins along each axis of the grid. */
const interiorStarts = ({ sides }: Box) => sides.map((side) => firstFree(side) - side.first);

/** The norm of the values on the boundary. */
export function boundaryNorm(box: Box, values: Float64Array): number {
  const boundary: number[] = [];
  let next = 0;
  const takeUpTo = (end: number) => {
    for (; next < end; next++) boundary.push(values[next]);
  };
  eachRun(box.grid.shape, interiorShape(box), interiorStarts(box), (from, _, length) => {
    takeUpTo(from);
    next += length;
  });
  takeUpTo(values.length);
  return norm(Float64Array.from(boundary));
}

/** A copy of the values at the interior nodes. */
export function interiorOf(box: Box, values: Float64Array): Float64Array {
  return pick(values, box.grid.shape, interiorShape(box), interiorStarts(box));
}

/** Values on the whole grid that are zero on the boundary. `write` gives those of the interior nodes. */
export function zeroOnBoundary(box: Box, write: (inner: Float64Array) => unknown): Float64Array {
  const values = new Float64Array(box.grid.size);
  // The interior is written at the far end, from where each run moves back to its place without covering a later one.
  const start = values.length - sizeOf(interiorShape(box));
  write(values.subarray(start));
  let next = 0;
  eachRun(box.grid.shape, interiorShape(box), interiorStarts(box), (to, from, length) => {
    values.copyWithin(to, start + from, start + from + length).fill(0, next, to);
    next = to + length;
  });
  return values.fill(0, next);
}

/**
 * An orthonormal basis of the interior nodes as one on the box's grid, in its weights, whose vectors are zero on the
 * sides that are held.
 */
export function vanishingOnBoundary(box: Box, interior: Basis): Basis {
  const { spread } = interior;
  const roots = hasInsulation(box) ? rootWeights(spaceOn(box.grid)) : undefined;
  const weigh = (values: Float64Array) => (roots ? multiplyEach(values, roots) : values);
  const embed = (inner: Float64Array, power: number) => {
    const values = zeroOnBoundary(box, (target) => target.set(inner));
    return roots ? values.map((value, node) => value / roots[node] ** power) : values;
  };
  return {
    analyze: (values) => interior.analyze(interiorOf(box, weigh(values))),
    synthesize: (coefficients) => embed(interior.synthesize(coefficients), 1),
    spread: spread && ((variances) => embed(spread(variances), 2)),
  };
}
