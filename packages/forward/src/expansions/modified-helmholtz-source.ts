// Δu − k²u = f(x) on a half strip gives u_n(y) = −f_n·(1 − e^(−y√Λ))/Λ in the mode n, with Λ = λ_n + k².
// The problem is that of Yang, Liu and Li, Boundary Value Problems (2017) 91.

import { defineForward, inputError } from '@wellposed/kit';
import { multiplyEach } from '@wellposed/numerics';
import { z } from 'zod';
import { boxOptions, hasInsulation } from '../box/box.js';
import { type Eigenmodes, eigenmodes, type OperatorOptions } from '../box/eigenmodes.js';
import {
  boxOperator,
  functionsOf,
  type ModalEquation,
  modalModel,
  type SpatialOperator,
} from '../box/modal-model.js';
import { boxWithSides, sidesOption } from '../box/sides.js';

// Sine coefficients by Simpson's rule, with the weights (1, 4, 2, …, 4, 1)/3. On M intervals it keeps the sines
// orthogonal only below the mode M/2, because it couples the modes n and M − n, so the rest are left out.

/** An operator with constant coefficients on the lower half of its sine modes, orthonormal in Simpson's weights. */
function simpsonOperator(options: OperatorOptions): SpatialOperator {
  return async (box, givenOn, _purpose, task) => {
    const { grid } = box;
    const [{ intervals, first }] = box.sides;
    if (hasInsulation(box))
      throw inputError("Simpson's rule serves sines, and a side is insulated. Leave this out.", {
        place: 'forward.quadrature',
      });
    if (box.sides.length > 1 || intervals % 2 === 1 || intervals < 4) {
      const found = box.sides.map((side) => side.intervals).join(' × ');
      throw inputError(
        `Simpson's rule needs one axis with an even number of intervals, at least 4, and there are ${found}. Leave this out.`,
        { place: 'forward.quadrature' },
      );
    }
    const { eigenvalues, basis, wavenumbers } = await eigenmodes(box, options, givenOn, task);
    const count = intervals / 2 - 1;
    const weights = new Float64Array(grid.size).map((_, index) => {
      const node = first + index;
      return (node % intervals === 0 ? 1 : 2 + 2 * (node % 2)) / 3;
    });
    const root = Math.sqrt(weights.reduce((sum, weight) => sum + weight) / grid.size);
    const lower: Eigenmodes = {
      eigenvalues: eigenvalues.slice(0, count),
      wavenumbers: wavenumbers?.map((axis) => axis.slice(0, count)),
      basis: {
        analyze: (values) =>
          basis
            .analyze(multiplyEach(values, weights))
            .subarray(0, count)
            .map((coefficient) => coefficient / root),
        synthesize: (coefficients) =>
          basis.synthesize(eigenvalues.map((_, mode) => (mode < count ? root * coefficients[mode] : 0))),
      },
    };
    return functionsOf(lower, { ...grid, weights });
  };
}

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
