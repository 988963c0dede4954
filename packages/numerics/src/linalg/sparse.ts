// Matrices in compressed sparse rows.
import { proximalKernels } from '../proximal/workspace.js';

/** Row i holds `values[k]` in column `indices[k]`, for starts[i] ≤ k < starts[i + 1]. Repeated places add up. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** The entries of a sparse matrix in any order, each with its row and column counted from 0. */
export interface Triplets {
  readonly rows: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** A sparse matrix of some size from its entries. */
export function sparseMatrix(rows: number, columns: number, entries: Triplets): SparseMatrix {
  const count = entries.values.length;
  const starts = new Int32Array(rows + 1);
  const isWithin = (index: number, size: number) => Number.isInteger(index) && index >= 0 && index < size;
  for (let entry = 0; entry < count; entry++) {
    const row = entries.rows[entry];
    const column = entries.columns[entry];
    if (!isWithin(row, rows) || !isWithin(column, columns))
      throw new RangeError(
        `The entry (${row}, ${column}) lies outside a ${rows} × ${columns} matrix. Count from 0.`,
      );
    starts[row + 1]++;
  }
  for (let row = 0; row < rows; row++) starts[row + 1] += starts[row];
  const [indices, values, next] = [new Int32Array(count), new Float64Array(count), starts.slice()];
  for (let entry = 0; entry < count; entry++) {
    const place = next[entries.rows[entry]]++;
    indices[place] = entries.columns[entry];
    values[place] = entries.values[entry];
  }
  return { rows, columns, starts, indices, values };
}

/** Ax. */
export function multiplySparse(
  { rows, starts, indices, values }: SparseMatrix,
  x: Float64Array,
): Float64Array {
  const y = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    let sum = 0;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++) sum += values[k] * x[indices[k]];
    y[row] = sum;
  }
  return y;
}

/** Aᵀy. */
export function multiplySparseTransposed(A: SparseMatrix, y: Float64Array): Float64Array {
  const { rows, starts, indices, values } = A;
  const x = new Float64Array(A.columns);
  for (let row = 0; row < rows; row++) {
    const factor = y[row];
    if (factor === 0) continue;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++) x[indices[k]] += values[k] * factor;
  }
  return x;
}

/** A matrix with fewer entries gains less from WebAssembly than a memory of its own costs. */
const LEAST_ENTRIES = 2 ** 14;

/** A matrix with its fastest products. A large one is copied within reach of the SIMD kernels. */
export function sparseProducts(A: SparseMatrix) {
  const { rows, columns } = A;
  const count = A.values.length;
  const [kernels, buffer] =
    (count >= LEAST_ENTRIES && proximalKernels(12 * (count + rows + 1) + 8 * columns)) || [];
  if (!kernels || !buffer)
    return {
      matrix: A,
      apply: multiplySparse.bind(undefined, A),
      adjoint: multiplySparseTransposed.bind(undefined, A),
    };
  const values = new Float64Array(buffer, 0, count);
  const [x, y] = [
    new Float64Array(buffer, 8 * count, columns),
    new Float64Array(buffer, 8 * (count + columns), rows),
  ];
  const indices = new Int32Array(buffer, 8 * (count + columns + rows), count);
  const starts = new Int32Array(buffer, indices.byteOffset + 4 * count, rows + 1);
  values.set(A.values);
  indices.set(A.indices);
  starts.set(A.starts);
  const addresses = [starts, indices, values, x, y].map(({ byteOffset }) => byteOffset);
  return {
    matrix: { rows, columns, starts, indices, values },
    apply(given: Float64Array): Float64Array {
      x.set(given);
      kernels.sparseTimes(...addresses, rows);
      return y.slice();
    },
    adjoint(given: Float64Array): Float64Array {
      y.set(given);
      x.fill(0);
      kernels.addSparseTransposed(...addresses, rows);
      return x.slice();
    },
  };
}
