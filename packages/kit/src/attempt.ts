import type { Problem } from '@wellposed/core';
import { allFinite, norm } from '@wellposed/numerics';
import { isInadmissible } from './released/linearize.js';

/** A point that the model admits, with its unweighted residual and the norm of that. */
export interface Attempt {
  readonly unknown: Float64Array;
  readonly residual: Float64Array;
  readonly residualNorm: number;
}

/** Tries a point. There is no result where the model refuses it or gives values that are not finite. */
export async function tryUnknown(problem: Problem, unknown: Float64Array): Promise<Attempt | undefined> {
  if (!allFinite(unknown)) return undefined;
  try {
    const residual = await problem.residual(unknown);
    const residualNorm = norm(problem.weigh(residual));
    return Number.isFinite(residualNorm) ? { unknown, residual, residualNorm } : undefined;
  } catch (error) {
    if (isInadmissible(error)) return undefined;
    throw error;
  }
}
