// The step of `quadratic-step.ts` with an M ≥ DᵀD that is diagonal in the modes, so that the operator is inverted
// exactly however small its gains.
import type { Basis, Modes, Task } from '@wellposed/kit';
import { operatorNorm } from '@wellposed/kit';
import { add, addScaled, multiplyEach, scaled, subtract } from '@wellposed/numerics';
import type { Objective } from './objective.js';
import type { QuadraticStep } from './quadratic-step.js';

/** A guess at DᵀD that must be raised by more than this factor is dropped for a multiple of the identity. */
const POOR_GUESS = 10;

/** What DᵀD would multiply each mode by, were it a wave on an even grid. */
function waveStiffness({ gains, wavenumbers, frequencies }: Modes, steps: readonly number[], top: number) {
  if (wavenumbers?.length !== steps.length)
    return gains.map((_, mode) => Math.min(top, (frequencies?.[mode] ?? Infinity) ** 2));
  return gains.map((_, mode) => {
    let [sum, rest] = [0, mode];
    for (let axis = steps.length - 1; axis >= 0; axis--) {
      const own = wavenumbers[axis];
      sum += ((2 * Math.sin((own[rest % own.length] * steps[axis]) / 2)) / steps[axis]) ** 2;
      rest = Math.floor(rest / own.length);
    }
    return sum;
  });
}

type ModalSystem = Record<'gains' | 'stiffness' | 'pull' | 'own', Float64Array>;

/** Takes the step on `own`, the coefficients of x. Those of f become the step's, less the share `outside` of f. */
function stepModes(
  { gains, stiffness, pull, own }: ModalSystem,
  force: Float64Array,
  rho: number,
  beta: number,
  outside: number,
): void {
  for (let mode = 0; mode < force.length; mode++) {
    const square = gains[mode] * gains[mode];
    const move = (pull[mode] - square * own[mode] + force[mode]) / (square + rho * stiffness[mode] + beta);
    own[mode] += move;
    force[mode] = move - outside * force[mode];
  }
}

export async function spectralStep(
  { variation, adjoint, data: measured }: Objective,
  modes: Modes,
  { analyze, synthesize }: Basis,
  weights: Float64Array,
  task: Task,
): Promise<QuadraticStep> {
  const { gains, coefficients } = modes;
  const top = variation.stiffness;
  const roots = weights.map((weight) => weight ** -0.5);
  /** The least c with c·M ≥ DᵀD, where M is `stiffness` on the modes and `top` on what they do not span. */
  const excessOver = async (stiffness: Float64Array) => {
    const factors = stiffness.map((value) => value ** -0.5 - top ** -0.5);
    const soften = (x: Float64Array) =>
      add(scaled(x, top ** -0.5), synthesize(multiplyEach(factors, analyze(x))));
    const weighed = (x: Float64Array) => multiplyEach(roots, x);
    const steps = operatorNorm(
      {
        apply: (y) => variation.apply(soften(weighed(y))),
        adjoint: (slopes) =>
          weighed(multiplyEach(weights, soften(weighed(weighed(variation.adjoint(slopes)))))),
      },
      weights.length,
    );
    return 1.05 * (await task.run('measuring the operator', steps)) ** 2;
  };
  let stiffness = waveStiffness(modes, variation.steps, top).map((value) => Math.max(value, 1e-8 * top));
  let excess = await excessOver(stiffness);
  if (excess > POOR_GUESS) {
    stiffness = stiffness.map(() => top);
    excess = await excessOver(stiffness);
  }

  const isWeighted = weights.some((weight) => weight !== 1);

  return (data, x) => {
    const pull = multiplyEach(gains, coefficients);
    if (data !== measured)
      addScaled(pull, 1, analyze(adjoint(subtract(data, measured)).map((value, i) => value / weights[i])));
    const system = { gains, stiffness, pull, own: analyze(x).slice() };
    return (force, rho, beta) => {
      const outside = 1 / (rho * excess * top + beta);
      if (isWeighted) for (let i = 0; i < force.length; i++) force[i] /= weights[i];
      addScaled(x, outside, force);
      const moves = analyze(force);
      stepModes(system, moves, rho * excess, beta, outside);
      addScaled(x, 1, synthesize(moves));
    };
  };
}
