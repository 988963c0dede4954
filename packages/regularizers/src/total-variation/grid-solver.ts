// Splitting on any grid. A twin iteration on the data b + εe, for random signs e, gives He ≈ A(x′ − x)/ε for the
// influence matrix H, and so tr H ≈ eᵀHe and tr H² ≈ ‖He‖².
import { type Modes, type Problem, rootWeights, type Task } from '@wellposed/kit';
import { add, createRandom, dot, norm, randomVector, scaled, subtract } from '@wellposed/numerics';
import { measure, type Objective, type Solver } from './objective.js';
import { gradientStep } from './quadratic-step.js';
import { spectralStep } from './spectral-step.js';
import { type State, startSplitting } from './splitting.js';

const [TOLERANCE, MOST_STEPS] = [2e-3, 5000];
const CHECK_EVERY = 10;
/** The iteration is quickest with the dual fault about this many times the primal one. */
const BALANCE = 2;
/** ρ is changed when their ratio is off by this factor, and only so often, since convergence needs it to settle. */
const [IMBALANCE, MOST_CHANGES] = [2, 40];
/** ε as a share of the noise. */
const NUDGE = 0.3;
/** Unlike the seeds that people give their noise, so that e is independent of it. */
const PROBE_SEED = 0x7a11e5;

export interface Effort {
  readonly tolerance?: number;
  readonly maxIterations?: number;
}

/** The iterative solver. `sigma` is roughly the noise in one sample. */
export async function gridSolver(
  objective: Objective,
  problem: Problem,
  { modes, sigma }: { modes: Modes; sigma: number },
  { tolerance = TOLERANCE, maxIterations = MOST_STEPS }: Effort,
  task: Task,
): Promise<Solver> {
  const { data, flat, variation, gain, apply, unpenalized } = objective;
  const { domain } = problem.model;
  const weights = rootWeights(domain)?.map((root) => root * root) ?? flat.map(() => 1);
  const quadratic =
    modes.basis && !modes.partial
      ? await spectralStep(objective, modes, modes.basis, weights, task)
      : gradientStep(objective, weights);
  const signs = randomVector(data.length, createRandom(PROBE_SEED)).map(Math.sign);
  const sides = [data, add(data, scaled(signs, NUDGE * sigma))];
  // About the ‖Dx‖ of the gentlest slope that would account for what a constant leaves unexplained.
  const extent = Math.max(...variation.steps.map((step, axis) => step * domain.grid.shape[axis]));
  const gentle = measure(objective, flat).residualNorm / (gain * extent);
  const cold: State = { x: flat, p: new Float64Array(variation.rows), mu: flat.map(() => 0) };
  const first = { states: [cold, cold], threshold: gentle / norm(variation.weights) };
  const reached = new WeakMap<Float64Array, typeof first>();

  return async (lambda, near) => {
    const start = (near && reached.get(near)) ?? first;
    const runs = sides.map((side, index) =>
      startSplitting(objective, { quadratic, weights }, side, lambda, start.states[index]),
    );
    let { threshold } = start;
    let [iterations, changes, fault] = [0, 0, Number.POSITIVE_INFINITY];
    while (iterations < maxIterations && !(fault <= tolerance)) {
      const steps = Math.min(CHECK_EVERY, maxIterations - iterations);
      // One twin after the other, so that its arrays stay in the cache.
      for (const run of runs) {
        for (let step = 0; step < steps; step++) {
          run.step(threshold);
          await task.checkpoint();
        }
      }
      iterations += steps;
      const { primal, dual, residualNorm } = runs[0].faults(gentle);
      fault = Math.max(primal, dual);
      const tilt = dual / (BALANCE * primal);
      if (fault > tolerance && Math.max(tilt, 1 / tilt) > IMBALANCE && changes++ < MOST_CHANGES) {
        threshold *= Math.min(4, Math.max(1 / 4, Math.sqrt(tilt)));
      }
      task.iteration(iterations, residualNorm);
      task.progress('minimizing the variation', Math.log(fault) / Math.log(tolerance));
    }
    const solved = measure(objective, runs[0].clamped());
    reached.set(solved.unknown, { states: runs.map(({ state }) => state), threshold });
    const response = scaled(apply(subtract(runs[1].clamped(), solved.unknown)), 1 / (NUDGE * sigma));
    const degreesOfFreedom = Math.min(data.length, Math.max(0, dot(signs, response)));
    const message =
      `After ${iterations} steps the conditions for a minimum were met to ${fault.toPrecision(2)}, and not to ${tolerance}. ` +
      'Raise "maxIterations", or regularize more.';
    return {
      ...solved,
      degreesOfFreedom: unpenalized + degreesOfFreedom,
      influenceSquared: unpenalized + Math.min(degreesOfFreedom, dot(response, response)),
      trouble: fault <= tolerance ? undefined : { status: 'not-converged', message },
      details: { variation: solved.solutionNorm, iterations },
    };
  };
}
