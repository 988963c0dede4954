// Every mode of a box is zero on the sides that are not insulated, so no answer explains data that are not.

import type { Problem, Task } from '@wellposed/kit';
import { norm, unitVector } from '@wellposed/numerics';
import { standsOutAtEdge } from '../common/edge.js';
import { shown } from '../common/shown.js';
import { type Box, endsOf } from './box.js';

/**
 * On a line, samples at an end that contradict the model may have been left out as outliers, and then hold the fit. The
 * line through the nearest two that were kept speaks for them. A gap in the record holds zeros, and says nothing.
 */
function withEndsRestored(measured: Float64Array, problem: Problem): Float64Array {
  const { length } = measured;
  if (problem.samples >= length) return measured;
  const values = measured.slice();
  const isLeftOut = (node: number) => norm(problem.weigh(unitVector(length, node))) === 0;
  for (const [end, inward] of [
    [0, 1],
    [length - 1, -1],
  ]) {
    const at = (steps: number) => end + inward * steps;
    if (!isLeftOut(end)) continue;
    let run = 1;
    while (run < length / 4 && measured[at(run)] !== 0 && isLeftOut(at(run))) run++;
    if (isLeftOut(at(run))) continue;
    const far = isLeftOut(at(run + 1)) ? 2 : 1;
    const slope = (measured[at(run + far)] - measured[at(run)]) / far;
    for (let steps = 0; steps < run; steps++) values[at(steps)] = measured[at(run)] - (run - steps) * slope;
  }
  return values;
}

/** Warns of data that hold the whole boundary, and are not zero there. */
export function checkZeroEnds(
  { sides, grid }: Box,
  measured: Float64Array,
  problem: Problem,
  task: Task,
): void {
  const isWhole = sides.every(({ intervals }, axis) => grid.shape[axis] === intervals + 1);
  const values =
    sides.length === 1 && problem.data.length === grid.size ? withEndsRestored(measured, problem) : measured;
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
