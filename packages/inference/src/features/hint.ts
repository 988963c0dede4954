// Under a stationary Gaussian prior the score AᵀC⁻¹b, which is Aᵀ times the residual, is Gaussian and alike all along the
// line, and so are its first and second sums. A spike, a jump, a kink or a loose end stands out in one of the three.
import { subtract } from '@wellposed/numerics';
import type { InverseProblem } from '../problem.js';

/** The kurtosis must pass 3 by this many standard errors. */
const STANDARD_ERRORS = 4;

/** Whether a fit under the priors on the modes, with so many degrees of freedom, leaves signs of a feature. */
export function hintsAtFeatures(
  { system, operator }: InverseProblem,
  unknown: Float64Array,
  degrees: number,
): boolean {
  const { size } = operator.domain.grid;
  const score = system.adjoint(subtract(system.data, system.apply(system.fromUnknown(unknown))));
  const padding = system.padding?.();
  for (let start = 0; start < score.length; start += size) {
    const line = score.slice(start, start + size).filter((_, node) => !padding?.[node]);
    for (let order = 0; order < 3; order++) {
      const mean = line.reduce((a, b) => a + b) / line.length;
      const largest = line.reduce((found, value) => Math.max(found, Math.abs(value - mean)), 0);
      let [squares, fourths, sum] = [0, 0, 0];
      for (let node = 0; node < line.length; node++) {
        const value = (line[node] - mean) / largest;
        squares += value ** 2;
        fourths += value ** 4;
        sum += value;
        line[node] = sum;
      }
      if ((line.length * fourths) / squares ** 2 > 3 + STANDARD_ERRORS * Math.sqrt(24 / degrees)) return true;
    }
  }
  return false;
}
