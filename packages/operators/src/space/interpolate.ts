import { joinPlanes } from '@wellposed/numerics';
import { type Grid, readPoint } from './grid.js';
import { type Field, planesOf } from './space.js';

/** The cell of an increasing axis that holds a coordinate, and how far across it the coordinate lies. */
function locate(values: Float64Array, coordinate: number): [cell: number, fraction: number] {
  let [low, high] = [0, values.length - 1];
  if (high === 0) return [0, 0];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= coordinate) low = middle;
    else high = middle;
  }
  return [low, Math.min(1, Math.max(0, (coordinate - values[low]) / (values[high] - values[low])))];
}

/** Multilinear interpolation on a product grid, constant beyond its ends. */
export function interpolant(grid: Grid, values: ArrayLike<number>): (point: Float64Array) => number {
  const blend = (point: Float64Array, axis: number, offset: number): number => {
    if (axis === grid.axes.length) return values[offset];
    const [cell, fraction] = locate(grid.axes[axis].values, point[axis]);
    const start = offset * grid.shape[axis] + cell;
    const left = blend(point, axis + 1, start);
    return fraction === 0 ? left : left + fraction * (blend(point, axis + 1, start + 1) - left);
  };
  return (point) => blend(point, 0, 0);
}

/** For each node of `coarse`, the index of the node of `fine` that it coincides with, if all do. */
function matchingNodes(fine: Float64Array, coarse: Float64Array): Int32Array | undefined {
  const indices = new Int32Array(coarse.length);
  const tolerance = 1e-12 * Math.max(Math.abs(fine[0]), Math.abs(fine[fine.length - 1]));
  let cursor = 0;
  for (let node = 0; node < coarse.length; node++) {
    while (cursor < fine.length - 1 && fine[cursor] < coarse[node] - tolerance) cursor++;
    if (Math.abs(fine[cursor] - coarse[node]) > tolerance) return undefined;
    indices[node] = cursor;
  }
  return indices;
}

function resamplePlane(from: Grid, values: Float64Array, to: Grid): Float64Array {
  const result = new Float64Array(to.size);
  const matches = to.scattered
    ? []
    : to.axes.flatMap((axis, index) => matchingNodes(from.axes[index].values, axis.values) ?? []);
  if (matches.length === to.axes.length) {
    let filled = 0;
    const pick = (axis: number, offset: number) => {
      const nodes = matches[axis];
      if (axis < matches.length - 1) {
        for (const node of nodes) pick(axis + 1, (offset + node) * from.shape[axis + 1]);
        return;
      }
      const start = filled;
      for (let index = 0; index < nodes.length; index++)
        result[start + index] = values[offset + nodes[index]];
      filled += nodes.length;
    };
    pick(0, 0);
    return result;
  }
  const at = interpolant(from, values);
  const point = new Float64Array(to.axes.length);
  return result.map((_, index) => at(readPoint(to, index, point)));
}

/**
 * A field's values on another grid: exact where the nodes coincide, multilinear between them. A field on
 * scattered points must already be on the points asked for.
 */
export function resample({ space, values }: Field, grid: Grid): Float64Array {
  if (space.grid === grid || space.grid.scattered) return values;
  return joinPlanes(planesOf(space, values).map((plane) => resamplePlane(space.grid, plane, grid)));
}
