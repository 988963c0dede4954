/** The least and the greatest value allowed. One that is left out does not bind. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
}

/** The nearest number within limits. */
export function clip(value: number, { min = -Infinity, max = Infinity }: Limits): number {
  return Math.min(max, Math.max(min, value));
}

/** A copy with every value moved within limits. */
export function clipEach(values: Float64Array, limits: Limits): Float64Array {
  return values.map((value) => clip(value, limits));
}
