// The linear step of ADMM where B and M are periodic convolutions, with the multipliers K and `stiffness`:
//   move = (κ·BᵀB + ρ·M + β)⁻¹(force + Bᵀ·pull),   y ← y + move,   fit ← fit + B·move.
import { sizeOf } from '../linalg/assemble.js';
import { addScaled, maxAbs } from '../linalg/vector.js';
import { hartleyTransform } from '../transforms/hartley.js';
import { eachOppositePair } from '../transforms/lengths.js';
import type { Kernels } from '../transforms/simd.js';
import { circle, tableIn, tableLength } from '../transforms/table.js';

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
export function circulantStep({ shape, real, imag, stiffness }: Circulant): CirculantStep {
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

/** Beside ‖K‖², couplings between these stay within the range of single precision. */
const [WEAKEST, STRONGEST] = [1e-18, 1e18];
/** A multiplier below this share of the largest is dropped, or its products would be subnormal numbers, which are slow. */
const NEGLIGIBLE = 1e-15;

const inPairs = (shape: readonly number[]) => shape.with(-1, shape[shape.length - 1] / 2);

/** The numbers that `roughCirculantStep` takes from `vector`, or Infinity for a shape that it cannot transform. */
export function roughStepLength(shape: readonly number[]): number {
  const n = shape[shape.length - 1];
  return n % 2 === 0 ? tableLength(inPairs(shape)) + 2 * sizeOf(shape) + n : Infinity;
}

/**
 * The same to about seven digits of the move, at a third of the cost, on vectors in the memory of the kernels. The four
 * real transforms are two complex ones in single precision, of force + i·pull and of move + i·B·move. `unit` is about the
 * size of an entry of the fit. It returns false, and does nothing, if the couplings are out of its range.
 */
export function roughCirculantStep(
  { shape, real, imag, stiffness }: Circulant,
  kernels: Kernels,
  vector: (length: number) => Float64Array,
): (...given: [...Parameters<CirculantStep>, unit: number]) => boolean {
  const n = shape[shape.length - 1];
  const [half, lines] = [n >> 1, real.length / n];
  const table = tableIn(kernels.transformLinePairs, vector(tableLength(inPairs(shape))), inPairs(shape));
  const singles = (length: number) => {
    const { buffer, byteOffset } = vector(length / 2);
    return new Float32Array(buffer, byteOffset, length);
  };
  const [roots, multiplier, bends] = [singles(2 * n), singles(2 * real.length), singles(real.length)];
  const whole = circle(n);
  for (let k = 0; k < half; k++) roots.set([1, 0, whole[2 * k], whole[2 * k + 1]], 4 * k);
  // With K of size 1, the two parts of a complex number are alike in size, and neither drowns in the other's rounding.
  const [gain, stiffest] = [Math.max(maxAbs(real), maxAbs(imag)) || 1, maxAbs(stiffness) || 1];
  const kept = (share: number) => (Math.abs(share) < NEGLIGIBLE ? 0 : share);
  eachOppositePair(shape, (line) => {
    for (let k = 0, mode = line * n; k < n; k++, mode++) {
      const at = line * n + (k < half ? 2 * k : 2 * (k - half) + 1);
      multiplier[2 * at] = kept(real[mode] / gain);
      multiplier[2 * at + 1] = kept(imag[mode] / gain);
      bends[at] = stiffness[mode] / stiffest;
    }
  });
  const [start, pitch] = [table.at(0), table.at(1) - table.at(0)];
  return ({ y, fit, pull, force }, couplings, unit) => {
    const { kappa } = couplings;
    const [rho, beta] = [(couplings.rho * stiffest) / gain / gain, couplings.beta / gain / gain];
    if (!(beta > WEAKEST && kappa + rho + beta < STRONGEST)) return false;
    kernels.pack(start, pitch, force.byteOffset, pull.byteOffset, 1 / gain / unit, 1 / unit, lines, half);
    table.transform();
    eachOppositePair(shape, (line, opposite) =>
      kernels.divideModes(
        table.at(line),
        table.at(opposite),
        roots.byteOffset,
        multiplier.byteOffset + 8 * line * n,
        bends.byteOffset + 4 * line * n,
        half,
        kappa,
        rho,
        beta,
      ),
    );
    table.transform();
    const scale = unit / y.length;
    kernels.addParts(start, pitch, y.byteOffset, fit.byteOffset, scale / gain, scale, lines, half);
    return true;
  };
}
