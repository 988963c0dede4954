// "Unknown source identification problem for space-time fractional diffusion equation: optimal error bound analysis and
// regularization method", pages 2040–2084, online 19 March 2021.
//
// Its modified quasi-boundary value method is `quasi-boundary`. That penalty, and the `smoothness`, refer to Λ = λ^s.
//
// Where we depart from it:
// - Its gain lacks the term in q(T) and a factor α/d. For q = 1 it then tends to 1/(αΛ), where the steady state has 1/Λ.
//   Ours agrees with time stepping.
// - Its difference stencil is a multiple of the ordinary Laplacian. We take the power s of the eigenvalues.
//
// Claims that hold: Errors fall with the noise, and Landweber wins on continuous sources.
// Claims that do not: That it wins on steps, and that α matters.

import { caputoFabrizioSource, discrepancy, gaussian, pipeline, synthetic } from 'wellposed';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

const SOURCES = {
  Wave: 'sin(7*pi*x)*exp(-x)',
  Hat: 'max(0, 1 - 4*abs(x - 0.5))',
  Steps: '(x > 0.2)*(x <= 0.4) + (x > 0.6)*(x <= 0.8)',
};
const CASES = [
  ['Wave', 0.2, 1e-3, 'Landweber is better'],
  ['Wave', 0.2, 1e-4, 'falls with ε'],
  ['Wave', 0.9, 1e-4, 'worse than α = 0.2'],
  ['Hat', 0.2, 1e-4, 'Landweber is better'],
  ['Steps', 0.2, 1e-4, 'Landweber is better'],
  ['Steps', 0.9, 1e-4, 'better than α = 0.2'],
] as const;

export async function compare(): Promise<Comparison[]> {
  return Promise.all(
    CASES.map(async ([source, alpha, sigma, published]) => {
      const errors = ['quasi-boundary', 'landweber'].map(async (regularizer) => {
        const { error } = await medians(20, (seed) =>
          pipeline({
            data: synthetic({ truth: SOURCES[source], refinement: 8 }),
            noise: gaussian({ sigma, seed, reveal: 'realized' }),
            forward: caputoFabrizioSource({ alpha, power: 0.5, q: 'exp(-t)', points: 101 }),
            regularizer,
            rule: discrepancy({ tau: 1.01 }),
          }),
        );
        return error.toFixed(3);
      });
      return {
        what: `${source}, α = ${alpha}, ε = ${sigma}`,
        published,
        ours: (await Promise.all(errors)).join(' / '),
      };
    }),
  );
}
