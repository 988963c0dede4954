// The coefficients of Lu = div(a∇u) + c·u where differences need them: a midway between nodes, and c at the nodes.
// a is a number or a symmetric tensor. One with entries off its diagonal is taken whole at the centres of the cells.

import {
  describePoint,
  type FunctionOption,
  type Grid,
  inputError,
  productGrid,
  sampleFunction,
} from '@wellposed/kit';
import { linspace, maxAbs, subtract } from '@wellposed/numerics';
import { inAxisOrder } from '../common/axis-order.js';
import { type Box, endsOf } from './box.js';

type Tensor = readonly (readonly FunctionOption[])[];

export interface Constants {
  /** Along each axis. */
  readonly a: readonly number[];
  readonly c: number;
}

/** The entries of a tensor off its diagonal. */
export interface Coupling {
  readonly pairs: readonly { readonly axes: readonly [number, number]; readonly values: Float64Array }[];
  /** As a quadratic form, the tensor lies between these multiples of its diagonal. */
  readonly range: readonly [least: number, most: number];
}

export interface Varying {
  /**
   * For each axis, the values at the midpoints of the cells along it, and at the free nodes along the others. With a
   * `coupling`, all are at the centres of the cells.
   */
  readonly a: readonly Float64Array[];
  readonly coupling?: Coupling;
  /** At the free nodes. */
  readonly c: Float64Array;
}

const place = 'forward.a';
/** Values that agree to this share differ only by rounding. */
const ROUNDING = 1e-14;

/** The free nodes, or along the axes that are staggered the midpoints of the cells. */
function innerGrid({ sides, grid }: Box, isStaggered: (axis: number) => boolean): Grid {
  return productGrid(
    sides.map((side, axis) => {
      const { from, to, intervals } = side;
      const [near, far] = endsOf(side);
      const step = (to - from) / intervals;
      const values = isStaggered(axis)
        ? linspace(from + step / 2, to - step / 2, intervals)
        : linspace(from, to, intervals + 1).subarray(near ? 0 : 1, far ? undefined : -1);
      return { name: grid.axes[axis].name, values };
    }),
  );
}

function diffusivityOn(grid: Grid, a: FunctionOption, givenOn: Grid): Float64Array {
  const values = sampleFunction(a, grid, place, { givenOn });
  const index = values.findIndex((value) => !(value > 0));
  if (index < 0) return values;
  throw inputError(
    `the diffusivity is ${values[index]} at ${describePoint(grid, index)}. It must be above 0 everywhere.`,
    { place },
  );
}

const isTensor = (a: FunctionOption | Tensor): a is Tensor => Array.isArray(a) && Array.isArray(a[0]);

/** The rows of a tensor, in the order of the grid's axes. */
function rowsOf(a: Tensor, { sides: { length }, grid }: Box): Tensor {
  if (a.length === length && a.every((row) => row.length === length))
    return inAxisOrder(a, grid).map((row) => inAxisOrder(row, grid));
  throw inputError(
    `the problem has ${length} ${length === 1 ? 'axis' : 'axes'}, so a tensor is ${length} × ${length}. Give that many rows ` +
      'and columns, or more axes in "points" or "domain".',
    { place, code: 'shape-mismatch' },
  );
}

/** The least and greatest eigenvalue of a tensor scaled to a unit diagonal: 1 + the roots of t³ − t·Σr² − 2·Πr. */
function extremesOf([first, second = 0, third = 0]: readonly number[]): [number, number] {
  const radius = Math.hypot(first, second, third) / Math.sqrt(3);
  if (radius === 0) return [1, 1];
  const cosine = (first / radius) * (second / radius) * (third / radius);
  const angle = Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
  return [1 + 2 * radius * Math.cos(angle + (2 * Math.PI) / 3), 1 + 2 * radius * Math.cos(angle)];
}

/** A tensor at the centres of the cells, unless it is diagonal. */
function coupledOn(box: Box, rows: Tensor, givenOn: Grid): Omit<Varying, 'c'> | undefined {
  const centres = innerGrid(box, () => true);
  const pairs = rows.flatMap((row, i) =>
    row.slice(0, i).map((entry, j) => {
      const [values, mirrored] = [entry, rows[j][i]].map((own) =>
        sampleFunction(own, centres, place, { givenOn }),
      );
      if (maxAbs(subtract(values, mirrored)) <= 1e-9 * maxAbs(values))
        return { axes: [j, i] as const, values };
      throw inputError('this tensor is not symmetric. Give the same entries on both sides of its diagonal.', {
        place,
      });
    }),
  );
  if (pairs.every(({ values }) => maxAbs(values) === 0)) return undefined;
  const a = rows.map((row, axis) => diffusivityOn(centres, row[axis], givenOn));
  let [least, most] = [1, 1];
  for (let cell = 0; cell < centres.size; cell++) {
    const [low, high] = extremesOf(
      pairs.map(({ axes: [i, j], values }) => values[cell] / Math.sqrt(a[i][cell]) / Math.sqrt(a[j][cell])),
    );
    if (!(low > 1e-12)) {
      throw inputError(
        `this tensor is not positive definite at ${describePoint(centres, cell)}. Make the entries off its diagonal smaller.`,
        { place },
      );
    }
    [least, most] = [Math.min(least, low), Math.max(most, high)];
  }
  return { a, coupling: { pairs, range: [least, most] } };
}

const isUniform = (values: Float64Array) =>
  values.every((value) => Math.abs(value - values[0]) <= ROUNDING * Math.abs(values[0]));

/** Numbers if the coefficients are constant and diagonal, however they were written. Arrays lie on the grid `givenOn`. */
export function coefficientsOf(
  box: Box,
  options: { readonly a: FunctionOption | Tensor; readonly c: FunctionOption },
  givenOn: Grid,
): Constants | Varying {
  const given = options.a;
  if (typeof given === 'number') {
    if (!(given > 0)) throw inputError(`${given} is out of range. It must be above 0.`, { place });
    if (typeof options.c === 'number') return { a: box.sides.map(() => given), c: options.c };
  }
  const rows = isTensor(given) ? rowsOf(given, box) : box.sides.map(() => box.sides.map(() => given));
  const coupled = isTensor(given) ? coupledOn(box, rows, givenOn) : undefined;
  const a =
    coupled?.a ??
    rows.map((row, axis) =>
      diffusivityOn(
        innerGrid(box, (along) => along === axis),
        row[axis],
        givenOn,
      ),
    );
  const c = sampleFunction(
    options.c,
    innerGrid(box, () => false),
    'forward.c',
    { givenOn },
  );
  const isConstant = !coupled && a.every(isUniform) && isUniform(c);
  return isConstant ? { a: a.map(([value]) => value), c: c[0] } : { a, c, coupling: coupled?.coupling };
}

export function isVarying(coefficients: Constants | Varying): coefficients is Varying {
  return typeof coefficients.c !== 'number';
}
