import type { Awaitable, Band, Noise } from '@wellposed/operators';
import type { Findings, Trouble } from './common.js';
import type { Model, Problem } from './model.js';
import type { Curve, Path } from './path.js';
import type { Structure } from './structure.js';

/** Something that a method needs of a model. */
export type Need = 'linear' | 'nonlinear' | 'frequencies' | 'approximate-inverse' | Structure<unknown>;

/** Something that only some paths give. */
export type Offer = 'degrees-of-freedom' | 'a-priori';

/** States its needs, so that a combination that cannot work is refused before any computation. */
export interface Demanding {
  readonly needs?: readonly Need[];
  /** Any further reason why it cannot work on a model, with the cure. */
  objection?(model: Model): string | undefined;
}

/** A regularizer with its options set. */
export interface Method<Details extends Findings = Findings> extends Demanding {
  /**
   * If its path asks for `problem.modes()`, it does so once and is a filter on them, `spectral` or `modal`. A large
   * matrix is then factored only as far as the answer needs, and `path` is called once for each size tried.
   */
  readonly filters?: boolean;
  /**
   * Under `likelihood: auto` the kind of noise is found from the data, outliers are left out, and the model's own error
   * counts as noise. For other methods the noise is Gaussian.
   */
  readonly infersNoise?: boolean;
  /** What its path will give on a model. */
  offers?(model: Model): readonly Offer[];
  path(problem: Problem): Awaitable<Path<Details>>;
  /** Under a rule that `defers`: a path with a `preferred` point that takes the place of `path`, if the method has one. */
  preferred?(problem: Problem): Awaitable<Path<Details> | undefined>;
}

/** All that a rule sees. */
export interface RuleInput {
  readonly path: Curve;
  readonly noise: Noise | undefined;
  /** The relative error at a parameter value, for rules that need the `truth`. */
  error(parameter: number): Promise<number>;
  /** The residual at a parameter value, weighted so that its norm is `residualNorm`. A run always gives it. */
  residual?(parameter: number): Promise<Float64Array>;
  /** Which channel is being chosen for, where each has a parameter of its own. */
  readonly channel?: { readonly index: number; readonly count: number };
}

/** The function that a rule chose from. */
export interface RuleCurve {
  readonly label: string;
  readonly parameters: readonly number[];
  readonly values: readonly number[];
  /** The value sought, for a rule that solves an equation. */
  readonly target?: number;
}

/** What a rule returns. */
export interface Choice<Details extends Findings = Findings> {
  readonly parameter: number;
  /** In plain words, what was chosen and why. */
  readonly reason: string;
  readonly curve?: RuleCurve;
  /** The rule's estimate of the noise's norm in the residual. */
  readonly noiseNorm?: number;
  readonly trouble?: Trouble;
  readonly details?: Details;
}

/** A parameter rule with its options set. */
export interface Rule<Details extends Findings = Findings> {
  /** `noise` is met by a known sigma, and also by degrees of freedom, from which the rule must then estimate it. */
  readonly needs?: readonly (Offer | 'truth' | 'noise')[];
  /**
   * `norms`: given the noise, it asks only for residual and solution norms, which few modes give exactly.
   * `whole-spectrum`: it depends on the faintest modes, so a partial factorization will not do.
   */
  readonly reads?: 'norms' | 'whole-spectrum';
  /** Chooses one value for all channels, even where each could have its own. */
  readonly joint?: boolean;
  /** It takes a path's `preferred` point, where there is one. */
  readonly defers?: boolean;
  choose(input: RuleInput): Awaitable<Choice<Details>>;
}

/** A solution on its way through the refiners. */
export interface Estimate {
  readonly unknown: Float64Array;
  /** In the model's answer space. */
  readonly answer: Float64Array;
  readonly band?: Band;
}

/** A refined estimate. Give a new `unknown` alone and the answer follows from it; give neither to change nothing. */
export interface Refinement<Details extends Findings = Findings> extends Partial<Estimate> {
  /** Why it stopped. */
  readonly stop: string;
  readonly trouble?: Trouble;
  readonly details?: Details;
}

/** A refiner with its options set. */
export interface Refiner<Details extends Findings = Findings> extends Demanding {
  refine(estimate: Estimate, problem: Problem): Awaitable<Refinement<Details>>;
}
