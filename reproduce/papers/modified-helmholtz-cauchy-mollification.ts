// H. Xu, B. Wang and D. Zhou, Symmetry 16(11) (2024) 1549.
//
// It is `cauchy-slab` with `mollifier`, and `aPriori: root`. Its target δ + τ₁/ln(τ₂/δ) in the L² norm is `discrepancy`
// with `variant: shifted-logarithmic, tau: τ₁, scale: τ₂`, and the window's area as `measure`.
//
// Where we depart from it:
// - P is the definition of each kernel, with P(0) = 1. The printed spatial kernels and factors of 2π do not match it.
// - Its example 2 grows at the rate √(k² + 2). The printed √(k² + 1/2) does not solve the equation.
//
// Not stated, so ours: The bound E, and τ₁ = 1 and τ₂ = 10, chosen to fit one row.
// What differs: Each example is one frequency, so a cut-off is exact or removes everything. Its tables show neither. Only
// k = 1 is compared.

import { aPriori, discrepancy, mollifier } from 'wellposed';
import type { Comparison } from '../paper.js';
import { singleWave, typicalError } from '../slab-cases.js';

const EPSILONS = [0.1, 0.01, 1e-3, 1e-4];
/** The errors for k = 1, a priori and a posteriori. */
const PUBLISHED = [
  [1, 'gaussian', [0.2337, 0.1593, 0.1173, 0.0709], [0.1125, 0.0798, 0.0313, 0.0175]],
  [1, 'dirichlet', [0.2688, 0.199, 0.129, 0.0857], [0.123, 0.085, 0.0593, 0.0245]],
  [1, 'poussin', [0.259, 0.1831, 0.1257, 0.0856], [0.1137, 0.0832, 0.0399, 0.0198]],
  [2, 'gaussian', [0.3461, 0.0803, 0.0428, 0.0336], [0.1178, 0.0688, 0.0353, 0.0119]],
  [2, 'dirichlet', [0.8553, 0.1286, 0.0866, 0.0717], [0.1245, 0.0866, 0.0552, 0.0176]],
  [2, 'poussin', [0.7413, 0.1245, 0.0524, 0.0472], [0.124, 0.0846, 0.052, 0.0176]],
] as const;

/** The paper states neither constant. */
const logarithmic = discrepancy({
  variant: 'shifted-logarithmic',
  tau: 1,
  scale: 10,
  measure: (4 * Math.PI) ** 2,
});

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [example, kernel, before, after] of PUBLISHED) {
    for (const [column, epsilon] of EPSILONS.entries()) {
      const { problem, bound } = singleWave(example, epsilon);
      for (const [name, rule, errors] of [
        ['a priori', aPriori({ bound }), before],
        ['a posteriori', logarithmic, after],
      ] as const) {
        rows.push({
          what: `Example ${example}, ${kernel}, ${name}, ε = ${epsilon}: error`,
          published: errors[column],
          ours: await typicalError(problem, { regularizer: mollifier({ kernel }), rule }, 3),
        });
      }
    }
  }
  return rows;
}
