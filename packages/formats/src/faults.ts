const keyOf = (column: number, mark: number) => 2 * column + Number(Number.isNaN(mark));

/** For each column, why its first missing cell (NaN) and its first unreadable one (an infinity) have no number. */
export class Faults {
  readonly #reasons = new Map<number, string>();
  readonly get = (column: number, mark: number) => this.#reasons.get(keyOf(column, mark));
  readonly has = (column: number, mark: number) => this.#reasons.has(keyOf(column, mark));

  set(column: number, mark: number, reason: string): void {
    if (!this.has(column, mark)) this.#reasons.set(keyOf(column, mark), reason);
  }
}
