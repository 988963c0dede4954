// A = L·Lᵀ, row by row: Lᵢⱼ = (Aᵢⱼ − Σₖ LᵢₖLⱼₖ)/Lⱼⱼ, over k < j. A may then gain a last row and column, or lose any, in O(n²).
// Gill, Golub, Murray and Saunders, Math. Comp. 28 (1974) 505.
import type { Matrix } from './matrix.js';

const startOf = (row: number) => (row * (row + 1)) >> 1;

/** Works out four rows of L as far as the first of them, so that they share each load of the rows before. */
function eliminateFour(values: Float64Array, first: number): void {
  const a = startOf(first);
  const b = a + first + 1;
  const c = b + first + 2;
  const d = c + first + 3;
  for (let column = 0, at = 0; column < first; at += ++column) {
    let p = values[a + column];
    let q = values[b + column];
    let r = values[c + column];
    let s = values[d + column];
    for (let j = 0; j < column; j++) {
      const known = values[at + j];
      p -= known * values[a + j];
      q -= known * values[b + j];
      r -= known * values[c + j];
      s -= known * values[d + j];
    }
    const inverse = 1 / values[at + column];
    values[a + column] = p * inverse;
    values[b + column] = q * inverse;
    values[c + column] = r * inverse;
    values[d + column] = s * inverse;
  }
}

/** The factor L, packed row after row. */
export class Cholesky {
  size = 0;
  private values = new Float64Array(512);

  /** Becomes the factor of a packed lower triangle plus `shift`·I. False if a squared pivot is not above its `least`. */
  factor(packed: Float64Array, size: number, shift: number, least: Float64Array): boolean {
    if (this.values.length < packed.length) this.values = new Float64Array(packed.length);
    const { values } = this;
    values.set(packed.subarray(0, startOf(size)));
    this.size = size;
    for (let first = 0; first < size; first += 4) {
      const isWhole = first + 4 <= size;
      if (isWhole) eliminateFour(values, first);
      for (let row = first; row < Math.min(size, first + 4); row++) {
        const at = startOf(row);
        for (let column = isWhole ? first : 0; column <= row; column++) {
          const other = startOf(column);
          let rest = values[at + column] + (column === row ? shift : 0);
          for (let j = 0; j < column; j++) rest -= values[at + j] * values[other + j];
          if (column === row && !(rest > least[row])) return false;
          values[at + column] = column === row ? Math.sqrt(rest) : rest / values[other + column];
        }
      }
    }
    return true;
  }

  /** Solves L·x = b in place. */
  forward(x: Float64Array): void {
    const { size, values } = this;
    for (let row = 0, at = 0; row < size; at += ++row) {
      let even = row & 1 ? x[row] - values[at] * x[0] : x[row];
      let odd = 0;
      for (let column = row & 1; column < row; column += 2) {
        even -= values[at + column] * x[column];
        odd -= values[at + column + 1] * x[column + 1];
      }
      x[row] = (even + odd) / values[at + row];
    }
  }

  /** Solves Lᵀ·x = b in place. */
  backward(x: Float64Array): void {
    const { size, values } = this;
    for (let row = size - 1; row >= 0; row--) {
      const at = startOf(row);
      const known = x[row] / values[at + row];
      x[row] = known;
      for (let column = 0; column < row; column++) x[column] -= values[at + column] * known;
    }
  }

  /** Adds a last row to L. */
  append(row: Float64Array, diagonal: number): void {
    const at = startOf(this.size);
    if (at + this.size >= this.values.length) {
      const before = this.values;
      this.values = new Float64Array(4 * before.length);
      this.values.set(before);
    }
    for (let column = 0; column < this.size; column++) this.values[at + column] = row[column];
    this.values[at + this.size++] = diagonal;
  }

  /** ln det L·Lᵀ. */
  get logDeterminant(): number {
    let sum = 0;
    for (let row = 0; row < this.size; row++) sum += 2 * Math.log(this.values[startOf(row) + row]);
    return sum;
  }

  /** Takes out a row and column of A. Givens rotations make the later rows triangular again, and use `turns` for their cosines and sines. */
  remove(place: number, turns: Float64Array): void {
    const { values } = this;
    this.size--;
    for (let row = place; row < this.size; row++) {
      const to = startOf(row);
      const from = to + row + 1;
      values.copyWithin(to, from, from + place);
      let carried = values[from + place];
      for (let column = place; column < row; column++) {
        const next = values[from + column + 1];
        values[to + column] = turns[2 * column] * carried + turns[2 * column + 1] * next;
        carried = turns[2 * column] * next - turns[2 * column + 1] * carried;
      }
      const last = values[from + row + 1];
      values[to + row] = Math.sqrt(carried * carried + last * last);
      turns[2 * row] = carried / values[to + row];
      turns[2 * row + 1] = last / values[to + row];
    }
  }
}

/** From the upper triangle of a symmetric matrix. There is no factor if that is not positive definite beyond rounding. */
export function cholesky({ rows, values }: Matrix): Cholesky | undefined {
  const [packed, least] = [new Float64Array(startOf(rows)), new Float64Array(rows)];
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column <= row; column++) packed[at++] = values[column * rows + row];
    least[row] = rows * Number.EPSILON * Math.abs(values[row * rows + row]);
  }
  const factor = new Cholesky();
  return factor.factor(packed, rows, 0, least) ? factor : undefined;
}
