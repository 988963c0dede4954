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
