// M. Karimi and A. Rezaee, J. Comput. Appl. Math. 320 (2017) 76–95.
//
// It is `cauchy-slab` with `meyer-wavelet`. Its rules are `aPriori: A` and `B`, and its s − r is the `smoothness`.
//
// Where we depart from it:
// - Its proof takes V_J to end at the frequency 2^J, though it reaches 4.19·2^J, so rules A and B diverge as δ → 0. The
//   rule `safe` is ours.
// - Its window has 3|ω|/(4π) inside ν, with which the translates are not orthonormal.
// - It divides by cosh(xσ) or sinh(xσ)/σ, which have real zeros once k·x ≥ π/2. We merge the two channels.
// - We use its example 5.4. 5.1 does not solve the equation, the bumps of 5.2 and 5.5 have no square-integrable
//   continuation, and 5.3 overflows.
//
// Claims that hold: The projection regularizes.
// Claims that do not: Its rule A, which diverges as the noise falls.

import { aPriori, fixed, meyerWavelet } from 'wellposed';
import type { Comparison } from '../paper.js';
import { gaussianBeam, gaussianLine, typicalError } from '../slab-cases.js';

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const level of [0, 1, 2]) {
    const method = { regularizer: meyerWavelet(), rule: fixed({ value: level }) };
    const published = level === 2 ? 'preferred level' : 'no figure';
    rows.push({
      what: `Example 5.4, level ${level}: error`,
      published,
      ours: await typicalError(gaussianBeam, method, 3),
    });
  }
  for (const rule of ['A', 'safe'] as const) {
    for (const sigma of [1e-3, 1e-6]) {
      const method = { regularizer: meyerWavelet({ aPriori: rule }), rule: aPriori() };
      rows.push({
        what: `Gaussian, k = 1, δ = ${sigma.toExponential()}, rule ${rule}: error`,
        published: rule === 'A' ? 'falls like √δ' : 'not in the paper',
        ours: await typicalError(gaussianLine(sigma), method, 20),
      });
    }
  }
  return rows;
}
