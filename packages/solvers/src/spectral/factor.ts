// The SVD of a system's matrix. Where the operator is Q·B and Q has orthonormal columns, B = UΣVᵀ gives (QU)ΣVᵀ, at the
// cost of B alone. Free columns in the range of Q are projected out of B.

import { norm, type Svd, subtract, svdSteps } from '@wellposed/numerics';
import {
  chain,
  checkMemory,
  formOf,
  type LinearSystem,
  type Operator,
  restriction,
  rootWeights,
  weightedBlocks,
} from '@wellposed/operators';
import { linearSystem, type Resources } from '../system.js';
import { type Weighting, weightingOf } from '../weighting.js';

/** A vector with less than this share of its length outside a range lies in it. */
const INSIDE = 1e-12;

/** A weighted operator as an isometry after a short operator, if it ends in an isometry and the noise is independent. */
export function splitIsometry(
  operator: Operator,
  { free, correlation, whiten }: Weighting,
  weights: Float64Array | undefined,
) {
  const { domain, range } = operator;
  const form = formOf(operator);
  const parts = form?.kind === 'chain' ? [...form.parts] : [];
  let outer = parts.pop();
  const last = outer && formOf(outer);
  if (!outer || last?.kind !== 'isometry' || correlation || rootWeights(range)) return undefined;
  if (weights) {
    const { isometry, mixing } = weightedBlocks(range, last.blocks, weights);
    const present = Int32Array.from(weights.keys()).filter((entry) => weights[entry] > 0);
    outer = chain(isometry, restriction(range, present));
    parts.push(mixing);
  }
  const { apply, adjoint } = outer;
  const columns = Object.entries(free?.columns ?? {}).map(
    ([name, column]) => [name, whiten(column)] as const,
  );
  const isInside = (column: Float64Array) =>
    norm(subtract(column, apply(adjoint(column)))) <= INSIDE * norm(column);
  if (!columns.every(([, column]) => isInside(column))) return undefined;
  const inner = { ...chain(...parts), domain };
  const projected = Object.fromEntries(columns.map(([name, column]) => [name, adjoint(column)]));
  return { inner, outer, weighting: weightingOf(inner.range, undefined, projected) };
}

export async function factorSystem(
  system: LinearSystem,
  split: ReturnType<typeof splitIsometry>,
  resources: Resources,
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
    return resources.task.run('factoring the matrix', svdSteps(await matrix()));
  };
  if (!split) return factor(system);
  const { inner, outer, weighting } = split;
  const svd = await factor(linearSystem(inner, outer.adjoint(system.data), weighting, resources));
  return {
    ...svd,
    projectLeft: (values) => svd.projectLeft(outer.adjoint(values)),
    expandLeft: (coefficients) => outer.apply(svd.expandLeft(coefficients)),
  };
}
