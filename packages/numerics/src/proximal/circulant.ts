// The linear step of a splitting in which B and M are periodic convolutions, with the multipliers K and `stiffness`:
//   move = (κ·BᵀB + ρ·M + β)⁻¹(force + Bᵀ·pull),   y ← y + move,   fit ← fit + B·move.
// The four real transforms are two complex ones, of force + i·pull and of move + i·B·move.
import { addScaled, maxAbs } from '../linalg/vector.js';
import { hartleyTransform } from '../transforms/hartley.js';
import { eachOppositePair } from '../transforms/lengths.js';
import type { Kernels } from '../transforms/simd.js';
import { tableIn, tableLength } from '../transforms/table.js';

/** The multipliers, one number for each mode in FFT order. K = real + i·imag. */
export interface Circulant extends Readonly<Record<'real' | 'imag' | 'stiffness', Float64Array>> {
  readonly shape: readonly number[];
}

/** It may overwrite `pull` and `force`. */
export type CirculantStep = (
  vectors: Readonly<Record<'y' | 'fit' | 'pull' | 'force', Float64Array>>,
  couplings: Readonly<Record<'kappa' | 'rho' | 'beta', number>>,
) => void;

/** In the Hartley basis, where K takes the coefficients c(ξ) to real·c(ξ) − imag·c(−ξ). */
export function plainCirculantStep({ shape, real, imag, stiffness }: Circulant): CirculantStep {
  const n = shape[shape.length - 1];
  return ({ y, fit, pull, force }, { kappa, rho, beta }) => {
    for (const values of [pull, force]) hartleyTransform(values, shape, values);
    eachOppositePair(shape, (line, opposite) => {
      for (let k = 0; k < (line === opposite ? (n >> 1) + 1 : n); k++) {
        const own = line * n + k;
        const other = opposite * n + (k && n - k);
        const share = 1 / (kappa * (real[own] ** 2 + imag[own] ** 2) + rho * stiffness[own] + beta);
        const move = share * (force[own] + real[own] * pull[own] + imag[own] * pull[other]);
        const mirror = share * (force[other] + real[own] * pull[other] - imag[own] * pull[own]);
        force[own] = move;
        force[other] = mirror;
        pull[own] = real[own] * move - imag[own] * mirror;
        pull[other] = real[own] * mirror + imag[own] * move;
      }
    });
    addScaled(y, 1, hartleyTransform(force, shape, force));
    addScaled(fit, 1, hartleyTransform(pull, shape, pull));
  };
}

/** The same on vectors in the memory of the kernels, from which `vector` takes a table and three numbers for each mode. */
export function fusedCirculantStep(
  { shape, real, imag, stiffness }: Circulant,
  kernels: Kernels,
  vector: (like: number | Float64Array) => Float64Array,
): CirculantStep {
  const n = shape[shape.length - 1];
  const table = tableIn(kernels, vector(tableLength(shape)), shape);
  // With K of size 1, the two parts of a complex number are alike in size, and neither drowns in the other's rounding.
  const gain = Math.max(maxAbs(real), maxAbs(imag)) || 1;
  const [multiplier, bends] = [vector(2 * real.length), vector(stiffness)];
  for (let mode = 0; mode < real.length; mode++) {
    multiplier[2 * mode] = real[mode] / gain;
    multiplier[2 * mode + 1] = imag[mode] / gain;
  }
  const byLine = (kernel: Kernels['pack'], a: Float64Array, b: Float64Array) => {
    for (let line = 0; line * n < a.length; line++)
      kernel(table.at(line), a.byteOffset + 8 * line * n, b.byteOffset + 8 * line * n, gain, n);
  };
  return ({ y, fit, pull, force }, { kappa, rho, beta }) => {
    byLine(kernels.pack, force, pull);
    table.transform();
    eachOppositePair(shape, (line, opposite) =>
      kernels.divideModes(
        table.at(line),
        table.at(opposite),
        multiplier.byteOffset + 16 * line * n,
        bends.byteOffset + 8 * line * n,
        n,
        kappa * gain * gain,
        rho,
        beta,
        1 / y.length,
      ),
    );
    table.transform();
    byLine(kernels.addParts, y, fit);
  };
}
