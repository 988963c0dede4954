import {
  defectCorrection,
  degenerateTimeSource,
  discrepancy,
  initialGuess,
  multiplicative,
  pipeline,
  tikhonov,
} from 'wellposed';
import { medians } from '../draws.js';
import { exactSeries, timeSources } from '../nonlinear-examples.js';
import type { Comparison } from '../paper.js';

const { sine, semilinear, square } = timeSources;

function algorithm(example: typeof sine | typeof semilinear | typeof square, relaxation: 1 | 'auto') {
  return pipeline({
    data: exactSeries(example),
    forward: degenerateTimeSource(example.options),
    regularizer: initialGuess(),
    refine: [defectCorrection({ relaxation, discrepancy: false, tolerance: 1e-4 })],
  });
}

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const [name, example, relaxation, published] of [
    ['Example 1', sine, 1, '20 to 25'],
    ['Example 2', semilinear, 1, 'under 20'],
    ['Example 3, damped', square, 'auto', 'about 15'],
  ] as const) {
    const { accuracy, details } = await algorithm(example, relaxation).run();
    rows.push(
      {
        what: `${name}: sweeps to a change of 1e-4`,
        published,
        ours: Number(details.refine[0].iterations),
      },
      { what: `${name}: error`, published: 'small', ours: accuracy?.relativeError ?? Number.NaN },
    );
  }
  const noisy = (seed: number) =>
    algorithm(sine, 1).with({ noise: multiplicative({ amplitude: 0.1, distribution: 'one-sided', seed }) });
  const regularized = (seed: number) =>
    noisy(seed).with({
      regularizer: tikhonov({ derivative: 1 }),
      rule: discrepancy({ tau: 1.01 }),
      refine: [],
    });
  return [
    ...rows,
    {
      what: 'Example 1, 10 % noise: error',
      published: 'little harm',
      ours: (await medians(9, noisy)).error,
    },
    {
      what: 'The same by first-order Tikhonov',
      published: 'not tried',
      ours: (await medians(9, regularized)).error,
    },
  ];
}
