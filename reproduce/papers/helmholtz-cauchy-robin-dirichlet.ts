// "Robin–Dirichlet algorithms for the Cauchy problem for the Helmholtz equation" (2017), pages 1062–1078.
//
// It is `cauchy-disc` with `alternating`. Kozlov–Maz'ya is the variant `classic`, Robin–Dirichlet `robin-hidden`, its
// variant I `robin-measured`, II `robin-both`, and the strip algorithm `strip`.
//
// Where we depart from it:
// - The centre row of the scheme is (1 − k²Δr²/4)·u₀ = the mean of the first ring. The print lacks the 4, and counts one
//   node twice.
// - The test function is sin(x + 1)·cos(√(k² − 1)·(y + 2)). The print lacks the root, without which it is no solution.
// - The scheme is solved mode by mode, which gives the iterates of its sparse factorizations at far less cost.
// - On the rim the derivative is the outward one, −∂/∂r, where it prints ∂/∂r.
// - The stopping rule, the test for divergence and the choice of the Robin constants are ours.
//
// Claims that hold: Every statement on convergence and divergence.

import { exactSweeps, noisySweeps, type Sweeps } from '../disc-example.js';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

const CASES: readonly [what: string, k2: number, options: Sweeps, published: string][] = [
  ['classic', 14, { variant: 'classic' }, 'converges'],
  ['classic', 15, { variant: 'classic' }, 'diverges'],
  ['Robin-Dirichlet, μ = 6.5', 15, { variant: 'robin-hidden', hiddenRobin: 6.5 }, 'converges'],
  ['variant I, σ = 2.5', 15, { variant: 'robin-measured', measuredRobin: 2.5 }, 'converges'],
  ['variant II, μ = σ = 1', 15, { hiddenRobin: 1, measuredRobin: 1 }, 'converges'],
  ['strip, μ = 15', 15, { variant: 'strip', hiddenRobin: 15 }, 'converges'],
  ['Robin-Dirichlet, μ = 6.5', 40, { variant: 'robin-hidden', hiddenRobin: 6.5 }, 'diverges'],
  ['strip, μ = 200', 50, { variant: 'strip', hiddenRobin: 200 }, 'converges'],
];

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [what, k2, options, published] of CASES) {
    const { status, accuracy } = await exactSweeps(k2, options, 1000).run();
    const error = accuracy?.relativeError.toPrecision(3);
    const ours = status === 'diverged' ? 'diverges' : `converges: error ${error} at 1,000 sweeps`;
    rows.push({ what: `${what}, k² = ${k2}`, published, ours });
  }
  const { error } = await medians(9, noisySweeps);
  return [
    ...rows,
    { what: 'variant I, 1 % noise, median error of 9 draws', published: 'not available', ours: error },
  ];
}
