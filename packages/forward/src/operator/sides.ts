import {
  checkGridSize,
  countingGrid,
  type Grid,
  inputError,
  productGrid,
  type Space,
  spaceOn,
} from '@wellposed/kit';
import { rowOrder } from '../dense/row-order.js';
import type { Side } from './calls.js';
import type { OperatorOptions } from './options.js';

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
