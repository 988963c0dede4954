// What holds on each side of a box: u = 0, or no flux. A node on an insulated side is unknown like an inner one, and
// stands for half a cell, so the modes are orthonormal in the weights of the trapezoid rule.

import { inputError, type Space } from '@wellposed/kit';
import { z } from 'zod';
import { inAxisOrder } from '../common/axis-order.js';
import type { Interval } from '../common/intervals.js';
import { type Box, type BoxOptions, boxOf, checkDimensions, type Ends, withInsulation } from './box.js';

const condition = z.enum(['dirichlet', 'neumann']);

/** The option `sides` of an equation on a box. */
export const sidesOption = z
  .union([
    condition,
    z
      .array(z.union([condition, z.tuple([condition, condition])]))
      .min(1)
      .max(3),
  ])
  .optional()
  .describe(
    '`dirichlet`, the default, holds u at 0 on the boundary, and `neumann` insulates it. A list has one entry per axis: a word, or a pair for its two ends.',
  );

type Sides = NonNullable<z.output<typeof sidesOption>>;

function insulatedEnds(given: Sides, { sides, grid }: Box): readonly Ends[] {
  const listed = typeof given === 'string' ? sides.map(() => given) : given;
  // On a line, two words are its two ends.
  const isPair =
    sides.length === 1 && listed.length === 2 && listed.every((entry) => typeof entry === 'string');
  const perAxis = isPair ? [listed] : listed;
  checkDimensions(perAxis, sides.length, 'sides');
  return inAxisOrder<Sides[number] | Sides>(perAxis, grid).map((entry) => {
    const [near, far] = typeof entry === 'string' ? [entry, entry] : entry;
    return [near === 'neumann', far === 'neumann'];
  });
}

/** The box of some data, with the conditions on its sides. */
export function boxWithSides(
  options: BoxOptions & { readonly sides?: Sides },
  data: Space | undefined,
  fallback?: Interval,
): Box {
  const box = boxOf(options, data, fallback);
  if (!options.sides) return box;
  const ends = insulatedEnds(options.sides, box);
  box.sides.forEach(({ from, to, intervals, first }, axis) => {
    const [near, far] = ends[axis];
    const absent =
      near && first > 0 ? from : far && first + box.grid.shape[axis] <= intervals ? to : undefined;
    if (absent === undefined) return;
    throw inputError(
      `u is not known on an insulated side, and the data have no sample at ${box.grid.axes[axis].name} = ${absent}. ` +
        'Add the nodes of that side, with empty values if they were not measured.',
      { place: 'forward.sides', code: 'shape-mismatch' },
    );
  });
  return withInsulation(box, ends);
}
