// F. Yang, Y.-P. Ren, X.-X. Li et al., "Landweber iterative method for identifying a space-dependent source for the
// time-fractional diffusion equation", Boundary Value Problems 2017, 163.
//
// Its method is `landweber`, and its p the `smoothness` of `a-priori`.
//
// Where we depart from it:
// - Its 1-D L1 recursion lacks a factor and has a shifted index, so we use the standard scheme, as its 2-D section does.
// - Its noise is printed as absolute and one-sided, but only relative noise gives its stopping indices.
//
// Not stated, so ours: The relaxation 1, and relative noise, as the printed noise gives nothing near its counts.
// Fitted to its tables: The relaxation 0.5 in 1-D.
// What differs: The worst cell seems to lack a digit.

import { discrepancy, fractionalSource, landweber, multiplicative, pipeline, synthetic } from 'wellposed';
import { builtOnce, medians } from '../draws.js';
import type { Comparison } from '../paper.js';

interface Example {
  readonly name: number;
  readonly model: Parameters<typeof fractionalSource>[0];
  readonly truth: string;
  /** The stopping indices for the last of the amplitudes. */
  readonly published: readonly number[];
}

const AMPLITUDES = [0.05, 0.01, 0.001];
const side: [number, number] = [0, Math.PI];

const onLine = (name: number, truthAt: (alpha: number) => string, published: number[][]): Example[] =>
  [0.2, 0.5, 0.9].map((alpha, row) => ({
    name,
    model: { alpha, a: 'x^2 + 1', c: '-(x + 1)', points: 51, timeSteps: 100 },
    truth: truthAt(alpha),
    published: published[row],
  }));

const EXAMPLES: Example[] = [
  ...onLine(1, (alpha) => `(x*(1-x))^${alpha}*sin(2*pi*x)`, [
    [41_336, 94_936, 1_040_301],
    [61_244, 235_887, 167_709],
    [80_991, 219_401, 2_248_377],
  ]),
  ...onLine(2, () => 'max(0, 1 - 4*abs(x - 0.5))', [
    [46_890, 213_120, 902_941],
    [48_184, 248_462, 1_514_062],
    [47_244, 182_142, 1_782_127],
  ]),
  ...onLine(3, () => '(0.205 < x < 0.405) - (0.605 < x < 0.805)', [
    [293_388, 3_111_053, 70_256_177],
    [289_029, 3_059_035, 69_693_245],
    [446_047, 2_986_943, 69_181_622],
  ]),
  {
    name: 4,
    model: { alpha: 0.2, T: 0.5, points: [26, 26], timeSteps: 50, scheme: 'differences' },
    truth: 'x*y',
    published: [443_531, 6_572_432],
  },
  {
    name: 5,
    model: { alpha: 0.5, domain: [side, side], points: 41, timeSteps: 60, scheme: 'differences' },
    truth: 'sin(x)*sin(y) + sin(2*x)*sin(2*y)',
    published: [354, 538],
  },
];

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const { name, model, truth, published } of EXAMPLES) {
    const forward = builtOnce(fractionalSource)(model);
    const isLine = name <= 3;
    for (const [column, amplitude] of AMPLITUDES.slice(-published.length).entries()) {
      const stepsWith = async (relaxation: number) => {
        const { parameter } = await medians(11, (seed) =>
          pipeline({
            data: synthetic({ truth, refinement: isLine ? 2 : 1 }),
            noise: multiplicative({ amplitude, seed, reveal: 'realized' }),
            forward,
            regularizer: landweber({ relaxation }),
            rule: discrepancy({ tau: 1.1 }),
          }),
        );
        return parameter;
      };
      rows.push({
        what: `Example ${name}, α = ${model.alpha}, ε = ${amplitude}: steps`,
        published: published[column],
        ours: await stepsWith(1),
        fitted: isLine ? await stepsWith(0.5) : undefined,
      });
    }
  }
  return rows;
}
