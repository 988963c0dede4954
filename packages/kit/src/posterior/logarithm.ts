// A positive unknown, such as a conductivity, varies by factors. Its prior is therefore put on w = ln(unknown/start),
// where no step can leave what the model admits, and where zero is the model's own best guess.
import type { NonlinearModel, Path, Problem } from '@wellposed/core';
import { type Limits, matrixFrom, maxAbs, multiplyEach, quantile } from '@wellposed/numerics';
import { inputError, type PriorFamily, type Task } from '@wellposed/operators';
import type { PosedProblem } from '../released/problem.js';

function logarithmicModel(
  model: NonlinearModel,
  unknownOf: (w: Float64Array) => Float64Array,
): NonlinearModel {
  const { domain, range, measurement, linearize } = model;
  return {
    ...{ domain, range, measurement, nonlinear: true },
    apply: (w, task) => model.apply(unknownOf(w), task),
    linearize:
      linearize &&
      (async (w, task) => {
        const at = unknownOf(w);
        const slope = await linearize.call(model, at, task);
        const { adjoint, matrix } = slope;
        return {
          apply: (change) => slope.apply(multiplyEach(change, at)),
          adjoint: adjoint && ((values) => multiplyEach(adjoint.call(slope, values), at)),
          matrix:
            matrix &&
            (async (later) => {
              const { rows, columns, values } = await matrix.call(slope, later);
              return matrixFrom(rows, columns, (row, column) => values[row * columns + column] * at[column]);
            }),
        };
      }),
  };
}

/** The problem and its bounds in w, and the way back. There is none unless the model says that its unknown is positive. */
export async function inLogarithm<Bounds extends Limits>(problem: Problem, bounds: Bounds, task: Task) {
  const { model, data } = problem;
  if (!model.nonlinear || !model.positive || model.answer) return undefined;
  const start = await model.start?.(data, task);
  const unit = start ? quantile(start, 0.5) : 1;
  const unknownOf = (w: Float64Array) => w.map((value) => unit * Math.exp(value));
  const { min = 0, max } = bounds;
  if (max !== undefined && max <= 0)
    throw inputError('the unknown of this model is positive. Raise this, or leave it out.', {
      place: 'regularizer.max',
    });
  const logarithm = (bound = 0) => (bound > 0 ? Math.log(bound / unit) : undefined);
  return {
    problem: (problem as PosedProblem).withModel(logarithmicModel(model, unknownOf)),
    bounds: { ...bounds, min: logarithm(min), max: logarithm(max) },
    unknownOf,
    logarithmOf: (unknown: Float64Array) => unknown.map((value) => Math.log(value / unit)),
  };
}

/** The variance of the level of w, as a multiple of that about the level. */
const LEVEL_VARIANCE = 100;

/** The same prior about a level that is all but free. The constant that fits best is often not the level of the field. */
export function withFreeLevel(prior: PriorFamily): PriorFamily {
  return {
    ...prior,
    covariances: (points) =>
      prior.covariances(points).map((covariance) => {
        const largest = maxAbs(points.scaled[0].map((_, point) => covariance(point, point)));
        return (first, second) => covariance(first, second) + LEVEL_VARIANCE * largest;
      }),
  };
}

/** The path of the unknown itself. The middle and the ends of a band stay what they are under an increasing map. */
export function mappedPath<Own extends Path>(path: Own, unknownOf: (w: Float64Array) => Float64Array): Own {
  return {
    ...path,
    async solve(parameter) {
      const solution = await path.solve(parameter);
      const { unknown, band, draws } = solution;
      return {
        ...solution,
        unknown: unknownOf(unknown),
        band: band && { lower: unknownOf(band.lower), upper: unknownOf(band.upper) },
        draws: draws && (async (count: number) => (await draws(count)).map(unknownOf)),
      };
    },
  };
}
