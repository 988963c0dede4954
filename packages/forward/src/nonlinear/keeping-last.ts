import type { Task } from '@wellposed/kit';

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
