import { defineNoise } from '@wellposed/kit';
import { additiveOptions, addNoise } from './additive.js';

/** b + σ·N(0, 1), sample by sample. */
export const gaussian = defineNoise({
  id: 'gaussian',
  summary: 'Adds white Gaussian noise',
  options: additiveOptions,
  services: ['random'],
  create(options, { data, random }) {
    const stream = random(options.seed);
    return addNoise(data, options, () => stream.normal());
  },
});
