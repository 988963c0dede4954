// A sparse matrix that is given by its entries. Those in one place add up.

import { checkMatrixSize, numbersOption, type Space, sparseOperator } from '@wellposed/kit';
import { type SparseMatrix, sparseMatrix, zeroMatrix } from '@wellposed/numerics';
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

export interface ComplexSparse {
  readonly real: SparseMatrix;
  readonly imag?: SparseMatrix | undefined;
}

/** The model of A + iB. On complex data that is [[A, −B], [B, A]], or for a real unknown its first block column. */
export function sparseModel({ real, imag }: ComplexSparse, [domain, range]: readonly Space[]) {
  if (!range.complex) return sparseOperator(real, domain, range);
  const layout = [
    { part: real, down: 0, across: 0, sign: 1 },
    { part: imag, down: 1, across: 0, sign: 1 },
    { part: imag, down: 0, across: 1, sign: -1 },
    { part: real, down: 1, across: 1, sign: 1 },
  ];
  const blocks = layout.flatMap(({ part, ...block }) =>
    part && (domain.complex || block.across === 0) ? [{ ...part, ...block }] : [],
  );
  const count = blocks.reduce((sum, { values }) => sum + values.length, 0);
  const all = {
    rows: new Int32Array(count),
    columns: new Int32Array(count),
    values: new Float64Array(count),
  };
  let next = 0;
  for (const { rows, columns, starts, indices, values, down, across, sign } of blocks) {
    for (let row = 0; row < rows; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++, next++) {
        all.rows[next] = down * rows + row;
        all.columns[next] = across * columns + indices[at];
        all.values[next] = sign * values[at];
      }
    }
  }
  return sparseOperator(
    sparseMatrix(2 * real.rows, (domain.complex ? 2 : 1) * real.columns, all),
    domain,
    range,
  );
}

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
