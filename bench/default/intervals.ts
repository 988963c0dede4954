// How often the 95 % intervals of constants, quantities and peaks hold the truth, over draws of the noise.

import { quantile } from '@wellposed/numerics';
import { type Figure, type PipelineDefinition, pipeline, type Result } from 'wellposed';
import { markdownTable } from '../../scripts/markdown.js';

type Read = (result: Result) => Figure | undefined;

interface Trial {
  readonly name: string;
  readonly stages: PipelineDefinition;
  readonly level: number;
  readonly draws: number;
  readonly figures: readonly (readonly [name: string, truth: number, read: Read])[];
}

const quantity = (name: string, truth: number) =>
  [name, truth, (result: Result) => result.quantities?.[name]] as const;
const constant = (name: string, truth: number) =>
  [name, truth, (result: Result) => result.constants?.[name]] as const;
/** A normal density. */
const bell = (x: string, centre: number, width: number) =>
  `exp(-(${x} - ${centre})^2/(2*${width}^2))/(${width}*sqrt(2*pi))`;

/** The nodes of the decay times are this far apart in their logarithm. */
const STEP = Math.log(1e4) / 40;

const QUANTITIES: readonly Trial[] = [
  {
    name: 'Two decays on a floor, `min: 0`',
    stages: {
      data: {
        use: 'synthetic',
        truth: `${STEP}*(0.4*${bell('log(t)', 2.5, 0.4)} + 0.6*${bell('log(t)', 6, 0.5)})`,
      },
      forward: {
        use: 'kernel',
        kernel: 'exp(-s/t)',
        grid: { from: 1, to: 1e4, points: 41, spacing: 'log' },
        dataGrid: { from: 0.2, to: 5e4, points: 100, spacing: 'log' },
        quadrature: 'sum',
        free: { floor: 1 },
      },
      regularizer: { use: 'auto', min: 0 },
      quantities: { total: 'total(1)', short: 'total(t < 60)', logMean: 'exp(mean(log(t)))' },
      peaks: true,
    },
    level: 0.005,
    draws: 200,
    figures: [
      quantity('total', 1),
      quantity('short', 0.4),
      quantity('logMean', Math.exp(0.4 * 2.5 + 0.6 * 6)),
      constant('floor', 0),
      ['peak position', Math.exp(6), ({ peaks }) => [peaks?.[0]?.position].flat()[0]],
      ['peak area', 0.6, ({ peaks }) => peaks?.[0]?.area],
    ],
  },
  {
    name: 'Two blurred bells',
    stages: {
      data: { use: 'synthetic', truth: `0.7*${bell('t', 0.3, 0.06)} + 0.3*${bell('t', 0.72, 0.05)}` },
      forward: { use: 'kernel', kernel: 'exp(-(s - t)^2/0.005)', grid: { from: 0, to: 1, points: 61 } },
      quantities: { left: 'total(t < 0.53)', centre: 'mean(t)', summit: 'at(0.3)' },
    },
    level: 0.01,
    draws: 200,
    figures: [
      quantity('left', 0.7),
      quantity('centre', 0.7 * 0.3 + 0.3 * 0.72),
      quantity('summit', 0.7 / (0.06 * Math.sqrt(2 * Math.PI))),
    ],
  },
];

const ORDER = 0.62;
const ORDERS = ['fractional-source', 'fractional-backward', 'rayleigh-stokes-source'].map(
  (use): Trial => ({
    name: `\`${use}\` at two times`,
    stages: {
      constants: { order: { from: 0.1, to: 0.95, value: ORDER } },
      data: { use: 'synthetic', truth: 'sin(pi*x)*exp(-20*(x - 0.4)^2)' },
      forward: { use: 'stack', models: [0.05, 1].map((T) => ({ use, alpha: 'order', T, points: 33 })) },
      // The constants do not depend on the method, and this one is quick.
      regularizer: 'tikhonov',
    },
    level: 0.01,
    draws: 100,
    figures: [constant('order', ORDER)],
  }),
);

async function table(trials: readonly Trial[]): Promise<string> {
  const rows: string[][] = [];
  for (const { name, stages, level, draws, figures } of trials) {
    const results: Result[] = [];
    for (let seed = 1; seed <= draws; seed++)
      results.push(
        await pipeline({ ...stages, noise: { use: 'gaussian', level, seed, reveal: 'nothing' } }).run(),
      );
    for (const [index, [figure, truth, read]] of figures.entries()) {
      const ends = results.map(read).map((each) => [each?.lower ?? Infinity, each?.upper ?? Infinity]);
      const held = ends.filter(([lower, upper]) => lower <= truth && truth <= upper).length;
      const width = quantile(
        ends.map(([lower, upper]) => (upper - lower) / 2 || Infinity),
        0.5,
      );
      rows.push([
        index ? '' : name,
        figure,
        truth.toPrecision(3),
        width.toPrecision(2),
        `${held} of ${draws}`,
      ]);
    }
  }
  return markdownTable(['Problem', 'Figure', 'Truth', 'Median half-width', 'Held'], rows);
}

export const quantityCoverage = () => table(QUANTITIES);
export const orderCoverage = () => table(ORDERS);
