/** The points at which a prior is asked about the unknown. Each array holds one value per point. */
export interface PriorPoints {
  /** The coordinates, by the names of the axes. */
  readonly coordinates: Readonly<Record<string, Float64Array>>;
  /** The same as the grid is spaced, so in the logarithm of a logarithmic axis. The longest side runs from 0 to 1. */
  readonly scaled: readonly Float64Array[];
}

/** The covariance of the unknown at two points, given by their numbers. It must be positive semidefinite, and its scale is free. */
export type Covariance = (first: number, second: number) => number;

/** A family of Gaussian priors for the default method to weigh. Make one with `definePrior`. */
export interface PriorFamily {
  readonly id: string;
  /** Ends the sentence "The data favour an answer that is …". */
  readonly summary: string;
  /** How likely the family is beforehand, beside the built-in ones. 1 by default. */
  readonly weight?: number;
  /** Its members, each much like the one before and smoothest first. They are tried in turn until they only get worse. With none, it is left out. */
  covariances(points: PriorPoints): readonly Covariance[];
}
