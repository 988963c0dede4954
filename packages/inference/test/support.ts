import { finish, linspace } from '@wellposed/numerics';
import { denseOperator, productGrid, spaceOn } from '@wellposed/operators';
import { linearProblem, weightingOf } from '@wellposed/solvers';

export const task = {
  signal: new AbortController().signal,
  checkpoint: () => undefined,
  run: async (_, steps) => finish(steps),
  progress() {},
  iteration() {},
  warn() {},
};

const line = (size) => spaceOn(productGrid([{ name: 't', values: linspace(0, 1, size) }]));

/** The problem of a matrix between two even grids. */
export function problemOf(matrix, data, { weights, free, noise } = {}) {
  const operator = denseOperator(matrix, line(matrix.columns), line(matrix.rows));
  const weighting = weightingOf(operator.range, weights, free);
  const cache = { remember: async (_owner, _key, compute) => compute() };
  return {
    ...linearProblem({ operator, data, weights, weighting, noise }, { task, cache }),
    answer: { space: operator.domain, pointwise: true },
    reduced: false,
  };
}
