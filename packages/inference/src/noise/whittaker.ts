// Whittaker's smoother S = (I + λ·DᵀD)⁻¹, with D the fourth difference along a line. It knows nothing of the model, and a
// sharp signal spoils it only nearby. Eilers, Anal. Chem. 75 (2003) 3631.
import { subtract } from '@wellposed/numerics';
import type { Smoother } from './pilot.js';

const STENCIL = [1, -4, 6, -4, 1];
const REACH = STENCIL.length - 1;
/** Waves of 8 samples are halved. */
const PENALTY = (2 * Math.sin(Math.PI / 8)) ** (-2 * REACH);
/** The mean of (1 − S)² over all frequencies. */
const KEPT = 0.7;

export function whittaker(length: number): Smoother {
  // The band of I + λ·DᵀD, which becomes that of its Cholesky factor.
  const band = new Float64Array(length * STENCIL.length);
  const at = (row: number, column: number) => row * STENCIL.length + row - column;
  for (let start = 0; start + REACH < length; start++)
    for (let row = 0; row <= REACH; row++)
      for (let column = 0; column <= row; column++)
        band[at(start + row, start + column)] += PENALTY * STENCIL[row] * STENCIL[column];
  for (let row = 0; row < length; row++) {
    const first = Math.max(0, row - REACH);
    for (let column = first; column <= row; column++) {
      let sum = band[at(row, column)];
      for (let inner = first; inner < column; inner++) sum -= band[at(row, inner)] * band[at(column, inner)];
      band[at(row, column)] = column < row ? sum / band[at(column, column)] : Math.sqrt(1 + sum);
    }
  }
  return {
    kept: KEPT,
    precisions: new Float64Array(length).fill(1),
    rest(values) {
      const fit = values.slice();
      for (let row = 0; row < length; row++) {
        for (let column = Math.max(0, row - REACH); column < row; column++)
          fit[row] -= band[at(row, column)] * fit[column];
        fit[row] /= band[at(row, row)];
      }
      for (let row = length - 1; row >= 0; row--) {
        fit[row] /= band[at(row, row)];
        for (let column = Math.max(0, row - REACH); column < row; column++)
          fit[column] -= band[at(row, column)] * fit[row];
      }
      return subtract(values, fit);
    },
  };
}
