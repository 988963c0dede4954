import {
  aPriori,
  discrepancy,
  landweber,
  modifiedHelmholtzSource,
  pipeline,
  synthetic,
  uniform,
} from 'wellposed';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

/** E = (Σ (n² + k²)·f_n²)^½ over the hat's first six modes. */
function boundOf(k: number): number {
  const coefficient = (n: number) =>
    (Math.sqrt(2 / Math.PI) * 8 * Math.sin((n * Math.PI) / 2) * (1 - Math.cos((n * Math.PI) / 4))) /
    (Math.PI * n * n);
  return Math.hypot(...[1, 3, 5].map((n) => Math.hypot(n, k) * coefficient(n)));
}

async function error(
  k: number,
  epsilon: number,
  modes: number,
  rule: 'a priori' | 'discrepancy',
): Promise<number> {
  const largestGain = Math.expm1(-Math.hypot(1, k)) / (1 + k * k);
  const found = await medians(20, (seed) =>
    pipeline({
      data: synthetic({ truth: 'max(0, 1 - abs(4*x/pi - 2))' }),
      noise: uniform({ sigma: epsilon / Math.sqrt(3), bias: Math.sqrt(3), seed, reveal: 'realized' }),
      forward: modifiedHelmholtzSource({ k, points: 201 }),
      regularizer: landweber({ modes, relaxation: 0.9 / largestGain ** 2 }),
      rule: rule === 'a priori' ? aPriori({ bound: boundOf(k), smoothness: 1 }) : discrepancy({ tau: 1.1 }),
    }),
  );
  return found.error;
}

export async function compare(): Promise<Comparison[]> {
  const cases = [
    [1, 0.001, 6, 'discrepancy', 'smaller than a priori'],
    [1, 0.001, 6, 'a priori', 'larger'],
    [1, 0.001, 60, 'discrepancy', 'not run'],
    [1, 0.001, 60, 'a priori', 'not run'],
    [1, 0.01, 6, 'discrepancy', 'grows with ε'],
    [4, 0.01, 6, 'discrepancy', 'grows with k'],
  ] as const;
  return Promise.all(
    cases.map(async ([k, epsilon, modes, rule, published]) => ({
      what: `Hat, k = ${k}, ε = ${epsilon}, ${modes} modes, ${rule}: error`,
      published,
      ours: await error(k, epsilon, modes, rule),
    })),
  );
}
