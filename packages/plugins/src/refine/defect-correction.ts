// Defect correction: x ← x + γ·B(b − F(x)), where B roughly undoes F. The sweeps of Nouar and others, Mathematics 13 (2025)
// 1486, are of this form.

import { defineRefiner, type Problem, type Task, type Trouble, tryUnknown } from '@wellposed/kit';
import { addScaled, norm, subtract } from '@wellposed/numerics';
import { z } from 'zod';
import { safeTau } from '../rules/meet-target.js';

/** So many growing increments in a row mean divergence. */
const GROWTHS = 3;
/** Increments below this share of the solution are rounding error, which grows and shrinks at random. */
const ROUNDING = 1e-10;

/** B, which may depend on the point that it corrects. */
type Inverse = (residual: Float64Array, unknown: Float64Array) => Float64Array | Promise<Float64Array>;

interface SweepSettings {
  readonly relaxation: number;
  /** How often γ may be halved on divergence, each time going back to the best iterate. */
  readonly halvings: number;
  readonly tolerance: number;
  readonly maxIterations: number;
  /** The residual norm at which to stop. */
  readonly target: number | undefined;
}

type SweepStop = 'discrepancy' | 'converged' | 'max-iterations' | 'diverged';

/** Sweeps until a stop. `residualNorms` begins with that of the start, and `increments` holds each ‖γ·B(b − F(x))‖. */
async function sweep(
  problem: Problem,
  start: Float64Array,
  inverse: Inverse,
  settings: SweepSettings,
  task: Task,
) {
  const { tolerance, maxIterations, target = -1 } = settings;
  let { relaxation, halvings } = settings;
  const [residualNorms, increments]: number[][] = [[], []];
  const end = (stop: SweepStop, unknown: Float64Array) => ({
    stop,
    unknown,
    details: { iterations: increments.length, relaxation, residualNorms, increments },
  });
  const first = await tryUnknown(problem, start);
  if (!first) return end('diverged', start);
  residualNorms.push(first.residualNorm);
  let [current, best] = [first, first];
  let [growths, lastIncrement] = [0, Number.POSITIVE_INFINITY];

  while (current.residualNorm > target) {
    if (increments.length === maxIterations) return end('max-iterations', current.unknown);
    const correction = await inverse(current.residual, current.unknown);
    const moved = current.unknown.slice();
    addScaled(moved, relaxation, correction);
    const next = await tryUnknown(problem, moved);
    if (next) {
      const increment = relaxation * norm(correction);
      increments.push(increment);
      residualNorms.push(next.residualNorm);
      task.iteration(increments.length, next.residualNorm);
      task.progress('correcting the defect', increments.length / maxIterations);
      if (increment <= tolerance * norm(moved)) return end('converged', moved);
      growths = increment > Math.max(lastIncrement, ROUNDING * norm(moved)) ? growths + 1 : 0;
      [current, lastIncrement] = [next, increment];
      if (next.residualNorm < best.residualNorm) best = next;
    }
    if (!next || growths === GROWTHS) {
      if (halvings-- === 0) return end('diverged', best.unknown);
      [current, relaxation, growths, lastIncrement] = [best, relaxation / 2, 0, Number.POSITIVE_INFINITY];
    }
    await task.checkpoint();
  }
  return end('discrepancy', current.unknown);
}

/** The λ of the Tikhonov inverse, as a share of the largest singular value, unless one is given. */
const LAMBDA_SHARE = 0.1;
const AUTOMATIC_HALVINGS = 10;
/** A solution that a rule put on the target itself must not miss it by rounding. */
const SLACK = 1 + 1e-6;

const positiveOrAuto = z.union([z.number().positive(), z.literal('auto')]).default('auto');

