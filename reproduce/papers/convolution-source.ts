// Z. Li, X. Xiong and Q. Cheng, "Identifying the Unknown Source in Linear Parabolic Equation by a Convoluting Equation
// Method", Mathematics 10(13), 2191, 2022.
//
// It is `parabolic-source` with `quasi-reversibility`, and does not treat the backward problem. Its rule, with the target
// τ/ln(1/δ), is `discrepancy` with `variant: logarithmic, tau: 2.1`, or in general `power: σβ/α`. The a priori error
// falls like δ^r, with r = pβ/(pβ + α(p + β)).
//
// Where we depart from it:
// - The signs of v and θ are derived again for our transform kernel. With an even number of nodes, the highest mode takes
//   the real part of l.
// - Its grid covers only [0, 1] and cannot hold its sources, so we use [−10, 10].
// - The printed quotient is 0/0 where P̂l = 0. We evaluate it as 1/(T·φ(T·P̂l)), with φ(z) = (1 − e^(−z))/z.
// - Its rule may ask for μ = ∞. The status is then `no-solution`, and μ is so large that the solution is that limit.
// - The limit is g/T apart from the mean. The paper gives g, which holds for T = 1 only.
//
// Not stated, so ours: The grid, and which run each quoted μ belongs to.
// Fitted to its tables: Morozov's rule for its logarithmic one.
// What differs: Its rule has no root on its own example.

import {
  aPriori,
  discrepancy,
  gaussian,
  parabolicSource,
  pipeline,
  quasiReversibility,
  synthetic,
} from 'wellposed';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

type Rule = ReturnType<typeof aPriori> | ReturnType<typeof discrepancy>;

/** The μ quoted for Example 1, a priori and a posteriori. We take them to be for its three kernels at ε = 0.01, β = 6. */
const PUBLISHED = [
  ['rational', 0.2102, 0.5888],
  ['exponential', 0.2093, 0.2344],
  ['dirichlet', 0.2058, 0.5936],
] as const;

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [kernel, before, after] of PUBLISHED) {
    const typical = (rule: Rule) =>
      medians(20, (seed) =>
        pipeline({
          data: synthetic({ truth: '(x^3/4 - 3*x/2) * exp(-x^2/4)', refinement: 1 }),
          noise: gaussian({ sigma: 0.01, seed, reveal: 'realized' }),
          forward: parabolicSource({ reaction: 3, domain: [-10, 10.4], points: 51, periodic: true }),
          regularizer: quasiReversibility({ kernel, power: 6 }),
          rule,
        }),
      );
    const prior = await typical(aPriori({ bound: 3 }));
    const logarithmic = await typical(discrepancy({ tau: 2.1, variant: 'logarithmic' }));
    const morozov = await typical(discrepancy({ tau: 2.1 }));
    const errors = [prior, logarithmic, morozov].map(({ error }) => error.toFixed(2)).join(' / ');
    rows.push(
      { what: `${kernel}: a priori μ`, published: before, ours: prior.parameter },
      {
        what: `${kernel}: a posteriori μ`,
        published: after,
        // Without a root the rule ends at the top of its range, where 1/μ is below the lowest frequency.
        ours: logarithmic.parameter > 20.4 / (2 * Math.PI) ? Number.POSITIVE_INFINITY : logarithmic.parameter,
        fitted: morozov.parameter,
      },
      { what: `${kernel}: error, a priori / logarithmic / Morozov`, published: 'plot only', ours: errors },
    );
  }
  return rows;
}
