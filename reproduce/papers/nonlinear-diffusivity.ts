// M. Zeki, R. Tinaztepe, S. Tatar, S. Ulusoy and R. Al-Hajj, "Determination of a Nonlinear Coefficient in a
// Time-Fractional Diffusion Equation", Fractal and Fractional 7(5), 371, 2023.
//
// Its method is `gauss-newton` with `optimizer: bfgs`, and its stopping test `gradientTolerance`. Its λ multiplies ‖c‖²
// beside the integrated misfit: with `unit: 1` that is our λ² times the mean trapezoid weight, about Δt·h.
//
// Where we depart from it:
// - Its explicit scheme takes 30,000 steps, and its errors grow with the grid. The implicit one needs 30 and converges.
// - Its weak form puts the fluxes and the data on the edges where u = 0. They belong on the other two.
// - It has no rule for λ, and stops BFGS at a gradient of 1e-6, before the quadratic coefficient has converged.
//
// Not stated, so ours: 30 implicit steps, the 14 starts, and noise on the traces, sized by its final misfit.
// What differs: Its forward errors grow with the grid, where ours fall at second order.

import { createRandom, quantile } from '@wellposed/numerics';
import { fixed, gaussNewton, nonlinearDiffusivity, pipeline, type Samples, uniform } from 'wellposed';
import { mediansOf } from '../draws.js';
import { analyticTraces, laws, manufactured, meanWeight } from '../nonlinear-examples.js';
import type { Comparison } from '../paper.js';

type Law = readonly [string, string];

const [CELLS, STARTS] = [5, 14];
/** The paper has 1000 times our time steps, so its noise of amplitude 0.1 has the effect of one √1000 times smaller. */
const STEP_RATIO = 1000;
const LAMBDAS = [1e-6, 1e-5, 1e-4, 1e-3];

/** α, and the forward error on 5, 10 and 20 cells. */
const FORWARD = [
  [0.7, 0.021, 0.0847, 0.2347],
  [0.6, 0.0232, 0.0949, 0.3135],
];

/** For exact and for noisy data, the figures of `OF_STARTS`; and the state error for each λ. */
const EXPERIMENTS = [
  {
    law: laws.trigonometric,
    taylor: [-0.5, 2, 1],
    exact: [-0.58484, 2.0048, 1.0003, 3e-4, 7.6e-3],
    noisy: [-0.64273, 1.9991, 1.0135, 2.1e-3, 7.5e-3],
    penalized: [0.0037, 0.022, 0.084, 0.32],
  },
  {
    law: laws.quadratic,
    taylor: [1, 1, 1],
    exact: [1.0041, 0.99907, 1.0003, 6.6e-5, 4.7e-3],
    noisy: [0.88511, 1.0027, 1.0136, 1.6e-3, 8.9e-3],
    penalized: [0.0023, 0.0095, 0.026, 0.12],
  },
  {
    law: laws.exponential,
    taylor: [0.5, 1, 1],
    exact: [0.5487, 0.99689, 1, 1.9e-4, 5.9e-3],
    noisy: [0.42752, 1.001, 1.0135, 2.2e-3, 5.6e-3],
    penalized: [0.0023, 0.013, 0.052, 0.27],
  },
];
const COEFFICIENTS = ['d₂', 'd₁', 'd₀'];
const OF_STARTS = [
  ...COEFFICIENTS.map((name) => `best ${name}`),
  'least state error',
  'greatest state error',
];

/** The largest error of u at the final time, where it is greatest. */
function stateError({ axes: { x, y }, values }: Samples): number {
  const exact = (node: number) => 0.3 * (x[Math.floor(node / y.length)] * y[node % y.length]) ** 2;
  return values.reduce((largest, value, node) => Math.max(largest, Math.abs(value - exact(node))), 0);
}

