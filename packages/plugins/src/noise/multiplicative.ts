import { defineNoise, inputError } from '@wellposed/kit';
import { z } from 'zod';
import { commonOptions, oneSizeOf, perturb } from './perturb.js';

/** The mean of ξ². */
const MEAN_SQUARES = { uniform: 1 / 3, 'one-sided': 1 / 3, gaussian: 1 };

/** b·(1 + ε·ξ), sample by sample. */
export const multiplicative = defineNoise({
  id: 'multiplicative',
  summary: 'Disturbs each sample in proportion to its size',
  options: z
    .object({
      ...commonOptions,
      amplitude: z
        .number()
        .min(0)
        .optional()
        .describe('ε in b·(1 + ε·ξ), as papers give it, in place of `level`.'),
      distribution: z
        .enum(['uniform', 'one-sided', 'gaussian'])
        .default('uniform')
        .describe('ξ is drawn from U(−1, 1), U(0, 1) or N(0, 1).'),
      complex: z.boolean().default(false).describe('On complex data, draw an imaginary part of ξ too.'),
    })
    .refine(...oneSizeOf('level', 'amplitude')),
  services: ['random'],
  create(options, { data, random }) {
    const { level = 0, distribution, complex } = options;
    if (complex && !data.space.complex)
      throw inputError('the data are real. Leave this out.', { place: 'noise.complex' });
    const stream = random(options.seed);
    const draw = {
      uniform: () => 2 * stream.uniform() - 1,
      'one-sided': () => stream.uniform(),
      gaussian: () => stream.normal(),
    }[distribution];
    const spread = Math.sqrt(MEAN_SQUARES[distribution] * (complex ? 2 : 1));
    const amplitude = options.amplitude ?? level / spread;
    return perturb(data, options, (channel) => {
      const values = channel.values.slice();
      for (let re = 0, im = channel.points; re < channel.points; re++, im++) {
        const [stretch, turn] = [1 + amplitude * draw(), complex ? amplitude * draw() : 0];
        values[re] *= stretch;
        if (!channel.complex) continue;
        values[re] -= turn * channel.values[im];
        values[im] = stretch * values[im] + turn * channel.values[re];
      }
      return { values, sigma: amplitude * spread * channel.rootMeanSquare };
    });
  },
});
