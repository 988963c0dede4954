import type { Awaitable, Band, Modes, SpectralFilter } from '@wellposed/operators';
import type { Findings, Trouble, Warning } from './common.js';

/** The parameter of a method. A real one is positive, and is searched in its logarithm. */
export interface Parameter {
  readonly name: string;
  readonly integer?: boolean;
  /** An integer that is itself a logarithm to base 2, such as a wavelet level. It may be negative. */
  readonly dyadic?: boolean;
  /** The end of the range that regularizes most. It may be the larger or the smaller number. */
  readonly smoothest: number;
  readonly roughest: number;
  /** The part of the range, smooth end first, in which the cut passes through the spectrum. */
  readonly active?: readonly [number, number];
  /** The solution moves in jumps, so it has no derivative in the parameter. */
  readonly stepwise?: boolean;
  /** Bounds may regularize by themselves, so that the fit and its degrees of freedom level off at the rough end. */
  readonly saturates?: boolean;
  /** Each value is reached through those before it, so a rule should walk and not leap. */
  readonly sequential?: boolean;
  /** Each value takes a nonlinear solve, so a rule should ask for few, and for the rough ones last. */
  readonly costly?: boolean;
}

/** What is cheap to know of the solution at one parameter value. */
export interface PathPoint {
  /** The value asked for, or the last one where an iteration ended before it. */
  readonly parameter: number;
  readonly residualNorm: number;
  /** The norm that the method keeps small. */
  readonly solutionNorm: number;
  /** The trace of the influence matrix H, which takes the data to the fit. */
  readonly degreesOfFreedom?: number;
  /** The trace of H². */
  readonly influenceSquared?: number;
}

/** What a method's a priori formula is given. */
export interface APrioriInput {
  /** δ, the size of the noise. */
  readonly noise: number;
  /** E, a bound on the solution's smoothness norm. */
  readonly bound: number;
  /** p, the order of that norm, if the user gave one. */
  readonly smoothness: number | undefined;
}

/** A family of solutions as a rule sees it. */
export interface Curve {
  /** Set in a study, which keeps no curves: a rule may skip the points that serve only its plot. */
  readonly unplotted?: boolean;
  readonly parameter: Parameter;
  /** The number of real data values. */
  readonly samples: number;
  /** The residual norm that no parameter can go below, if known. */
  readonly residualFloor?: number;
  /** The highest ν for which the method gains from a solution of the form (A*A)^(ν/2)·w, if stated. Tikhonov's is 2. */
  readonly qualification?: number;
  /** The method's own choice, if it has one. */
  readonly preferred?: { readonly parameter: number; readonly reason: string };
  /** For a spectral filter. `filterPath` provides it. */
  readonly spectral?: SpectralFilter;
  at(parameter: number): Awaitable<PathPoint>;
  /** The norm of the difference between two solutions. */
  distance(from: number, to: number): Awaitable<number>;
  aPriori?(priors: APrioriInput): number;
}

/** A solution mode by mode, as the Picard plot shows it. */
export interface ModalSolution {
  readonly modes: Modes;
  /** The share of each mode that is kept. */
  readonly factors: Float64Array;
  /** The solution's coefficients, where they are not factor × the data's coefficient / gain. */
  readonly coefficients?: Float64Array;
  /** The leading modes of a large matrix that the solution draws on, where those are more than its factors show. */
  readonly modesNeeded?: number;
}

/** One solution on a path. */
export interface Solution<Details extends Findings = Findings> {
  readonly unknown: Float64Array;
  /** The parameter value that the solution belongs to, where that is not the one asked for. */
  readonly parameter?: number;
  /** Why it was chosen, where the method knows that only once it is built. It replaces the reason of the rule. */
  readonly reason?: string;
  readonly band?: Band;
  /** Joint draws of the unknown from its posterior, within any bounds, from which intervals come. A count always gives the same. */
  draws?(count: number): Promise<Float64Array[]>;
  /** It was fitted to the samples alone, so it is not held to the data that a model made up around them. */
  readonly sampled?: boolean;

  /** The method's estimate of the noise's norm in the residual. */
  readonly noiseNorm?: number;
  readonly trouble?: Trouble;
  /** Doubts about this very solution. They reach the result only if it is the one chosen. */
  readonly warnings?: readonly Warning[];
  readonly details?: Details;
}

/** Solutions indexed by one parameter: what a regularizer makes of a problem. */
export interface Path<Details extends Findings = Findings> extends Curve {
  /** One curve per measured channel, where each takes a parameter of its own. */
  readonly channels?: readonly Curve[];
  /**
   * For a path that is an approximation, a closer one if the value chosen calls for it. The rule then chooses again, so
   * the sequence must end.
   */
  closer?(chosen: number, trouble?: Trouble): Awaitable<Path<Details> | undefined>;
  /** For a path that filters modes and is not `spectral`, the solution mode by mode at a parameter value. */
  modal?(parameter: number): ModalSolution;
  /** Builds a solution. */
  solve(parameter: number): Awaitable<Solution<Details>>;
  /** Builds the solution for the value that was chosen, where that has more than `solve` gives, such as a band. */
  finish?(parameter: number): Awaitable<Solution<Details>>;
  /** With `channels`, builds the solution from one value per channel. */
  solveChannels?(parameters: readonly number[]): Awaitable<Solution<Details>>;
}
