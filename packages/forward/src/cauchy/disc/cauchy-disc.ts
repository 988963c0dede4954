import { defineForward } from '@wellposed/kit';
import { z } from 'zod';
import { geometryOf } from './geometry.js';
import { DEFAULT_POINTS, layoutOf, MOST_NODES } from './layout.js';
import { discModel } from './model.js';

const options = z.object({
  k2: z.number().default(0).describe('The signed k² in Δu + k²u = 0. Zero is the Laplace equation.'),
  radius: z
    .number()
    .positive()
    .default(1)
    .describe('The radius of the disc, which is centred on the origin.'),
  angles: z
    .enum(['radians', 'degrees'])
    .default('radians')
    .describe('The unit of every angle, given or returned.'),
  arc: z
    .tuple([z.number(), z.number()])
    .refine(([from, to]) => from < to, 'the arc runs anticlockwise, so give the smaller angle first')
    .optional()
    .describe(
      'The measured arc, its second end left out, for synthetic data or samples with no angles. By default the upper half.',
    ),
  points: z
    .int()
    .min(8)
    .max(MOST_NODES)
    .optional()
    .describe(
      `The number of nodes round the whole circle, for synthetic data. ${DEFAULT_POINTS} by default.`,
    ),
  scheme: z
    .enum(['bessel', 'differences'])
    .default('bessel')
    .describe(
      '`bessel` is exact along the radius. `differences` is the five-point scheme on the polar grid.',
    ),
  rings: z
    .int()
    .min(3)
    .max(1000)
    .default(80)
    .describe(
      'The number of steps along the radius, for the differences and for the field that is returned.',
    ),
  smoothness: z
    .number()
    .min(0)
    .max(4)
    .default(2)
    .describe(
      'General methods keep the derivative of this order along the circle small. 0 also allows bounds and penalties of your own.',
    ),
});

/** The values of a solution of Δu + k²u = 0 on an arc of a disc, from u and ∂u/∂r on the rest of the circle. */
export const cauchyDisc = defineForward({
  id: 'cauchy-disc',
  summary: 'The Helmholtz or Laplace field on the hidden arc of a disc, from Cauchy data on the rest',
  options,
  async create(given, { data, task }) {
    const { k2, radius, rings, scheme, smoothness } = given;
    const layout = layoutOf(given, data);
    const disc = { k2, radius, rings, nodes: layout.angles.length };
    return discModel(await geometryOf(disc, scheme, layout, task), smoothness, task);
  },
});
