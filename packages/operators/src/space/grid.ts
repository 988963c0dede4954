import { isEven, type Simplices, sizeOf } from '@wellposed/numerics';
import { inputError } from '../errors.js';

/** One coordinate of a grid. */
export interface Axis {
  readonly name: string;
  readonly values: Float64Array;
  /** The nodes are spaced in the logarithm, so derivatives and plots are taken in it. */
  readonly logarithmic?: boolean;
}

/** The points at which something is sampled, in 1 to 3 dimensions. Values are stored last axis fastest. */
export interface Grid {
  readonly axes: readonly Axis[];
  readonly shape: readonly number[];
  readonly size: number;
  /** A list of points, each axis holding one coordinate per point, in place of a product of axes. */
  readonly scattered: boolean;
  /** Quadrature weights. Only their ratios enter norms; without them every point counts alike. */
  readonly weights?: Float64Array;
  /** Where scattered points are the nodes of a mesh, the segments, triangles or tetrahedra that join them. */
  readonly elements?: Simplices;
  /** Further coordinates that formulas may use, with one value per point, such as x and y along a curve. */
  readonly embedding?: readonly Axis[];
  /** The samples came with no coordinates, so the axes merely count them. */
  readonly counted?: boolean;
  /** The values are amplitudes at the nodes, which add up, and not samples of a density. */
  readonly amplitudes?: boolean;
  /** Why measured points do not form a product of axes: the hole or the duplicate, and where it is. */
  readonly irregularity?: string;
  /** Where each sample went, if the user gave them in another order. */
  readonly givenOrder?: Int32Array;
}

/** The product of some axes. `weights` are its quadrature weights, one for each point, last axis fastest. */
export function productGrid(axes: readonly Axis[], weights?: Float64Array): Grid {
  const shape = axes.map((axis) => axis.values.length);
  return { axes, shape, size: sizeOf(shape), scattered: false, weights };
}

/** A list of points, such as the nodes of a curve or a mesh. */
export function pointGrid(axes: readonly Axis[], weights?: Float64Array): Grid {
  const size = axes[0].values.length;
  return { axes, shape: [size], size, scattered: true, weights };
}

function counting(length: number): Float64Array {
  const values = new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = index;
  return values;
}

/** A grid that numbers its entries from 0. */
export function countingGrid(shape: readonly number[]): Grid {
  const names = shape.length === 1 ? ['index'] : ['i', 'j', 'k'];
  const axes = shape.map((length, axis) => {
    // Most models lay a grid of their own over counted samples, and never read these.
    let values: Float64Array | undefined;
    return {
      name: names[axis],
      get values() {
        values ??= counting(length);
        return values;
      },
    };
  });
  return { axes, shape: [...shape], size: sizeOf(shape), scattered: false, counted: true };
}

/** The coordinates of the point with this index. In a loop, pass a `point` to be written into. */
export function readPoint(
  grid: Grid,
  index: number,
  point: Float64Array = new Float64Array(grid.axes.length),
): Float64Array {
  let rest = index;
  for (let axis = grid.axes.length - 1; axis >= 0; axis--) {
    const { values } = grid.axes[axis];
    if (grid.scattered) point[axis] = values[index];
    else {
      point[axis] = values[rest % values.length];
      rest = Math.floor(rest / values.length);
    }
  }
  return point;
}

/** A point as a message shows it: `x = 0.5, y = 1`. */
export function describePoint(grid: Grid, index: number): string {
  const point = readPoint(grid, index);
  return grid.axes.map(({ name }, axis) => `${name} = ${Number(point[axis].toPrecision(8))}`).join(', ');
}

/** The nodes of an axis on the scale that smoothness is judged on: their logarithms, if it is logarithmic. */
export function nodesOf({ values, logarithmic }: Axis): Float64Array {
  return logarithmic ? values.map(Math.log) : values;
}

/** The step of an axis. Uneven samples are refused, with the widest departure named. */
export function evenStep(axis: Axis): number {
  const { name, values } = axis;
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  if (isEven(values)) return step;
  const departure = (index: number) => Math.abs(values[index] - values[index - 1] - step);
  let worst = 1;
  for (let index = 2; index < values.length; index++) if (departure(index) > departure(worst)) worst = index;
  const shown = (value: number) => Number(value.toPrecision(6));
  throw inputError(
    `this model needs evenly spaced samples, and "${name}" is uneven: it steps from ${shown(values[worst - 1])} ` +
      `to ${shown(values[worst])}, where the mean step is ${shown(step)}. Fill in any missing sample or resample ` +
      'the data evenly; the models "kernel" and "matrix" take any spacing.',
    { place: 'data', code: 'irregular-grid' },
  );
}
