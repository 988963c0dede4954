// A function of the frequency is even along every axis, so one corner of the modes holds all its values.
import { dot, sizeOf } from '@wellposed/numerics';
import type { Shape } from '../common/blocks.js';

/** The modes whose index along each axis is at most half its length. */
export function cornerModes(shape: Shape): Int32Array {
  return shape.reduce((outer, length) => {
    const kept = (length >> 1) + 1;
    const modes = new Int32Array(outer.length * kept);
    for (let row = 0, at = 0; row < outer.length; row++) {
      for (let index = 0; index < kept; index++) modes[at++] = outer[row] * length + index;
    }
    return modes;
  }, Int32Array.of(0));
}

/** Fills in, in place, the values of an even function from those at the corner modes. */
export function mirrored(values: Float64Array, shape: Shape, axis = 0, start = 0): Float64Array {
  const length = shape[axis];
  if (axis === shape.length - 1) {
    const count = (length - 1) >> 1;
    const end = start + length;
    values.copyWithin(end - count, start + 1, start + 1 + count);
    values.subarray(end - count, end).reverse();
    return values;
  }
  const stride = sizeOf(shape.slice(axis + 1));
  for (let index = 0; 2 * index <= length; index++) {
    const from = start + index * stride;
    mirrored(values, shape, axis + 1, from);
    if (index > 0) values.copyWithin(start + (length - index) * stride, from, from + stride);
  }
  return values;
}

/** The values of a function that is even along every axis, given mode by mode. */
export function evenValues(shape: Shape, at: (mode: number) => number): Float64Array {
  const values = new Float64Array(sizeOf(shape));
  const corner = cornerModes(shape);
  for (let index = 0; index < corner.length; index++) values[corner[index]] = at(corner[index]);
  return mirrored(values, shape);
}

/** Even functions kept at the corner modes alone, in the order of `cornerModes`. */
export interface CornerTables {
  /** The value at every mode. */
  unfold(table: Float64Array): Float64Array;
  /** Σ table × values for one or two pairs, mode by mode, into `target`, which may be the first of `values`. */
  combine(
    tables: readonly Float64Array[],
    values: readonly Float64Array[],
    target: Float64Array,
  ): Float64Array;
  /** Σ table² over every mode. */
  sumOfSquares(table: Float64Array): number;
}

/** The tables of a periodic grid. */
export function cornerTables(shape: Shape): CornerTables {
  const length = shape[shape.length - 1] | 0;
  const kept = (length >> 1) + 1;
  // For each line along the last axis, the line of the corner that mirrors it.
  const lines = shape.slice(0, -1).reduce((outer, count) => {
    const folded = (index: number) => Math.min(index, count - index);
    return new Int32Array(outer.length * count).map(
      (_, line) => outer[Math.floor(line / count)] * ((count >> 1) + 1) + folded(line % count),
    );
  }, Int32Array.of(0));
  return {
    unfold(table) {
      const values = new Float64Array(lines.length * length);
      for (let line = 0; line < lines.length; line++) {
        values.set(table.subarray(lines[line] * kept, (lines[line] + 1) * kept), line * length);
        mirrored(values, shape, shape.length - 1, line * length);
      }
      return values;
    },
    combine([a, b], [first, second], target) {
      for (let line = 0, mode = 0; line < lines.length; line++) {
        const start = lines[line] * kept;
        for (let index = 0; index < length; index++, mode++) {
          const at = start + (index < kept ? index : length - index);
          target[mode] = second ? a[at] * first[mode] + b[at] * second[mode] : a[at] * first[mode];
        }
      }
      return target;
    },
    sumOfSquares(table) {
      let sum = 0;
      for (const line of lines) {
        const own = table.subarray(line * kept, (line + 1) * kept);
        sum += 2 * dot(own, own) - own[0] ** 2 - (length % 2 === 0 ? own[kept - 1] ** 2 : 0);
      }
      return sum;
    },
  };
}
