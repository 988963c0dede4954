import { functionOption } from '@wellposed/kit';
import { z } from 'zod';
import { regionOption } from '../../common/intervals.js';
import { alphaOption } from '../caputo.js';

const region = regionOption(2);

export const timeSourceOptions = z
  .object({
    alpha: alphaOption,
    T: z.number().positive().optional().describe("The final time. By default, the data's last, or else 1."),
    domain: region.describe('[from, to], or a list of two for a rectangle. By default, [0, 1] on each axis.'),
    window: region.describe(
      'ω, the part of the domain that is measured, in the same form. By default, all of it.',
    ),
    weight: functionOption
      .optional()
      .describe(
        'ψ, in `x` and `y`. By default, the product of (x − from)·(x − to) over the axes of the window.',
      ),
    a: z
      .union([z.tuple([functionOption, functionOption]), functionOption])
      .default(1)
      .describe(
        'The coefficient, in `x` and `y`, or a list with one per direction. It may vanish on the boundary.',
      ),
    profile: functionOption.default(1).describe('p, the shape of the unknown source, in `x` and `y`.'),
    source: functionOption.default(0).describe('The part of F that is known outright, in `x`, `y` and `t`.'),
    nonlinearity: functionOption
      .optional()
      .describe(
        'The part of F that depends on the state, in `u`, `x`, `y` and `t`. Without it the model is linear.',
      ),
    initialValue: functionOption.default(0).describe('u at the start, in `x` and `y`.'),
    conductance: z
      .enum(['mean', 'harmonic'])
      .default('mean')
      .describe(
        'How `a` is averaged over an element. `harmonic` is far better where heat flows through a zero of `a`.',
      ),
    cells: z
      .int()
      .min(3)
      .max(20_000)
      .optional()
      .describe('The finite elements along each axis. By default 100, or 32 on a rectangle.'),
    points: z
      .int()
      .min(2)
      .max(5000)
      .optional()
      .describe(
        'For synthetic data, the number of samples, after time 0. The solver takes one step for each. By default 100.',
      ),
  })
  .refine(
    ({ nonlinearity: given }) =>
      given === undefined ||
      typeof given === 'function' ||
      (typeof given === 'string' && /\bu\b/.test(given)),
    {
      path: ['nonlinearity'],
      message:
        'this must depend on the state "u". Give a term that does not as "source", which keeps the model linear',
    },
  );

export type TimeSourceOptions = z.output<typeof timeSourceOptions>;
