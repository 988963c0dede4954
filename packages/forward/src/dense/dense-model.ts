import { denseOperator, type Grid, inputError, type LinearModel, type Space, spaceOn } from '@wellposed/kit';
import { type Matrix, realForm, zeroMatrix } from '@wellposed/numerics';

export interface ComplexMatrix {
  readonly real: Matrix;
  readonly imag?: Matrix;
}

/** The model of a real or complex matrix between two grids. `data` is the measured space, if there is one. */
export function denseModel(
  { real, imag }: ComplexMatrix,
  grids: { readonly unknown: Grid; readonly data: Grid },
  data: Space | undefined,
  complexUnknown: boolean | undefined,
): LinearModel<never> {
  const complex = imag !== undefined || data?.complex === true || complexUnknown === true;
  if (complex && data && data.channels.length > 1) {
    throw inputError('this model takes complex data in one channel only. Stack the channels.', {
      place: 'data',
      code: 'shape-mismatch',
    });
  }
  const kind = (complexUnknown ?? complex) ? 'complex' : 'real';
  return denseOperator(
    complex ? realForm(real, imag ?? zeroMatrix(real.rows, real.columns), kind) : real,
    spaceOn(grids.unknown, { complex: kind === 'complex' }),
    spaceOn(grids.data, { complex, channels: data?.channels }),
  );
}
