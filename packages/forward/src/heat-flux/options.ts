import { functionOption } from '@wellposed/kit';
import { z } from 'zod';

const positive = z.number().positive();
const distance = z.number().min(0);

const law = functionOption
  .refine((value) => typeof value === 'string' || typeof value === 'function', {
    message: 'expected a number above 0, a formula in T, or rows of [T, value]',
  })
  .meta({ title: 'function', type: 'string' });
const table = z
  .array(z.tuple([z.number(), positive]))
  .min(2)
  .refine((rows) => rows.every(([at], row) => row === 0 || at > rows[row - 1][0]), {
    message: 'the temperatures must rise from row to row. Sort them',
  });
const property = z.union([positive, law, table]);

export const options = z
  .object({
    thickness: positive.describe('The thickness of the wall.'),
    depth: z
      .union([distance, z.array(distance).min(1)])
      .describe("The sensor's distance from the heated face, or that of each of the data's first channels."),
    conductivity: property.describe(
      'The thermal conductivity k: a number, a formula in the temperature `T`, or rows of [T, k].',
    ),
    density: positive.describe('The density ρ.'),
    heatCapacity: property.describe('The specific heat capacity c, in the same forms as k.'),
    transfer: z
      .number()
      .min(0)
      .default(0)
      .describe('The heat transfer coefficient h of the back face. 0 insulates it.'),
    ambient: functionOption
      .optional()
      .describe(
        "The temperature behind the wall, in t. By default the channel after the sensors', or else the start temperature.",
      ),
    initialValue: z
      .number()
      .optional()
      .describe('The uniform temperature at the first sample. By default it is fitted.'),
    step: positive
      .optional()
      .describe(
        'About how far apart the nodes of the flux lie. By default, at every sample, thinned to at most 500.',
      ),
    T: positive.optional().describe('The length of a synthetic record. By default, 10·ρ·c·thickness²/k.'),
    points: z.int().min(3).optional().describe('The number of its samples, 201 by default.'),
  })
  .refine(({ depth, thickness }) => [depth].flat().every((each) => each <= thickness), {
    path: ['depth'],
    message: 'the sensor must lie within the wall. Give "depth" and "thickness" in the same unit',
  })
  .refine(({ ambient, transfer }) => ambient === undefined || transfer > 0, {
    path: ['ambient'],
    message: 'an insulated back face does not feel this. Give "transfer" too',
  });

export type Options = z.output<typeof options>;
