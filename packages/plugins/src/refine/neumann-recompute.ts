// ∂u/∂n is taken from the completed boundary values u, by the Dirichlet-to-Neumann map. After Aussal, Boukari and Haddar,
// Inverse Problems 36 (2020) 055012.

import {
  defineRefiner,
  dirichletToNeumann,
  inputError,
  type Refiner,
  type Samples,
  samplesOf,
} from '@wellposed/kit';
import { z } from 'zod';

/** On a ball of radius R this is passed within 0.1/R of the first resonant wavenumber. */
const MOST_AMPLIFICATION = 10;

/** Keeps the completed boundary values u, and takes ∂u/∂n on the whole boundary from the Dirichlet problem for them. */
export const neumannRecompute = defineRefiner({
  id: 'neumann-recompute',
  summary: 'Recomputes the normal derivative from the completed boundary values',
  options: z.object({}),
  create: (_, { task }): Refiner<{ amplification: number; normalDerivative?: Samples }> => ({
    needs: [dirichletToNeumann],
    async refine({ unknown, answer, band }, { model, measured }) {
      const prepare = dirichletToNeumann.of(model);
      if (!prepare)
        throw inputError(`this needs ${dirichletToNeumann.description}.`, {
          place: 'refine',
          code: 'incompatible',
        });
      const map = await prepare(task);
      const amplification = Math.min(map.amplification, Number.MAX_VALUE);
      if (amplification > MOST_AMPLIFICATION) {
        task.warn(
          'resonance',
          `Recomputing ∂u/∂n would multiply errors by ${amplification.toPrecision(2)}, so the estimate is left as it was. ` +
            'k² lies near a Dirichlet eigenvalue of the body, or the body is thin or hollow. Change k², or leave this refiner out.',
        );
        return { stop: 'resonance', details: { amplification } };
      }
      const solved = map.solve(unknown, measured.values);
      return {
        unknown: solved.unknown,
        answer,
        band,
        stop: 'done',
        details: { amplification, normalDerivative: samplesOf(solved.derivative) },
      };
    },
  }),
});
