// The alternating direction method of multipliers for ½‖Ax − b‖² + λ·Σ w|z| with z = Dx, and v = x within the bounds.
// The multipliers are p and μ, and the penalties ρ and β. At the solution Aᵀ(Ax − b) + Dᵀp + Wμ = 0.
// The passes over the grid are functions of their own, which V8 compiles to far quicker loops than it does closures.

import { type Box, project } from '@wellposed/kit';
import { add, multiplyEach, norm, scaled, subtract } from '@wellposed/numerics';
import type { Objective } from './objective.js';
import type { QuadraticStep } from './quadratic-step.js';

const RELAXATION = 1.7;
/** β is ρ times this share of ‖D‖². */
const BOUND_SHARE = 0.02;

/** Where an iteration stands. The multipliers are in units of λ, so that they suit a nearby λ too. */
export interface State {
  readonly x: Float64Array;
  readonly p: Float64Array;
  readonly mu: Float64Array;
}

/** The variables on the side of the penalty. `slopes` is Dx. */
type Slopes = Record<'slopes' | 'z' | 'p', Float64Array>;
/** Those on the side of the bounds. */
type Values = Record<'x' | 'v' | 'mu', Float64Array>;

/** ρ(z − Dx) − λp, whose image under Dᵀ is the penalty's pull on x. */
function tension({ slopes, z, p }: Slopes, rho: number, lambda: number, output: Float64Array): Float64Array {
  for (let i = 0; i < z.length; i++) output[i] = rho * (z[i] - slopes[i]) - lambda * p[i];
  return output;
}

/** Shortens the vector of slopes at each node by threshold × weight. p is what was taken off, over the threshold. */
function shrink({ slopes, z, p }: Slopes, weights: Float64Array, threshold: number): void {
  const nodes = weights.length;
  const rows = z.length;
  const whole = 1 / threshold;
  for (let node = 0; node < nodes; node++) {
    let square = 0;
    for (let i = node; i < rows; i += nodes) {
      const wanted = RELAXATION * slopes[i] + (1 - RELAXATION) * z[i] + threshold * p[i];
      z[i] = wanted;
      square += wanted * wanted;
    }
    const reach = threshold * weights[node];
    const share = square > reach * reach ? weights[node] / Math.sqrt(square) : whole;
    const left = share === whole ? 0 : 1 - threshold * share;
    for (let i = node; i < rows; i += nodes) {
      p[i] = share * z[i];
      z[i] *= left;
    }
  }
}

/** Adds W(β(v − x) − λμ), the pull of the bounds on x, where β = λ·ratio. */
function pullInside(
  { x, v, mu }: Values,
  weights: Float64Array,
  ratio: number,
  lambda: number,
  force: Float64Array,
): void {
  for (let i = 0; i < x.length; i++) force[i] += lambda * weights[i] * (ratio * (v[i] - x[i]) - mu[i]);
}

function enforceBounds({ x, v, mu }: Values, { lower, upper }: Box, ratio: number): void {
  for (let i = 0; i < x.length; i++) {
    const wanted = RELAXATION * x[i] + (1 - RELAXATION) * v[i] + mu[i] / ratio;
    v[i] = Math.min(upper[i], Math.max(lower[i], wanted));
    mu[i] = ratio * (wanted - v[i]);
  }
}

/** Starts an iteration from a copy of a state. `weights` are the grid's. */
export function startSplitting(
  objective: Objective,
  { quadratic, weights }: { quadratic: QuadraticStep; weights: Float64Array },
  data: Float64Array,
  lambda: number,
  from: State,
) {
  const { variation, box, isBounded, apply, adjoint } = objective;
  const boundRatio = isBounded ? BOUND_SHARE * variation.stiffness : 0;
  const [x, p, mu] = [from.x.slice(), from.p.slice(), from.mu.slice()];
  const clamped = () => project(x.slice(), box);
  const slopes = variation.apply(x);
  const [z, v] = [slopes.slice(), clamped()];
  const [penalized, bounded] = [
    { slopes, z, p },
    { x, v, mu },
  ];
  const [work, force] = [new Float64Array(z.length), new Float64Array(x.length)];
  const move = quadratic(data, x);

  return {
    state: { x, p, mu } satisfies State,
    clamped,
    /** One step with ρ = λ/threshold. */
    step(threshold: number): void {
      const [rho, ratio] = [lambda / threshold, boundRatio / threshold];
      variation.adjoint(tension(penalized, rho, lambda, work), force);
      if (isBounded) pullInside(bounded, weights, ratio, lambda, force);
      move(force, rho, lambda * ratio);
      variation.apply(x, slopes);
      shrink(penalized, variation.weights, threshold);
      if (isBounded) enforceBounds(bounded, box, ratio);
    },
    /** How far the constraints and the balance of forces are from being met, each relative to its terms. */
    faults(leastSlopes: number) {
      const residual = subtract(apply(x), data);
      const restoring = scaled(add(variation.adjoint(p), multiplyEach(weights, mu)), lambda);
      const outside = Math.sqrt(boundRatio) * norm(subtract(x, v));
      const rounding = 1e4 * Number.EPSILON * objective.gain * norm(data);
      return {
        residualNorm: norm(residual),
        primal: Math.hypot(norm(subtract(slopes, z)), outside) / Math.max(norm(slopes), leastSlopes),
        dual: norm(add(adjoint(residual), restoring)) / Math.max(norm(restoring), rounding, Number.MIN_VALUE),
      };
    },
  };
}
