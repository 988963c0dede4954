// A = L·D·Lᵀ for a sparse symmetric matrix, row by row and with no pivoting. Row k of L solves a triangular system whose
// pattern is the union of the paths up the elimination tree from the entries in row k of A.
// Davis, ACM Trans. Math. Softw. 31 (2005) 587.
import type { Steps } from '../steps.js';
import type { SparseMatrix } from './sparse.js';

export interface SparseLdl {
  /** The diagonal of D. It has as many negative entries as A has negative eigenvalues. */
  readonly pivots: Float64Array;
  /** A⁻¹b for each b. The unknowns that were left out of the order are zero. Four at once cost less than two apart. */
  solve(sides: readonly Float64Array[]): Float64Array[];
}

/** The lower triangle of A in an order, with the shape of its factor. */
export interface Elimination {
  readonly order: Int32Array;
  readonly position: Int32Array;
  readonly parent: Int32Array;
  /** The entries below the diagonal in each column of L. */
  readonly counts: Int32Array;
  /** Their sum. */
  readonly entries: number;
}

/** The shape of the factor of the principal submatrix on the unknowns of `order`. It serves every matrix of that pattern. */
export function eliminationOf({ rows, starts, indices }: SparseMatrix, order: Int32Array): Elimination {
  const position = new Int32Array(rows).fill(rows);
  order.forEach((unknown, k) => {
    position[unknown] = k;
  });
  const parent = new Int32Array(order.length).fill(-1);
  const [counts, visited] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (let k = 0; k < order.length; k++) {
    visited[k] = k;
    for (let entry = starts[order[k]]; entry < starts[order[k] + 1]; entry++) {
      for (let j = position[indices[entry]]; j < k && visited[j] !== k; j = parent[j]) {
        if (parent[j] < 0) parent[j] = k;
        counts[j]++;
        visited[j] = k;
      }
    }
  }
  return { order, position, parent, counts, entries: counts.reduce((sum, count) => sum + count, 0) };
}

/** L by columns, without its unit diagonal. */
interface Factor {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
  readonly pivots: Float64Array;
}

function solveOne({ starts, rows, values, pivots }: Factor, x: Float64Array): void {
  for (let j = 0; j < pivots.length; j++) {
    const own = x[j];
    if (own !== 0) for (let k = starts[j], end = starts[j + 1]; k < end; k++) x[rows[k]] -= values[k] * own;
  }
  for (let j = pivots.length - 1; j >= 0; j--) {
    let own = x[j] / pivots[j];
    for (let k = starts[j], end = starts[j + 1]; k < end; k++) own -= values[k] * x[rows[k]];
    x[j] = own;
  }
}

/** The same for four interleaved vectors, which share each load of the factor. */
function solveFour({ starts, rows, values, pivots }: Factor, x: Float64Array): void {
  for (let j = 0; j < pivots.length; j++) {
    const a = x[4 * j];
    const b = x[4 * j + 1];
    const c = x[4 * j + 2];
    const d = x[4 * j + 3];
    for (let k = starts[j], end = starts[j + 1]; k < end; k++) {
      const at = rows[k] << 2;
      const value = values[k];
      x[at] -= value * a;
      x[at + 1] -= value * b;
      x[at + 2] -= value * c;
      x[at + 3] -= value * d;
    }
  }
  for (let j = pivots.length - 1; j >= 0; j--) {
    const inverse = 1 / pivots[j];
    let a = x[4 * j] * inverse;
    let b = x[4 * j + 1] * inverse;
    let c = x[4 * j + 2] * inverse;
    let d = x[4 * j + 3] * inverse;
    for (let k = starts[j], end = starts[j + 1]; k < end; k++) {
      const at = rows[k] << 2;
      const value = values[k];
      a -= value * x[at];
      b -= value * x[at + 1];
      c -= value * x[at + 2];
      d -= value * x[at + 3];
    }
    x[4 * j] = a;
    x[4 * j + 1] = b;
    x[4 * j + 2] = c;
    x[4 * j + 3] = d;
  }
}

function solverOf(factor: Factor, order: Int32Array): SparseLdl['solve'] {
  const work = new Float64Array(4 * order.length);
  return (sides) => {
    const solutions: Float64Array[] = [];
    while (solutions.length < sides.length) {
      const group = sides.slice(solutions.length, solutions.length + 4);
      const width = group.length > 1 ? 4 : 1;
      if (group.length < width) work.fill(0);
      for (const [lane, side] of group.entries())
        for (let k = 0; k < order.length; k++) work[width * k + lane] = side[order[k]];
      (width > 1 ? solveFour : solveOne)(factor, work);
      for (const [lane, { length }] of group.entries()) {
        const solution = new Float64Array(length);
        for (let k = 0; k < order.length; k++) solution[order[k]] = work[width * k + lane];
        solutions.push(solution);
      }
    }
    return solutions;
  };
}

/** Reads the triangle that is the lower one in the order. There is no factorization if a pivot is zero or not finite. */
export function* sparseLdlSteps(A: SparseMatrix, elimination: Elimination): Steps<SparseLdl | undefined> {
  const { order, position, parent, counts, entries } = elimination;
  const size = order.length;
  const starts = new Int32Array(size + 1);
  for (let j = 0; j < size; j++) starts[j + 1] = starts[j] + counts[j];
  const [rows, values, pivots] = [new Int32Array(entries), new Float64Array(entries), new Float64Array(size)];
  const [ends, visited, stack] = [starts.slice(), new Int32Array(size), new Int32Array(size)];
  const row = new Float64Array(size);

  const eliminate = (k: number) => {
    let top = size;
    visited[k] = k;
    for (let entry = A.starts[order[k]]; entry < A.starts[order[k] + 1]; entry++) {
      let j = position[A.indices[entry]];
      if (j > k) continue;
      row[j] += A.values[entry];
      let length = 0;
      for (; visited[j] !== k; j = parent[j]) {
        stack[length++] = j;
        visited[j] = k;
      }
      while (length > 0) stack[--top] = stack[--length];
    }
    let pivot = row[k];
    row[k] = 0;
    for (; top < size; top++) {
      const j = stack[top];
      const own = row[j];
      const end = ends[j]++;
      row[j] = 0;
      for (let at = starts[j]; at < end; at++) row[rows[at]] -= values[at] * own;
      rows[end] = k;
      values[end] = own / pivots[j];
      pivot -= values[end] * own;
    }
    return pivot;
  };

  for (let k = 0; k < size; k++) {
    pivots[k] = eliminate(k);
    if (pivots[k] === 0 || !Number.isFinite(pivots[k])) return undefined;
    if (k % 64 === 63) yield k / size;
  }
  return { pivots, solve: solverOf({ starts, rows, values, pivots }, order) };
}
