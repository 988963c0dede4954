// The values of λ worth searching. Above them the solution is constant. Below them it fits the noise, solves are
// slowest, and cross-validation has false minima.
import type { Curve, Modes, Noise, Parameter } from '@wellposed/kit';
import { norm, quantile } from '@wellposed/numerics';
import type { Objective } from './objective.js';

/**
 * A walk has the pace at which rules scan, so that they find their values solved. It ends near 1e-13 of the λ that
 * flattens, where the penalty is lost in the rounding error of the misfit's gradient.
 */
const WALK = { ratio: 10 ** -0.33, steps: 39 };
/** A walk ends once m·ln(robust GCV) is this far above its least, some five idle pieces, and rises so often in a row. */
const OVERFIT = { excess: 50, rises: 2 };
/** Ends of the search, as multiples of the λ that flattens a single sample's worth of noise. */
const AROUND_NOISE = { smooth: 10, rough: 2e-2, roughest: 1e-4 };

/** A solution is smooth in λ only between the values at which a jump opens or closes. */
export function lambdaBetween(smoothest: number, roughest: number, active?: [number, number]): Parameter {
  return { name: 'lambda', smoothest, roughest, active, costly: true, stepwise: true };
}

/** Walks down an exact path until it has clearly begun to fit the noise, as robust cross-validation sees it. */
export async function walkedRange(path: Curve, { flatLambda }: Objective): Promise<Parameter> {
  const { samples } = path;
  const floor = flatLambda * WALK.ratio ** WALK.steps;
  let [least, before, rises] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, 0];
  for (let step = 1; step < WALK.steps; step++) {
    const lambda = flatLambda * WALK.ratio ** step;
    const { residualNorm, degreesOfFreedom: pieces = 0 } = await path.at(lambda);
    const spread = residualNorm / Math.max(1, samples - pieces);
    const score = samples * (Math.log1p((9 * pieces) / samples) + 2 * Math.log(spread));
    rises = score > Math.max(before, least + OVERFIT.excess) ? rises + 1 : 0;
    [least, before] = [Math.min(least, score), score];
    if (rises === OVERFIT.rises) return lambdaBetween(flatLambda, lambda / 10, [flatLambda, lambda]);
    if (pieces > samples / 2) return lambdaBetween(flatLambda, floor, [flatLambda, lambda]);
  }
  return lambdaBetween(flatLambda, floor);
}

/** The noise in one sample as given, or as the quarter of the modes that should hold least signal show it. */
export function roughSigma(modes: Modes, noise: Noise | undefined): number {
  const { coefficients, frequencies, gains, outside, samples } = modes;
  const floor = (1e-10 * Math.hypot(norm(coefficients), outside)) / Math.sqrt(samples);
  if (noise?.norm) return Math.max(floor, noise.norm / Math.sqrt(samples));
  const keys = frequencies ?? gains.map((gain) => -gain);
  const limit = keys.length > 0 ? quantile(keys, 0.75) : 0;
  const weak = coefficients.filter((_, mode) => keys[mode] >= limit);
  const count = weak.length + Math.max(0, samples - coefficients.length);
  return Math.max(floor, Math.hypot(norm(weak), outside) / Math.sqrt(count));
}

/** A range set by the noise, for a path that is too costly to walk. */
export function noiseRange({ flatLambda, gain, variation }: Objective, sigma: number): Parameter {
  const { steps, weights } = variation;
  const unit = (sigma * gain * Math.min(...steps) * Math.sqrt(weights.length)) / norm(weights);
  // Along a line, noise adds up as a random walk does, which strays to three times its usual size.
  const reach = steps.length === 1 ? 3 * Math.sqrt(weights.length) : 1;
  const smooth = Math.min(flatLambda, AROUND_NOISE.smooth * unit * reach);
  const rough = (share: number) => share * Math.min(unit, smooth);
  return lambdaBetween(flatLambda, rough(AROUND_NOISE.roughest), [smooth, rough(AROUND_NOISE.rough)]);
}
