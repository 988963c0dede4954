// Minimizes ½‖Ax − b‖² + λ·TV(x), where TV(x) = (m/V)·∫|∇x| for m data points and a domain of volume V.
import { defineRegularizer, penalizedPath } from '@wellposed/kit';
import { z } from 'zod';
import {
  boundOptions,
  boundsInOrder,
  boundsObjection,
  effortOptions,
  pointwiseObjection,
} from './shared/options.js';

/** Least squares with a penalty on ∫|∇x|, which keeps jumps sharp and flattens what lies between them. */
export const totalVariation = defineRegularizer({
  id: 'total-variation',
  summary:
    'For unknowns with jumps: least squares with a penalty on the total variation, and optional bounds',
  options: z
    .object({
      ...boundOptions,
      isotropic: z
        .boolean()
        .default(true)
        .describe(
          'Penalize the length of the gradient. Otherwise the sum of its components, which favours edges along the axes.',
        ),
      ...effortOptions,
    })
    .refine(...boundsInOrder),
  create: (given, { task }) => ({
    needs: ['linear'],
    objection(model) {
      const { scattered, size, elements } = model.domain.grid;
      const reason =
        pointwiseObjection(model, 'penalties on jumps') ??
        (scattered && !elements
          ? 'a variation needs a grid or a mesh, and this unknown lies on scattered points.'
          : undefined) ??
        (size < 2 ? 'an unknown at a single point has no variation.' : undefined);
      return reason ? `${reason} Use another method, such as "tikhonov".` : boundsObjection(model, given);
    },
    offers: () => ['degrees-of-freedom', 'a-priori'],
    path: async (problem) => ({
      ...(await penalizedPath(problem, { ...given, penalty: 'variation' }, task)),
      // If TV(truth) ≤ E, this λ keeps the residual within √3·δ and the variation within 1.5·E.
      aPriori: ({ noise, bound }) => noise ** 2 / bound,
    }),
  }),
});
