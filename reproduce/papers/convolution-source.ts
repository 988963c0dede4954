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
