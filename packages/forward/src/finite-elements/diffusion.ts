import { defineForward, functionOption, numbersOption } from '@wellposed/kit';
import { z } from 'zod';
import { checkUnknown, regionOptions, transientKeys, ZERO_BOUNDARY } from './options.js';

const options = z
  .object({
    ...regionOptions(transientKeys),
    alpha: z
      .number()
      .gt(0)
      .lt(2)
      .default(1)
      .describe('The order α of the Caputo derivative. 1 is ordinary diffusion.'),
    c: functionOption
      .default(0)
      .describe('The rate of growth, or if negative of decay: a function of x, y and z.'),
    q: functionOption
      .optional()
      .describe('The factor of the source: a function of t, or `unknown`. 1 by default.'),
    initialValue: functionOption.optional().describe('u at t = 0, or `unknown`. 0 by default.'),
    initialVelocity: functionOption
      .optional()
      .describe('For α > 1, ∂u/∂t at t = 0, or `unknown`. 0 by default.'),
    times: numbersOption
      .optional()
      .describe('The times of the readings, for synthetic data or data with no such column.'),
  })
  .superRefine((given, context) => {
    checkUnknown(given, '"source", "q", "initialValue" or "a"', context);
    const refuse = (option: string, message: string) =>
      context.addIssue({ code: 'custom', path: [option], message });
    if (given.q !== undefined && !given.source) refuse('q', 'this multiplies the "source", so give that too');
    if (given.initialVelocity !== undefined && given.alpha <= 1)
      refuse('initialVelocity', 'only an "alpha" above 1 takes this. Leave it out');
  });

/**
 * ∂ₜ^α u = div(a∇u) + c·u + source·q(t) in any region, by linear finite elements and with no time steps. The data are
 * readings of u at any points and times.
 */
export const diffusion = defineForward({
  id: 'diffusion',
  summary:
    'A source, initial state, coefficient or boundary condition of (fractional) diffusion in any region, from sensors',
  options,
  services: ['files', 'cache'],
  async create({ region, a, source, boundary = ZERO_BOUNDARY, sensors, c, ...transient }, context) {
    const { modelOf } = await import('./model.js');
    return modelOf({ region, a, source, boundary, sensors, reaction: [c, 'forward.c'], transient }, context);
  },
});
