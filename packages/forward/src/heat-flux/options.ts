import { functionOption } from '@wellposed/kit';
import { z } from 'zod';

const positive = z.number().positive();

export const options = z
  .object({
    thickness: positive.describe('The thickness of the wall.'),
    depth: z.number().min(0).describe("The sensor's distance from the heated face."),
    conductivity: positive.describe('The thermal conductivity k.'),
    density: positive.describe('The density ρ.'),
    heatCapacity: positive.describe('The specific heat capacity c.'),
    transfer: z
      .number()
      .min(0)
      .default(0)
      .describe('The heat transfer coefficient h of the back face. 0 insulates it.'),
    ambient: functionOption
      .optional()
      .describe(
        "The temperature behind the wall, in t. By default the data's second channel, or else the start temperature.",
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
  .refine(({ depth, thickness }) => depth <= thickness, {
    path: ['depth'],
    message: 'the sensor must lie within the wall. Give "depth" and "thickness" in the same unit',
  })
  .refine(({ ambient, transfer }) => ambient === undefined || transfer > 0, {
    path: ['ambient'],
    message: 'an insulated back face does not feel this. Give "transfer" too',
  });

export type Options = z.output<typeof options>;
