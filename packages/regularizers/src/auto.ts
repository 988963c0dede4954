import { defineRegularizer, posteriorMethod } from '@wellposed/kit';
import { z } from 'zod';
import { MATERN_PRIORS } from './matern.js';
import { boundOptions, boundsInOrder, boundsObjection } from './shared/options.js';

/** The default method: the posterior mean over many priors, each weighted by its marginal likelihood. */
export const auto = defineRegularizer({
  id: 'auto',
  summary:
    'The default: averages smooth, jumping, kinked and spiky answers by their evidence, and gives an error band',
  options: z
    .object({
      ...boundOptions,
      assume: z
        .array(z.enum(['smooth', 'jumps', 'kinks', 'spikes']))
        .min(1)
        .optional()
        .describe('What the answer may be made of. By default all are weighed.'),
    })
    .refine(...boundsInOrder),
  services: ['priors'],
  create: (options, { task, priors: added }) => {
    const priors = [...MATERN_PRIORS.filter(({ id }) => !added.some((prior) => prior.id === id)), ...added];
    return {
      ...posteriorMethod({ ...options, priors }, task),
      objection: (model) => boundsObjection(model, options),
    };
  },
});
