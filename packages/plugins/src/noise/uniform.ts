import { defineNoise } from '@wellposed/kit';
import { additiveOptions, addNoise } from './additive.js';

/** b + √3·σ·U(−1, 1), sample by sample. A `bias` of √3 makes it one-sided. */
export const uniform = defineNoise({
  id: 'uniform',
  summary: 'Adds white noise drawn evenly from an interval',
  options: additiveOptions,
  services: ['random'],
  create(options, { data, random }) {
    const stream = random(options.seed);
    return addNoise(data, options, () => Math.sqrt(3) * (2 * stream.uniform() - 1));
  },
});
