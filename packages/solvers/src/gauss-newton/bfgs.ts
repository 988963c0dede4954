// BFGS: x ← x − t·Hg, where H learns the inverse Hessian from each step s and the change y of the gradient g over it.
// The length t meets the strong Wolfe conditions, by cubic interpolation between the ends of a bracket.
// Nocedal and Wright, Numerical Optimization (2006).
import { addScaled, dot, norm, scaled, subtract } from '@wellposed/numerics';
import type { Descent, Linearization, Minimum } from './gauss-newton.js';
import { fullStep, ROUNDING_FLOOR } from './gauss-newton.js';

/** Wolfe's c₁ and c₂. */
const SUFFICIENT = 1e-4;
const CURVATURE = 0.1;
const MOST_PROBES = 40;

/** A function of the step length at one length. */
interface Probe {
  readonly length: number;
  readonly value: number;
  readonly slope: number;
}

/** The minimum of the cubic through two probes, kept a little way inside their interval. */
function cubicMinimum(low: Probe, high: Probe): number {
  const width = high.length - low.length;
  const bend = low.slope + high.slope - (3 * (high.value - low.value)) / width;
  const root = Math.sqrt(bend ** 2 - low.slope * high.slope);
  const share = 1 - (high.slope + root - bend) / (high.slope - low.slope + 2 * root);
  return low.length + width * (Number.isFinite(share) ? Math.min(0.95, Math.max(0.01, share)) : 0.5);
}

/** The lowest probe found, if any lies enough below the origin. `probe` gives nothing at a length that cannot be taken. */
async function lineSearch<Found extends Probe>(
  origin: Probe,
  probe: (length: number) => Promise<Found | undefined>,
): Promise<Found | undefined> {
  let best: Found | undefined;
  let low = origin;
  let high: Probe | undefined;
  let limit = Number.POSITIVE_INFINITY;
  let length = 1;
  for (let count = 0; count < MOST_PROBES; count++) {
    const found = await probe(length);
    const falls =
      found &&
      found.value < Math.min((best ?? origin).value, origin.value + SUFFICIENT * length * origin.slope);
    if (falls) best = found;
    if (falls && Math.abs(found.slope) <= -CURVATURE * origin.slope) break;
    if (falls && found.slope < 0) low = found;
    else [high, limit] = [found, length];

    if (high) length = cubicMinimum(low, high);
    else if (Number.isFinite(limit)) length = (low.length + limit) / 2;
    else length *= Math.min(100, Math.max(2, Math.abs(origin.slope / (origin.slope - low.slope))));
    if (limit - low.length < 1e-3 * low.length) break;
  }
  return best;
}

interface Pair {
  readonly s: Float64Array;
  readonly y: Float64Array;
  /** sᵀy. */
  readonly curvature: number;
}

/** −Hg by the two-loop recursion, which gives the BFGS matrix grown from `initial`·I without storing it. */
function directionOf(gradient: Float64Array, pairs: readonly Pair[], initial: number): Float64Array {
  const rest = scaled(gradient, -1);
  const shares = pairs.toReversed().map(({ s, y, curvature }) => {
    const share = dot(s, rest) / curvature;
    addScaled(rest, -share, y);
    return share;
  });
  const direction = scaled(rest, initial);
  pairs.forEach(({ s, y, curvature }, index) => {
    addScaled(direction, shares[pairs.length - 1 - index] - dot(y, direction) / curvature, s);
  });
  return direction;
}

export async function bfgs<At extends Linearization>(descent: Descent<At>, start: At): Promise<Minimum<At>> {
  const { lambda, tolerance, gradientTolerance = 0, maxIterations, report } = descent;
  const pointAt = async (at: At) => ({
    at,
    value: descent.size(at) ** 2 / 2,
    gradient: await at.gradient(lambda),
  });
  let point = await pointAt(start);
  // The first step is the exact one for the linearized cost, which frees the method of the problem's units.
  const initial = start.reach(scaled(point.gradient, 1 / norm(point.gradient)), lambda) ** -2 || 0;
  const pairs: Pair[] = [];
  for (let iterations = 0; ; iterations++) {
    const { at, value, gradient } = point;
    const { unknown } = at;
    const end = (stop: Minimum<At>['stop']) => ({ best: at, at, stop, iterations });
    // A short step proves nothing while H has not met the weak directions, so the linearization has the last word.
    const isWithin = async (share: number) => (await fullStep(descent, at)).change <= share;
    if (2 * norm(gradient) < gradientTolerance) return end('small-gradient');
    const direction = directionOf(gradient, pairs, initial);
    const slope = dot(gradient, direction);
    const isShort = norm(direction) <= tolerance * norm(unknown) || -slope <= 2 * tolerance ** 2 * value;
    if (isShort && (await isWithin(tolerance))) return end('converged');
    if (iterations === maxIterations) return end('max-iterations');

    const found = await lineSearch({ length: 0, value, slope }, async (length) => {
      const moved = unknown.slice();
      addScaled(moved, length, direction);
      const trial = await descent.attempt(moved);
      const there = trial && (await descent.linearize(trial));
      const probed = there && (await pointAt(there));
      return probed && { ...probed, length, slope: dot(probed.gradient, direction) };
    });
    if (!found) return end((await isWithin(ROUNDING_FLOOR)) ? 'converged' : 'stalled');
    const [s, y] = [subtract(found.at.unknown, unknown), subtract(found.gradient, gradient)];
    if (dot(s, y) > 0) pairs.push({ s, y, curvature: dot(s, y) });
    point = found;
    await report(iterations + 1, found.at);
  }
}
