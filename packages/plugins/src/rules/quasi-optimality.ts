// The quasi-optimality criterion minimizes ‖p·dx/dp‖ over the parameter p.

import { type Curve, defineRule } from '@wellposed/kit';
import { z } from 'zod';
import { minimize } from './minimize.js';
import { whileMoving } from './scale.js';

const STEP = 1e-3;

/** How fast the solution changes: ‖p·dx/dp‖, or for a parameter that moves in jumps ‖x(2p) − x(p)‖. */
export async function changeAt(path: Curve, value: number): Promise<number> {
  const { integer, stepwise, smoothest, roughest } = path.parameter;
  if (path.parameter.dyadic)
    return (value < roughest && (await path.distance(value, value + 1))) || Number.POSITIVE_INFINITY;
  if (!integer && !stepwise)
    return (await path.distance(value * Math.exp(-STEP), value * Math.exp(STEP))) / (2 * STEP);
  const next = roughest > smoothest ? 2 * value : value / 2;
  if (value === 0 || (next - roughest) * (roughest - smoothest) > 0) return Number.POSITIVE_INFINITY;
  // A solution that stands still has run out of modes, which says nothing of its quality.
  return (await path.distance(value, integer ? Math.floor(next) : next)) || Number.POSITIVE_INFINITY;
}

export async function leastChange(path: Curve) {
  return minimize(await whileMoving(path), {
    label: 'the change of the solution with the parameter',
    interior: true,
    at: (value) => changeAt(path, value),
  });
}

/** The quasi-optimality criterion: the solution that is least sensitive to the parameter. */
export const quasiOptimality = defineRule({
  id: 'quasi-optimality',
  summary: 'The solution that changes least with the parameter; needs no noise level',
  options: z.object({}),
  create: () => ({ choose: ({ path }) => leastChange(path) }),
});
