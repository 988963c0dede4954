// Whittaker's smoother S = (I + λ·DᵀD)⁻¹, with D the fourth difference along a line. It knows nothing of the model, and a
// sharp signal spoils it only nearby. Eilers, Anal. Chem. 75 (2003) 3631.
import { factorBanded, finish, subtract, zeroBanded } from '@wellposed/numerics';
import type { Smoother } from './pilot.js';

const STENCIL = [1, -4, 6, -4, 1];
const REACH = STENCIL.length - 1;
/** Waves of 8 samples are halved. */
const PENALTY = (2 * Math.sin(Math.PI / 8)) ** (-2 * REACH);
/** The mean of (1 − S)² over all frequencies. */
const KEPT = 0.7;

export function whittaker(length: number): Smoother {
  const band = zeroBanded(length, [...STENCIL.keys()]);
  band.diagonals[0].fill(1);
  for (let start = 0; start + REACH < length; start++)
    for (let row = 0; row <= REACH; row++)
      for (let column = 0; column <= row; column++)
        band.diagonals[row - column][start + row] += PENALTY * STENCIL[row] * STENCIL[column];
  const solve = finish(factorBanded(band));
  return {
    kept: KEPT,
    precisions: new Float64Array(length).fill(1),
    rest: (samples) => subtract(samples, solve(samples.slice())),
  };
}
