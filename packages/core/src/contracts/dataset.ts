import type { Matrix } from '@wellposed/numerics';
import type { Field, Space } from '@wellposed/operators';
import type { Findings } from './common.js';

/** The standard deviation of one sample, for each channel: one figure, or one per point. */
export type Sigma = readonly (number | Float64Array)[];

/** A kind of noise: Gaussian, that of counts, in proportion to the signal, or Gaussian but for outliers. */
export type Likelihood = 'gaussian' | 'poisson' | 'relative' | 'student';

/** Measurements, as the data and noise stages hand them on. */
export interface Dataset<Details extends Findings = Findings> extends Field {
  readonly sigma?: Sigma;
  /** The kind of noise, where it is stated. */
  readonly likelihood?: Likelihood | 'auto';
  /** The covariance of the noise in units of `sigma`: between all entries of `values`, or between the points of each plane. */
  readonly correlation?: Matrix;
  /** Marks with 1 the entries of `values` that were not measured. They hold 0, and no fit sees them. */
  readonly missing?: Uint8Array;
  /** The channels are independent measurements with one operator, and each has an unknown of its own. */
  readonly each?: boolean;
  /** The units that the file states, by the name of an axis or a channel. */
  readonly units?: Readonly<Record<string, string>>;
  /** The settings that the file's header states, by their names there. */
  readonly settings?: Readonly<Record<string, string | number>>;
  /** Where a point of the grid stands in the user's file: `data.csv, line 12`. */
  locate?(point: number): string | undefined;
  /** The values without noise, where rules are to be told the norm of the very noise that was drawn. */
  readonly exact?: Float64Array;
  /** The true answer, in the model's answer space. */
  readonly truth?: Float64Array;
  /** The true answer in another space, where it is known as a function. */
  readonly truthIn?: (space: Space) => Float64Array;
  /** As a model's `simulate` gave them. */
  readonly trueFindings?: Readonly<Record<string, Float64Array>>;
  readonly details?: Details;
}
