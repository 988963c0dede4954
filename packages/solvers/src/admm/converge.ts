// Runs ADMM to a tolerance. At each check the couplings move so as to balance the primal and the dual residual.
import { clip } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import type { Misfit } from '../penalized/layout.js';
import { type Admm, FIT_SHARE } from './admm.js';

const [CHECK_EVERY, REDRAW_STEPS] = [10, 20];
/** A check costs a few steps, so the wait for the next grows after each so many steps, up to so many times. */
const [PATIENCE, LONGEST_WAIT] = [60, 3];
/** The iteration is quickest with the dual residual about so many times the primal one, or the slack of the fit. */
const BALANCE = { gradient: 6, other: 2, fit: 2 };
/** The couplings change when that ratio is off by this factor, and only so often, since they must settle. */
const [IMBALANCE, MOST_CHANGES] = [2, 40];

export interface Effort {
  /** For the primal and the dual residual, each relative to its terms. */
  readonly tolerance: number;
  readonly maxIterations: number;
}

/** The factor, at most `most` either way, by which a coupling should change for two residuals to be alike. */
function correction(primal: number, dual: number, most: number): number {
  const tilt = primal / dual;
  return Math.max(tilt, 1 / tilt) > IMBALANCE ? clip(Math.sqrt(tilt), { min: 1 / most, max: most }) : 1;
}

/**
 * Runs some iterations in step, so that their errors are alike, until all have converged. The first sets the couplings,
 * and the second stands for the others, whose data differ from its own by noise alone.
 */
export async function converge(runs: readonly Admm[], lambda: number, effort: Effort, task: Task) {
  const { tolerance, maxIterations } = effort;
  let [iterations, changes, fault] = [0, 0, Infinity];
  for (const run of runs) run.aim(lambda, runs[0]);
  while (iterations < maxIterations && !(fault <= tolerance)) {
    const steps = Math.min(
      CHECK_EVERY * Math.min(LONGEST_WAIT, Math.ceil((iterations + 1) / PATIENCE)),
      maxIterations - iterations,
    );
    // One after the other, so that its arrays stay in the cache.
    for (const run of runs) await run.advance(steps, task);
    iterations += steps;
    const { primal, dual, slack, residualNorm, worst } = runs[0].residuals();
    fault = worst <= tolerance && runs[1] ? Math.max(worst, runs[1].residuals().worst / 2) : worst;
    const { ratio, share, penalty } = runs[0];
    const balance = penalty.weights && penalty.map ? BALANCE.gradient : BALANCE.other;
    const next = {
      ratio: ratio * correction(balance * primal, dual, 4),
      share: clip(slack > 0 ? share * correction(BALANCE.fit * slack, dual, 2) : share, FIT_SHARE),
    };
    if (fault > tolerance && (next.ratio !== ratio || next.share !== share) && changes++ < MOST_CHANGES)
      for (const run of runs) run.aim(lambda, next);
    for (const run of runs) run.suitPrecision(Math.max(fault, tolerance), residualNorm);
    task.iteration(iterations, residualNorm);
    task.progress('minimizing', Math.min(1, Math.max(0, Math.log(fault) / Math.log(tolerance))) || 0);
  }
  return { iterations, fault, converged: fault <= tolerance };
}

/** Solves under another misfit, roughly, from where an iteration stands. */
export const redrawn = (run: Admm, lambda: number, task: Task) => async (misfit: Misfit) => {
  run.refit(misfit);
  run.aim(lambda, run);
  await run.advance(REDRAW_STEPS, task);
  return run.solution;
};
