import type { Matrix } from '@wellposed/numerics';
import type {
  Awaitable,
  Field,
  LinearSystem,
  Modes,
  Noise,
  Operator,
  Space,
  Spectrum,
  Task,
} from '@wellposed/operators';
import type { Findings, FunctionOption } from './common.js';

/** For a model whose right-hand side is not the measurement itself: data that are padded, merged or mapped first. */
export interface Measurement {
  readonly space: Space;
  /** From what was measured to the model's range. */
  reduce(measured: Float64Array): Float64Array;
  /** A measurement that reduces to this vector of the range. Synthetic data need it, or else `simulate`. */
  expand?(values: Float64Array): Float64Array;
  /**
   * The expected norm, in the range, of noise with this standard deviation in each channel. Without it, random
   * noise is sent through `reduce`, which must then be affine.
   */
  noiseNorm?(sigma: readonly number[]): number;
  /**
   * Where `reduce` only pads: the measurement is `operator`, applied to a vector of the range, plus `offset`. Samples
   * that are missing or differ in their noise are then fitted as they were measured.
   */
  readonly sampling?: { readonly operator: Operator; readonly offset?: Float64Array };
  /** Where the range holds coefficients, a linear map from it to a field, in which plots show the fit. */
  readonly view?: { readonly space: Space; from(values: Float64Array): Float64Array };
}

/** For a model whose unknown is not what the user asked for: coefficients, say, or a field on a padded grid. */
export interface Answer {
  readonly space: Space;
  /** The unknown holds values of the answer itself, on a larger grid, so that bounds on it have meaning. */
  readonly pointwise?: boolean;
  /** `from` only interpolates, so a band may be found on the unknown's own grid. */
  readonly interpolates?: boolean;
  /**
   * Independent changes of an unknown, each by one standard deviation, where it is only extrapolated from the samples. The
   * default method's band takes in as much of each as the data do not rule out.
   */
  extrapolated?(unknown: Float64Array): Float64Array[];
  /** Affine in the unknown. */
  from(unknown: Float64Array, measured: Float64Array): Float64Array;
}

/** A further field that follows from a solution. */
export interface DerivedField extends Field {
  /** Its change, to first order, with those of the unknown and the free amplitudes. It may lie on a coarser grid. */
  change(unknown: Float64Array, amplitudes: Readonly<Record<string, number>>): Field;
}

/** A true solution as `synthetic` was given it. */
export interface Truth {
  readonly real: FunctionOption;
  readonly imag?: FunctionOption;
}

/** Exact data, in the space of the measurement, and the answer that they come from. */
export interface Simulation {
  readonly data: Float64Array;
  readonly truth: Float64Array;
  /** How many times finer the discretization behind the data was. 1 is the model's own: the inverse crime. */
  readonly refinement?: number;
  /**
   * The true values of findings that are samples in the answer's space, by name. For each, `details.forward` gains the
   * relative error, under that name followed by `Error`.
   */
  readonly trueFindings?: Readonly<Record<string, Float64Array>>;
}

interface ModelBase<Details extends Findings> {
  /** Where the unknown lives. Its weights must be positive. */
  readonly domain: Space;
  /** Where `apply` lands. */
  readonly range: Space;
  readonly measurement?: Measurement;
  readonly answer?: Answer;
  /**
   * Named vectors of the range, such as a baseline, that the data hold with unknown real amplitudes. They are fitted with
   * no penalty and no bounds under every method, from the matrix and not the spectrum. See `problem.freeAmplitudes`.
   */
  readonly freeColumns?: Readonly<Record<string, Float64Array>>;
  /** Inner structure for the methods that need it. See `defineStructure`. */
  readonly structures?: Readonly<Record<string, unknown>>;
  /**
   * The same equation with `factor` times as many intervals, so that synthetic data escape the inverse crime. Its range
   * may be finer too, and is then interpolated, or stay as it is. Scattered points must stay.
   */
  refined?(factor: number, task: Task): Awaitable<Model>;
  /**
   * An estimate, such as a second mesh gives, of what the discretization alone leaves in the residual at an unknown.
   * It counts as noise.
   */
  discretizationError?(unknown: Float64Array, measured: Float64Array, task: Task): Awaitable<Float64Array>;
  /** Makes synthetic data its own way, in place of sampling the truth on the domain and applying the model. */
  simulate?(truth: Truth, refinement: number, task: Task): Awaitable<Simulation>;
  /** The model's own example, which `synthetic` uses when given no truth. */
  example?(): Simulation;
  /** The model to use when the channels are known to carry noise of these different sizes. */
  balanced?(sigma: readonly number[]): Model<Details>;
  /** Estimates each channel's noise for `balanced` where no sigma is given. Only the ratios count. */
  channelNoise?(measured: Float64Array): number[];
  /** The answer for data that are exact up to rounding, if it can be had. It is the truth of data in closed form. */
  exactAnswer?(measured: Float64Array, task: Task): Awaitable<Float64Array | undefined>;
  /**
   * The model to use once the measured values are known, where the answer's grid or unit follows from them. With
   * `mayGuess`, the method is to find the kind of noise by itself.
   */
  adapted?(measured: Float64Array, about?: { missing?: Uint8Array; mayGuess?: boolean }): Model<Details>;
  /** A linear map from a residual to a correction of the unknown that roughly undoes the model. */
  approximateInverse?(residual: Float64Array): Float64Array;
  /** The factor by which an iteration should scale those corrections. 1 by default. */
  readonly inverseRelaxation?: number;
  /** Where an iteration should start, given the data in the range. Zero by default. */
  start?(data: Float64Array, task: Task): Awaitable<Float64Array>;
  /**
   * Further fields and figures that belong to a solution, for `details.forward`. The summary and the report show those
   * that are numbers. `problem` knows the noise.
   */
  findings?(unknown: Float64Array, measured: Float64Array, task: Task, problem: Problem): Awaitable<Details>;
  /** Fields that are shown beside the answer, each with a band where the method has one. */
  derived?(unknown: Float64Array, task: Task, problem: Problem): Awaitable<Record<string, DerivedField>>;
  /** The words and the unit in which plots name `value` and each derived field, given the units of the data. */
  labels?(units: Readonly<Record<string, string>>): Record<string, readonly [string, (string | undefined)?]>;
}

