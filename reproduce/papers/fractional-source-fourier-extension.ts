// B. Zheng, J. Liu, Z. Zhao, Z. Dou and B. Gong, "A Generalized Iterated Tikhonov Method in the Fourier Domain for
// Determining the Unknown Source of the Time-Fractional Diffusion Equation", Symmetry 16(7), 864, 2024.
//
// Its method is `fourier-extension` with `lambda: 1, ratio: 0.1`, and its β is λ². It has no a priori rule.
//
// Where we depart from it:
// - By default λ starts at the largest gain, so that the answer does not depend on units, and λ² halves with each step,
//   so that the rule has finer steps to choose from.
// - It prints the waves as e^(ikx). They must be e^(ikπx) to have the period 2.
// - It gives no highest harmonic K. The penalty makes the answer insensitive to it.
// - We factor the weighted matrix once by an SVD, since its normal equations hold factors up to e^(2K).
//
// Not stated, so ours: q = eᵗ, the number of waves, all of Landweber's settings.
// Fitted to its tables: For the extension, δ₁ is the length of the whole noise vector.
// What differs: With the noise as printed, the extension errs by several times more.

import {
  discrepancy,
  fourierExtension,
  fractionalSource,
  gaussian,
  landweber,
  type PipelineDefinition,
  pipeline,
  synthetic,
} from 'wellposed';
import { builtOnce, medians } from '../draws.js';
import type { Comparison } from '../paper.js';

const ALPHAS = [0.1, 0.5, 0.9];
const NOISES = [1e-1, 1e-2, 1e-3, 1e-4];
const ZIGZAG = 'x < 1/3 ? 3*x + 1 : x < 2/3 ? 3 - 3*x : 3*x - 1';

/** The four cases, with the errors of the two methods for each α and δ₁. */
const CASES = [
  {
    q: 'exp(t)',
    truth: 'exp(x)',
    extension: [
      [0.102, 0.0145, 0.0043, 0.000654],
      [0.128, 0.0278, 0.00707, 0.00159],
      [0.133, 0.0294, 0.00813, 0.00211],
    ],
    plain: [
      [0.41, 0.292, 0.225, 0.198],
      [0.482, 0.305, 0.253, 0.213],
      [0.494, 0.322, 0.271, 0.22],
    ],
  },
  {
    q: 'exp(t)',
    truth: ZIGZAG,
    extension: [
      [0.12, 0.0206, 0.0135, 0.00904],
      [0.184, 0.0318, 0.0135, 0.0109],
      [0.173, 0.033, 0.0213, 0.0141],
    ],
    plain: [
      [0.325, 0.241, 0.187, 0.145],
      [0.367, 0.281, 0.219, 0.174],
      [0.383, 0.308, 0.277, 0.201],
    ],
  },
  {
    q: 't^2 + 1',
    truth: 'exp(x)',
    extension: [
      [0.113, 0.0153, 0.00277, 0.00195],
      [0.113, 0.0183, 0.00382, 0.00245],
      [0.113, 0.0184, 0.00692, 0.00251],
    ],
    plain: [
      [0.381, 0.279, 0.205, 0.179],
      [0.401, 0.282, 0.214, 0.186],
      [0.421, 0.305, 0.237, 0.197],
    ],
  },
  {
    q: 't^2 + 1',
    truth: ZIGZAG,
    extension: [
      [0.192, 0.0221, 0.0184, 0.00435],
      [0.212, 0.023, 0.0181, 0.00738],
      [0.232, 0.0232, 0.0217, 0.00823],
    ],
    plain: [
      [0.305, 0.267, 0.202, 0.181],
      [0.312, 0.275, 0.223, 0.199],
      [0.325, 0.288, 0.253, 0.234],
    ],
  },
];

export async function compare(): Promise<Comparison[]> {
  const extended = fourierExtension({ lambda: 1, ratio: 0.1 });
  const rows: Comparison[] = [];
  for (const [index, { q, truth, extension, plain }] of CASES.entries()) {
    for (const [row, alpha] of ALPHAS.entries()) {
      const forward = builtOnce(fractionalSource)({ alpha, q, points: 130 });
      const errorOf = async (regularizer: PipelineDefinition['regularizer'], sigma: number) => {
        const { error } = await medians(11, (seed) =>
          pipeline({
            data: synthetic({ truth, refinement: 16 }),
            noise: gaussian({ sigma, seed, reveal: 'realized' }),
            forward,
            regularizer,
            rule: discrepancy({ tau: 1.1 }),
          }),
        );
        return error;
      };
      for (const [column, noise] of NOISES.entries()) {
        const what = `Case ${index + 1}, α = ${alpha}, δ₁ = ${noise}: error of`;
        rows.push(
          {
            what: `${what} the extension`,
            published: extension[row][column],
            ours: await errorOf(extended, noise),
            fitted: await errorOf(extended, noise / Math.sqrt(129)),
          },
          {
            what: `${what} Landweber`,
            published: plain[row][column],
            ours: await errorOf(landweber(), noise),
          },
        );
      }
    }
  }
  return rows;
}
