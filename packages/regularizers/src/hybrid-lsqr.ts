// Tikhonov's problem, min ‖Ax − b‖² + λ²‖x‖², within the growing subspace of the Golub-Kahan bidiagonalization.

import { defineRegularizer, krylovPath } from '@wellposed/kit';
import { z } from 'zod';
import { aroundPrior, priorObjection, priorOption } from './shared/options.js';
import { tikhonovFilter } from './tikhonov.js';

const options = z.object({
  maxIterations: z.int().min(1).max(2000).default(500).describe('The most vectors in the subspace.'),
  tolerance: z
    .number()
    .gt(0)
    .lt(1)
    .default(1e-3)
    .describe('The subspace grows until the chosen solution changes by less than this share.'),
  prior: priorOption,
});

/** Tikhonov's solution with no matrix. The rule chooses λ afresh in each subspace, until its answer stops changing. */
export const hybridLsqr = defineRegularizer({
  id: 'hybrid-lsqr',
  summary: 'Tikhonov in a Krylov subspace that grows as far as the answer needs: for large operators',
  options,
  create: (given, { task }) => ({
    needs: ['linear'],
    objection: (model) => priorObjection(model, given.prior),
    offers: () => ['degrees-of-freedom', 'a-priori'],
    path: (problem) => krylovPath(aroundPrior(problem, given.prior), tikhonovFilter, given, task),
  }),
});
