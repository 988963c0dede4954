// Minimizes ½‖Ax − b‖² + λ·(m/V)·∫|x|, for m data points and a domain of volume V: the lasso.
import { defineRegularizer, penalizedPath } from '@wellposed/kit';
import { z } from 'zod';
import { boundOptions, boundsInOrder, boundsObjection, effortOptions } from './shared/options.js';

/** Least squares with a penalty on ∫|x|, which leaves most values at exactly zero. */
export const l1 = defineRegularizer({
  id: 'l1',
  summary: 'For unknowns that are mostly zero: least squares with an ℓ1 penalty, and optional bounds',
  options: z.object({ ...boundOptions, ...effortOptions }).refine(...boundsInOrder),
  create: (given, { task }) => ({
    needs: ['linear'],
    objection: (model) => boundsObjection(model, given),
    offers: () => ['degrees-of-freedom', 'a-priori'],
    path: async (problem) => ({
      ...(await penalizedPath(problem, { ...given, penalty: 'absolute' }, task)),
      aPriori: ({ noise, bound }) => noise ** 2 / bound,
    }),
  }),
});
