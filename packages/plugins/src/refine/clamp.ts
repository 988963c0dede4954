import { answerSpace, defineRefiner, isPointwise, periodicData } from '@wellposed/kit';
import { clip, clipEach } from '@wellposed/numerics';
import { z } from 'zod';

/** Moves each value of the answer into [min, max]. Unlike bounds on the method, it leaves the other values alone. */
export const clamp = defineRefiner({
  id: 'clamp',
  summary: 'Cuts the answer off at bounds',
  options: z
    .object({
      min: z.number().optional().describe('The least value allowed.'),
      max: z.number().optional().describe('The greatest value allowed.'),
    })
    .refine(({ min, max }) => min !== undefined || max !== undefined, {
      path: ['min'],
      message: 'give "min", "max" or both',
    })
    .refine(({ min, max }) => min === undefined || max === undefined || min <= max, {
      path: ['max'],
      message: '"max" must not be below "min"',
    }),
  create: (limits) => ({
    objection: (model) =>
      answerSpace(model).complex ? 'a complex answer has no order to bound it by.' : undefined,
    async refine({ unknown, answer, band }, { model, system }) {
      const cut = (values: Float64Array) => clipEach(values, limits);
      const clamped = answer.reduce((count, value) => count + Number(clip(value, limits) !== value), 0);
      const mayPad = !model.nonlinear && periodicData.of(model);
      const padding = mayPad ? (await system()).padding?.() : undefined;
      return {
        unknown: isPointwise(model)
          ? unknown.map((value, index) => (padding?.[index] ? value : clip(value, limits)))
          : unknown,
        answer: cut(answer),
        band: band && { lower: cut(band.lower), upper: cut(band.upper) },
        stop: 'done',
        details: { clamped },
      };
    },
  }),
});
