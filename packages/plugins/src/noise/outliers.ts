import { type Dataset, defineNoise, inputError } from '@wellposed/kit';
import { z } from 'zod';
import { additiveOptions, addNoise } from './additive.js';

/** White Gaussian noise, with a few samples off by ±size·σ more. Later stages are told the σ of the good ones. */
export const outliers = defineNoise({
  id: 'outliers',
  summary: 'Adds white Gaussian noise, and spoils a few samples',
  options: additiveOptions.safeExtend({
    share: z
      .number()
      .min(0)
      .max(0.5)
      .default(0.02)
      .describe('The share of the samples that are spoilt. Any above 0 spoils at least one.'),
    size: z.number().positive().default(30).describe('How far off those are, in standard deviations.'),
  }),
  services: ['random'],
  create(options, { data, random }): Dataset<{ realizedSigma: number[]; spoilt: number[] }> {
    const { space, missing } = data;
    const stream = random(options.seed);
    const noisy = addNoise(data, options, () => stream.normal());
    const realizedSigma = noisy.details?.realizedSigma ?? [];
    const planes = space.complex ? 2 : 1;
    const sigmaAt = (entry: number) => realizedSigma[Math.floor(entry / space.grid.size / planes)];
    const good = [...noisy.values.keys()].filter((entry) => !missing?.[entry] && sigmaAt(entry) > 0);
    if (good.length === 0 && options.share > 0)
      throw inputError('outliers are measured in units of the noise, which is zero. Give it a size.', {
        place: 'noise',
      });
    const spoilt = Array.from(
      { length: options.share && Math.max(1, Math.round(options.share * good.length)) },
      () => {
        const at = Math.floor(stream.uniform() * good.length);
        const entry = good[at];
        good[at] = good[good.length - 1];
        good.pop();
        return entry;
      },
    ).sort((a, b) => a - b);
    for (const entry of spoilt)
      noisy.values[entry] += (stream.uniform() < 0.5 ? -1 : 1) * options.size * sigmaAt(entry);
    return { ...noisy, details: { realizedSigma, spoilt } };
  },
});
