// The coefficients of Lu = div(a∇u) + c·u where differences need them: a midway between nodes, and c at the nodes.

import {
  describePoint,
  type FunctionOption,
  type Grid,
  inputError,
  productGrid,
  sampleFunction,
} from '@wellposed/kit';
import { linspace } from '@wellposed/numerics';
import type { Box } from './box.js';

export interface Constants {
  readonly a: number;
  readonly c: number;
}

export interface Varying {
  /** For each axis, the values at the midpoints of the cells along it, and at the interior nodes along the others. */
  readonly a: readonly Float64Array[];
  /** At the interior nodes. */
  readonly c: Float64Array;
}

/** Values that agree to this share differ only by rounding. */
const ROUNDING = 1e-14;

/** The interior nodes, or along the axis `staggered` the midpoints of the cells. */
function innerGrid({ sides, grid }: Box, staggered?: number): Grid {
  return productGrid(
    sides.map(({ from, to, intervals }, axis) => {
      const step = (to - from) / intervals;
      const values =
        axis === staggered
          ? linspace(from + step / 2, to - step / 2, intervals)
          : linspace(from, to, intervals + 1).subarray(1, -1);
      return { name: grid.axes[axis].name, values };
    }),
  );
}

function diffusivityOn(grid: Grid, a: FunctionOption, givenOn: Grid): Float64Array {
  const values = sampleFunction(a, grid, 'forward.a', { givenOn });
  const index = values.findIndex((value) => !(value > 0));
  if (index < 0) return values;
  throw inputError(
    `the diffusivity is ${values[index]} at ${describePoint(grid, index)}. It must be above 0 everywhere.`,
    { place: 'forward.a' },
  );
}

const isAll = (values: Float64Array, first: number) =>
  values.every((value) => Math.abs(value - first) <= ROUNDING * Math.abs(first));

/** Two numbers if both coefficients are constant, however they were written. Arrays lie on the grid `givenOn`. */
export function coefficientsOf(
  box: Box,
  options: { readonly a: FunctionOption; readonly c: FunctionOption },
  givenOn: Grid,
): Constants | Varying {
  if (typeof options.a === 'number') {
    if (!(options.a > 0))
      throw inputError(`${options.a} is out of range. It must be above 0.`, { place: 'forward.a' });
    if (typeof options.c === 'number') return { a: options.a, c: options.c };
  }
  const a = box.sides.map((_, axis) => diffusivityOn(innerGrid(box, axis), options.a, givenOn));
  const c = sampleFunction(options.c, innerGrid(box), 'forward.c', { givenOn });
  const constant = a.every((values) => isAll(values, a[0][0])) && isAll(c, c[0]);
  return constant ? { a: a[0][0], c: c[0] } : { a, c };
}

export function isVarying(coefficients: Constants | Varying): coefficients is Varying {
  return typeof coefficients.c !== 'number';
}
