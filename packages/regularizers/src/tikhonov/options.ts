import { functionOption, isBounded, modesOption, numbersOption } from '@wellposed/kit';
import { z } from 'zod';
import { boundOptions, boundsInOrder } from '../shared/bound-options.js';

export const tikhonovOptions = z
  .object({
    derivative: z
      .int()
      .min(0)
      .max(4)
      .default(0)
      .describe('Penalize the derivative of this order along each axis. 0 penalizes the size.'),
    ends: z
      .enum(['free', 'zero'])
      .default('free')
      .describe(
        'At the ends of the grid a derivative is left out (`free`), or taken with zeros beyond them (`zero`).',
      ),
    hilbertScale: z
      .number()
      .positive()
      .optional()
      .describe('Penalize each mode by its frequency to this power.'),
    weights: functionOption
      .optional()
      .describe('Penalize each value by this factor. Zero leaves it out of the penalty.'),
    penalty: z.array(numbersOption).min(1).optional().describe('Your own matrix L, as a list of rows.'),
    prior: functionOption.optional().describe('A guess x₀. The penalty acts on x − x₀.'),
    ...boundOptions,
    modes: modesOption,
  })
  .refine(...boundsInOrder)
  .refine(
    ({ derivative, hilbertScale, weights, penalty }) =>
      [derivative || undefined, hilbertScale, weights, penalty].filter((given) => given !== undefined)
        .length <= 1,
    'give only one of "derivative", "hilbertScale", "weights" and "penalty"',
  )
  .refine(({ derivative, ends }) => derivative > 0 || ends === 'free', {
    path: ['ends'],
    message: 'this needs a "derivative" of 1 or more',
  })
  .refine(
    (options) => !isBounded(options) || (options.modes === undefined && options.hilbertScale === undefined),
    {
      message:
        'bounds act on values and cannot be combined with "modes" or "hilbertScale". Use a "derivative" penalty',
    },
  );

export type TikhonovOptions = z.output<typeof tikhonovOptions>;
