// "Recovering space-dependent source for a time-space fractional diffusion wave equation by fractional Landweber method"
// (2020), pages 990–1011.
//
// It is `fractional-source` with `power: β/2`, and `landweber` with `variant: fractional, order: γ`. The `smoothness` is
// twice its p. It measures the residual in the modes kept only, which is `unreachable: ignore` in `discrepancy`.
//
// Where we depart from it:
// - It tries steps beyond its own bound 1/‖K‖². We accept them up to 2/‖K‖², where the iteration stops converging.
//
// Claims that hold: The trend in β, the largest step, and that in α except near 2.
// Claims that do not: That γ = 0.6 is far quicker or more accurate than γ = 1, and that large steps save nothing.

import {
  discrepancy,
  fractionalSource,
  isWellposedError,
  landweber,
  multiplicative,
  pipeline,
  synthetic,
} from 'wellposed';
import { medians } from '../draws.js';
import type { Comparison } from '../paper.js';

/** Example 1 with ε = 0.01. */
function example({ alpha = 1.1, beta = 1.6, order = 0.6, relaxation = 6 }) {
  return medians(11, (seed) =>
    pipeline({
      data: synthetic({ truth: 'exp(-x)*sin(6*pi*x)', refinement: 8 }),
      noise: multiplicative({ amplitude: 0.01, seed, reveal: 'realized' }),
      forward: fractionalSource({
        alpha,
        power: beta / 2,
        points: 41,
        initialValue: `(x*(1-x))^${1 + alpha + beta}`,
        initialVelocity: `(x*(1-x))^${2 + alpha + beta}`,
      }),
      regularizer: landweber({ variant: 'fractional', order, relaxation, modes: 15 }),
      rule: discrepancy({ tau: 1.1, unreachable: 'ignore' }),
    }),
  );
}

async function stepsFor(...cases: Parameters<typeof example>[0][]): Promise<string> {
  const outcomes = await Promise.all(cases.map(example));
  return outcomes.map(({ parameter }) => parameter).join(', ');
}

async function outcomeWith(relaxation: number): Promise<string> {
  try {
    return `error ${(await example({ relaxation })).error.toPrecision(2)}`;
  } catch (error) {
    if (isWellposedError(error)) return 'refused as divergent';
    throw error;
  }
}

export async function compare(): Promise<Comparison[]> {
  const [fractional, plain] = [await example({}), await example({ order: 1 })];
  return [
    {
      what: 'Steps for β = 1.1, 1.5, 1.9',
      published: 'grow',
      ours: await stepsFor({ beta: 1.1 }, { beta: 1.5 }, { beta: 1.9 }),
    },
    {
      what: 'Steps for α = 1.1, 1.5, 1.9',
      published: 'change little',
      ours: await stepsFor({}, { alpha: 1.5 }, { alpha: 1.9 }),
    },
    {
      what: 'Steps for μ = 20, 70',
      published: 'change little',
      ours: await stepsFor({ relaxation: 20 }, { relaxation: 70 }),
    },
    { what: 'μ = 74', published: 'works', ours: await outcomeWith(74) },
    { what: 'μ = 76', published: 'fails', ours: await outcomeWith(76) },
    {
      what: 'Steps, γ = 0.6 over γ = 1',
      published: 'far below 1',
      ours: fractional.parameter / plain.parameter,
    },
    { what: 'Error, γ = 0.6 over γ = 1', published: 'far below 1', ours: fractional.error / plain.error },
  ];
}
