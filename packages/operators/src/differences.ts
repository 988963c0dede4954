// The derivative of order p along an axis as p! times the divided differences f[xᵢ, …, xᵢ₊ₚ], on any spacing.

import { alongAxis, sizeOf } from '@wellposed/numerics';
import { stack } from './combine.js';
import { inputError } from './errors.js';
import { meshDerivative } from './mesh-differences.js';
import type { Operator } from './operator.js';
import { restriction } from './pointwise.js';
import { type Axis, nodesOf } from './space/grid.js';
import { countedSpace, lengthOf, type Space } from './space/space.js';

/** `free` drops the differences that would reach past an end. `zero` keeps them, with zeros beyond the end. */
export type Ends = 'free' | 'zero';

/** A band matrix along one axis: row i weighs the nodes from `first + i` on. */
interface Stencil {
  readonly first: number;
  readonly rows: readonly Float64Array[];
}

/** order! times the divided differences, each row weighted by the root of the share of the axis that it spans. */
function stencilOf(axis: Axis, order: number, ends: Ends): Stencil {
  const nodes = nodesOf(axis);
  const last = nodes.length - 1;
  const [startStep, endStep] = last > 0 ? [nodes[1] - nodes[0], nodes[last] - nodes[last - 1]] : [1, 1];
  const meanStep = last > 0 ? (nodes[last] - nodes[0]) / last : 1;
  const node = (index: number) =>
    index < 0
      ? nodes[0] + index * startStep
      : index > last
        ? nodes[last] + (index - last) * endStep
        : nodes[index];
  const first = ends === 'zero' ? -order : 0;
  const rows = Array.from({ length: Math.max(0, nodes.length - order - 2 * first) }, (_, row) => {
    const start = first + row;
    const share = Math.sqrt((node(start + order) - node(start)) / (order * meanStep));
    return new Float64Array(order + 1).map((_, own) => {
      let weight = share;
      for (let other = 0; other <= order; other++) {
        if (other > 0) weight *= other;
        if (other !== own) weight /= node(start + own) - node(start + other);
      }
      return weight;
    });
  });
  return { first, rows };
}

function sweep(
  { first, rows }: Stencil,
  line: Float64Array,
  output: Float64Array,
  transposed: boolean,
): void {
  const nodes = transposed ? output.length : line.length;
  output.fill(0);
  rows.forEach((weights, row) => {
    for (let tap = Math.max(0, -first - row); tap < weights.length && first + row + tap < nodes; tap++) {
      if (transposed) output[first + row + tap] += weights[tap] * line[row];
      else output[row] += weights[tap] * line[first + row + tap];
    }
  });
}

/** The derivative of one order along one axis, of every plane of a vector. */
function alongOneAxis(domain: Space, axis: number, order: number, ends: Ends): Operator {
  const { grid } = domain;
  const planes = lengthOf(domain) / grid.size;
  const stencil = stencilOf(grid.axes[axis], order, ends);
  const { shape } = grid;
  const from = [planes * sizeOf(shape.slice(0, axis)), shape[axis], sizeOf(shape.slice(axis + 1))];
  const to = [from[0], stencil.rows.length, from[2]];
  return {
    domain,
    range: countedSpace(sizeOf(to)),
    apply: (values) =>
      alongAxis(values, from, 1, to[1], (line, output) => sweep(stencil, line, output, false)),
    adjoint: (values) =>
      alongAxis(values, to, 1, from[1], (line, output) => sweep(stencil, line, output, true)),
  };
}

/**
 * The derivatives of one order along every axis, stacked, in the units of the axes (in the logarithm, on a
 * logarithmic axis). An axis too short for the order contributes nothing. On a mesh, the order is 1 or 2 and the ends are free.
 */
export function derivativeOperator(space: Space, order: number, ends: Ends = 'free'): Operator {
  const { elements, scattered } = space.grid;
  if (!Number.isInteger(order) || order < 1)
    throw inputError(`there is no derivative of order ${order}. Give a whole number of at least 1.`);
  if (scattered && !elements)
    throw inputError(
      'scattered points have no neighbours to take differences between. Use a grid or a mesh.',
    );
  if (elements) {
    if ((order === 1 || order === 2) && ends === 'free') return meshDerivative(space, elements, order);
    throw inputError(
      'on a mesh there are only first and second derivatives, with free ends. Use one of those.',
    );
  }
  const parts = space.grid.axes
    .map((_, axis) => alongOneAxis(space, axis, order, ends))
    .filter((part) => lengthOf(part.range) > 0);
  return parts.length > 0 ? stack(...parts) : restriction(space, []);
}
