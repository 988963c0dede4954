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
