import { functionOption } from '@wellposed/kit';
import { z } from 'zod';
import { boxOptions } from '../../box/box.js';
import { depthOption } from '../depths.js';

export const options = z
  .object({
    k2: z
      .number()
      .default(0)
      .describe('The signed k²: above 0 Helmholtz, 0 Poisson, below 0 modified Helmholtz.'),
    depth: depthOption,
    sides: z
      .enum(['dirichlet', 'neumann'])
      .default('dirichlet')
      .describe('What vanishes on the sides: u, or its normal derivative.'),
    source: functionOption
      .optional()
      .describe(
        "f in Δu + k²u = f, in the face's coordinates and the depth `z`. An array holds at every depth.",
      ),
    ...boxOptions,
    withDerivative: z
      .boolean()
      .optional()
      .describe(
        'Whether ∂u/∂z is measured. If not, it is 0. By default as the data have it, and true for synthetic data.',
      ),
    quadrature: z
      .enum(['trapezoid', 'filon'])
      .default('trapezoid')
      .describe("How coefficients are integrated. Filon's rule needs an odd number of nodes on each axis."),
    highestMode: z
      .int()
      .min(1)
      .optional()
      .describe(
        "The highest mode on each axis. By default all that the grid holds, or half of them with Filon's rule.",
      ),
    sourceNodes: z
      .int()
      .min(2)
      .max(2000)
      .optional()
      .describe(
        'Gauss–Legendre nodes for the source, from one depth to the next. By default 32, or more if k·depth is over 16.',
      ),
  })
  .refine(({ source, sourceNodes }) => source !== undefined || sourceNodes === undefined, {
    path: ['sourceNodes'],
    message: 'this goes with "source"',
  });

export type Options = z.output<typeof options>;
