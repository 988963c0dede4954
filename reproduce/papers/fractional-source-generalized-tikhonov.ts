// Y.-K. Ma, P. Prakash and A. Deiveegan, "Generalized Tikhonov methods for an inverse source problem of the
// time-fractional diffusion equation", Chaos, Solitons and Fractals 108 (2018) 39–48.
//
// Its generalized method is `tikhonov` with `hilbertScale: p`, where its μ is λ². Its revised one is `quasi-boundary`
// with `variant: revised, power: p + 1`, and the `smoothness` p.
//
// Where we depart from it:
// - Its formula for the gain has q where q′ belongs, and Simpson's rule misses the thin layer at s = 0, so we use
//   neither.
// - The discrepancy equation has a root only if τδ, not δ, is below the norm of the data. Otherwise the status is
//   `no-solution`.
//
// Not stated, so ours: The eigenpairs are those of its differences.
// Fitted to its tables: Data from a grid twice as fine, which matters most at low noise.
// What differs: Its revised method with p = 1 errs by about twice ours in the table over α.

import {
  discrepancy,
  fractionalSource,
  multiplicative,
  pipeline,
  quasiBoundary,
  synthetic,
  tikhonov,
} from 'wellposed';
import { builtOnce, medians } from '../draws.js';
import type { Comparison } from '../paper.js';

/** α and ε of each column. */
const CASES = [
  ...[0.05, 0.1, 0.3, 0.7, 0.9, 0.95].map((alpha) => [alpha, 0.01]),
  ...[0.0005, 0.001, 0.002, 0.004, 0.008, 0.016, 0.032, 0.064].map((amplitude) => [0.6, amplitude]),
];

const METHODS = [
  {
    name: 'Generalized, p = 1',
    regularizer: tikhonov({ hilbertScale: 1 }),
    byOrder: [0.0267, 0.0276, 0.0291, 0.0329, 0.0336, 0.0338],
    byNoise: [0.0127, 0.0163, 0.0208, 0.0264, 0.0341, 0.0444, 0.0578, 0.0754],
  },
  {
    name: 'Generalized, p = 2',
    regularizer: tikhonov({ hilbertScale: 2 }),
    byOrder: [0.028, 0.0292, 0.0336, 0.0356, 0.0373, 0.0384],
    byNoise: [0.0147, 0.0195, 0.0261, 0.0356, 0.0489, 0.0681, 0.0942, 0.1291],
  },
  {
    name: 'Revised, p = 1',
    regularizer: quasiBoundary({ variant: 'revised', power: 2 }),
    byOrder: [0.0535, 0.0559, 0.0563, 0.06, 0.0776, 0.081],
    byNoise: [0.0076, 0.0109, 0.0163, 0.024, 0.039, 0.0566, 0.0849, 0.1311],
  },
  {
    name: 'Revised, p = 2',
    regularizer: quasiBoundary({ variant: 'revised', power: 3 }),
    byOrder: [0.0258, 0.0274, 0.0327, 0.0398, 0.0506, 0.0532],
    byNoise: [0.0103, 0.0153, 0.0174, 0.0235, 0.0325, 0.0437, 0.0578, 0.0782],
  },
];

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [column, [alpha, amplitude]] of CASES.entries()) {
    const problems = [1, 2].map((refinement) => ({
      data: synthetic({ truth: `(x*(1-x))^${alpha}*sin(5*pi*x)`, refinement }),
      forward: builtOnce(fractionalSource)({
        alpha,
        a: 'x^2 + 1',
        c: '-(x + 1)',
        q: 'exp(-t)',
        points: 51,
        syntheticSteps: 100,
      }),
      // The paper's δ is ε‖g‖, which is √3 times the norm of the noise.
      rule: discrepancy({ tau: 1.1 * Math.sqrt(3) }),
    }));
    for (const { name, regularizer, byOrder, byNoise } of METHODS) {
      const errorOf = async (problem: (typeof problems)[number]) =>
        (
          await medians(11, (seed) =>
            pipeline({ ...problem, noise: multiplicative({ amplitude, seed }), regularizer }),
          )
        ).error;
      rows.push({
        what: `${name}, α = ${alpha}, ε = ${amplitude}: error`,
        published: [...byOrder, ...byNoise][column],
        ours: await errorOf(problems[0]),
        fitted: await errorOf(problems[1]),
      });
    }
  }
  return rows;
}
