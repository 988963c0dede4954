// Between lists of points in the plane or in space, and grids.
import { type Grid, pointGrid, readPoint } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';
import { inAxisOrder } from '../common/axis-order.js';

const NAMES = ['x', 'y', 'z'];

/** Some points, at least one, as a grid with the axes x, y and perhaps z. */
export function gridOfPoints(points: readonly (readonly number[])[], weights?: Float64Array): Grid {
  const axes = points[0].map((_, axis) => ({
    name: NAMES[axis],
    values: Float64Array.from(points, (point) => point[axis]),
  }));
  return pointGrid(axes, weights);
}

/** The points of a grid. Axes named x, y and z are taken by name, and others by position. */
export function pointsOf(grid: Grid): number[][] {
  const slots = inAxisOrder([...grid.axes.keys()], grid);
  const coordinates = new Float64Array(slots.length);
  return Array.from({ length: grid.size }, (_, index) => {
    readPoint(grid, index, coordinates);
    return slots.map((_, slot) => coordinates[slots.indexOf(slot)]);
  });
}

/** The unit of the last digit that the largest coordinates were printed with. */
export function lastDigitOf({ axes }: Grid): number {
  const digitsOf = (value: number) =>
    Math.abs(value)
      .toExponential()
      .replace(/\.|e.*/g, '').length;
  const digits = Math.max(...axes.map(({ values }) => maxAbs(values.map(digitsOf))));
  return 10 ** (Math.floor(Math.log10(Math.max(...axes.map(({ values }) => maxAbs(values))))) - digits + 1);
}
