// λ·(m/V)·∫|∇x| on a mesh, where x is linear in each element.
import { finish, multiplyEach, operatorNorm, type Simplices } from '@wellposed/numerics';
import {
  derivativeOperator,
  elementShares,
  lengthOf,
  planesOf,
  rootWeights,
  type Space,
} from '@wellposed/operators';
import { conjugateGradients } from '../conjugate-gradients.js';
import { type Penalty, steepest } from './penalty.js';

export function meshVariation(
  domain: Space,
  elements: Simplices,
  density: number,
  isotropic: boolean,
): Penalty {
  const gradient = derivativeOperator(domain, 1, 'free');
  const { shares } = elementShares(domain.grid, elements);
  const weights = new Float64Array(shares.length * (isotropic ? 1 : domain.grid.axes.length)).map(
    (_, at) => density * Math.sqrt(shares[at % shares.length]),
  );
  const inverses = rootWeights(domain)?.map((root) => 1 / root);
  const unscaled = (values: Float64Array) => (inverses ? multiplyEach(values, inverses) : values);
  const map = {
    rows: lengthOf(gradient.range),
    apply: (y: Float64Array) => gradient.apply(unscaled(y)),
    adjoint: (field: Float64Array) => unscaled(gradient.adjoint(field)),
  };
  return {
    weights,
    map,
    stiffness: finish(operatorNorm(gradient, lengthOf(domain))) ** 2,
    // Any field whose divergence is the misfit's gradient gives a bound. This is the one of least squares.
    flattening(slope) {
      const balanced = inverses ? slope.map((value, node) => value / inverses[node]) : slope.slice();
      for (const plane of planesOf(domain, balanced)) {
        const mean = plane.reduce((sum, value) => sum + value) / plane.length;
        plane.set(plane.map((value) => value - mean));
      }
      const laplacian = (values: Float64Array) => gradient.adjoint(gradient.apply(values));
      const potential = finish(
        conjugateGradients(laplacian, balanced, { tolerance: 1e-6, most: 2 * slope.length }),
      );
      return steepest(gradient.apply(potential), weights);
    },
  };
}
