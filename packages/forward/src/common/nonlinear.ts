// What the models that are nonlinear in their unknown share.

import { inputError, type Task } from '@wellposed/kit';
import { findMinimumAsync } from '@wellposed/numerics';

/** The error for an unknown that the equation cannot take. Methods answer it with a shorter step. */
export function inadmissible(reason: string): Error {
  return inputError(reason, { code: 'inadmissible' });
}

/** Keeps the last solution, because a point is solved for its residual and at once again for its derivative. */
export function keepingLast<Solution>(solve: (unknown: Float64Array, task: Task) => Promise<Solution>) {
  let last: { unknown: Float64Array; solution: Solution } | undefined;
  return async (unknown: Float64Array, task: Task): Promise<Solution> => {
    if (last?.unknown.every((value, index) => value === unknown[index])) return last.solution;
    const solution = await solve(unknown, task);
    last = { unknown: unknown.slice(), solution };
    return solution;
  };
}

const MOST_DECADES = 12;

/** The positive constant of least misfit, to a few per cent: downhill by decades from a typical value, then within one. */
export async function bestConstant(
  misfit: (value: number) => Promise<number>,
  typical: number,
): Promise<number> {
  const at = (decades: number) => misfit(typical * 10 ** decades);
  let [best, least] = [0, await at(0)];
  for (const direction of [1, -1]) {
    while (Math.abs(best) < MOST_DECADES && best * direction >= 0) {
      const next = await at(best + direction);
      if (!(next < least)) break;
      [best, least] = [best + direction, next];
    }
  }
  const found = await findMinimumAsync(at, best - 1, best + 1, { tolerance: 0.02 });
  return typical * 10 ** found.at;
}
