// A Ritz triplet that stands for n of the operator's own is repeated n times, each with the coefficient c/√n. That keeps
// every residual and solution, and makes the sum of the filter factors count all n.

/** Modes of a projection, each repeated once for every mode of the operator that it stands for. */
export interface Copies {
  /** Gives each copy the value of its mode. */
  each(values: Float64Array): Float64Array;
  /** Shares each coefficient among the copies, keeping the sum of squares. */
  split(coefficients: Float64Array): Float64Array;
  /** The transpose of `split`. Entries past the last copy are ignored. */
  merge(coefficients: Float64Array): Float64Array;
}

export function copiesOf(counts: readonly number[]): Copies {
  const owners = Int32Array.from(counts.flatMap((count, mode) => new Array<number>(count).fill(mode)));
  const each = (values: Float64Array) =>
    new Float64Array(owners.length).map((_, copy) => values[owners[copy]]);
  const shared = (values: Float64Array) => values.map((value, mode) => value / Math.sqrt(counts[mode]));
  return {
    each,
    split: (coefficients) => each(shared(coefficients)),
    merge(coefficients) {
      const sums = new Float64Array(counts.length);
      for (let copy = 0; copy < owners.length; copy++) sums[owners[copy]] += coefficients[copy];
      return shared(sums);
    },
  };
}

/** Whole counts of one or more, from each mode's share of further modes. These add up to `most` at most. */
export function wholeCounts(shares: Float64Array, most: number): number[] {
  let [owed, paid] = [0, 0];
  return Array.from(shares, (share) => {
    owed += share;
    const extra = Math.max(0, Math.min(most, Math.round(owed)) - paid);
    paid += extra;
    return 1 + extra;
  });
}
