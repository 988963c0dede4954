// The points between which a prior gives its covariances, in their own units and scaled into the unit cube.
import { type Grid, nodesOf, type PriorPoints } from '@wellposed/operators';

/** Some nodes of a grid as points. Cells of a product grid count as square, and half of one lies beyond each end. */
export function pointsOf(grid: Grid, nodes: Int32Array): PriorPoints {
  const { axes, shape, scattered } = grid;
  const along = (axis: number, values: Float64Array) => {
    const stride = shape.slice(axis + 1).reduce((a, b) => a * b, 1);
    return Float64Array.from(
      nodes,
      (node) => values[scattered ? node : Math.floor(node / stride) % shape[axis]],
    );
  };
  const extent = (values: Float64Array) => {
    const least = values.reduce((a, b) => Math.min(a, b));
    return { least, span: values.reduce((a, b) => Math.max(a, b)) - least };
  };
  const spaced = axes.map(nodesOf);
  const widest = Math.max(...spaced.map((values) => extent(values).span));
  const inCells = spaced.map((values, axis) => {
    const step = scattered
      ? widest / (grid.size ** (1 / axes.length) - 1)
      : extent(values).span / (shape[axis] - 1);
    const own = along(axis, values);
    const { least } = extent(own);
    return own.map((value) => 0.5 + ((value - least) / step || 0));
  });
  const longest = 1 + Math.max(...inCells.map((values) => extent(values).span));
  return {
    coordinates: Object.fromEntries(axes.map(({ name, values }, axis) => [name, along(axis, values)])),
    scaled: inCells.map((values) => values.map((value) => value / longest)),
  };
}
