// F. Yang, Q. Wang and X. Li, "A fractional Landweber iterative regularization method for stable analytic continuation",
// AIMS Mathematics 6(1), 404–419, 2021.
//
// Its method is `landweber` with `variant: fractional` and `order: γ`. Its rule m = ⌊(E/δ)^(2y/y₀)⌋ is `a-priori` with
// the `smoothness` 2(y₀ − y)/y, where E bounds g at the height y₀. The error falls like δ^(1 − y/y₀).
//
// Where we depart from it:
// - The floor goes round the power, as in the proof.
// - The residual factor is 1 − F_m, not the printed (1 − a·e^(2yξ))^(mγ).
//
// Not stated, so ours: The relaxation 0.9, the discrepancy rule with τ = 1.1, Euclidean errors.
// What differs: Its errors fall as y grows. Ours rise, as its own bound says, and γ = 0.55 is no more accurate than γ =
// 1.

import { linspace, norm } from '@wellposed/numerics';
import { analyticContinuation, discrepancy, gaussian, landweber, pipeline, samples } from 'wellposed';
import { mediansOf } from '../draws.js';
import type { Comparison } from '../paper.js';

const SIGMAS = [1e-2, 1e-3, 1e-4];
const FIGURES = ['error of the real part', 'error of the imaginary part', 'steps'];
/** Example 1: y, γ, and each figure for each ε. */
const PUBLISHED = [
  [0.3, 0.55, [0.3185, 0.0923, 0.0755], [0.3111, 0.0929, 0.0788], [9, 17, 23]],
  [0.3, 1, [0.956, 0.7388, 0.642], [0.9406, 0.7352, 0.6383], [21, 38, 44]],
  [0.5, 0.55, [0.2306, 0.0831, 0.0371], [0.2216, 0.0857, 0.0392], [16, 32, 175]],
  [0.5, 1, [0.3525, 0.2821, 0.2171], [0.348, 0.276, 0.192], [32, 61, 223]],
  [0.9, 0.55, [0.1718, 0.057, 0.0068], [0.1851, 0.0568, 0.01], [37, 56, 218]],
  [0.9, 1, [0.2874, 0.1184, 0.0874], [0.2659, 0.1141, 0.0916], [65, 89, 334]],
] as const;

const x = linspace(-10, 10, 101);

/** One draw of real noise. The errors are Euclidean norms. */
async function draw(y: number, order: number, sigma: number, seed: number): Promise<number[]> {
  const { parameter, solution } = await pipeline({
    data: samples({ axes: { x }, values: x.map((at) => Math.exp(-(at ** 2))) }),
    noise: gaussian({ sigma, seed, reveal: 'realized' }),
    forward: analyticContinuation({ y, periodic: true }),
    regularizer: landweber({ variant: 'fractional', order, relaxation: 0.9 }),
    rule: discrepancy({ tau: 1.1 }),
  }).run();
  const errorOf = (found: Float64Array | undefined, wave: (phase: number) => number) =>
    norm(x.map((at, node) => (found?.[node] ?? 0) - Math.exp(y ** 2 - at ** 2) * wave(-2 * at * y)));
  return [errorOf(solution.values, Math.cos), errorOf(solution.imag, Math.sin), Number(parameter.value)];
}

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [y, order, ...published] of PUBLISHED) {
    for (const [column, sigma] of SIGMAS.entries()) {
      const ours = await mediansOf(21, (seed) => draw(y, order, sigma, seed));
      for (const [at, name] of FIGURES.entries())
        rows.push({
          what: `y = ${y}, γ = ${order}, ε = ${sigma}: ${name}`,
          published: published[at][column],
          ours: ours[at],
        });
    }
  }
  return rows;
}
