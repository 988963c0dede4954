// The options `min` and `max`, and the models that cannot have them.

import type { Model } from '@wellposed/kit';
import { isBounded } from '@wellposed/kit';
import type { Limits } from '@wellposed/numerics';
import { z } from 'zod';
import { pointwiseObjection } from './pointwise.js';

/** The options of a method that keeps its solution between bounds. */
export const boundOptions = {
  min: z.number().optional().describe('The least value that the solution may take.'),
  max: z.number().optional().describe('The greatest value that the solution may take.'),
};

/** Arguments for `.refine` that put the bounds in order. */
export const boundsInOrder = [
  ({ min, max }: Limits) => min === undefined || max === undefined || min < max,
  { path: ['max'] as string[], message: '"max" must be above "min"' },
] as const;

export function boundsObjection(model: Model, limits: Limits): string | undefined {
  if (!isBounded(limits)) return undefined;
  if (model.domain.complex) return 'a complex unknown has no order, so it cannot have "min" or "max".';
  return pointwiseObjection(model, '"min" and "max"');
}
