/**
 * An orthonormal family of vectors, with its fast transform. Orthonormal means in the norm of the space: Euclidean,
 * each entry weighted by its grid's quadrature weight, the weights scaled to mean 1.
 */
export interface Basis {
  /** A vector's coefficients, one real number per mode. */
  analyze(values: Float64Array): Float64Array;
  /** The vector with these coefficients. */
  synthesize(coefficients: Float64Array): Float64Array;
  /** The norm of the part of a vector that lies outside every mode, where that is known without a transform. */
  outside?(values: Float64Array): number;
  /** Σ variance × mode², entry by entry. It makes error bands exact and quick; without it they take dozens of transforms. */
  spread?(variances: Float64Array): Float64Array;
}

/** What a method may know of the modes besides their gains. */
export interface ModeLabels {
  /** Each mode's frequency, in radians per unit length, or for variable coefficients the root of its eigenvalue. */
  readonly frequencies?: Float64Array;
  /** The eigenvalues of the equation's spatial operator, where they are not the squares of the frequencies. */
  readonly eigenvalues?: Float64Array;
  /** Where modes are products, the signed frequency of each factor along each axis. Modes run last axis fastest. */
  readonly wavenumbers?: readonly Float64Array[];
  /** The equation's own gains, where the model weighted each datum to make the noise white. */
  readonly unweightedGains?: Float64Array;
  /** Modes with at least this gain are well-posed, and no filter touches them. */
  readonly stableGain?: number;
}

/**
 * A singular value expansion: the model takes mode n of `input` to `gains[n]` times mode n of `output`. The gains
 * are the singular values, but may be negative or zero and come in any order. A complex gain is its modulus, with the phase turning the output's modes.
 */
export interface Spectrum extends ModeLabels {
  readonly gains: Float64Array;
  readonly input: Basis;
  readonly output: Basis;
}

/** A problem in its spectrum: coefficient = gain × the unknown's coefficient + noise, mode by mode. */
export interface Modes extends ModeLabels {
  /** The singular values, in any order. Zero marks a mode that the data cannot see. */
  readonly gains: Float64Array;
  readonly largestGain: number;
  /** The smallest gain that stands clear of rounding error. */
  readonly smallestGain: number;
  /** The data's coefficients. */
  readonly coefficients: Float64Array;
  /** The norm of the part of the data that lies outside every mode. */
  readonly outside: number;
  /** The number of real data values. */
  readonly samples: number;
  /** Real modes per mode as a user counts them: 2 in a complex problem, otherwise 1. */
  readonly multiplicity: number;
  /** Further directions that are fitted with no regularization, such as a penalty's null space. */
  readonly unpenalized: number;
  /** Only the modes of largest gain were computed, and the rest count as outside. */
  readonly partial?: boolean;
  /** For a projection, the share of a solution that lies in its newest directions. It is small if they suffice. */
  edgeShare?(coefficients: Float64Array): number;
  /**
   * For a large matrix, the modes from `from` on are estimates, which are right only in sums over many. `spread` gives
   * the standard deviation of each entry of the unknown, from the sum of their variances.
   */
  readonly tail?: { readonly from: number; spread(variance: number): Float64Array };
  /** The modes themselves, where they are orthonormal vectors of the model's domain. */
  readonly basis?: Basis;
  /** For computed modes on a grid, an estimate of how fast each oscillates. */
  roughness?(): Float64Array;
  /** The unknown with these coefficients. It includes any prior guess and unpenalized part, so it is affine. */
  unknown(coefficients: Float64Array): Float64Array;
}

/** A filter's modes and its filter factors: the share of each mode that it keeps. */
export interface SpectralFilter {
  readonly modes: Modes;
  /** The share of every mode, or of those at `indices`. */
  factors(parameter: number, indices?: Int32Array): Float64Array;
  /** Modes for a sum that need not be exact, and that would otherwise cost a pass over millions. */
  sample(): ModeSample;
}

/** Modes that stand for all in a sum: Σ weights[i]·F(indices[i]) is close to Σ F(mode). Of few modes, it holds all. */
export interface ModeSample {
  readonly indices: Int32Array;
  readonly weights: Float64Array;
}
