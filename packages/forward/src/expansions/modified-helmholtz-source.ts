import { defineForward, inputError } from '@wellposed/kit';
import { z } from 'zod';
import { boxOptions } from '../box/box.js';
import { boxOperator, type ModalEquation, modalModel } from '../box/modal-model.js';
import { boxWithSides, sidesOption } from '../box/sides.js';
import { simpsonOperator } from './simpson.js';

const options = z.object({
  k: z.number().default(1).describe("The wavenumber k in Δu − k²u = f. 0 is Poisson's equation."),
  y: z.number().positive().default(1).describe('The height above the base at which u is measured.'),
  ...boxOptions,
  domain: boxOptions.domain.describe(
    "The cross-section: [from, to], or a list with one per axis. By default, the data's extent, or else [0, π].",
  ),
  sides: sidesOption,
  quadrature: z
    .enum(['trapezoid', 'simpson'])
    .default('trapezoid')
    .describe('The rule for coefficients and norms. `simpson`, in 1-D, resolves only half as many modes.'),
});

/**
 * The source f in Δu − k²u = f(x) on a half strip, from u at the height y, with u = 0 on the base. With
 * Λ = λ + k², a mode of the cross-section with the eigenvalue λ has the gain −(1 − e^(−y√Λ))/Λ.
 */
export const modifiedHelmholtzSource = defineForward({
  id: 'modified-helmholtz-source',
  summary: 'The source of the modified Helmholtz or Poisson equation in a half strip, from one cross-section',
  options,
  create(given, { data, task }) {
    const { k, y, quadrature } = given;
    const equation: ModalEquation = {
      operator: (quadrature === 'simpson' ? simpsonOperator : boxOperator)({ a: 1, c: -k * k }),
      gains(eigenvalues) {
        if (eigenvalues[0] > 0)
          return eigenvalues.map((eigenvalue) => Math.expm1(-y * Math.sqrt(eigenvalue)) / eigenvalue);
        throw inputError(
          'between insulated walls with k = 0, a source whose mean is not 0 has no bounded field. Give another "k", or hold a wall at 0.',
          { place: 'forward.sides' },
        );
      },
    };
    return modalModel(equation, boxWithSides(given, data, [0, Math.PI]), task);
  },
});
