// The L1 scheme for the Caputo derivative: D^α v at step n is (vⁿ − Hⁿ)/a₀, with a₀ = Γ(2−α)·τ^α, the history
// Hⁿ = b_{n−1}·v⁰ + Σ_{j=1}^{n−1} (b_{j−1} − b_j)·v^{n−j}, and b_j = (j+1)^(1−α) − j^(1−α).

import { addScaled, gamma, scaled } from '@wellposed/numerics';
import { z } from 'zod';

/** For equal steps up to the time T: a₀ as `scale`, b_j as `initial`, and b_{j−1} − b_j as `memory`. */
function l1Weights(alpha: number, T: number, steps: number) {
  const initial = new Float64Array(steps).map((_, j) =>
    j === 0 ? 1 : (j + 1) ** (1 - alpha) - j ** (1 - alpha),
  );
  const memory = initial.map((weight, j) => (j === 0 ? 0 : initial[j - 1] - weight));
  return { scale: gamma(2 - alpha) * (T / steps) ** alpha, initial, memory };
}

/** u(1) for D^α u + μu = source(t), u(0) = start, as a function of μ. Step n solves (1 + a₀μ)·uⁿ = a₀·source(t_n) + Hⁿ. */
export function l1Response(
  alpha: number,
  steps: number,
  source: (t: number) => number,
  start: number,
): (mu: number) => number {
  const { scale, initial, memory } = l1Weights(alpha, 1, steps);
  const u = new Float64Array(steps + 1);
  const forcing = u.map((_, n) => (n === 0 ? 0 : scale * source(n / steps) + initial[n - 1] * start));
  return (mu) => {
    for (let n = 1; n <= steps; n++) {
      let sum = forcing[n];
      for (let j = 1; j < n; j++) sum += memory[j] * u[n - j];
      u[n] = sum / (1 + scale * mu);
    }
    return u[steps];
  };
}

// Sun and Wu's scheme for D^α u + μu = s(t) with 1 < α < 2. The slopes vⁿ = (uⁿ − uⁿ⁻¹)/τ obey the L1 scheme of order
// α − 1 at the half steps:
//   (vⁿ − Hⁿ)/a₀ + μ·(uⁿ + uⁿ⁻¹)/2 = (sⁿ + sⁿ⁻¹)/2.

/** u(1) for u(0) = start and u′(0) = velocity, as a function of μ. */
export function waveResponse(
  alpha: number,
  steps: number,
  source: (t: number) => number,
  start: number,
  velocity = 0,
): (mu: number) => number {
  const { scale, initial, memory } = l1Weights(alpha - 1, 1, steps);
  const slopes = new Float64Array(steps);
  const forcing = slopes.map(
    (_, n) => (scale * (source(n / steps) + source((n + 1) / steps))) / 2 + initial[n] * velocity,
  );
  return (mu) => {
    let u = start;
    for (let n = 0; n < steps; n++) {
      let sum = forcing[n] - scale * mu * u;
      for (let j = 1; j <= n; j++) sum += memory[j] * slopes[n - j];
      slopes[n] = sum / (1 + (scale * mu) / (2 * steps));
      u += slopes[n] / steps;
    }
    return u;
  };
}

export const alphaOption = z
  .number()
  .gt(0)
  .max(1)
  .describe('The order of the Caputo derivative. 1 is ordinary diffusion.');

/** Equal time steps up to some time, for vectors. */
export interface Stepping {
  readonly steps: number;
  /** a₀. */
  readonly scale: number;
  timeOf(step: number): number;
  /** Hⁿ, from v⁰ … v^{n−1}. */
  history(earlier: readonly Float64Array[]): Float64Array;
  /** D^α v at steps 1 … n, from v¹ … vⁿ and v⁰ = 0. */
  derivative(values: Float64Array): Float64Array;
}

/** Four levels a pass save most of the writes, and this loop is most of the cost of a Jacobian. */
function weightedHistory(
  earlier: readonly Float64Array[],
  firstWeight: number,
  memory: Float64Array,
): Float64Array {
  const n = earlier.length;
  const sum = scaled(earlier[0], firstWeight);
  const size = sum.length;
  let j = 1;
  for (; j + 3 < n; j += 4) {
    const a = earlier[n - j];
    const b = earlier[n - j - 1];
    const c = earlier[n - j - 2];
    const d = earlier[n - j - 3];
    const [p, q, r, s] = [memory[j], memory[j + 1], memory[j + 2], memory[j + 3]];
    for (let i = 0; i < size; i++) sum[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
  }
  for (; j < n; j++) addScaled(sum, memory[j], earlier[n - j]);
  return sum;
}

export function l1Stepping(alpha: number, T: number, steps: number): Stepping {
  const { scale, initial, memory } = l1Weights(alpha, T, steps);
  return {
    steps,
    scale,
    timeOf: (step) => (T * step) / steps,
    history: (earlier) => weightedHistory(earlier, initial[earlier.length - 1], memory),
    derivative: (values) =>
      values.map((value, index) => {
        let rest = value;
        for (let j = 1; j <= index; j++) rest -= memory[j] * values[index - j];
        return rest / scale;
      }),
  };
}
