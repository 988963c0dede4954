// The Cholesky factor L of a matrix L·Lᵀ that gains and loses rows and columns.

/** Packed row after row. It gains a row at its end, and loses any. */
export class Triangle {
  size = 0;
  private values = new Float64Array(512);

  /** Solves L·x = b in place. */
  forward(x: Float64Array): void {
    const { size, values } = this;
    for (let row = 0, at = 0; row < size; row++) {
      let rest = x[row];
      for (let column = 0; column < row; column++) rest -= values[at++] * x[column];
      x[row] = rest / values[at++];
    }
  }

  /** Solves Lᵀ·x = b in place. */
  backward(x: Float64Array): void {
    const { size, values } = this;
    for (let row = size - 1; row >= 0; row--) {
      const at = (row * (row + 1)) >> 1;
      const known = x[row] / values[at + row];
      x[row] = known;
      for (let column = 0; column < row; column++) x[column] -= values[at + column] * known;
    }
  }

  append(row: Float64Array, diagonal: number): void {
    const at = (this.size * (this.size + 1)) >> 1;
    if (at + this.size >= this.values.length) {
      const before = this.values;
      this.values = new Float64Array(4 * before.length);
      this.values.set(before);
    }
    for (let column = 0; column < this.size; column++) this.values[at + column] = row[column];
    this.values[at + this.size++] = diagonal;
  }

  /** Plane rotations make the later rows triangular again. They are kept in `turns`, as cosine and sine. */
  remove(place: number, turns: Float64Array): void {
    const { values } = this;
    this.size--;
    for (let row = place; row < this.size; row++) {
      const to = (row * (row + 1)) >> 1;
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
