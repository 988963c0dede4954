import { defineNoise, inputError } from '@wellposed/kit';
import { z } from 'zod';
import { commonOptions, perturb } from './perturb.js';

/** Poisson(s·b)/s, whose variance is b/s. The exposure s follows from `level`; without one the data are counts. */
export const poisson = defineNoise({
  id: 'poisson',
  summary: 'Draws each sample as a count',
  options: z.object(commonOptions),
  services: ['random'],
  create(options, { data, random }) {
    const stream = random(options.seed);
    return perturb(data, options, ({ values, points, complex, rootMeanSquare }) => {
      // A transform leaves rounding error of either sign where the data are zero.
      if (complex || values.some((value) => value < -1e-9 * rootMeanSquare)) {
        throw inputError(
          'counts are real and never negative, and these data are not. Use "gaussian" noise.',
          {
            place: 'noise',
          },
        );
      }
      const mean = values.reduce((sum, value) => sum + value, 0) / points;
      const sigma = options.level === undefined ? Math.sqrt(mean) : options.level * rootMeanSquare;
      if (!(sigma > 0)) return { values, sigma: 0 };
      const exposure = options.level === undefined ? 1 : mean / sigma ** 2;
      return {
        values: values.map((value) => stream.poisson(Math.max(0, value) * exposure) / exposure),
        sigma,
      };
    });
  },
});
