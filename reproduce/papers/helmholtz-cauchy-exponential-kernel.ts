// "Numerical method for a Cauchy problem for multi-dimensional Helmholtz equation", article 2321450 (2024).
//
// Its method is `mollifier` with `kernel: exponential`. Its rules are `aPriori: narrow-root`, and `discrepancy` with
// `tau: 1.1`.
//
// Where we depart from it:
// - P is the definition of the kernel, with P(0) = 1. The printed spatial kernel and factors of 2π do not match it, and
//   would not return the data as μ → 0.
// - Its proofs replace 1 + μ²ω² by exp(μ²ω²), which bounds it the wrong way. The kernel is as published, but is not the
//   default.
//
// Claims that hold: Small errors by discrepancy at k = 100, where no mode of its grid grows.
// Claims that do not: Convergence: at k = 1 the error grows with the grid.

import { aPriori, discrepancy, mollifier } from 'wellposed';
import type { Comparison } from '../paper.js';
import { gaussianPlane, planeBound, typicalError } from '../slab-cases.js';

export async function compare(): Promise<Comparison[]> {
  const regularizer = mollifier({ kernel: 'exponential' });
  const rows: Comparison[] = [];
  const add = async (what: string, ...run: Parameters<typeof typicalError>) =>
    rows.push({
      what: `Example 5.1, ${what}: error`,
      published: 'converges',
      ours: await typicalError(...run),
    });
  for (const [k, depth] of [
    [100, 0.2],
    [1, 0.2],
    [1, 1],
  ]) {
    const [problem, name] = [gaussianPlane(k, depth, 1e-3), `k = ${k}, depth ${depth}`];
    await add(`${name}, a priori`, problem, { regularizer, rule: aPriori({ bound: planeBound(k) }) });
    await add(`${name}, discrepancy`, problem, { regularizer, rule: discrepancy({ tau: 1.1 }) });
  }
  for (const points of [101, 201]) {
    const method = { regularizer, rule: aPriori({ bound: planeBound(1) }) };
    await add(`k = 1, depth 0.5, ${points}² points, a priori`, gaussianPlane(1, 0.5, 1e-3, points), method);
  }
  return rows;
}
