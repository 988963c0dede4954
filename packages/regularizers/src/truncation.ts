// The truncated SVD (TSVD): x = Σ (uᵢᵀb/gᵢ)·vᵢ over the singular values gᵢ that are kept. Its filter factors are 1 and 0.

import { defineFilter, type Modes, parameterBetween } from '@wellposed/kit';
import { z } from 'zod';
import { frequencyRange } from './shared/data-smoothing.js';

/** The singular values that the data can see, largest first. Well-posed modes are always kept, so they are not counted. */
function countedGains({ gains, stableGain = Number.POSITIVE_INFINITY }: Modes): Float64Array {
  return gains
    .filter((gain) => gain > 0 && gain < stableGain)
    .sort()
    .reverse();
}

/** Truncated SVD, or spectral cut-off: a mode is kept whole or dropped. Modes of equal singular value go together. */
export const truncation = defineFilter({
  id: 'truncation',
  summary: 'Truncated SVD or spectral cut-off: keeps the well-determined modes whole and drops the rest',
  options: z.object({
    by: z
      .enum(['count', 'gain', 'frequency'])
      .default('count')
      .describe(
        'What the parameter is: the number of modes of largest singular value, the least singular value kept, or the highest frequency kept.',
      ),
  }),
  needs: ({ by }) => (by === 'frequency' ? ['frequencies'] : []),
  parameter(modes, { by }) {
    if (by === 'gain')
      return { ...parameterBetween('gain', modes.largestGain, modes.smallestGain, 2), stepwise: true };
    if (by === 'frequency')
      return { ...parameterBetween('frequency', ...frequencyRange(modes), 1 / 2), stepwise: true };
    const { gains, smallestGain, stableGain = Number.POSITIVE_INFINITY } = modes;
    const usable = gains.reduce(
      (count, gain) => count + Number(gain >= smallestGain && gain > 0 && gain < stableGain),
      0,
    );
    return { name: 'modes', integer: true, smoothest: 0, roughest: Math.ceil(usable / modes.multiplicity) };
  },
  factor({ by }, modes) {
    if (by === 'gain') return (gain, least) => Number(gain > least);
    if (by === 'frequency') return (_gain, highest, frequency) => Number(frequency <= highest);
    const sorted = countedGains(modes);
    return (gain, count) =>
      Number(count > 0 && gain >= sorted[Math.min(count * modes.multiplicity, sorted.length) - 1]);
  },
  // The error bound δ/Λ + E·Λ^(p/2) is least near Λ = (δ/E)^(2/(p+2)).
  aPriori({ noise, bound, smoothness = 2 }, { by }, modes) {
    const least = (noise / bound) ** (2 / (smoothness + 2));
    if (by === 'gain') return least;
    if (by === 'count')
      return Math.ceil(countedGains(modes).filter((gain) => gain > least).length / modes.multiplicity);
    const { gains, frequencies = gains, stableGain = Number.POSITIVE_INFINITY } = modes;
    return gains.reduce(
      (top, gain, mode) => (gain > least && gain < stableGain ? Math.max(top, frequencies[mode]) : top),
      0,
    );
  },
});
