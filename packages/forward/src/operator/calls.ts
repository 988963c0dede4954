// The border with the user's code. Each call is given a copy, and its result is checked and copied, so that the code may
// work in place and reuse its arrays.

import {
  checkGridSize,
  countingGrid,
  describeSpace,
  type Grid,
  inputError,
  lengthOf,
  productGrid,
  type Space,
  spaceOn,
} from '@wellposed/kit';
import { firstNonFinite } from '@wellposed/numerics';
import { rowOrder } from '../dense/dense-model.js';
import type { OperatorOptions } from './options.js';

/** One end of the user's map. */
export interface Side {
  readonly space: Space;
  /** Where on the grid each of the user's entries belongs, if they run in another order. */
  readonly order?: Int32Array;
}

const positionOf = (order: Int32Array, entry: number) =>
  entry - (entry % order.length) + order[entry % order.length];

/** A copy in the user's order. */
export function handOver(values: Float64Array, { order }: Side): Float64Array {
  return order ? values.map((_, entry) => values[positionOf(order, entry)]) : values.slice();
}

/** What the user's function returned, as a vector of any length. */
export function numbersOf(returned: unknown, place: string): Float64Array {
  const isList = Array.isArray(returned) || (ArrayBuffer.isView(returned) && 'length' in returned);
  const list = returned as ArrayLike<number>;
  if (isList && typeof list[0] === 'number') return Float64Array.from(list);
  let fault = isList ? 'an array that does not start with a number' : `a value of type ${typeof returned}`;
  if (returned instanceof Promise) {
    returned.catch(() => undefined);
    fault = 'a promise, which only a nonlinear "apply" or a "jacobian" may do';
  }
  throw inputError(`this returned ${fault}. Return a flat array of numbers.`, {
    place,
    code: 'not-an-array',
  });
}

/** What the user's function returned, as a vector of a space. `notFinite` is the code of the error for a NaN. */
export function receive(
  returned: unknown,
  { space, order }: Side,
  place: string,
  notFinite = 'not-finite',
): Float64Array {
  const values = numbersOf(returned, place);
  if (values.length !== lengthOf(space)) {
    const layout = space.complex ? ': the real parts, then the imaginary parts' : '';
    throw inputError(
      `this gave ${values.length} numbers for ${describeSpace(space)}. It must give ${lengthOf(space)}${layout}.`,
      { place, code: 'shape-mismatch' },
    );
  }
  const entry = firstNonFinite(values);
  if (entry >= 0) {
    throw inputError(
      `entry ${entry} of the result is ${values[entry]}. Look for a division by zero, or an index past the end of the argument.`,
      { place, code: notFinite },
    );
  }
  if (!order) return values;
  const sorted = new Float64Array(values.length);
  for (let entry = 0; entry < values.length; entry++) sorted[positionOf(order, entry)] = values[entry];
  return sorted;
}

/** The user's function as a map between two spaces. */
export function mapBetween(from: Side, to: Side, call: (values: Float64Array) => unknown, place: string) {
  return (values: Float64Array) => receive(call(handOver(values, from)), to, place);
}

export function ownGrid({ shape, axes }: OperatorOptions): Grid | undefined {
  const lengths = axes ? Object.values(axes).map((axis) => axis.length) : shape && [shape].flat();
  if (!lengths) return undefined;
  checkGridSize(lengths, 'forward');
  if (!axes) return countingGrid(lengths);
  return productGrid(
    Object.entries(axes).map(([name, values]) => ({ name, values: Float64Array.from(values) })),
  );
}

function returnsComplex({ complex, complexData }: OperatorOptions, data: Space | undefined): boolean {
  return complexData ?? (data?.complex || complex === true);
}

/** Where the unknown lives: on the grid that the options describe, or else on the data's. */
export function domainOf(given: OperatorOptions, data: Space | undefined): Side {
  const complex = given.complex ?? returnsComplex(given, data);
  const grid = ownGrid(given);
  if (grid) return { space: spaceOn(grid, { complex }) };
  if (data) return { space: spaceOn(data.grid, { complex }), order: rowOrder(data.grid) };
  throw inputError('synthetic data need to know the unknown. Give its "shape" or "axes".', {
    place: 'forward',
  });
}

/** Where measured data lie. */
export function measuredRange(given: OperatorOptions, data: Space): Side {
  return { space: { ...data, complex: returnsComplex(given, data) }, order: rowOrder(data.grid) };
}

/** Where synthetic data lie, from the length of a result: on the unknown's grid if they fit it. */
export function syntheticRange(given: OperatorOptions, { grid }: Space, length: number): Side {
  const complex = returnsComplex(given, undefined);
  const points = complex ? Math.ceil(length / 2) : length;
  return { space: spaceOn(points === grid.size ? grid : countingGrid([points]), { complex }) };
}
