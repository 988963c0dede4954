import { createRandom, dot, norm, randomVector } from '@wellposed/numerics';
import type { Operator } from './operator.js';

/**
 * |⟨Ax, y⟩ − ⟨x, Aᵀy⟩| for seeded random x and y, relative to the size of the two products. It is near 1e-16 for a
 * true adjoint, and of order one for a wrong one.
 */
export function adjointMismatch(map: Pick<Operator, 'apply' | 'adjoint'>, columns: number, seed = 1): number {
  const random = createRandom(seed);
  const x = randomVector(columns, random);
  const forward = map.apply(x);
  const y = randomVector(forward.length, random);
  const back = map.adjoint(y);
  const size = norm(forward) + norm(back);
  return size === 0 ? 0 : Math.abs(dot(forward, y) - dot(x, back)) / size;
}
