// ½‖Ax − b‖² + λ·TV(x) as the solvers see it: in the model's own unknown, with the constant that fits best.

import {
  type Box,
  isBounded,
  type LinearSystem,
  operatorNorm,
  type Problem,
  planesOf,
  type Solved,
  type Task,
  unknownBox,
} from '@wellposed/kit';
import {
  clipEach,
  dot,
  type Limits,
  leastSquares,
  matrixFrom,
  norm,
  scaled,
  subtract,
} from '@wellposed/numerics';
import { type Variation, variationOf } from './variation.js';

/** The data cannot see a constant that the operator shrinks by this much more than it does other vectors. */
const UNSEEN = 1e-11;

export type VariationDetails = {
  /** TV(x). */
  readonly variation: number;
  /** The number of flat pieces, where the solver finds them exactly. */
  readonly pieces?: number;
  readonly iterations: number;
};

export type Solver = (lambda: number, near: Float64Array | undefined) => Promise<Solved<VariationDetails>>;

export interface Objective extends Pick<LinearSystem, 'data' | 'apply' | 'adjoint'> {
  readonly box: Box;
  readonly isBounded: boolean;
  readonly variation: Variation;
  /** The model's free columns, each of which adds a degree of freedom. */
  readonly unpenalized: number;
  /** ‖A‖, or 1 for a zero operator. */
  readonly gain: number;
  /** The solution from `flatLambda` on, and the number of its levels that the data decide. */
  readonly flat: Float64Array;
  readonly flatFreedom: number;
  readonly flatLambda: number;
  /** Adding a constant to the unknown leaves the data as they are. */
  readonly levelUnseen: boolean;
}

/** The gradient less its sum, which a bound on the constant takes up. Only the nodes outside the padding can do so. */
function unresisted(gradient: Float64Array, padding: Uint8Array | undefined): Float64Array {
  if (!padding) return gradient;
  const share = gradient.reduce((a, b) => a + b) / padding.reduce((count, flag) => count + 1 - flag, 0);
  return gradient.map((value, node) => (padding[node] ? value : value - share));
}

export async function objectiveOf(problem: Problem, limits: Limits, task: Task): Promise<Objective> {
  const { min = -Infinity, max = Infinity } = limits;
  const system = await problem.system();
  const { data, columns, unpenalized = 0 } = system;
  const { domain } = problem.model;
  const apply = (values: Float64Array) => system.apply(system.fromUnknown(values));
  const adjoint = (residual: Float64Array) => system.fromUnknown(system.adjoint(residual));
  const gain = (await task.run('measuring the operator', operatorNorm(system, system.columns))) || 1;

  const flat = new Float64Array(columns);
  const seen = planesOf(domain, flat)
    .map((plane) => {
      plane.fill(1);
      const image = scaled(apply(flat), 1 / gain);
      plane.fill(0);
      return { plane, image };
    })
    .filter(({ plane, image }) => dot(image, image) > UNSEEN ** 2 * plane.length);
  if (seen.length > 0) {
    const images = matrixFrom(data.length, seen.length, (row, column) => seen[column].image[row]);
    for (const [index, level] of leastSquares(images, data).entries()) seen[index].plane.fill(level / gain);
  }
  flat.set(clipEach(flat, limits));
  const variation = variationOf(problem.model);
  const residual = subtract(apply(flat), data);
  const padding = isBounded(limits) ? system.padding?.() : undefined;
  const isExact = norm(residual) <= 8 * Number.EPSILON * norm(data);
  return {
    data,
    apply,
    adjoint,
    box: unknownBox(system, limits),
    isBounded: isBounded(limits),
    variation,
    unpenalized,
    gain,
    flat,
    flatFreedom: unpenalized + seen.filter(({ plane }) => plane[0] > min && plane[0] < max).length,
    flatLambda: isExact ? 0 : variation.flattening(unresisted(adjoint(residual), padding)),
    levelUnseen: seen.length * domain.grid.size < columns,
  };
}

/** A solution's own figures. */
export function measure({ apply, data, variation }: Objective, unknown: Float64Array) {
  return { unknown, residualNorm: norm(subtract(apply(unknown), data)), solutionNorm: variation.of(unknown) };
}
