import {
  discrepancy,
  fractionalTikhonov,
  gaussian,
  pipeline,
  rayleighStokesSource,
  synthetic,
} from 'wellposed';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

const SOURCES = { Wave: '(x*(1 - x))^0.8*sin(5*pi*x)', Hat: 'max(0, 1 - 4*abs(x - 0.5))' };
const SETTINGS = [
  { sigma: 1e-4, order: 0.8, published: 'larger with more noise' },
  { sigma: 1e-5, order: 1, published: 'oversmooths' },
  { sigma: 1e-5, order: 0.8, published: 'better at corners' },
  { sigma: 1e-5, order: 0.5, published: 'does well' },
];

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [name, truth] of Object.entries(SOURCES)) {
    for (const { sigma, order, published } of SETTINGS) {
      const { error } = await medians(20, (seed) =>
        pipeline({
          data: synthetic({ truth }),
          noise: gaussian({ sigma, seed, reveal: 'realized' }),
          forward: rayleighStokesSource({ alpha: 0.8, points: 101 }),
          regularizer: fractionalTikhonov({ order }),
          rule: discrepancy({ tau: 2 }),
        }),
      );
      rows.push({ what: `${name}, α = 0.8, ε = ${sigma}, q = ${order}: error`, published, ours: error });
    }
  }
  return rows;
}
