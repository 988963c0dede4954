import { functionOption } from '@wellposed/kit';
import { z } from 'zod';
import { intervalOption } from '../../common/intervals.js';
import { alphaOption } from '../../fractional/l1-scheme.js';

export const diffusivityOptions = z
  .object({
    alpha: alphaOption,
    T: z.number().positive().optional().describe("The final time. By default, the data's last, or else 1."),
    size: z
      .number()
      .positive()
      .optional()
      .describe("The side of the square. By default, the data's last position, or else 1."),
    source: functionOption.default(0).describe('f, in `x`, `y` and `t`.'),
    topFlux: functionOption.default(0).describe('d(u)·∂u/∂y on the top edge, in `x` and `t`.'),
    rightFlux: functionOption.default(0).describe('d(u)·∂u/∂x on the right edge, in `y` and `t`.'),
    degree: z.int().min(0).max(20).default(2).describe('The degree of the polynomial d.'),
    range: intervalOption
      .optional()
      .describe('[from, to]: the values of u at which d is given. By default, those that the data span.'),
    unit: z
      .number()
      .positive()
      .optional()
      .describe(
        'The unknown is the coefficients of d in powers of u/unit. By default, the largest |u| of `range`.',
      ),
    cells: z
      .int()
      .min(2)
      .max(200)
      .optional()
      .describe("The solver's intervals along each side. By default 10, or for measured data from 12 to 24."),
    timeSteps: z
      .int()
      .min(2)
      .max(5000)
      .optional()
      .describe("The solver's time steps. By default 30, or for measured data from 30 to 100."),
  })
  .refine(({ source, topFlux, rightFlux }) => source !== 0 || topFlux !== 0 || rightFlux !== 0, {
    path: ['topFlux'],
    message: 'with nothing to drive it, u stays zero. Give "topFlux", "rightFlux" or "source"',
  });

export type DiffusivityOptions = z.output<typeof diffusivityOptions>;
