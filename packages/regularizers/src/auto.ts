import { defineRegularizer, posteriorPath } from '@wellposed/kit';
import { z } from 'zod';
import { boundOptions, boundsInOrder, boundsObjection } from './shared/options.js';

/** The default method: the posterior mean over many smoothness priors, each weighted by its marginal likelihood. */
export const auto = defineRegularizer({
  id: 'auto',
  summary: 'The default: averages many smoothness assumptions by their evidence, and gives an error band',
  options: z.object(boundOptions).refine(...boundsInOrder),
  create: (limits, { task }) => ({
    objection: (model) => boundsObjection(model, limits),
    filters: true,
    offers: () => ['degrees-of-freedom'],
    path: (problem) => posteriorPath(problem, limits, task),
  }),
});
