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
