import { denseOperator, type Grid, inputError, type LinearModel, type Space, spaceOn } from '@wellposed/kit';
import { type Matrix, realForm, zeroMatrix } from '@wellposed/numerics';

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
