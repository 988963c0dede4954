import type { Modes, Operator, Space, Spectrum } from '@wellposed/operators';
import type { LinearProblem } from '@wellposed/solvers';

/** What inference works from: a linear problem, and how its unknown gives the answer. */
export interface InverseProblem extends LinearProblem {
  readonly answer: {
    readonly space: Space;
    /** The unknown holds values at points, and not coefficients. */
    readonly pointwise: boolean;
    /** `from` only interpolates, so it takes a band about the unknown to one about the answer. */
    readonly interpolates?: boolean;
    /** Independent changes of an unknown, each by one standard deviation, where it is only extrapolated. */
    extrapolated?(unknown: Float64Array): Float64Array[];
    /** Affine. Left out where the unknown is the answer. */
    from?(unknown: Float64Array): Float64Array;
  };
  /** `data` are not the samples, but were padded, merged or mapped from them. */
  readonly reduced: boolean;
  /** Where the samples were padded: the same unknown, fitted to the samples alone. */
  sampled?(): Promise<InverseProblem>;
  /** Where samples are weighted: the modes without the weights. */
  unweighted?(): Promise<Modes>;
  /** Where weights put the operator's own spectrum out of use: the problem for other samples, complete and equally noisy. */
  readonly even?: EvenProblems;
}

/** One operator with a spectrum, for any samples that are complete and equally noisy. */
export interface EvenProblems {
  /** `sigma` is the noise of one real entry, if known. */
  for(samples: Float64Array, sigma: number | undefined): Promise<InverseProblem>;
  readonly spectrum: () => Promise<Spectrum>;
  /** Picks the samples from the operator's range, where that is padded. */
  readonly sampling?: Operator;
}

export const answerTo = ({ answer }: InverseProblem, unknown: Float64Array) =>
  answer.from?.(unknown) ?? unknown;
