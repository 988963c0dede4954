// The options of `cauchy-curve`, and the curve and the ranges of its parameter that they give.

import { type Files, functionOf, functionOption, inputError, isTabulated, pathOption } from '@wellposed/kit';
import { z } from 'zod';
import type { Interval } from '../../common/intervals.js';
import { complexFieldOption } from '../boundary-data.js';
import { type Curve, formulaCurve, splineCurve } from './curve.js';

export const MOST_ORDER = 1000;

const limit = z.union([z.number(), z.string()]);
const range = z.tuple([limit, limit]);
const point = z.tuple([z.number(), z.number()]);
const count = z.int().min(3).max(100_000);

export const options = z
  .object({
    k2: z
      .number()
      .default(0)
      .describe('The signed k²: above 0 Helmholtz, 0 Laplace, below 0 modified Helmholtz.'),
    curve: z
      .strictObject({
        x: functionOption.describe(
          'The first coordinate: a formula in `t`, or a list with one value per point.',
        ),
        y: functionOption.describe('The second coordinate, in the same form.'),
        t: range.optional().describe('The range of `t` in those formulas, [0, 2π] by default.'),
      })
      .optional()
      .describe(
        'The whole boundary: `x` and `y` as lists of points in order, or as formulas in `t`. By default, the unit circle.',
      ),
    path: pathOption
      .optional()
      .describe('A table of the points of the boundary: the columns x and y, or its first two.'),
    corner: z
      .number()
      .min(0)
      .max(180)
      .optional()
      .describe(
        'A curve through points keeps a corner where it turns by more degrees than this, 40 by default. 0 gives a polygon.',
      ),
    arc: range
      .optional()
      .describe(
        'The measured range of `t`, such as [0, "3*pi/2"]. Along points, `t` is the share of the length. By default what the data cover, or else the first half.',
      ),
    points: count.optional().describe('For synthetic data, the samples on the arc, 100 by default.'),
    complex: complexFieldOption,
    answerPoints: count.default(200).describe('The points of the answer on the rest of the curve.'),
    interior: z
      .union([z.int().min(2).max(300), z.array(point).min(1)])
      .optional()
      .describe(
        'Also find the field inside: at a list of points [x, y], or on a lattice of this many points a side.',
      ),
    highestMode: z
      .int()
      .min(1)
      .max(MOST_ORDER)
      .optional()
      .describe(
        'N, the highest order of the expansion. By default 20, or more where the region spans many wavelengths.',
      ),
    center: point.optional().describe('The centre of the expansion. By default, the centroid.'),
    radius: z
      .number()
      .positive()
      .optional()
      .describe(
        'Scale every basis function to size 1 at this distance from the centre, out to which the field should be smooth.',
      ),
  })
  .refine(({ curve, path }) => !curve || !path, { path: ['path'], message: 'give either "curve" or "path"' })
  .refine(({ curve }) => !curve || isTabulated(curve.x) === isTabulated(curve.y), {
    path: ['curve'],
    message: '"x" and "y" must both be lists, or both be formulas',
  })
  .refine(({ curve }) => !curve?.t || !isTabulated(curve.x), {
    path: ['curve', 't'],
    message: 'along points the parameter runs from 0 to 1. Leave this out',
  })
  .refine(({ curve, path, corner }) => corner === undefined || path || isTabulated(curve?.x), {
    path: ['corner'],
    message: 'this goes with a curve given by points',
  });

export type Options = z.output<typeof options>;

/** A rising range, from numbers or formulas, that is at most `longest`. */
export function parameterRange(
  given: readonly (number | string)[],
  place: string,
  longest = Number.POSITIVE_INFINITY,
): Interval {
  const [from, to] = given.map((end) => functionOf(end, [], place)());
  if (!(from < to))
    throw inputError(
      'a range must end above its start. To pass the start of the curve, go on into the next round.',
      { place },
    );
  if (to - from <= longest * (1 + 1e-4)) return [from, Math.min(to, from + longest)];
  throw inputError(
    `this is more than one round of the curve, whose parameter spans ${longest}. Shorten it.`,
    { place },
  );
}

export async function curveOf({ curve, path, corner = 40 }: Options, files: Files): Promise<Curve> {
  if (path) {
    const table = await files.table(path);
    const named = ['x', 'y'].every((name) => table.names.some((own) => own.toLowerCase() === name));
    return splineCurve(table.column(named ? 'x' : 1), table.column(named ? 'y' : 2), corner, path);
  }
  const { x, y, t } = curve ?? { x: 'cos(t)', y: 'sin(t)' };
  if (isTabulated(x) && isTabulated(y)) return splineCurve(x, y, corner, 'forward.curve');
  return formulaCurve(x, y, t ? parameterRange(t, 'forward.curve.t') : [0, 2 * Math.PI]);
}
