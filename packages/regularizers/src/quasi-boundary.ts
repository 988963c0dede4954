// The quasi-boundary value method has the filter factor g/(g + μΛᵖ), for the singular value g and the eigenvalue Λ of the
// spatial operator. The revised Tikhonov method of Ma, Prakash and Deiveegan, Chaos, Solitons and Fractals 108 (2018) 39–48,
// has 1/(1 + μΛᵖ).

import { defineFilter, type Modes, parameterBetween } from '@wellposed/kit';
import { z } from 'zod';

const options = z.object({
  variant: z
    .enum(['plain', 'revised'])
    .default('plain')
    .describe(
      '`plain` keeps g/(g + μΛ^power) of a mode. `revised`, the revised Tikhonov method, keeps 1/(1 + μΛ^power).',
    ),
  power: z
    .number()
    .min(0)
    .optional()
    .describe("The power of Λ, the spatial operator's eigenvalue: 1 by default, and 2 when revised."),
});

type Options = z.output<typeof options>;

const powerOf = ({ variant, power }: Options) => power ?? (variant === 'plain' ? 1 : 2);

/** For each mode, the μ at which half of it is kept. */
function halfPoints(modes: Modes, given: Options): Float64Array {
  const { gains, unweightedGains = gains, frequencies = gains, eigenvalues } = modes;
  const power = powerOf(given);
  return unweightedGains.map((gain, mode) => {
    const eigenvalue = Math.abs(eigenvalues?.[mode] ?? frequencies[mode] ** 2);
    return (given.variant === 'plain' ? gain : 1) / eigenvalue ** power;
  });
}

/** The quasi-boundary value method: the measured condition is relaxed by μ·Λ^power times the unknown. */
export const quasiBoundary = defineFilter({
  id: 'quasi-boundary',
  summary: 'Relaxes the measured condition by a multiple of the unknown, weighted by the spatial operator',
  options: options.refine(({ variant, power }) => variant === 'plain' || power !== 0, {
    path: ['power'],
    message: 'the revised method damps nothing with a power of 0. Give 2 or more',
  }),
  needs: (given) => (powerOf(given) > 0 ? ['frequencies'] : []),
  parameter(modes, given) {
    const { gains, smallestGain, stableGain = Number.POSITIVE_INFINITY } = modes;
    const filtered = halfPoints(modes, given).filter(
      (half, mode) => Number.isFinite(half) && gains[mode] >= smallestGain && gains[mode] < stableGain,
    );
    const smooth = filtered.reduce((a, b) => Math.max(a, b), 0);
    return parameterBetween(
      'mu',
      smooth,
      filtered.reduce((a, b) => Math.min(a, b), smooth),
      1e6,
    );
  },
  factor(given, modes) {
    const half = halfPoints(modes, given);
    return (_gain, mu, _frequency, mode) => (mu === 0 ? 1 : 1 / (1 + mu / half[mode]));
  },
  // For singular values that fall like 1/Λ and Σ Λ^p x² ≤ E², the method acts as 1/(1 + μΛ^k), and saturates at p = 2k.
  aPriori({ noise, bound, smoothness = 2 }, given) {
    const k = powerOf(given) + Number(given.variant === 'plain');
    return (noise / bound) ** ((2 * k) / (Math.min(smoothness, 2 * k) + 2));
  },
});
