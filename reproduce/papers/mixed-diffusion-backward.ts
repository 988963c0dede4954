// "Landweber iterative regularization method for an inverse initial value problem of diffusion equation with local and
// nonlocal operators", article 2194644, online 3 May 2023.
//
// Its m = ⌊E/δ⌋ is `landweber` with `a-priori`; the error falls like δ^½, faster than it claims. Its `tau: 2.1`, above
// √(2(1 + T)), allows for a source as noisy as the data, and is not needed with an exact source or `sourceSigma`. Its
// filter ĝ/(K + μψ^η) is `quasi-boundary` with `power: η`, and μ = δ the `formula` "delta". Its cut-off is `truncation`
// with `by: frequency`, and the `formula` "log(log(E/delta))^(1/(2*γ))" with γ written out.
//
// Where we depart from it:
// - It poses the problem on the whole line but transforms on [−1, 1], so our example is `periodic`.
// - Modes with a gain below 1e-100 count as zero, where the printed filter would pass their noise.
//
// Claims that hold: The trends in α and β, and the tie with the fractional filter.
// Claims that do not: That errors rise again as the noise falls. Our source is exact here.

import {
  aPriori,
  fixed,
  landweber,
  mixedDiffusionBackward,
  multiplicative,
  pipeline,
  quasiBoundary,
  synthetic,
} from 'wellposed';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

const BASE = {
  local: 0.01,
  nonlocal: 0.01,
  power: 0.9,
  source: 't * sin(x)',
  timeSteps: 1,
  points: 100,
  periodic: true,
};
/** Examples 1 and 3, each with the root mean square that the paper's δ is ε times. */
const SMOOTH = { truth: 'x * (1 - x) * sin(pi*x)', size: 0.3417 };
const HAT = { truth: '11 * max(0, 0.5 - abs(x))', size: 1.9617 };

async function errorOf({ truth, size }: typeof HAT, amplitude: number, changes = {}, filter = false) {
  const delta = amplitude * size;
  const { error } = await medians(20, (seed) =>
    pipeline({
      data: synthetic({ truth, refinement: 1 }),
      noise: multiplicative({ amplitude, seed }),
      forward: mixedDiffusionBackward({ ...BASE, ...changes }),
      regularizer: filter ? quasiBoundary({ power: 2 }) : landweber({ relaxation: 0.9 }),
      rule: filter ? fixed({ value: delta }) : aPriori({ delta }),
    }),
  );
  return error;
}

export async function compare(): Promise<Comparison[]> {
  const base = await errorOf(SMOOTH, 1e-3);
  return [
    { what: 'Example 1, ε = 1e-3, α = β = 0.01: error', published: 'base case', ours: base },
    {
      what: 'The same with α = 0.02',
      published: 'larger',
      ours: await errorOf(SMOOTH, 1e-3, { local: 0.02 }),
    },
    {
      what: 'The same with β = 0.02',
      published: 'larger',
      ours: await errorOf(SMOOTH, 1e-3, { nonlocal: 0.02 }),
    },
    { what: 'The same with ε = 1e-4', published: 'falls at first', ours: await errorOf(SMOOTH, 1e-4) },
    { what: 'The same with ε = 1e-7', published: 'then rises', ours: await errorOf(SMOOTH, 1e-7) },
    { what: 'Example 3, ε = 1e-3: Landweber', published: 'a tie', ours: await errorOf(HAT, 1e-3) },
    {
      what: 'Example 3, ε = 1e-3: fractional filter',
      published: 'a tie',
      ours: await errorOf(HAT, 1e-3, {}, true),
    },
  ];
}
