// The Gauss–Newton iteration: x ← x + t·s, where x + s minimizes ‖F(x) + Js − b‖² + λ²‖L(x + s − x₀)‖², and t is the
// first of 1, ½, ¼, … that the model admits and that lowers the cost enough.
import { addScaled, norm, subtract } from '@wellposed/numerics';

/** A point that the model admits, with the norm of its residual. */
export interface Trial {
  readonly unknown: Float64Array;
  readonly residualNorm: number;
}

/** A point with the model's derivative J there. One linearization serves every λ. */
export interface Linearization extends Trial {
  /** Where a full step leads. */
  target(lambda: number): Promise<Float64Array>;
  /** √(‖Js‖² + λ²‖Ls‖²) for a step s. Its square is the fall in cost that a full step promises. */
  reach(step: Float64Array, lambda: number): number;
  /** The gradient of half the cost. */
  gradient(lambda: number): Promise<Float64Array>;
}

/** The cost ‖F(x) − b‖² + λ²‖L(x − x₀)‖² at one λ, and what bounds its minimization. */
export interface Descent<At extends Linearization> {
  readonly lambda: number;
  readonly tolerance: number;
  readonly gradientTolerance?: number;
  readonly maxIterations: number;
  attempt(unknown: Float64Array): Promise<Trial | undefined>;
  /** There is no result where the derivative is zero or not finite, and so shows no way on. */
  linearize(trial: Trial): Promise<At | undefined>;
  /** The root of the cost, which overflows no sooner than the data do. */
  size(trial: Trial): number;
  report(iteration: number, trial: Trial): Promise<void> | undefined;
}

/** How a minimization ended. `at` is its last linearization: at its best point, or one step before. */
export interface Minimum<At> {
  readonly best: Trial;
  readonly at: At;
  readonly stop: 'converged' | 'small-gradient' | 'max-iterations' | 'stalled' | 'no-derivative';
  readonly iterations: number;
}

const MOST_HALVINGS = 30;
/** A step must bring this share of the fall in cost that it promises. Asking for less lets steps zigzag. */
const SUFFICIENT = 0.4;
/** A step this small that no longer lowers the cost has met the model's rounding error. */
export const ROUNDING_FLOOR = 1e-4;

/** The longest of the steps 1, ½, ¼, … of the way from one point to another that the model admits and `accepts` takes. */
export async function dampedStep<Tried>(
  attempt: (unknown: Float64Array) => Promise<Tried | undefined>,
  from: Float64Array,
  to: Float64Array,
  accepts: (trial: Tried, length: number) => boolean = () => true,
): Promise<(Tried & { readonly length: number }) | undefined> {
  const step = subtract(to, from);
  for (let length = 1; length >= 2 ** -MOST_HALVINGS; length /= 2) {
    const unknown = to.slice();
    addScaled(unknown, length - 1, step);
    const trial = await attempt(unknown);
    if (trial && accepts(trial, length)) return { ...trial, length };
  }
  return undefined;
}

/** Where a full step leads, and the lesser of the shares by which it changes x and the root of the cost. */
export async function fullStep({ lambda, size }: Descent<Linearization>, from: Linearization) {
  const target = await from.target(lambda);
  const step = subtract(target, from.unknown);
  const promise = from.reach(step, lambda) / size(from) || 0;
  return { target, promise, change: Math.min(promise, norm(step) / norm(from.unknown) || 0) };
}

export async function gaussNewton<At extends Linearization>(
  descent: Descent<At>,
  start: At,
): Promise<Minimum<At>> {
  const { attempt, size, tolerance } = descent;
  for (let iterations = 0, at = start; ; iterations++) {
    const end = (stop: Minimum<At>['stop'], best: Trial = at) => ({ best, at, stop, iterations });
    const before = size(at);
    const { target, promise, change } = await fullStep(descent, at);
    if (change <= tolerance) {
      // The last step is taken too, so that the solution follows even the smallest change of λ.
      const last = await attempt(target);
      return end('converged', last && size(last) <= (1 + tolerance) * before ? last : at);
    }
    if (iterations === descent.maxIterations) return end('max-iterations');
    const falls = (tried: Trial, length: number) =>
      (size(tried) / before) ** 2 < 1 - SUFFICIENT * length * promise ** 2;
    const trial = await dampedStep(attempt, at.unknown, target, falls);
    if (!trial) return end(change <= ROUNDING_FLOOR ? 'converged' : 'stalled');
    await descent.report(iterations + 1, trial);
    const next = await descent.linearize(trial);
    if (!next) return end('no-derivative', trial);
    at = next;
  }
}
