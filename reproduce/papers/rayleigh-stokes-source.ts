// S. Liu, L. Feng and C. Liu, "A Fractional Tikhonov Regularization Method for Identifying a Time-Independent Source in
// the Fractional Rayleigh–Stokes Equation", Fractal and Fractional 8(10), 601, 2024, DOI 10.3390/fractalfract8100601.
//
// Its method is `fractional-tikhonov`, and the `smoothness` p is twice its m. The error falls like δ^(s/(s + 2)), with s
// = min(p, 4q) a priori and s = min(p, 4q − 2) by discrepancy. It calls its noise relative and adds it as absolute: the
// one is `multiplicative`, and the other `gaussian` with `sigma`.
//
// Where we depart from it:
// - It writes the gain as a real integral, which has a long tail and can have a sharp peak. We use one Talbot contour for
//   all modes.
// - Its proofs need α > ½. The model does not.
// - It once allows 0 < q < 1. Below ½ the map from data to solution is unbounded, so those orders are refused.
//
// Claims that hold: q = 0.8 is slightly better than q = 1 at corners.
// Claims that do not: That q = 0.5 does well.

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
