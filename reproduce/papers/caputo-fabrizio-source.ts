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