const options = z
  .object({
    relaxation: positiveOrAuto.describe(
      'γ. `auto` takes the one that the model advises, or else 1, and halves it whenever the sweeps diverge.',
    ),
    tolerance: z
      .number()
      .min(0)
      .lt(1)
      .default(1e-6)
      .describe(
        'Stop when a sweep moves the solution by less than this share. With 0, `maxIterations` is no failure.',
      ),
    maxIterations: z.int().min(1).max(100_000).default(100).describe('The most sweeps.'),
    discrepancy: z
      .boolean()
      .default(true)
      .describe('Before every sweep, the first included, stop if the residual is within τ times the noise.'),
    tau: positiveOrAuto.describe('That τ. `auto` is 1 + 3/√(2m), as in the discrepancy rule.'),
    lambda: z
      .number()
      .positive()
      .optional()
      .describe(
        "Correct by a Tikhonov inverse with this λ. By default, by the model's own inverse, or else with a tenth of the largest singular value.",
      ),
  })
  .refine(({ discrepancy, tau }) => discrepancy || tau === 'auto', {
    path: ['tau'],
    message: 'this needs "discrepancy: true"',
  });

/** B = (JᵀJ + λ²)⁻¹Jᵀ, for the derivative J at the point corrected. */
function tikhonovInverse(problem: Problem, given: number | undefined): Inverse {
  return async (_, unknown) => {
    const modes = await (await problem.linearized(unknown)).around(unknown).modes();
    const lambda = given ?? LAMBDA_SHARE * modes.largestGain;
    const step = modes.gains.map(
      (gain, mode) => gain && modes.coefficients[mode] / (gain + lambda * (lambda / gain)),
    );
    return subtract(modes.unknown(step), unknown);
  };
}

function targetOf({ noise, samples }: Problem, given: z.output<typeof options>, task: Task) {
  if (!given.discrepancy) return undefined;
  if (noise) return SLACK * (given.tau === 'auto' ? safeTau(samples) : given.tau) * noise.norm;
  task.warn(
    'noise-unknown',
    'Defect correction fits whatever noise the data hold, and without a "sigma" it cannot stop short of that. ' +
      'Give the data a "sigma", or for exact data set "discrepancy: false".',
  );
  return undefined;
}

function troubleOf(stop: SweepStop, sweeps: number, tolerance: number): Trouble | undefined {
  if (stop === 'diverged') {
    return {
      status: 'diverged',
      message: `Defect correction diverged after ${sweeps} sweeps. The answer is the iterate of least residual. Lower "relaxation", or give a "lambda".`,
    };
  }
  if (stop !== 'max-iterations' || tolerance === 0) return undefined;
  return {
    status: 'not-converged',
    message: `Defect correction had not settled after ${sweeps} sweeps. Raise "maxIterations" or "tolerance", or check the data's "sigma".`,
  };
}

/** Repeats x ← x + γ·B(b − F(x)) with an approximate inverse B. It removes bias, and does not regularize. */
export const defectCorrection = defineRefiner({
  id: 'defect-correction',
  summary: 'Corrects the solution by an approximate inverse of its residual, until that is down to the noise',
  options,
  create: (given, { task }) => ({
    async refine(estimate, problem) {
      const { model } = problem;
      const own = given.lambda === undefined ? model.approximateInverse?.bind(model) : undefined;
      const settings = {
        ...given,
        relaxation: given.relaxation === 'auto' ? ((own && model.inverseRelaxation) ?? 1) : given.relaxation,
        halvings: given.relaxation === 'auto' ? AUTOMATIC_HALVINGS : 0,
        target: targetOf(problem, given, task),
      };
      const inverse = own ?? tikhonovInverse(problem, given.lambda);
      const { stop, unknown, details } = await sweep(problem, estimate.unknown, inverse, settings, task);
      return {
        // An estimate that no sweep changed keeps its band.
        ...(unknown !== estimate.unknown && { unknown }),
        stop,
        trouble: troubleOf(stop, details.iterations, given.tolerance),
        details: { ...details, inverse: own ? 'model' : 'tikhonov' },
      };
    },
  }),
});
