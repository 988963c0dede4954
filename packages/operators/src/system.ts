import type { Matrix } from '@wellposed/numerics';
/** The size of the noise, where it is known. */
export interface Noise {
  /** The standard deviation of one sample, in the data's units. */
  readonly sigma: number;
  /** The norm that the noise has in the residual: sigma·√m for m plain samples. */
  readonly norm: number;
  /** `norm` counts the model's own error too, so the residual need be neither as large nor white. */
  readonly withModelError?: boolean;
  /** The number of values measured, where a model may have padded them to more. */
  readonly samples?: number;
}

/** A linear problem `apply(y) ≈ data` with its weights and offset taken in, so that all norms are Euclidean. */
export interface LinearSystem {
  readonly rows: number;
  readonly columns: number;
  /** The number of free columns that were projected out. Each is one more degree of freedom in any fit. */
  readonly unpenalized?: number;
  readonly data: Float64Array;
  apply(y: Float64Array): Float64Array;
  adjoint(residual: Float64Array): Float64Array;
  /** Refuses a matrix that would be too large. */
  matrix(): Promise<Matrix>;
  /** From the system's coordinates to the model's unknown. Entry by entry, and increasing. */
  toUnknown(y: Float64Array): Float64Array;
  fromUnknown(unknown: Float64Array): Float64Array;
  /** Marks the entries that lie in padding. The data there are made up, so bounds do not hold for them. */
  padding?(): Uint8Array | undefined;
}
