// F. Yang, X. Liu and X.-X. Li, "Landweber iterative regularization method for identifying the unknown source of the
// modified Helmholtz equation", Boundary Value Problems 2017, article 91, DOI 10.1186/s13661-017-0823-8.
//
// It is `landweber` with `modes: 6`, which does most of the regularizing. The residual then has a floor, and
// `discrepancy` may report `no-solution`. The `smoothness` refers to λ + k².
//
// Where we depart from it:
// - Simpson's rule keeps only the lower half of the sines orthogonal, so the default is the trapezoid rule. `quadrature:
//   simpson` gives its scheme, with the weight on the index of integration, where it prints it on the other.
// - It calls the gains singular values. They are negative, and the inversion keeps the sign.
//
// Claims that hold: Errors grow with the noise and with k.
// Claims that do not: That discrepancy beats the a priori rule with its 6 modes. With 60 it does.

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
