import { type Axis, describePoint, type Grid, pointGrid, productGrid } from '@wellposed/kit';

const isIncreasing = (values: Float64Array) =>
  values.every((value, row) => row === 0 || value > values[row - 1]);

function distinct(values: Float64Array): Float64Array {
  return values
    .slice()
    .sort()
    .filter((value, index, sorted) => index === 0 || value !== sorted[index - 1]);
}

function positionIn(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The grid of samples given in long form, one coordinate of each per column, in any order. Points that fill a product
 * of axes are sorted into it. Others stay as they are, with a note of what keeps them from being a grid.
 */
export function gridOfRows(columns: readonly Axis[], locate: (row: number) => string): Grid {
  if (columns.length === 1 && isIncreasing(columns[0].values)) return productGrid(columns);
  const rows = columns[0].values.length;
  const grid = productGrid(columns.map(({ name, values }) => ({ name, values: distinct(values) })));
  const scattered = (irregularity: string) => ({ ...pointGrid(columns), irregularity });
  if (grid.size > 4 * rows) return scattered(`the ${rows} points are scattered, and do not form a grid`);

  const order = new Int32Array(rows);
  const rowAt = new Int32Array(grid.size).fill(-1);
  for (let row = 0; row < rows; row++) {
    let position = 0;
    for (const [axis, { values }] of grid.axes.entries()) {
      position = position * values.length + positionIn(values, columns[axis].values[row]);
    }
    if (rowAt[position] >= 0) {
      return scattered(
        `${locate(row)} repeats the point ${describePoint(grid, position)} of ${locate(rowAt[position])}`,
      );
    }
    rowAt[position] = row;
    order[row] = position;
  }
  const hole = rowAt.indexOf(-1);
  if (hole >= 0) {
    const neighbour = hole > 0 ? rowAt[hole - 1] : rowAt.reduce((first, row) => (first < 0 ? row : first));
    return scattered(`the grid has a hole at ${describePoint(grid, hole)}, beside ${locate(neighbour)}`);
  }
  return order.every((position, row) => position === row) ? grid : { ...grid, givenOrder: order };
}

/** Values given row by row, in the order of their grid. */
export function inGridOrder({ givenOrder }: Grid, values: ArrayLike<number>): Float64Array {
  if (!givenOrder) return values instanceof Float64Array ? values : Float64Array.from(values);
  const sorted = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) sorted[givenOrder[row]] = values[row];
  return sorted;
}