async function forwardError(alpha: number, cells: number): Promise<number> {
  const { details } = await pipeline({
    data: analyticTraces(laws.linear[0]),
    forward: nonlinearDiffusivity({ ...manufactured(laws.linear, alpha), cells }),
    regularizer: { use: 'initial-guess', start: [0, 1, 1] },
  }).run();
  return stateError(details.forward.finalState);
}

/** The paper's fit by BFGS to the traces in closed form, with noise if there is a seed. */
async function recover(law: Law, start: number[], seed?: number, lambda = 0) {
  const { details, residualNorm } = await pipeline({
    data: analyticTraces(law[0]),
    noise: uniform({ sigma: seed ? 0.1 / Math.sqrt(3 * STEP_RATIO) : 0, seed }),
    forward: nonlinearDiffusivity({ ...manufactured(law), cells: CELLS }),
    regularizer: gaussNewton({ optimizer: 'bfgs', start, gradientTolerance: 1e-6 / meanWeight(CELLS) }),
    rule: fixed({ value: Math.sqrt(lambda / meanWeight(CELLS)) }),
  }).run();
  const { coefficients, finalState } = details.forward;
  return {
    coefficients: [...coefficients],
    error: stateError(finalState) / 0.3,
    misfit: STEP_RATIO * meanWeight(CELLS) * residualNorm ** 2,
  };
}

/** Coefficients shifted by up to 1, but for those that would bring d near zero. */
function startsAround(taylor: number[]): number[][] {
  const random = createRandom(1);
  const starts: number[][] = [];
  while (starts.length < STARTS) {
    const start = taylor.map((value) => value + 2 * random.uniform() - 1);
    if (start[2] > 0.3) starts.push(start);
  }
  return starts;
}

export async function compare(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  const add = (name: string, figures: string[], published: number[], ours: number[]) =>
    rows.push(
      ...figures.map((figure, at) => ({
        what: `${name}: ${figure}`,
        published: published[at],
        ours: ours[at],
      })),
    );
  for (const [alpha, ...published] of FORWARD) {
    const cells = [5, 10, 20];
    const ours = await Promise.all(cells.map((count) => forwardError(alpha, count)));
    add(
      `Forward error, α = ${alpha}`,
      cells.map((count) => `${count} cells`),
      published,
      ours,
    );
  }
  const misfits: number[] = [];
  for (const { law, taylor, penalized, ...published } of EXPERIMENTS) {
    for (const data of ['exact', 'noisy'] as const) {
      const fits = [];
      for (const [at, start] of startsAround(taylor).entries())
        fits.push(await recover(law, start, data === 'noisy' ? at + 1 : undefined));
      fits.sort((a, b) => a.error - b.error);
      add(`d = ${law[0]}, ${data} data`, OF_STARTS, published[data], [
        ...fits[0].coefficients,
        fits[0].error,
        fits[STARTS - 1].error,
      ]);
      if (data === 'noisy') misfits.push(...fits.map(({ misfit }) => misfit));
    }
    const errors = await mediansOf(3, (seed) =>
      Promise.all(LAMBDAS.map(async (lambda) => (await recover(law, taylor, seed, lambda)).error)),
    );
    add(
      `d = ${law[0]}, noisy data`,
      LAMBDAS.map((lambda) => `state error at λ = ${lambda}`),
      penalized,
      errors,
    );
  }
  add('Noisy data', ['final misfit'], [0.0020017], [quantile(misfits, 0.5)]);
  const { quadratic } = laws;
  add(
    `d = ${quadratic[0]}, from a stated start`,
    ['d₂'],
    [0.818],
    (await recover(quadratic, [0.8034, 1.1622, 1.8173])).coefficients,
  );
  add(
    `d = ${quadratic[0]}, λ = 0.001`,
    COEFFICIENTS,
    [0.118, 0.818, 1.016],
    (await recover(quadratic, [1, 1, 1], 1, 1e-3)).coefficients,
  );
  return rows;
}
