// The minimizers of misfit + λ·penalty within bounds, as a path in λ. The solver follows from the structure.

import type { Path, Problem } from '@wellposed/core';
import { answerTo } from '@wellposed/inference';
import { inputError, type Task } from '@wellposed/operators';
import { isBounded, type PenalizedOptions, penalizedSolver } from '@wellposed/solvers';
import { inverseProblemOf, sampledProblemOf } from '../released/problem.js';
import { solvedPath } from './solved-path.js';

/** What a solve with a penalty finds. */
export type PenalizedDetails = {
  /** The total variation, where that is the penalty. */
  readonly variation?: number;
  /** The number of flat pieces of a variation, where the solver finds them exactly. */
  readonly pieces?: number;
  readonly iterations: number;
};

/**
 * The path of the minimizers of a linear problem's misfit plus a penalty, within bounds. Counts have their exact misfit.
 * A penalty that is not quadratic is fitted to the samples alone, and leaves the border of a padded model unknown.
 */
export async function penalizedPath(
  problem: Problem,
  options: PenalizedOptions,
  task: Task,
): Promise<Path<PenalizedDetails>> {
  const isQuadratic = options.penalty !== 'variation' && options.penalty !== 'absolute';
  const sampled = isQuadratic ? undefined : await sampledProblemOf(problem);
  const linear = sampled ?? (await inverseProblemOf(problem));
  const solver = await penalizedSolver(linear, options, task);
  const solving = (solve: typeof solver.at) => async (lambda: number) => {
    if (!isQuadratic && !(lambda > 0))
      throw inputError('this method needs a λ above 0. Give a positive one.', { place: 'rule' });
    const { pieces, iterations, ...solved } = await solve(lambda);
    const details =
      options.penalty === 'variation'
        ? { variation: solved.solutionNorm, ...(pieces && { pieces }), iterations }
        : { iterations };
    return { ...solved, details, sampled: !!sampled };
  };
  // A solution that is not quadratic is smooth in λ only between the values at which a jump opens or closes.
  const parameter = {
    name: 'lambda',
    ...solver.range,
    costly: true,
    stepwise: !isQuadratic,
    saturates: isQuadratic && isBounded(options),
  };
  const { rows: samples } = linear.system;
  const path = solvedPath({ parameter, samples }, solving(solver.at));
  return {
    ...path,
    async finish(lambda) {
      const { uncertainty, ...solution } = await solving(solver.solve)(lambda);
      if (isQuadratic) return solution;
      const point = problem.noise ? undefined : await path.at(lambda);
      const left = Math.max(1, samples - (point?.degreesOfFreedom ?? 0));
      const { band, draws } = uncertainty(point ? point.residualNorm / Math.sqrt(left) : solver.sigma);
      // A band about coefficients says nothing of the answer's values.
      if (!linear.answer.pointwise) return { ...solution, draws };
      const { lower, upper } = await band();
      return { ...solution, draws, band: { lower: answerTo(linear, lower), upper: answerTo(linear, upper) } };
    },
  };
}
