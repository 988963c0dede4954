import type { Basis } from '@wellposed/kit';
import { norm, sizeOf } from '@wellposed/numerics';
import { eachRun, pick } from '../common/blocks.js';
import type { Box } from './box.js';

/** The number of interior nodes along each axis. */
export function interiorShape({ sides }: Box): number[] {
  return sides.map(({ intervals }) => intervals - 1);
}

/** Where the interior begins along each axis of the grid. */
const interiorStarts = ({ sides }: Box) => sides.map(({ first }) => 1 - first);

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

/** A basis of the interior nodes as a basis on the box's grid, whose vectors are zero on the boundary. */
export function vanishingOnBoundary(box: Box, interior: Basis): Basis {
  const { spread } = interior;
  const embed = (inner: Float64Array) => zeroOnBoundary(box, (target) => target.set(inner));
  return {
    analyze: (values) => interior.analyze(interiorOf(box, values)),
    synthesize: (coefficients) => embed(interior.synthesize(coefficients)),
    spread: spread && ((variances) => embed(spread(variances))),
  };
}
