// The values of λ worth searching. Above them the solution is flat. Below them it fits the noise, solves are slowest,
// and cross-validation has false minima.
import {
  add,
  addScaled,
  dot,
  joinPlanes,
  leastSquares,
  MEDIAN_SIZE,
  maxAbs,
  noiseDifferences,
  norm,
  quantile,
  scaled,
  transpose,
} from '@wellposed/numerics';
import { lengthOf, planesOf, rootWeights } from '@wellposed/operators';
import type { LinearProblem } from '../problem.js';
import type { Layout } from './layout.js';
import { residualOf } from './layout.js';
import type { Penalty } from './penalty.js';

export interface Range {
  readonly smoothest: number;
  readonly roughest: number;
  /** Where the optimum is to be expected, smooth end first. */
  readonly active?: readonly [number, number];
}

/** A walk has the pace at which rules scan. It ends near 1e-13 of the λ that flattens, where rounding hides the penalty. */
const WALK = { ratio: 10 ** -0.33, steps: 39 };
/** A walk ends once m·ln(robust GCV) is this far above its least, some five idle pieces, and rises so often in a row. */
const OVERFIT = { excess: 50, rises: 2 };
/** Ends of the search, as multiples of the λ that flattens a single sample's worth of noise. */
const AROUND_NOISE = { smooth: 10, rough: 2e-2, roughest: 1e-4 };
/** The data never see a constant that the operator shrinks by the first share, and always one above the second. */
const UNSEEN = [1e-11, 1e-3];

/** The noise in one weighted sample: as given, or the least that the median of any of their differences shows. */
export function roughSigma({ noise, system, padding, paddingRatio = 1 }: LinearProblem): number {
  const floor = (1e-10 * norm(system.data)) / Math.sqrt(system.rows);
  if (noise?.norm) return Math.max(floor, noise.norm * Math.sqrt(paddingRatio / system.rows));
  const madeUp = paddingRatio > 1 && system.rows === system.columns ? padding?.() : undefined;
  const samples = system.data.filter((_, entry) => !madeUp?.[entry]).slice(-(2 ** 16));
  let least = norm(system.data) / Math.sqrt(system.rows);
  for (let order = 1; order <= Math.min(8, samples.length - 8); order++) {
    const sizes = noiseDifferences(samples, order)
      .map(Math.abs)
      .filter((size) => size > 0);
    if (sizes.length > 0) least = Math.min(least, quantile(sizes, 0.5) / MEDIAN_SIZE);
  }
  return Math.max(floor, least);
}

/**
 * Where the path of a variation or an absolute penalty begins: the best constant, or zero, within the bounds. The level
 * of a constant is unseen if noise would move it by more than the size of the answer.
 */
export function flatSolution(layout: Layout, penalty: Penalty, isVariation: boolean, sigma: number) {
  const { domain, misfit, gain, box } = layout;
  const roots = rootWeights(domain) ?? new Float64Array(lengthOf(domain)).fill(1);
  const y = new Float64Array(roots.length);
  const zeros = new Float64Array(misfit.data.length);
  const data = residualOf(layout, misfit, zeros);
  const unseen = Math.min(UNSEEN[1], Math.max(UNSEEN[0], sigma / norm(data) || 0));
  const planes = planesOf(domain, y);
  const images = (isVariation ? planes : []).map((plane) => {
    plane.set(roots.subarray(0, plane.length));
    const image = residualOf(layout, { ...misfit, data: scaled(layout.apply(y), 1 / gain) }, zeros);
    plane.fill(0);
    return { plane, image };
  });
  const seen = images.filter(({ plane, image }) => dot(image, image) > unseen ** 2 * plane.length);
  let min = -Infinity;
  let max = Infinity;
  for (let node = 0; box && node < y.length; node++) {
    min = Math.max(min, box.lower[node] / roots[node]);
    max = Math.min(max, box.upper[node] / roots[node]);
  }
  if (seen.length > 0) {
    const columns = {
      rows: seen.length,
      columns: data.length,
      values: joinPlanes(seen.map(({ image }) => image)),
    };
    for (const [index, level] of leastSquares(transpose(columns), data).entries())
      seen[index].plane.fill(level / gain);
  }
  const trace = seen.filter(({ plane }) => plane[0] > min && plane[0] < max).length;
  for (let node = 0; node < y.length; node++)
    y[node] = isVariation
      ? roots[node] * Math.min(max, Math.max(min, y[node]))
      : Math.min(box?.upper[node] ?? 0, Math.max(box?.lower[node] ?? 0, 0));
  const residual = residualOf(layout, misfit, layout.apply(y));
  const isExact = norm(residual) <= 8 * Number.EPSILON * norm(data);
  const { weights } = misfit;
  for (let entry = 0; weights && entry < residual.length; entry++)
    residual[entry] *= Math.sqrt(weights[entry]);
  const gradient = layout.adjoint(residual);
  if (isVariation && box) {
    // A bound on the constant takes up the gradient's sum, but only where it holds.
    const held = new Float64Array(roots.length);
    for (let node = 0; node < held.length; node++)
      if (box.lower[node] > -Infinity || box.upper[node] < Infinity) held[node] = roots[node];
    addScaled(gradient, -dot(gradient, roots) / dot(held, held), held);
  }
  return {
    y,
    trace,
    lambda: isExact ? 0 : (penalty.flattening?.(gradient) ?? 0),
    levelUnseen: seen.length < images.length,
  };
}

