import { joinPlanes, sizeOf } from '@wellposed/numerics';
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

/** For each node of one axis, the cell of another that holds it and how far across. A shared node is not blended. */
interface Stencil {
  readonly from: Float64Array;
  readonly cells: Int32Array;
  readonly fractions: Float64Array;
}

/** Draws of an unknown are resampled by the hundred between the same two grids. */
const stencils = new WeakMap<Float64Array, Stencil>();

function stencilOf(from: Float64Array, to: Float64Array): Stencil {
  const known = stencils.get(to);
  if (known?.from === from) return known;
  const [cells, fractions] = [new Int32Array(to.length), new Float64Array(to.length)];
  const last = from.length - 1;
  const tolerance = 1e-12 * Math.max(Math.abs(from[0]), Math.abs(from[last]));
  for (let node = 0, cell = 0; node < to.length; node++) {
    if (to[node] < to[node - 1]) cell = 0;
    while (cell < last && from[cell + 1] <= to[node] + tolerance) cell++;
    cells[node] = cell;
    if (cell < last && to[node] - from[cell] > tolerance)
      fractions[node] = (to[node] - from[cell]) / (from[cell + 1] - from[cell]);
  }
  const stencil = { from, cells, fractions };
  stencils.set(to, stencil);
  return stencil;
}

function resamplePlane(from: Grid, values: Float64Array, to: Grid): Float64Array {
  if (to.scattered) {
    const [at, point] = [interpolant(from, values), new Float64Array(to.axes.length)];
    return new Float64Array(to.size).map((_, index) => at(readPoint(to, index, point)));
  }
  return to.axes.reduceRight((block, { values: nodes }, axis) => {
    const { cells, fractions } = stencilOf(from.axes[axis].values, nodes);
    const [lines, stride] = [sizeOf(from.shape.slice(0, axis)), sizeOf(to.shape.slice(axis + 1))];
    const result = new Float64Array(lines * nodes.length * stride);
    for (let line = 0, filled = 0; line < lines; line++) {
      for (let node = 0; node < nodes.length; node++) {
        const start = (line * from.shape[axis] + cells[node]) * stride;
        const fraction = fractions[node];
        for (let entry = start; entry < start + stride; entry++)
          result[filled++] =
            fraction === 0 ? block[entry] : block[entry] + fraction * (block[entry + stride] - block[entry]);
      }
    }
    return result;
  }, values);
}

/**
 * A field's values on another grid: exact where the nodes coincide, multilinear between them. A field on
 * scattered points must already be on the points asked for.
 */
export function resample({ space, values }: Field, grid: Grid): Float64Array {
  if (space.grid === grid || space.grid.scattered) return values;
  return joinPlanes(planesOf(space, values).map((plane) => resamplePlane(space.grid, plane, grid)));
}
