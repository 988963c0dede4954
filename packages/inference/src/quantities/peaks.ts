// Peaks by a watershed. Nodes above zero are flooded from the highest down, each joining the basin of its highest
// neighbour. Where two basins meet, the lower is kept only if its summit stands clear of the saddle.
import type { Band, Grid } from '@wellposed/operators';
import { nodesOf } from '@wellposed/operators';

/**
 * The share of its height by which a summit must stand clear: always, and at most where the band is wide. The second is
 * the dip between two stars that are just resolved by Rayleigh's criterion.
 */
const PROMINENCE = { least: 0.1, most: 0.265 };
/** Peaks with less than this share of the largest one's area are left out. */
const SMALLEST = 0.01;
const MOST_PEAKS = 100;
/** A summit whose neighbours are both below this share of it is narrower than the grid can show. */
const UNRESOLVED = 0.25;

const stridesOf = ({ shape }: Grid) =>
  shape.map((_, axis) => shape.slice(axis + 1).reduce((a, b) => a * b, 1));

/** A function that lists the nodes around one, those across a corner included. */
function neighbourhood(grid: Grid): (node: number) => number[] {
  const strides = stridesOf(grid);
  return (node) => {
    const around = [node];
    for (const [axis, stride] of strides.entries()) {
      const at = Math.floor(node / stride) % grid.shape[axis];
      for (let index = around.length - 1; index >= 0; index--) {
        if (at > 0) around.push(around[index] - stride);
        if (at < grid.shape[axis] - 1) around.push(around[index] + stride);
      }
    }
    return around;
  };
}

export const areaOf = (basin: readonly number[], measure: Float64Array, values: Float64Array) =>
  basin.reduce((sum, node) => sum + measure[node] * values[node], 0);

/** The nodes of each peak on a product grid, the largest area first. */
export function basinsOf(grid: Grid, measure: Float64Array, values: Float64Array, band?: Band): number[][] {
  const around = neighbourhood(grid);
  const order = new Int32Array(grid.size)
    .map((_, node) => node)
    .filter((node) => values[node] > 0)
    .sort((a, b) => values[b] - values[a] || a - b);
  // Each flooded node leads to its summit, and a summit to itself.
  const parent = new Int32Array(grid.size).fill(-1);
  const summitOf = (node: number) => {
    let at = node;
    while (parent[at] !== at) at = parent[at];
    parent[node] = at;
    return at;
  };
  const standsClear = (summit: number, saddle: number) => {
    const height = values[summit];
    const doubt = band ? (band.upper[summit] - band.lower[summit]) / 2 : 0;
    return (
      height - values[saddle] > Math.max(PROMINENCE.least * height, Math.min(PROMINENCE.most * height, doubt))
    );
  };
  for (const node of order) {
    const flooded = around(node).filter((other) => parent[other] >= 0);
    parent[node] = flooded.reduce((a, b) => (values[b] > values[a] ? b : a), flooded[0] ?? node);
    const [chief, ...others] = [...new Set(flooded.map(summitOf))].sort((a, b) => values[b] - values[a]);
    for (const summit of others) if (!standsClear(summit, node)) parent[summit] = chief;
  }
  const basins = new Map<number, number[]>();
  for (const node of order) if (!basins.get(summitOf(node))?.push(node)) basins.set(summitOf(node), [node]);
  const sized = [...basins.values()]
    .map((basin) => ({ basin, area: areaOf(basin, measure, values) }))
    .sort((a, b) => b.area - a.area);
  return sized
    .filter(({ area }) => area >= SMALLEST * sized[0].area)
    .slice(0, MOST_PEAKS)
    .map(({ basin }) => basin);
}

/**
 * Where a basin is highest along each axis: the vertex of the parabola through the highest node and its neighbours. If the
 * grid cannot place it, `cell` is the stretch in which it may lie.
 */
export function summitIn(
  basin: readonly number[],
  grid: Grid,
  values: Float64Array,
): { position: number; cell: number[] }[] {
  const top = basin.reduce((a, b) => (values[b] > values[a] ? b : a));
  return stridesOf(grid).map((stride, index) => {
    const axis = grid.axes[index];
    const at = Math.floor(top / stride) % grid.shape[index];
    const [before, after] = [Math.max(0, at - 1), Math.min(grid.shape[index] - 1, at + 1)];
    const near = Float64Array.of(axis.values[before], axis.values[at], axis.values[after]);
    const [left, here, right] = nodesOf({ ...axis, values: near });
    const unscaled = (node: number) => (axis.logarithmic ? Math.exp(node) : node);
    const cell = [(left + here) / 2, (here + right) / 2].map(unscaled);
    const [rise, fall] = [before, after].map((side) => values[top] - values[top + (side - at) * stride]);
    if (before === at || after === at || !(Math.min(rise, fall) >= 0 && rise + fall > 0))
      return { position: near[1], cell };
    const [up, down] = [rise / (here - left), fall / (right - here)];
    const vertex = (left + here) / 2 + ((up / (up + down)) * (right - left)) / 2;
    return {
      position: unscaled(vertex),
      cell: Math.min(rise, fall) > (1 - UNRESOLVED) * values[top] ? cell : [],
    };
  });
}
