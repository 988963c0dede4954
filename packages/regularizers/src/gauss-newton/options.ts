import { functionOption, isBounded } from '@wellposed/kit';
import { z } from 'zod';
import { boundOptions, boundsInOrder } from '../shared/bound-options.js';
import { tikhonovOptions } from '../tikhonov/options.js';

export const gaussNewtonOptions = z
  .object({
    derivative: tikhonovOptions.shape.derivative,
    prior: tikhonovOptions.shape.prior,
    start: functionOption
      .optional()
      .describe("Where the iteration starts. By default, the model's own start, or else `prior`, or else 0."),
    ...boundOptions,
    optimizer: z
      .enum(['gauss-newton', 'bfgs'])
      .default('gauss-newton')
      .describe('`bfgs` builds its steps from gradients alone, with a cubic line search.'),
    tolerance: z
      .number()
      .min(1e-12)
      .max(0.1)
      .default(1e-6)
      .describe(
        'Stop when a step would move the solution by less than this share, or the cost by its square.',
      ),
    gradientTolerance: z
      .number()
      .positive()
      .optional()
      .describe('For `bfgs`, also stop when the gradient of the cost is below this, in absolute terms.'),
    maxIterations: z
      .int()
      .min(1)
      .max(10_000)
      .optional()
      .describe('The most steps at one λ. By default 50, or 500 for `bfgs`.'),
  })
  .refine(...boundsInOrder)
  .refine(({ optimizer, gradientTolerance }) => optimizer === 'bfgs' || gradientTolerance === undefined, {
    path: ['gradientTolerance'],
    message: 'this needs "optimizer: bfgs"',
  })
  .refine((options) => options.optimizer !== 'bfgs' || !isBounded(options), {
    path: ['optimizer'],
    message: '"bfgs" takes no bounds. Leave out either this, or "min" and "max"',
  });

export type GaussNewtonOptions = z.output<typeof gaussNewtonOptions>;
