// Sine coefficients by Simpson's rule, with the weights (1, 4, 2, …, 4, 1)/3. On M intervals it keeps the sines
// orthogonal only below the mode M/2, because it couples the modes n and M − n, so the rest are left out.

import { inputError } from '@wellposed/kit';
import { multiplyEach } from '@wellposed/numerics';
import { hasInsulation } from '../box/box.js';
import { type Eigenmodes, eigenmodes, type OperatorOptions } from '../box/eigenmodes.js';
import { functionsOf, type Operator } from '../box/modal-model.js';

/** An operator with constant coefficients on the lower half of its sine modes, orthonormal in Simpson's weights. */
export function simpsonOperator(options: OperatorOptions): Operator {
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
