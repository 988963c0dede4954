// B_F·B_Fᵀ + λ² and its Cholesky factor, for a changing set F of the columns of a matrix B with few rows.
import { Cholesky, type Matrix, matrixFrom, qr, scaled } from '@wellposed/numerics';

/** A squared pivot below this share of its row of B has lost too many digits, and the factor is then taken from a QR. */
const LEAST_PIVOT = 1e-11;

/** Adds a multiple of b·bᵀ for some columns b to a packed lower triangle. Four share each pass over two rows, and a short group repeats its last with weight zero. */
function accumulate(
  sums: Float64Array,
  { columns: stride, values }: Matrix,
  size: number,
  nodes: readonly number[],
  sign: number,
) {
  for (let first = 0; first < nodes.length; first += 4) {
    const left = nodes.length - 1 - first;
    const a = nodes[first] * stride;
    const b = nodes[first + Math.min(1, left)] * stride;
    const c = nodes[first + Math.min(2, left)] * stride;
    const d = nodes[first + Math.min(3, left)] * stride;
    const onB = left > 0 ? sign : 0;
    const onC = left > 1 ? sign : 0;
    const onD = left > 2 ? sign : 0;
    // With an odd size, the first pair starts at row −1, which has no entries.
    for (let row = -(size % 2), upper = 0; row < size; upper += 2 * row + 3, row += 2) {
      const lower = upper + row + 1;
      const own = Math.max(0, row);
      const p0 = sign * values[a + own];
      const q0 = onB * values[b + own];
      const r0 = onC * values[c + own];
      const s0 = onD * values[d + own];
      const p1 = sign * values[a + row + 1];
      const q1 = onB * values[b + row + 1];
      const r1 = onC * values[c + row + 1];
      const s1 = onD * values[d + row + 1];
      for (let j = 0; j <= row; j++) {
        const w = values[a + j];
        const x = values[b + j];
        const y = values[c + j];
        const z = values[d + j];
        sums[upper + j] += p0 * w + q0 * x + (r0 * y + s0 * z);
        sums[lower + j] += p1 * w + q1 * x + (r1 * y + s1 * z);
      }
      const last = row + 1;
      sums[lower + last] +=
        p1 * values[a + last] + q1 * values[b + last] + (r1 * values[c + last] + s1 * values[d + last]);
    }
  }
}

export class Gram {
  private readonly sums: Float64Array;
  private readonly chosen: Uint8Array;
  /** The squared norm of each row of B. */
  readonly squares: Float64Array;
  /** So many of the first rows of B are in use. */
  size: number;
  private readonly cholesky = new Cholesky();
  private factored?: number;

  /** `columns` has a row for each column of B. At first F is empty, or is that of another. */
  constructor(
    private readonly columns: Matrix,
    from?: Gram,
  ) {
    const { rows: count, columns: size, values } = columns;
    this.sums = from?.sums.slice() ?? new Float64Array((size * (size + 1)) / 2);
    this.chosen = from?.chosen.slice() ?? new Uint8Array(count);
    this.size = from?.size ?? 0;
    this.squares = from?.squares ?? new Float64Array(size);
    for (let at = 0; !from && at < values.length; at += size)
      for (let row = 0; row < size; row++) this.squares[row] += values[at + row] ** 2;
  }

  /** Makes F the columns that are marked, and takes in at least so many rows. */
  choose(marks: Uint8Array, size: number): void {
    const [all, added, removed]: number[][] = [[], [], []];
    for (let node = 0; node < marks.length; node++) {
      if (marks[node]) all.push(node);
      if (marks[node] !== this.chosen[node]) (marks[node] ? added : removed).push(node);
    }
    if (added.length + removed.length === 0 && size <= this.size) return;
    const isFresh = size > this.size || all.length <= added.length + removed.length;
    this.size = Math.max(this.size, size);
    if (isFresh) this.sums.fill(0);
    else accumulate(this.sums, this.columns, this.size, removed, -1);
    accumulate(this.sums, this.columns, this.size, isFresh ? all : added, 1);
    this.chosen.set(marks);
    this.factored = undefined;
  }

  /** It holds until the next change. */
  factor(lambda: number): Cholesky {
    const { cholesky, sums, size, squares } = this;
    if (
      this.factored !== lambda &&
      !cholesky.factor(sums, size, lambda * lambda, scaled(squares, LEAST_PIVOT))
    )
      this.factorByQr(lambda);
    this.factored = lambda;
    return cholesky;
  }

  private factorByQr(lambda: number): void {
    const { size, cholesky } = this;
    const { columns: stride, values } = this.columns;
    const nodes = [...this.chosen.keys()].filter((node) => this.chosen[node]);
    const { r } = qr(
      matrixFrom(nodes.length + size, size, (i, j) =>
        i < nodes.length ? values[nodes[i] * stride + j] : lambda * Number(i - nodes.length === j),
      ),
    );
    const line = new Float64Array(size);
    cholesky.size = 0;
    for (let row = 0; row < size; row++) {
      for (let j = 0; j <= row; j++) line[j] = r.values[j * size + row] * Math.sign(r.values[j * size + j]);
      cholesky.append(line, line[row]);
    }
  }
}
