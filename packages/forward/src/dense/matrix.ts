// b = A·x, with the rows of A in the order in which the samples were given.

import {
  checkMatrixSize,
  countingGrid,
  defineForward,
  type Files,
  inputError,
  numbersOption,
  pathOption,
  type Space,
} from '@wellposed/kit';
import { type Matrix, rowOf, type SparseMatrix, sizeOf, sparseMatrix, zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';
import {
  type ComplexMatrix,
  complexOption,
  denseModel,
  factorizationOption,
  matrixSpaces,
  rowOrder,
  shapeOption,
} from './dense-model.js';
import { freeOption, withFreeColumns } from './free-columns.js';
import { type ComplexSparse, filledIn, sparseModel, sparseOption } from './sparse-entries.js';

/** An ml-matrix matrix, or anything else that can list its rows. */
interface Listable {
  to2DArray(): number[][];
}

const rowList = z.array(numbersOption).min(1);
const rowsOption = z
  .preprocess((value: ArrayLike<number>[] | Listable) => {
    const isListable = typeof (value as Partial<Listable> | undefined)?.to2DArray === 'function';
    return isListable ? (value as Listable).to2DArray() : value;
  }, rowList)
  .optional();

const options = z
  .object({
    path: pathOption
      .optional()
      .describe('A file that holds the matrix: CSV, .npy, Matrix Market, .mat, .xlsx or JSON.'),
    sheet: z.string().optional().describe('The sheet of a workbook, or the variable of a .mat or JSON file.'),
    delimiter: z
      .string()
      .min(1)
      .optional()
      .describe('The character between columns, where the file leaves a doubt.'),
    decimal: z.enum(['.', ',']).optional().describe('The decimal mark, where the file leaves a doubt.'),
    values: rowsOption.describe('The matrix as a list of rows, or in code an ml-matrix Matrix.'),
    imag: rowsOption.describe('The imaginary part of `values`.'),
    sparse: sparseOption
      .optional()
      .describe(
        'The matrix as its `shape` and the `rows`, `columns` (both from 0) and `values` of its entries, and perhaps their `imag`.',
      ),
    complex: complexOption,
    free: freeOption,
    factorization: factorizationOption,
    shape: shapeOption.describe('The shape of the unknown, if it is an image or a volume.'),
  })
  .refine(
    ({ path, values, sparse }) => [path, values, sparse].filter((way) => way !== undefined).length === 1,
    'give either "path" or "values", or else "sparse"',
  )
  .refine(({ values, imag }) => values || !imag, { path: ['imag'], message: 'this goes with "values"' })
  .refine(
    ({ path, sheet, delimiter, decimal }) => path || !(sheet || delimiter || decimal),
    '"sheet", "delimiter" and "decimal" go with "path"',
  );

function fromRows(rows: readonly ArrayLike<number>[], option: string, like = rows): Matrix {
  const matrix = zeroMatrix(like.length, like[0].length);
  const wrong = like.findIndex((_, row) => rows[row]?.length !== matrix.columns);
  if (wrong >= 0 || rows.length !== like.length) {
    throw inputError(
      `the matrix must have ${matrix.rows} rows of ${matrix.columns} entries each. Make the rows agree.`,
      {
        place: `forward.${option}${wrong >= 0 ? `[${wrong}]` : ''}`,
        code: 'shape-mismatch',
      },
    );
  }
  for (const [index, row] of rows.entries()) rowOf(matrix, index).set(row);
  return matrix;
}

async function load(given: z.output<typeof options>, files: Files): Promise<ComplexMatrix> {
  const { path = '', values: rows, imag: imagRows } = given;
  if (rows) return { real: fromRows(rows, 'values'), imag: imagRows && fromRows(imagRows, 'imag', rows) };
  if (given.sparse) return filledIn(given.sparse);
  const { shape, values, imag } = await files.array(path, given);
  if (shape.length !== 2) {
    throw inputError(`this array has ${shape.length} dimensions, and a matrix has 2. Reshape it.`, {
      place: path,
      code: 'shape-mismatch',
    });
  }
  const real = { rows: shape[0], columns: shape[1], values };
  return { real, imag: imag && { ...real, values: imag } };
}

async function loadSparse(given: z.output<typeof options>, files: Files): Promise<ComplexSparse | undefined> {
  const { path, sparse } = given;
  if (sparse) {
    const part = (values: ArrayLike<number>) =>
      sparseMatrix(sparse.shape[0], sparse.shape[1], { ...sparse, values });
    return { real: part(sparse.values), imag: sparse.imag && part(sparse.imag) };
  }
  const real = path ? await files.sparse?.(path, given) : undefined;
  return real && { real };
}

/** Row i of the matrix belongs to the i-th sample as it was given, so the rows follow the samples when those are sorted. */
function inDataOrder(matrix: Matrix, { grid }: Space): Matrix {
  const [givenOrder, size] = [rowOrder(grid), grid.size];
  if (!givenOrder) return matrix;
  const sorted = zeroMatrix(matrix.rows, matrix.columns);
  for (let row = 0; row < matrix.rows; row++)
    rowOf(sorted, row - (row % size) + givenOrder[row % size]).set(rowOf(matrix, row));
  return sorted;
}

function sparseInDataOrder(matrix: SparseMatrix, { grid }: Space): SparseMatrix {
  const [givenOrder, size] = [rowOrder(grid), grid.size];
  if (!givenOrder) return matrix;
  const { starts, indices, values } = matrix;
  const rows = new Int32Array(values.length);
  for (let row = 0; row < matrix.rows; row++)
    rows.fill(row - (row % size) + givenOrder[row % size], starts[row], starts[row + 1]);
  return sparseMatrix(matrix.rows, matrix.columns, { rows, columns: indices, values });
}

/** b = A·x for a matrix of your own, with plain Euclidean norms. */
export const matrix = defineForward({
  id: 'matrix',
  summary: 'A matrix, dense or sparse, real or complex, from a file or from values',
  options,
  services: ['files'],
  async create(given, { data, files }) {
    const sparse = given.factorization === 'full' ? undefined : await loadSparse(given, files);
    const { real, imag } = sparse ? { real: sparse.real, imag: undefined } : await load(given, files);
    const { rows, columns } = real;
    const shape = [given.shape ?? columns].flat();
    if (!sparse) checkMatrixSize(rows, columns, 'forward');
    const samples = data ? data.grid.size * data.channels.length : rows;
    if (samples !== rows) {
      const hint = samples === columns ? ' The matrix may be transposed.' : '';
      throw inputError(
        `the matrix is ${rows} × ${columns}, and the data have ${samples} samples. It needs one row per sample.${hint}`,
        {
          place: `forward.${given.path ? 'path' : given.sparse ? 'sparse' : 'values'}`,
          code: 'shape-mismatch',
        },
      );
    }
    if (sizeOf(shape) !== columns) {
      throw inputError(
        `this shape has ${sizeOf(shape)} entries, and the matrix has ${columns} columns. Make them agree.`,
        {
          place: 'forward.shape',
          code: 'shape-mismatch',
        },
      );
    }
    const ordered = (part: Matrix) => (data ? inDataOrder(part, data) : part);
    const sorted = (part: SparseMatrix) => (data ? sparseInDataOrder(part, data) : part);
    const grids = { unknown: countingGrid(shape), data: data?.grid ?? countingGrid([rows]) };
    const model = sparse
      ? sparseModel(
          { real: sorted(sparse.real), imag: sparse.imag && sorted(sparse.imag) },
          matrixSpaces(sparse.imag !== undefined, grids, data, given.complex),
        )
      : denseModel({ real: ordered(real), imag: imag && ordered(imag) }, grids, data, given.complex);
    return withFreeColumns(
      { ...model, factorization: given.factorization },
      given.free,
      (values) => ordered({ rows, columns: 1, values }).values,
    );
  },
});
