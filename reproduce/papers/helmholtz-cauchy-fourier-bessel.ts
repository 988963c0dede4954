// Minghui Liu, Deyue Zhang, Xu Zhou and Feng Liu, "The Fourier–Bessel method for solving the Cauchy problem connected
// with the Helmholtz equation", Journal of Computational and Applied Mathematics 311 (2017) 183–193, DOI
// 10.1016/j.cam.2016.07.023.
//
// It is `cauchy-curve` with `truncation`: by count with `discrepancy` and `tau: 1.05`, or with `by: gain`. Its a priori
// cut √(δ/E) is `a-priori` with `delta`, the Euclidean norm of the noise, and `bound`, for coefficients A*z with |z| ≤ E.
// Their error then falls like √δ.
//
// Where we depart from it:
// - Its J_l′ = J_(l−1) + J_(l+1) is wrong. We take (J_(l−1) − J_(l+1))/2.
// - The centre is the centroid by default, so that the answer does not depend on where the region lies. Its Example 1
//   needs `center: [0, 0]`.
// - k² may have any sign, with I_l or powers in place of J_l.
// - Example 2 is exp(ik x·d). The printed exp(i x·d) solves the equation for k = 1 only.
//
// Not stated, so ours: The order 20, 100 samples, multiplicative noise, the cut by discrepancy, or at 1e-10 without
// noise.
// What differs: Its noisy errors are not monotone in the noise. The worst is u at k = 5 on three quarters of the circle.

import { discrepancy, fixed, multiplicative, pipeline, truncation } from 'wellposed';
import { halfDisc, planeWave, slopeError } from '../curve-examples.js';
import { mediansOf } from '../draws.js';
import type { Comparison } from '../paper.js';

const AMPLITUDES = [0, 0.01, 0.03, 0.05];
const CASES: [name: string, example: ReturnType<typeof planeWave>, value: number[], derivative: number[]][] =
  [
    [
      'Example 1, k = 1',
      halfDisc(1),
      [3.11e-8, 0.00323, 0.00919, 0.0137],
      [1.91e-7, 0.00918, 0.0219, 0.0285],
    ],
    ['Example 1, k = 3', halfDisc(3), [1.71e-7, 0.00354, 0.012, 0.014], [1.09e-6, 0.0148, 0.0402, 0.0565]],
    ['Example 1, k = 5', halfDisc(5), [2.7e-6, 0.00711, 0.0244, 0.0337], [6.06e-6, 0.00465, 0.0177, 0.0273]],
    [
      'Example 2, k = 0.5, Θ = π/2',
      planeWave(0.5, 0.5),
      [7.01e-8, 0.0281, 0.0207, 0.0246],
      [8.68e-7, 0.131, 0.0923, 0.104],
    ],
    [
      'Example 2, k = 0.5, Θ = π',
      planeWave(0.5, 1),
      [1.11e-9, 0.00203, 0.0162, 0.00864],
      [1.4e-8, 0.0156, 0.0738, 0.0119],
    ],
    [
      'Example 2, k = 0.5, Θ = 3π/2',
      planeWave(0.5, 1.5),
      [9.29e-12, 5.45e-4, 0.00512, 0.00335],
      [1.96e-10, 0.00491, 0.052, 0.028],
    ],
    [
      'Example 2, k = 5, Θ = π/2',
      planeWave(5, 0.5),
      [0.00499, 0.275, 0.346, 0.422],
      [0.0088, 0.246, 0.328, 0.359],
    ],
    [
      'Example 2, k = 5, Θ = π',
      planeWave(5, 1),
      [2.67e-6, 0.0862, 0.123, 0.129],
      [6.6e-6, 0.101, 0.117, 0.12],
    ],
    [
      'Example 2, k = 5, Θ = 3π/2',
      planeWave(5, 1.5),
      [1.89e-9, 0.00154, 0.00697, 0.0127],
      [8.62e-9, 0.00464, 0.0161, 0.0235],
    ],
  ];

const methodFor = (amplitude: number, seed: number) =>
  amplitude === 0
    ? { regularizer: truncation({ by: 'gain' }), rule: fixed({ value: 1e-10 }) }
    : {
        noise: multiplicative({ amplitude, seed, reveal: 'realized' }),
        regularizer: truncation(),
        rule: discrepancy({ tau: 1.05 }),
      };

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [name, { data, forward, slope }, ...published] of CASES) {
    for (const [column, amplitude] of AMPLITUDES.entries()) {
      const ours = await mediansOf(amplitude > 0 ? 11 : 1, async (seed) => {
        const { accuracy, details } = await pipeline({ data, forward, ...methodFor(amplitude, seed) }).run();
        return [accuracy?.relativeError ?? Number.NaN, slopeError(details.forward.normalDerivative, slope)];
      });
      for (const [at, field] of ['u', '∂u/∂n'].entries())
        rows.push({
          what: `${name}, σ = ${amplitude}: error of ${field}`,
          published: published[at][column],
          ours: ours[at],
        });
    }
  }
  return rows;
}
