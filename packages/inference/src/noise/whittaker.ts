// Whittaker's smoother S = (I + λ·DᵀD)⁻¹, with D the fourth difference along a line. It knows nothing of the model, and a
// sharp signal spoils it only nearby. Eilers, Anal. Chem. 75 (2003) 3631.
import { eliminationOf, finish, type SparseLdl, sparseLdlSteps, subtract } from '@wellposed/numerics';
import type { Smoother } from './pilot.js';

const STENCIL = [1, -4, 6, -4, 1];
const REACH = STENCIL.length - 1;
/** Waves of 8 samples are halved. */
const PENALTY = (2 * Math.sin(Math.PI / 8)) ** (-2 * REACH);
/** The mean of (1 − S)² over all frequencies. */
const KEPT = 0.7;

export function whittaker(length: number): Smoother {
  // The lower triangle of I + λ·DᵀD, each row from its diagonal leftwards. Places before column 0 hold zeros.
  const width = STENCIL.length;
  const [starts, order] = [new Int32Array(length + 1), new Int32Array(length)];
  const [indices, values] = [new Int32Array(length * width), new Float64Array(length * width)];
  for (let row = 0; row < length; row++) {
    order[row] = row;
    starts[row + 1] = (row + 1) * width;
    values[row * width] = 1;
    for (let back = 0; back < width; back++) indices[row * width + back] = Math.max(0, row - back);
  }
  for (let start = 0; start + REACH < length; start++)
    for (let row = 0; row <= REACH; row++)
      for (let column = 0; column <= row; column++)
        values[(start + row) * width + row - column] += PENALTY * STENCIL[row] * STENCIL[column];
  const band = { rows: length, columns: length, starts, indices, values };
  const { solve } = finish(sparseLdlSteps(band, eliminationOf(band, order))) as SparseLdl;
  return {
    kept: KEPT,
    precisions: new Float64Array(length).fill(1),
    rest: (samples) => subtract(samples, solve([samples])[0]),
  };
}
