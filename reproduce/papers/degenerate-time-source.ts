// M. Nouar, C. Abdeledjalil, O. M. Alsalhi and H. Ould Sidi, "Inverse Problem of Identifying a Time-Dependent Source Term
// in a Fractional Degenerate Semi-Linear Parabolic Equation", Mathematics 13(9), 1486, 2025.
//
// Its algorithm is `initial-guess`, and then `defect-correction` with `relaxation: 1, discrepancy: false`. It has no
// regularization, and fits all the noise in E. No heat flows through a zero of a in its examples, so `conductance: mean`
// serves.
//
// Where we depart from it:
// - Its formulas for r omit a from the gradient term, one adds (F, ψ) where it must subtract, and its time step counts
//   the history twice.
// - ψ is projected on the elements. The literal term (a∇u, ∇ψ) leaves a defect of order h² that the sweeps magnify.
// - Its sweep does not say from which time level to take u. With the current one, a sweep is exactly a defect correction.
//
// Claims that hold: The counts of sweeps, though in Example 3 only when damped.
// Claims that do not: That 10 % noise does little harm.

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
