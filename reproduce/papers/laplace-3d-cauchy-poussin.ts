// S. He and X. Feng, Mathematics 7(6) (2019) 487.
//
// It is `cauchy-slab` with `mollifier` and `kernel: poussin, variant: tensor`. Its α is 1/μ, and its rules are `aPriori:
// interior` and `boundary`, with the `thickness` 1.
//
// Where we depart from it:
// - P is the definition of the kernel, with P(0) = 1. The printed spatial kernel and factors of 2π do not match it, and
//   would not return the data as μ → 0.
// - The ramp takes |ω|. It is printed without the absolute value.
// - Its 15 × 15 grid undersamples its data, so our example has 64 × 64.
//
// Not stated, so ours: The bound is the solution's root mean square, and the truth is the solution without noise.
// Fitted to its tables: α by its interior rule, with bounds worked back from the table.
// What differs: On its 15² grid the window at its α does nothing, so only amplified noise is left.

import { norm, subtract } from '@wellposed/numerics';
import { aPriori, fixed, mollifier, pipeline } from 'wellposed';
import { mediansOf } from '../draws.js';
import type { Comparison } from '../paper.js';
import { coarseSlab, SADDLE_BOUND, saddle, typicalError } from '../slab-cases.js';

/** At z = 1: the example, p, δ, α and the error, and the bound that the interior rule would need for that α. */
const PUBLISHED = [
  [1, 0.5, 1e-8, 5.3392, 0.2764, 18.84],
  [1, 0.5, 1e-9, 5.9148, 0.0955, 18.84],
  [1, 3, 1e-7, 5.8034, 0.1363, 1206],
  [1, 3, 1e-8, 6.379, 0.0777, 1206],
  [2, 0.5, 1e-8, 5.4041, 0.2404, 24.43],
  [2, 0.5, 1e-9, 5.9798, 0.0509, 24.43],
  [2, 3, 1e-6, 5.2927, 0.2684, 1564],
  [2, 3, 1e-7, 10.6332, 0.0905, 1564],
] as const;

const poussin = (rule: 'interior' | 'boundary') =>
  mollifier({ kernel: 'poussin', variant: 'tensor', aPriori: rule });

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [example, p, delta, alpha, error, implied] of PUBLISHED) {
    const problem = coarseSlab(example, delta);
    const tabulated = { regularizer: poussin('interior'), rule: fixed({ value: 1 / alpha }) };
    const solve = async (size: number, seed: number) =>
      (await pipeline({ ...coarseSlab(example, size)(seed), ...tabulated }).run()).solution.values;
    // The paper has no exact solution, so the truth is what the same grid gives without noise.
    const values = await solve(0, 1);
    const [ours] = await mediansOf(11, async (seed) => [
      norm(subtract(await solve(delta, seed), values)) / norm(values),
    ]);
    const alphaBy = async (rule: 'interior' | 'boundary', bound: number) => {
      const { parameter } = await pipeline({
        ...problem(1),
        regularizer: poussin(rule),
        rule: aPriori({ bound }),
      }).run();
      return 1 / [parameter.value].flat()[0];
    };
    const name = `Example ${example}, p = ${p}, δ = ${delta.toExponential()}`;
    rows.push(
      {
        what: `${name}: α`,
        published: alpha,
        ours: await alphaBy('boundary', norm(values) / Math.sqrt(values.length)),
        fitted: await alphaBy('interior', implied),
      },
      {
        what: `${name}: error at the published α`,
        published: error,
        ours,
      },
    );
  }
  const method = { regularizer: poussin('interior'), rule: aPriori({ bound: SADDLE_BOUND }) };
  const [coarse, fine] = await Promise.all(
    [1e-3, 1e-9].map((delta) => typicalError(saddle(0.3, delta), method)),
  );
  const rate = Math.log10(coarse / fine) / 6;
  return [
    ...rows,
    { what: 'Example 1 on 64² nodes, z = 0.3: rate in δ', published: 'at least 0.175', ours: rate },
  ];
}
