// Fractional Tikhonov regularization gives the singular value g the filter factor g^2q/(g^2q + μ). After Liu, Feng and Liu,
// Fractal and Fractional 8 (2024) 601.

import { defineFilter, parameterBetween } from '@wellposed/kit';
import { z } from 'zod';

/** μ beyond the spectrum by this factor leaves the filter within 1e-6 of 0 or 1. */
const MARGIN = 1e6;

/** Minimizes ‖Ax − b‖² in the weight (AA*)^(q−1), plus μ‖x‖². q is the `order`. */
export const fractionalTikhonov = defineFilter({
  id: 'fractional-tikhonov',
  summary: 'Tikhonov with a weighted residual, which damps weak modes less abruptly',
  options: z.object({
    order: z
      .number()
      .min(0.5)
      .max(1)
      .default(0.8)
      .describe(
        "q in the filter g^2q/(g^2q + μ). 1 is Tikhonov's method with μ = λ², and 0.5 is Lavrentiev's.",
      ),
  }),
  parameter: ({ largestGain, smallestGain }, { order }) =>
    parameterBetween('mu', largestGain ** (2 * order), smallestGain ** (2 * order), MARGIN),
  factor({ order }, { gains }) {
    const powers = gains.map((gain) => gain ** (2 * order));
    return (_gain, mu, _frequency, mode) => (mu === 0 ? 1 : 1 / (1 + mu / powers[mode]));
  },
  // For x = (A*A)^(p/4)·w with ‖w‖ ≤ E. The method gains nothing from smoothness beyond p = 4q.
  aPriori: ({ noise, bound, smoothness = 2 }, { order }) =>
    (noise / bound) ** ((4 * order) / (Math.min(smoothness, 4 * order) + 2)),
  qualification: ({ order }) => 2 * order,
});
