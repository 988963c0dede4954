// Every mode of a box is zero on the sides that are not insulated, so no answer explains data that are not.

import type { Task } from '@wellposed/kit';
import { standsOutAtEdge } from '../common/edge.js';
import { shown } from '../common/shown.js';
import { type Box, endsOf } from './box.js';

/** Warns of data that hold the whole boundary, and are not zero there. */
export function checkZeroEnds({ sides, grid }: Box, values: Float64Array, task: Task): void {
  const isWhole = sides.every(({ intervals }, axis) => grid.shape[axis] === intervals + 1);
  const isHeld = (axis: number, end: 0 | 1) => !endsOf(sides[axis])[end];
  if (!isWhole || !standsOutAtEdge(values, grid, 0.01, isHeld)) return;
  const found =
    sides.length === 1 && isHeld(0, 0) && isHeld(0, 1)
      ? `${shown(values[0], 3)} and ${shown(values[grid.size - 1], 3)} at the ends`
      : 'not zero on the boundary';
  task.warn(
    'sides-mismatch',
    `The data are ${found}, where this model holds them at zero. Do not trust the answer. If the boundary was held at ` +
      'other values, subtract their steady profile with a formula as the data\'s "value". If it was insulated, say so in ' +
      '"sides". If there was none, use ' +
      '"mixed-diffusion-backward" for an initial state or "parabolic-source" for a source. If the data stop a step ' +
      'short of it, give the "domain".',
  );
}
