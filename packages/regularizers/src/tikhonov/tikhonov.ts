import {
  cutModes,
  defineRegularizer,
  filterPath,
  isBounded,
  lengthOf,
  type Method,
  type Model,
  type Path,
  type Problem,
  scaling,
  systemBox,
  type Task,
} from '@wellposed/kit';
import type { Matrix } from '@wellposed/numerics';
import { boundsObjection } from '../shared/bound-options.js';
import { pointwiseObjection } from '../shared/pointwise.js';
import { aroundPrior } from '../shared/prior.js';
import { boundedPath } from './bounded.js';
import { hilbertScaleModes, tikhonovFilter } from './filter.js';
import { type TikhonovOptions, tikhonovOptions } from './options.js';
import { penaltyMatrix, penaltyOf } from './penalty.js';
import { projectedGradient } from './projected-gradient.js';
import { standardForm } from './standard-form.js';

/** With more unknowns than this, a bounded solve is too slow to repeat at every λ that a rule tries. */
const EXACT_BOUNDS = 400;
/** A penalty matrix is factored up to this many unknowns. */
const DENSE_PENALTY = 5000;

export type TikhonovDetails = {
  /** The problem was too large to apply the bounds before λ was chosen. */
  readonly choseWithoutBounds?: true;
};

function objection(model: Model, options: TikhonovOptions): string | undefined {
  const { derivative, weights, penalty, prior } = options;
  const { domain } = model;
  if (derivative > 0 && domain.grid.scattered)
    return 'a "derivative" needs a grid, and this unknown lies on scattered points.';
  if ((derivative > 0 || weights !== undefined || penalty) && lengthOf(domain) > DENSE_PENALTY) {
    return `this penalty is a dense matrix, for at most ${DENSE_PENALTY} unknowns. Use "hilbertScale", or fewer points.`;
  }
  const pointwise = derivative > 0 || prior !== undefined;
  return (
    boundsObjection(model, options) ??
    (pointwise ? pointwiseObjection(model, '"derivative" and "prior"') : undefined)
  );
}

async function pathOf(
  problem: Problem,
  options: TikhonovOptions,
  task: Task,
): Promise<Path<TikhonovDetails>> {
  const { domain } = problem.model;
  const size = lengthOf(domain);
  const penalty = penaltyOf(options, domain);
  if (isBounded(options) && size <= EXACT_BOUNDS) {
    return boundedPath(
      await problem.system(),
      await penaltyMatrix(penalty ?? scaling(domain, new Float64Array(size).fill(1)), task),
      options,
      task,
    );
  }
  const general = async (matrix: Matrix) => {
    const system = await problem.system();
    const modes = await standardForm(await system.matrix(), system.data, matrix, system.toUnknown, task);
    return { ...modes, unpenalized: modes.unpenalized + (system.unpenalized ?? 0) };
  };
  const all = cutModes(
    await (penalty ? general(await penaltyMatrix(penalty, task)) : problem.modes()),
    options.modes,
  );
  const modes = options.hilbertScale === undefined ? all : hilbertScaleModes(all, options.hilbertScale);
  const filter = tikhonovFilter(modes);
  // When the penalty is the very norm that is bounded by E, the two terms balance at λ = δ/E.
  const smoothing = options.hilbertScale !== undefined || options.derivative > 0;
  const path = filterPath(
    modes,
    smoothing ? { ...filter, aPriori: ({ noise, bound }) => noise / bound } : filter,
  );
  if (!isBounded(options)) return path;
  const system = await problem.system();
  return {
    ...path,
    async solve(lambda) {
      const start = system.fromUnknown((await path.solve(lambda)).unknown);
      const box = systemBox(system, options);
      const { solution, trouble } = await projectedGradient(
        system,
        penalty ?? scaling(domain, new Float64Array(size).fill(1)),
        lambda,
        box,
        start,
        task,
      );
      return {
        unknown: box.toUnknown(solution),
        trouble,
        details: { choseWithoutBounds: true },
      };
    },
  };
}

/** The method with its options set, for other methods to build on. */
export function tikhonovMethod(options: TikhonovOptions, task: Task): Method<TikhonovDetails> {
  return {
    needs: options.hilbertScale === undefined ? ['linear'] : ['linear', 'frequencies'],
    objection: (model) => objection(model, options),
    filters: true,
    offers: () => ['degrees-of-freedom', 'a-priori'],
    path: (problem) => pathOf(aroundPrior(problem, options.prior), options, task),
  };
}

/** Minimizes ‖Ax − b‖² + λ²‖L(x − x₀)‖², within bounds if they are given. */
export const tikhonov = defineRegularizer({
  id: 'tikhonov',
  summary: 'Least squares with a penalty on the size or roughness of the solution, and optional bounds',
  options: tikhonovOptions,
  create: (options, { task }) => tikhonovMethod(options, task),
});