/** A linear map, given by its action. */
export interface LinearMap {
  /** Must leave its argument as it is. */
  apply(unknown: Float64Array): Float64Array;
  /** The plain transpose of `apply`, with no weights. On complex vectors that is the conjugate transpose. */
  adjoint?(values: Float64Array): Float64Array;
  /** The matrix of `apply`. It is called at most once, and only when needed. */
  matrix?(task: Task): Awaitable<Matrix>;
}

/** data = apply(unknown) + offset. Give what you have; the rest is derived. */
export interface LinearModel<Details extends Findings = Findings> extends ModelBase<Details>, LinearMap {
  readonly nonlinear?: false;
  /** With `full`, a large matrix is factored whole even where its leading modes would do. */
  readonly factorization?: 'auto' | 'full';
  /** The data that a zero unknown gives. */
  readonly offset?: Float64Array;
  /** Where the offset is uncertain too, the norm of all noise in the residual, from that of the data's and their count. */
  totalNoise?(measured: number, samples: number): number;
  /** Called at most once, and only when needed. */
  spectrum?(task: Task): Awaitable<Spectrum>;
  /** Whether the spectrum labels its modes with frequencies. */
  readonly hasFrequencies?: boolean;
  /**
   * Where the unknown is a sum of one part per measured channel, the spectrum of each part. Its `output.analyze`
   * takes that channel as it was measured.
   */
  channelSpectra?(task: Task): Awaitable<readonly Spectrum[]>;
}

/** data = apply(unknown). */
export interface NonlinearModel<Details extends Findings = Findings> extends ModelBase<Details> {
  readonly nonlinear: true;
  /** The unknown is positive, and varies by factors about `start`. Priors are centred there, the default's in the logarithm. */
  readonly positive?: boolean;
  /** Throws an error with the code `inadmissible` for an unknown that the equation cannot take. */
  apply(unknown: Float64Array, task: Task): Awaitable<Float64Array>;
  /** The derivative of `apply`. Without it, differences are taken. */
  linearize?(unknown: Float64Array, task: Task): Awaitable<LinearMap>;
}

/** A discretized equation: the map from the unknown to the data. */
export type Model<Details extends Findings = Findings> = LinearModel<Details> | NonlinearModel<Details>;

/** The space of the data that a model takes. */
export function measuredSpace(model: Model): Space {
  return model.measurement?.space ?? model.range;
}

/** The space of the answer that a model gives. */
export function answerSpace(model: Model): Space {
  return model.answer?.space ?? model.domain;
}

/** Whether a model's unknown holds values at points, and not coefficients. */
export function isPointwise({ answer }: Model): boolean {
  return !answer || !!answer.pointwise;
}

/** A model with its data: all that a regularizer works from. Whatever the model lacks is derived on demand. */
export interface Problem {
  readonly model: Model;
  /** The data as they were measured. */
  readonly measured: Field;
  /** The data in the model's range. */
  readonly data: Float64Array;
  /** The number of real values in `data`, less any that are missing. */
  readonly samples: number;
  readonly noise: Noise | undefined;
  /** Whether samples are weighted by their own sigma, which puts the model's own spectrum out of use. */
  readonly whitened: boolean;
  /** The data are counts. The weights then stand for their variance, and `penalizedPath` takes their exact misfit. */
  readonly likelihood?: 'poisson';
  /** data − model(unknown) − the best fit of any free columns, unweighted, and 0 at a missing sample. */
  residual(unknown: Float64Array): Promise<Float64Array>;
  /** The amplitudes of the model's free columns that go with an unknown. */
  freeAmplitudes(unknown: Float64Array): Promise<Record<string, number>>;
  /** A vector of the range in the coordinates of `system`, where its Euclidean norm is its norm. */
  weigh(values: Float64Array): Float64Array;
  /** Linear models only. */
  system(): Promise<LinearSystem>;
  /** Linear models only: the model's spectrum, or else an SVD, or for a large operator a Krylov projection. */
  modes(): Promise<Modes>;
  /** One problem per measured channel, whose solutions add up, if the model splits so. */
  channelModes(): Promise<readonly Modes[] | undefined>;
  /** The linear problem, in the same unknown, that agrees with this one to first order at a point. */
  linearized(unknown: Float64Array): Promise<Problem>;
  /** The same linear problem with its solutions measured from a guess, so that regularization pulls towards it. */
  around(guess: Float64Array): Problem;
  /** The same problem for other measured values. */
  withData(measured: Float64Array): Problem;
}
