// A Ritz triplet stands for all the operator's modes of about its singular value, and holds all their noise. Were it counted
// once, the degrees of freedom would come out far too few, and a rule would fit the noise. So the modes that the projection
// misses are counted by stochastic Lanczos quadrature, and each triplet is repeated to match.

import {
  addScaled,
  createRandom,
  norm,
  orthonormalSet,
  type Steps,
  scaled,
  svdSteps,
  unitVector,
} from '@wellposed/numerics';
import type { LinearSystem, Modes } from '@wellposed/operators';
import { svdModes } from '../spectral/modes.js';
import { copiesOf, wholeCounts } from './copies.js';
import { bidiagonalMatrix, type Krylov } from './krylov.js';

/**
 * The gains that a vector of the range is made of, and its component along each. One side is kept orthogonal, or it would
 * find fewer modes than the data's own projection does in as many steps.
 */
function* quadrature(
  system: LinearSystem,
  probe: Float64Array,
  steps: number,
): Steps<[Float64Array, Float64Array]> {
  const entries: number[] = [];
  const right = orthonormalSet(system.columns);
  let [current, previous]: Float64Array[] = [
    scaled(probe, 1 / norm(probe)),
    new Float64Array(system.columns),
  ];
  while (entries.length < 2 * steps) {
    const isRight = entries.length % 2 === 0;
    const next = Float64Array.from(isRight ? system.adjoint(current) : system.apply(current));
    addScaled(next, -(entries.at(-1) ?? 0), previous);
    if (isRight) for (const _ of right.clear(next)) yield entries.length / (2 * steps);
    const length = norm(next);
    if (!(length > Number.EPSILON * (entries[0] ?? 0))) break;
    if (isRight) right.add(next);
    entries.push(length);
    [current, previous] = [scaled(next, 1 / length), current];
    yield entries.length / (2 * steps);
  }
  const matrix = bidiagonalMatrix(entries);
  const small = yield* svdSteps(matrix);
  return [small.values, small.projectLeft(unitVector(matrix.rows, 0))];
}

/** How many of the operator's modes each projected mode stands for. */
function* countsOf(system: LinearSystem, krylov: Krylov, gains: Float64Array): Steps<number[]> {
  const { size } = krylov;
  const shares = new Float64Array(gains.length + 1);
  const missed = Math.min(system.rows - 1, system.columns) - size;
  if (size > 0 && missed > 0) {
    const random = createRandom(0);
    const probe = system.data.map(() => (random.uniform() < 0.5 ? -1 : 1));
    yield* krylov.clear(probe);
    const [nodes, components] = yield* quadrature(system, probe, size);
    // Each node is shared between the gains on its two sides, in proportion to their squares. Beyond the last lies zero.
    for (const [index, node] of nodes.entries()) {
      const below = gains.filter((gain) => gain > node).length;
      const ratio = below > 0 ? (node / gains[below - 1]) ** 2 : 0;
      const floor = below > 0 ? ((gains[below] ?? 0) / gains[below - 1]) ** 2 : 0;
      const upward = (ratio - floor) / (1 - floor);
      const weight = (system.rows - 1 - size) * components[index] ** 2;
      shares[below] += (1 - upward) * weight;
      if (below > 0) shares[below - 1] += upward * weight;
    }
  }
  return wholeCounts(shares.subarray(0, gains.length), missed);
}

/** The modes of a system within its Krylov subspace as it stands. */
export function* krylovModes(system: LinearSystem, krylov: Krylov): Steps<Modes> {
  const { complete } = krylov;
  const projected = yield* krylov.factor();
  const { each, split, merge } = copiesOf(yield* countsOf(system, krylov, projected.values));
  yield 1;
  const modes = svdModes(projected, system.data, system.toUnknown, {
    partial: !complete,
    unpenalized: system.unpenalized,
  });
  const unknown = (coefficients: Float64Array) => modes.unknown(merge(coefficients));
  return {
    ...modes,
    gains: each(modes.gains),
    coefficients: split(modes.coefficients),
    unknown,
    basis: {
      analyze: (values) => split(projected.projectRight(system.fromUnknown(values))),
      synthesize: unknown,
    },
    edgeShare: (coefficients) => (complete ? 0 : projected.edgeShare(merge(coefficients))),
  };
}
