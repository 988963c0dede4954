// Sun and Wu's scheme for D^α u + μu = s(t) with 1 < α < 2. The slopes vⁿ = (uⁿ − uⁿ⁻¹)/τ obey the L1 scheme of order
// α − 1 at the half steps:
//   (vⁿ − Hⁿ)/a₀ + μ·(uⁿ + uⁿ⁻¹)/2 = (sⁿ + sⁿ⁻¹)/2.

import { l1Weights } from './l1-weights.js';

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