/** Walks down an exact path until it has clearly begun to fit the noise, as robust cross-validation sees it. */
export async function walkedRange(
  at: (lambda: number) => Promise<{ residualNorm: number; degreesOfFreedom?: number }>,
  samples: number,
  smoothest: number,
): Promise<Range> {
  const floor = smoothest * WALK.ratio ** WALK.steps;
  let [least, before, rises] = [Infinity, Infinity, 0];
  for (let step = 1; step < WALK.steps; step++) {
    const lambda = smoothest * WALK.ratio ** step;
    const { residualNorm, degreesOfFreedom: pieces = 0 } = await at(lambda);
    const spread = residualNorm / Math.max(1, samples - pieces);
    const score = samples * (Math.log1p((9 * pieces) / samples) + 2 * Math.log(spread));
    rises = score > Math.max(before, least + OVERFIT.excess) ? rises + 1 : 0;
    [least, before] = [Math.min(least, score), score];
    if (rises === OVERFIT.rises) return { smoothest, roughest: lambda / 10, active: [smoothest, lambda] };
    if (pieces > samples / 2) return { smoothest, roughest: floor, active: [smoothest, lambda] };
  }
  return { smoothest, roughest: floor };
}

/** A range set by the noise, for a path that is too costly to walk. */
export function noiseRange(
  { gain, domain }: Layout,
  { weights = Float64Array.of(1), stiffness, map }: Penalty,
  smoothest: number,
  sigma: number,
): Range {
  const { shape, size, elements } = domain.grid;
  const dimension = elements ? elements.corners - 1 : shape.length;
  const step = stiffness === 1 ? 1 : 2 * Math.sqrt(dimension / stiffness);
  const unit = (sigma * gain * step * Math.sqrt(weights.length)) / norm(weights);
  // Along a line, noise adds up as a random walk does, which strays to three times its usual size.
  const reach = map && dimension === 1 ? 3 * Math.sqrt(size) : 1;
  const smooth = Math.min(smoothest, AROUND_NOISE.smooth * unit * reach);
  const rough = (share: number) => share * Math.min(unit, smooth);
  return { smoothest, roughest: rough(AROUND_NOISE.roughest), active: [smooth, rough(AROUND_NOISE.rough)] };
}

/** For a quadratic penalty: from where it outweighs the operator on a gentle wave, down to `share` of it on any. */
export function quadraticRange(
  { gain, domain }: Layout,
  { map, stiffness }: Penalty,
  shares: readonly [number, number],
): Range {
  const { size, elements, axes } = domain.grid;
  const roots = rootWeights(domain);
  // The nodes of a mesh come in no order, so its wave runs along the diagonal of its axes.
  const along =
    elements &&
    axes
      .map(({ values }): Float64Array => values.map((value) => value - values[0]))
      .reduce((a, b) => add(a, b));
  const span = along ? maxAbs(along) || 1 : 1;
  const wave = new Float64Array(lengthOf(domain)).map((_, node) => {
    if (along) return Math.cos((3 * along[node % size]) / span) * (roots?.[node] ?? 1);
    const row = Math.floor(((node % size) * domain.grid.shape[0]) / size);
    return Math.sin((3 * (row + 0.5)) / domain.grid.shape[0]) * (roots?.[node] ?? 1);
  });
  const stiffest = Math.sqrt(stiffness) || 1;
  const softest = norm(map?.apply(wave) ?? wave) / norm(wave) || stiffest;
  const active = [(gain * shares[0]) / softest, (gain * shares[1]) / stiffest] as const;
  return { smoothest: (1e3 * gain) / softest, roughest: active[1] / 1e3, active };
}
