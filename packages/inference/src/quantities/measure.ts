// ∫ w·x ≈ Σ mᵢ·wᵢ·xᵢ. The measure mᵢ is the size of a node's cell where the answer is a density, and 1 where it is a set of
// amplitudes.
import type { Axis, Grid } from '@wellposed/operators';
import { nodesOf, readPoint } from '@wellposed/operators';

/** Whether the values on a grid are samples of a function of its axes. */
const isContinuous = (grid: Grid) => !grid.scattered && !grid.counted && !grid.amplitudes;

/** The two edges of each node's cell, on the scale on which the axis is spaced. */
function cellsOf(axis: Axis): [number, number][] {
  const nodes = nodesOf(axis);
  return Array.from(nodes, (node, at) => [
    (node + (nodes[at - 1] ?? node)) / 2,
    (node + (nodes[at + 1] ?? node)) / 2,
  ]);
}

/** The measure of each node. */
export function measureOf(grid: Grid): Float64Array {
  if (!isContinuous(grid)) return (grid.scattered && grid.weights) || new Float64Array(grid.size).fill(1);
  let trapezoid = Float64Array.of(1);
  let middle = 0;
  for (const axis of grid.axes) {
    const widths = cellsOf(axis).map(
      ([from, to], at) => Math.abs(to - from) * (axis.logarithmic ? axis.values[at] : 1) || 1,
    );
    const [before, { length }] = [trapezoid, widths];
    trapezoid = new Float64Array(before.length * length).map(
      (_, at) => before[Math.floor(at / length)] * widths[at % length],
    );
    middle = middle * length + (length >> 1);
  }
  // A grid's own weights are its rule of integration only if they are in the units of its axes.
  const { weights } = grid;
  return weights && Math.abs(weights[middle] / trapezoid[middle] - 1) < 1e-6 ? weights : trapezoid;
}

const MOST_EVALUATIONS = 2e5;
const MOST_PER_AXIS = 32;

/** A function at each node. One that `jumps` is averaged over each cell of a density, so that a cut-off may divide a cell. */
export function sampleWeight(
  grid: Grid,
  weight: (point: Float64Array) => number,
  jumps: boolean,
): Float64Array {
  const { axes, shape, size } = grid;
  const point = new Float64Array(axes.length);
  const count = Math.min(MOST_PER_AXIS, 2 * Math.floor((MOST_EVALUATIONS / size) ** (1 / axes.length) / 2));
  if (!jumps || !isContinuous(grid) || count < 2)
    return new Float64Array(size).map((_, node) => weight(readPoint(grid, node, point)));
  const cells = axes.map(cellsOf);
  const mean = (axis: number, node: number): number => {
    if (axis < 0) return weight(point);
    const [from, to] = cells[axis][node % shape[axis]];
    let sum = 0;
    for (let part = 0; part < count; part++) {
      const at = from + ((part + 0.5) / count) * (to - from);
      point[axis] = axes[axis].logarithmic ? Math.exp(at) : at;
      sum += mean(axis - 1, Math.floor(node / shape[axis]));
    }
    return sum / count;
  };
  return new Float64Array(size).map((_, node) => mean(axes.length - 1, node));
}
