// −L by second-order differences on the interior nodes. Along each axis, with the step h,
//   (−Lu)_i = [a_{i−½}·(u_i − u_{i−1}) + a_{i+½}·(u_i − u_{i+1})]/h² − c_i·u_i.

import { maxAbs, sizeOf } from '@wellposed/numerics';
import type { Box } from './box.js';
import type { Varying } from './coefficients.js';
import { interiorShape } from './interior.js';

/** A symmetric banded matrix. */
export interface Stencil {
  readonly diagonal: Float64Array;
  /** For each axis, the entries (i, i + stride), which are 0 where that neighbour lies on the boundary. */
  readonly bands: readonly { readonly stride: number; readonly entries: Float64Array }[];
  /** No eigenvalue lies outside these. */
  readonly lowest: number;
  readonly highest: number;
}

const least = (values: Float64Array) => values.reduce((a, b) => Math.min(a, b));

export function stencilOf(box: Box, { a, c }: Varying): Stencil {
  const shape = interiorShape(box);
  const diagonal = c.map((value) => -value);
  let lowest = least(diagonal);
  let highest = maxAbs(diagonal);
  const bands = box.sides.map(({ from, to, intervals }, axis) => {
    const stride = sizeOf(shape.slice(axis + 1));
    const perSquare = (intervals / (to - from)) ** 2;
    const entries = new Float64Array(diagonal.length);
    for (let node = 0; node < diagonal.length; node++) {
      const line = Math.floor(node / stride);
      // Each line along the axis has one more midpoint than it has nodes.
      const before = node + Math.floor(line / shape[axis]) * stride;
      diagonal[node] += (a[axis][before] + a[axis][before + stride]) * perSquare;
      if ((line + 1) % shape[axis] > 0) entries[node] = -a[axis][before + stride] * perSquare;
    }
    lowest += 4 * least(a[axis]) * perSquare * Math.sin(Math.PI / (2 * intervals)) ** 2;
    highest += 4 * maxAbs(a[axis]) * perSquare;
    return { stride, entries: entries.subarray(0, diagonal.length - stride) };
  });
  return { diagonal, bands, lowest, highest };
}

/** Writes the product of the matrix and `u` into `product`. */
export function applyStencil({ diagonal, bands }: Stencil, u: Float64Array, product: Float64Array): void {
  for (let node = 0; node < u.length; node++) product[node] = diagonal[node] * u[node];
  for (const { stride, entries } of bands) {
    const { length } = entries;
    for (let node = 0; node < Math.min(stride, length); node++) {
      product[node] += entries[node] * u[node + stride];
      product[u.length - 1 - node] += entries[length - 1 - node] * u[length - 1 - node];
    }
    for (let node = stride; node < length; node++)
      product[node] += entries[node] * u[node + stride] + entries[node - stride] * u[node - stride];
  }
}
