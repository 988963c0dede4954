import { defineForward, functionOption } from '@wellposed/kit';
import { z } from 'zod';
import { checkUnknown, regionOptions, ZERO_BOUNDARY } from './options.js';

/** −div(a∇u) − k²u = source in any region, by linear finite elements. The data are readings of u at any points. */
export const helmholtz = defineForward({
  id: 'helmholtz',
  summary: 'A source, coefficient or boundary condition of a steady field in any region, from sensors',
  options: z
    .object({
      ...regionOptions({}),
      k2: functionOption
        .default(0)
        .describe('k², of either sign: a number or a function. 0 is Poisson’s equation.'),
    })
    .superRefine((given, context) => checkUnknown(given, '"source" or "a"', context)),
  services: ['files', 'cache'],
  async create({ k2, boundary = ZERO_BOUNDARY, ...given }, context) {
    const { modelOf } = await import('./model.js');
    return modelOf({ ...given, boundary, reaction: [k2, 'forward.k2'] }, context);
  },
});
