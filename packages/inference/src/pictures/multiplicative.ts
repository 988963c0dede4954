// Bright points of some width on a known background, by the multiplicative steps of expectation maximization:
//   y ← y·Bᵀ(scale·D/U)/Bᵀscale,   U = B·y + base,   D = data + base.
// Stopped early, they keep a point's width where an ℓ1 penalty would break it into spikes. Gaussian data are lifted by
// a base above their noise, and taken as counts.
import { maxAbs } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import type { Layout, Misfit } from '@wellposed/solvers';
import { pointResponse } from './held-out.js';

/** A node that the samples see less than this share of what they see of the best stays at zero. */
const UNSEEN = 1e-3;
/** The base of Gaussian data, in standard deviations. */
const LIFT = 30;

/** Whether an operator takes a point to a response that is nowhere much below zero. */
export function isPositive(layout: Layout): boolean {
  const response = pointResponse(layout);
  const least = -1e-6 * maxAbs(response);
  return !layout.project && response.every((value) => value >= least);
}

/** A function that carries the iteration on to some count of steps, and gives y and its fit. */
export function multiplicativeSteps(
  layout: Layout,
  { data, weights, counts }: Misfit,
  sigma: number,
  task: Task,
) {
  const scale = counts?.scale ?? weights ?? data.map(() => 1);
  const base = counts?.base ?? scale.map((weight) => (LIFT * sigma) / Math.sqrt(weight || 1));
  const sensitivity = layout.adjoint(scale);
  const least = UNSEEN * maxAbs(sensitivity);
  const excess = data.reduce((sum, value, entry) => sum + scale[entry] * Math.max(0, value), 0);
  const level = excess / sensitivity.reduce((sum, seen) => sum + seen, 0);
  const y = sensitivity.map((seen) => (seen > least ? level : 0));
  const upper = layout.box?.upper;
  let [taken, fit] = [0, layout.apply(y)];
  return async (count: number) => {
    for (; taken < count; taken++) {
      for (let i = 0; i < fit.length; i++) {
        const mean = fit[i] + base[i];
        fit[i] = mean > 0 ? (scale[i] * Math.max(0, data[i] + base[i])) / mean : 0;
      }
      const back = layout.adjoint(fit);
      for (let i = 0; i < y.length; i++)
        if (y[i] > 0)
          y[i] = Math.min(upper ? upper[i] : Infinity, (y[i] * Math.max(0, back[i])) / sensitivity[i]);
      fit = layout.apply(y);
      await task.checkpoint();
    }
    return { y, fit };
  };
}
