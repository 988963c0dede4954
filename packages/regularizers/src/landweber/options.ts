import { isBounded, modesOption } from '@wellposed/kit';
import { z } from 'zod';
import { boundOptions, boundsInOrder } from '../shared/bound-options.js';

export const DEFAULT_ORDER = 0.75;
export const DEFAULT_ITERATIONS = 10_000;

export const landweberOptions = z
  .object({
    relaxation: z
      .number()
      .positive()
      .optional()
      .describe('The step a. By default, 0.95 over the square of the largest gain.'),
    variant: z
      .enum(['plain', 'fractional', 'modified'])
      .default('plain')
      .describe('`fractional` raises the filter to the power γ. `modified` puts g^(γ+1) in place of g².'),
    order: z
      .number()
      .min(0.5)
      .max(1)
      .optional()
      .describe(`γ of those variants, ${DEFAULT_ORDER} by default.`),
    maxIterations: z
      .int()
      .min(1)
      .optional()
      .describe(
        `Take the steps one by one, up to this many. Without it that is done, up to ${DEFAULT_ITERATIONS}, only for bounds or a large operator with no spectrum.`,
      ),
    ...boundOptions,
    modes: modesOption,
  })
  .refine(...boundsInOrder)
  .refine(({ variant, order }) => variant !== 'plain' || order === undefined, {
    path: ['order'],
    message: 'this needs "variant: fractional" or "variant: modified"',
  })
  .refine((given) => !mustIterate(given) || !mustFilter(given), {
    message:
      '"variant" and "modes" need the closed form, so they cannot be combined with "maxIterations" or bounds',
  });

export function mustIterate(given: { maxIterations?: number; min?: number; max?: number }): boolean {
  return given.maxIterations !== undefined || isBounded(given);
}

export function mustFilter(given: { variant: string; modes?: unknown }): boolean {
  return given.variant !== 'plain' || given.modes !== undefined;
}
