import type { Dataset } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';
import { z } from 'zod';
import { commonOptions, oneSizeOf, perturb } from './perturb.js';

/** The options of noise that is added whatever the signal. */
export const additiveOptions = z
  .object({
    ...commonOptions,
    sigma: z
      .number()
      .min(0)
      .optional()
      .describe("The noise's root mean square in the data's units, in place of `level`."),
    relativeTo: z
      .enum(['rms', 'max'])
      .default('rms')
      .describe('`max` takes `level` as a share of the largest value.'),
    bias: z
      .number()
      .default(0)
      .describe(
        'The mean of the noise, in standard deviations. The size is then its root mean square about zero.',
      ),
  })
  .refine(...oneSizeOf('level', 'sigma'))
  .refine(({ sigma, relativeTo }) => sigma === undefined || relativeTo === 'rms', {
    path: ['relativeTo'],
    message: '"sigma" is absolute. Give "level" instead, or leave this out',
  });

/** Adds independent draws of mean 0 and variance 1, scaled as the options say. */
export function addNoise(dataset: Dataset, options: z.output<typeof additiveOptions>, draw: () => number) {
  const { level = 0, relativeTo, bias } = options;
  return perturb(dataset, options, ({ values, complex, rootMeanSquare }) => {
    const sigma = options.sigma ?? level * (relativeTo === 'max' ? maxAbs(values) : rootMeanSquare);
    const scale = (sigma * (complex ? Math.SQRT1_2 : 1)) / Math.hypot(1, bias);
    const noisy = new Float64Array(values.length);
    for (let index = 0; index < noisy.length; index++) noisy[index] = values[index] + scale * (draw() + bias);
    return { values: noisy, sigma };
  });
}
