// BFGS: x ← x − t·Hg, where H learns the inverse Hessian from each step s and the change y of the gradient g over it.

import { attempt } from '@wellposed/kit';
import { addScaled, dot, norm, scaled, subtract } from '@wellposed/numerics';
import { type Descent, fullStep, ROUNDING_FLOOR } from './descend.js';
import { lineSearch } from './line-search.js';
import type { Expansion, Minimum, Objective } from './objective.js';

interface Pair {
  readonly s: Float64Array;
  readonly y: Float64Array;
  /** sᵀy. */
  readonly curvature: number;
}

/** −Hg by the two-loop recursion, which gives the BFGS matrix grown from `initial`·I without storing it. */
function directionOf(gradient: Float64Array, pairs: readonly Pair[], initial: number): Float64Array {
  const rest = scaled(gradient, -1);
  const shares = pairs.toReversed().map(({ s, y, curvature }) => {
    const share = dot(s, rest) / curvature;
    addScaled(rest, -share, y);
    return share;
  });
  const direction = scaled(rest, initial);
  pairs.forEach(({ s, y, curvature }, index) => {
    addScaled(direction, shares[pairs.length - 1 - index] - dot(y, direction) / curvature, s);
  });
  return direction;
}

export async function bfgs(
  objective: Objective,
  start: Expansion,
  lambda: number,
  { tolerance, gradientTolerance = 0, maxIterations, report }: Descent,
): Promise<Minimum> {
  const pointAt = async (expansion: Expansion) => ({
    expansion,
    value: objective.size(expansion, lambda) ** 2 / 2,
    gradient: await expansion.gradient(lambda),
  });
  let point = await pointAt(start);
  // The first step is the exact one for the linearized cost, which frees the method of the problem's units.
  const initial = start.reach(scaled(point.gradient, 1 / norm(point.gradient)), lambda) ** -2 || 0;
  const pairs: Pair[] = [];
  for (let iterations = 0; ; iterations++) {
    const { expansion, value, gradient } = point;
    const { unknown, residualNorm } = expansion;
    const end = (stop: Minimum['stop']) => ({ unknown, residualNorm, stop, iterations, expansion });
    // A short step proves nothing while H has not met the weak directions, so the linearization has the last word.
    const isWithin = async (share: number) => (await fullStep(objective, expansion, lambda)).change <= share;
    if (2 * norm(gradient) < gradientTolerance) return end('small-gradient');
    const direction = directionOf(gradient, pairs, initial);
    const slope = dot(gradient, direction);
    const isShort = norm(direction) <= tolerance * norm(unknown) || -slope <= 2 * tolerance ** 2 * value;
    if (isShort && (await isWithin(tolerance))) return end('converged');
    if (iterations === maxIterations) return end('max-iterations');

    const found = await lineSearch({ length: 0, value, slope }, async (length) => {
      const moved = unknown.slice();
      addScaled(moved, length, direction);
      const trial = await attempt(objective.problem, moved);
      const there = trial && (await objective.expand(trial));
      const probed = there && (await pointAt(there));
      return probed && { ...probed, length, slope: dot(probed.gradient, direction) };
    });
    if (!found) return end((await isWithin(ROUNDING_FLOOR)) ? 'converged' : 'stalled');
    const [s, y] = [subtract(found.expansion.unknown, unknown), subtract(found.gradient, gradient)];
    if (dot(s, y) > 0) pairs.push({ s, y, curvature: dot(s, y) });
    point = found;
    await report(iterations + 1, found.expansion);
  }
}
