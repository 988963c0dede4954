// x ← x + γ·B(b − F(x)), where B roughly undoes F.
import { type Problem, type Task, tryUnknown } from '@wellposed/kit';
import { addScaled, norm } from '@wellposed/numerics';

/** So many growing increments in a row mean divergence. */
const GROWTHS = 3;
/** Increments below this share of the solution are rounding error, which grows and shrinks at random. */
const ROUNDING = 1e-10;

/** B, which may depend on the point that it corrects. */
export type Inverse = (residual: Float64Array, unknown: Float64Array) => Float64Array | Promise<Float64Array>;

export interface SweepSettings {
  readonly relaxation: number;
  /** How often γ may be halved on divergence, each time going back to the best iterate. */
  readonly halvings: number;
  readonly tolerance: number;
  readonly maxIterations: number;
  /** The residual norm at which to stop. */
  readonly target: number | undefined;
}

export type SweepStop = 'discrepancy' | 'converged' | 'max-iterations' | 'diverged';

/** Sweeps until a stop. `residualNorms` begins with that of the start, and `increments` holds each ‖γ·B(b − F(x))‖. */
export async function sweep(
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
