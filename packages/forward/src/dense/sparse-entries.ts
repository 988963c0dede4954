// A sparse matrix that is given by its entries. Those in one place add up.

import { checkMatrixSize, numbersOption } from '@wellposed/kit';
import { zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';
import type { ComplexMatrix } from './dense-model.js';

export const sparseOption = z
  .strictObject({
    shape: z.array(z.int().min(1)).length(2),
    rows: numbersOption,
    columns: numbersOption,
    values: numbersOption,
    imag: numbersOption.optional(),
  })
  .superRefine((given, context) => {
    const refuse = (path: (string | number)[], message: string) =>
      context.addIssue({ code: 'custom', path, message });
    const count = given.values.length;
    for (const name of ['rows', 'columns', 'imag'] as const) {
      const length = given[name]?.length ?? count;
      if (length !== count)
        refuse([name], `this has ${length} entries, and "values" has ${count}. Make them agree`);
    }
    for (const [axis, name] of (['rows', 'columns'] as const).entries()) {
      const [indices, size] = [given[name], given.shape[axis]];
      for (let at = 0; at < indices.length; at++) {
        if (Number.isInteger(indices[at]) && indices[at] >= 0 && indices[at] < size) continue;
        return refuse([name, at], `${indices[at]} is not one of the ${name} 0 to ${size - 1}. Count from 0`);
      }
    }
  });

/** The same matrix with its zeros. */
export function filledIn({
  shape,
  rows,
  columns,
  values,
  imag,
}: z.output<typeof sparseOption>): ComplexMatrix {
  checkMatrixSize(shape[0], shape[1], 'forward');
  const dense = (entries: ArrayLike<number>) => {
    const matrix = zeroMatrix(shape[0], shape[1]);
    for (let at = 0; at < entries.length; at++)
      matrix.values[rows[at] * shape[1] + columns[at]] += entries[at];
    return matrix;
  };
  return { real: dense(values), imag: imag && dense(imag) };
}
