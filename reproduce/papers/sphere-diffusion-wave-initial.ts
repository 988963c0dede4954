// "Three Landweber iterative methods for solving the initial value problem of time-fractional diffusion-wave equation on
// spherically symmetric domain", pages 2306–2356, online 17 April 2021.
//
// It is `fractional-backward` with `geometry: ball`, and the three variants of `landweber`.
//
// Where we depart from it:
// - It prints the source's factor as t^(α−1)·E_{α,α}(−λt^α), which is the kernel before integration in time. We integrate
//   it.
// - Its modified filter raises a signed gain to a fractional power. We raise the modulus and divide by the signed gain.
// - Its difference weights have the exponent 1 − α where 2 − α belongs. `syntheticSteps` gives the corrected scheme.
//
// Not stated, so ours: The relaxation, γ = 0.75, no source.
// What differs: Its plain method takes 6 to 10 times the steps of the fractional one, and ours under twice.

import { discrepancy, fractionalBackward, landweber, multiplicative, pipeline, synthetic } from 'wellposed';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

const VARIANTS = ['plain', 'fractional', 'modified'] as const;
/** α and ε, with the published steps of each variant. */
const CASES = [
  { alpha: 1.2, amplitude: 0.01, steps: [597, 75, 137] },
  { alpha: 1.2, amplitude: 0.008, steps: [766, 93, 170] },
  { alpha: 1.2, amplitude: 0.005, steps: [1362, 138, 261] },
  { alpha: 1.5, amplitude: 0.01, steps: [272, 41, 67] },
  { alpha: 1.8, amplitude: 0.01, steps: [262, 42, 67] },
];

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const { alpha, amplitude, steps } of CASES) {
    const found = await Promise.all(
      VARIANTS.map((variant) =>
        medians(21, (seed) =>
          pipeline({
            data: synthetic({ truth: 'sin(r)', refinement: 1 }),
            noise: multiplicative({ amplitude, seed, reveal: 'realized' }),
            forward: fractionalBackward({
              alpha,
              geometry: 'ball',
              domain: [0, Math.PI],
              points: 101,
              syntheticSteps: 50,
            }),
            regularizer: landweber({ variant }),
            rule: discrepancy({ tau: 1.1 }),
          }),
        ),
      ),
    );
    const name = `sin r, α = ${alpha}, ε = ${amplitude}`;
    for (const [at, variant] of VARIANTS.entries())
      rows.push({ what: `${name}, ${variant}: steps`, published: steps[at], ours: found[at].parameter });
    if (amplitude < 0.01) continue;
    rows.push({
      what: `${name}: error`,
      published: 'fractional is least',
      ours: found.map(({ error }) => error.toFixed(4)).join(' / '),
    });
  }
  return rows;
}
