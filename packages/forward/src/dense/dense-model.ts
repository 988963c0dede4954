// What the models with a matrix or a map of the user's own share: options, spaces and the order of rows.

import { denseOperator, type Grid, inputError, type LinearModel, type Space, spaceOn } from '@wellposed/kit';
import { type Matrix, realForm, zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';

export const factorizationOption = z
  .enum(['auto', 'full'])
  .optional()
  .describe(
    'By default a large matrix is factored only as far as the answer needs. `full` takes the whole SVD, which the runs of a study share.',
  );

export const complexOption = z
  .boolean()
  .optional()
  .describe('Whether the unknown is complex. By default it is when the operator or the data are.');

/** The lengths of the axes of an unknown that has no coordinates. */
export const shapeOption = z.union([z.int().min(1), z.array(z.int().min(1)).min(1).max(3)]).optional();

/**
 * Where on the grid each row of the user's own map belongs, if the samples were sorted. Coordinates that merely number
 * the samples already say which row each belongs to.
 */
export function rowOrder({ givenOrder, axes }: Grid): Int32Array | undefined {
  const isNumbering = axes.every(
    ({ values }) => [0, 1].includes(values[0]) && values.every((value, node) => value === values[0] + node),
  );
  return isNumbering ? undefined : givenOrder;
}

export interface ComplexMatrix {
  readonly real: Matrix;
  readonly imag?: Matrix;
}

interface Grids {
  readonly unknown: Grid;
  readonly data: Grid;
}

/** The domain and the range of a real or complex matrix. `data` is the measured space, if there is one. */
export function matrixSpaces(
  hasImag: boolean,
  grids: Grids,
  data: Space | undefined,
  complexUnknown: boolean | undefined,
): [domain: Space, range: Space] {
  const complex = hasImag || data?.complex === true || complexUnknown === true;
  if (complex && data && data.channels.length > 1) {
    throw inputError('this model takes complex data in one channel only. Stack the channels.', {
      place: 'data',
      code: 'shape-mismatch',
    });
  }
  return [
    spaceOn(grids.unknown, { complex: complexUnknown ?? complex }),
    spaceOn(grids.data, { complex, channels: data?.channels }),
  ];
}

/** The model of a real or complex matrix between two grids. */
export function denseModel(
  { real, imag }: ComplexMatrix,
  grids: Grids,
  data: Space | undefined,
  complexUnknown: boolean | undefined,
): LinearModel<never> {
  const [domain, range] = matrixSpaces(imag !== undefined, grids, data, complexUnknown);
  const kind = domain.complex ? 'complex' : 'real';
  const matrix = range.complex ? realForm(real, imag ?? zeroMatrix(real.rows, real.columns), kind) : real;
  return denseOperator(matrix, domain, range);
}
