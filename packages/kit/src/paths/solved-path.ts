import type { Curve, Findings, Path, PathPoint, Solution } from '@wellposed/core';
import { norm, subtract } from '@wellposed/numerics';
import type { Awaitable } from '@wellposed/operators';

/** A solution with the figures that a rule asks for. */
export type Solved<Details extends Findings> = Solution<Details> & Omit<PathPoint, 'parameter'>;

const KEPT_NUMBERS = 2 ** 24;

/**
 * The path of a method that must solve afresh at each parameter value. Solutions are remembered, and each solve is
 * handed the one at the nearest value as a warm start.
 */
export function solvedPath<Details extends Findings = never>(
  curve: Pick<Curve, 'parameter' | 'samples' | 'residualFloor' | 'aPriori' | 'preferred'>,
  solveAt: (parameter: number, near: Float64Array | undefined) => Awaitable<Solved<Details>>,
): Path<Details> {
  const known = new Map<number, Solved<Details>>();
  const solve = async (parameter: number) => {
    const found = known.get(parameter);
    if (found) return found;
    const gap = (other: number) => Math.abs(Math.log(other / parameter));
    const nearest = [...known.keys()].reduce(
      (a, b) => (gap(b) < gap(a) || Number.isNaN(a) ? b : a),
      Number.NaN,
    );
    const solved = await solveAt(parameter, known.get(nearest)?.unknown);
    const [oldest] = known.keys();
    if (known.size > 2 && known.size * solved.unknown.length > KEPT_NUMBERS) known.delete(oldest);
    known.set(parameter, solved);
    return solved;
  };
  return {
    ...curve,
    async at(parameter) {
      const { residualNorm, solutionNorm, degreesOfFreedom, influenceSquared } = await solve(parameter);
      return { parameter, residualNorm, solutionNorm, degreesOfFreedom, influenceSquared };
    },
    distance: async (from, to) => norm(subtract((await solve(from)).unknown, (await solve(to)).unknown)),
    solve,
  };
}
