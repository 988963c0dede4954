// The SVD of a system's matrix. Where the operator is Q·B and Q has orthonormal columns, B = UΣVᵀ gives (QU)ΣVᵀ, at the
// cost of B alone. Free columns in the range of Q are projected out of B.

import { norm, type Svd, subtract, svdSteps } from '@wellposed/numerics';
import {
  chain,
  checkMemory,
  formOf,
  type LinearSystem,
  type Operator,
  rootWeights,
} from '@wellposed/operators';
import { linearSystem, type Workbench } from '../system.js';
import { type Weighting, weightingOf } from '../weighting.js';

/** A vector with less than this share of its length outside a range lies in it. */
const INSIDE = 1e-12;

/** The two parts of an operator that ends in an isometry, if the weighting leaves that one an isometry. */
export function splitIsometry(operator: Operator, { operators, free }: Weighting) {
  const form = formOf(operator);
  const outer = form?.kind === 'chain' ? form.parts.at(-1) : undefined;
  if (form?.kind !== 'chain' || !outer || formOf(outer)?.kind !== 'isometry') return undefined;
  if (operators.length > (free ? 1 : 0) || rootWeights(outer.domain)) return undefined;
  const columns = Object.entries(free?.columns ?? {});
  const isInside = (column: Float64Array) =>
    norm(subtract(column, outer.apply(outer.adjoint(column)))) <= INSIDE * norm(column);
  if (!columns.every(([, column]) => isInside(column))) return undefined;
  const inner = { ...chain(...form.parts.slice(0, -1)), domain: operator.domain };
  const projected = Object.fromEntries(columns.map(([name, column]) => [name, outer.adjoint(column)]));
  return { inner, outer, weighting: weightingOf(inner.range, undefined, projected) };
}

export async function factorSystem(
  system: LinearSystem,
  split: ReturnType<typeof splitIsometry>,
  bench: Workbench,
): Promise<Svd> {
  const factor = async ({ rows, columns, matrix }: LinearSystem) => {
    // Beside the matrix: a copy that becomes the reflectors, and the rotations.
    const bytes = 8 * (rows * columns + 2.5 * Math.min(rows, columns) ** 2);
    checkMemory(
      bytes,
      `the SVD of a ${rows} × ${columns} matrix`,
      'regularizer',
      'Use fewer points, or "cgls".',
    );
    return bench.task.run('factoring the matrix', svdSteps(await matrix()));
  };
  if (!split) return factor(system);
  const { inner, outer, weighting } = split;
  const svd = await factor(linearSystem(inner, outer.adjoint(system.data), weighting, bench));
  return {
    ...svd,
    projectLeft: (values) => svd.projectLeft(outer.adjoint(values)),
    expandLeft: (coefficients) => outer.apply(svd.expandLeft(coefficients)),
  };
}
