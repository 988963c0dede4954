// Whole pipelines on a million points: synthetic data, noise, a method and the discrepancy rule. Each runs in a fresh
// process, so that its time includes planning the transforms and its peak memory is its own.
// Run with `npm run bench -- large-grids`.

import { markdownTable } from '../scripts/markdown.js';
import { runBuilt } from './support.js';

const [MOST_SECONDS, MOST_MEGABYTES] = [2, 500];
const SIDE = [-6, 6];

const boxes = [
  { grid: '2^20', points: [2 ** 20 + 1], truth: 'x*(1-x)*sin(5*pi*x)' },
  { grid: '1024²', points: [1025, 1025], truth: 'x*(1-x)*y*(1-y)*sin(5*pi*x)' },
];
const windows = [
  { grid: '2^20', points: [2 ** 20], domain: [SIDE], truth: 'exp(-x^2)' },
  { grid: '1024²', points: [1024, 1024], domain: [SIDE, SIDE], truth: 'exp(-x^2 - y^2)' },
];
const cases = [
  ...boxes.flatMap(({ grid, truth, points }) =>
    ['tikhonov', 'landweber'].flatMap((regularizer) => {
      const forward = { use: 'fractional-source', alpha: 0.5, points };
      // Making the data on a finer grid costs more than solving, so each is also timed without that.
      return [
        { grid, truth, regularizer, forward, refinement: 2 },
        { grid: `${grid}, data from the same grid`, truth, regularizer, forward, refinement: 1 },
      ];
    }),
  ),
  ...[{ use: 'cauchy-slab', depth: 0.1 }, { use: 'parabolic-source' }].flatMap((equation) =>
    [true, false].flatMap((periodic) =>
      windows.map(({ grid, truth, ...window }) => ({
        grid: `${grid}, ${periodic ? 'periodic' : 'padded'}`,
        truth,
        regularizer: 'tikhonov',
        refinement: 2,
        forward: { ...equation, ...window, periodic },
      })),
    ),
  ),
];

function rowOf({ grid, truth, regularizer, forward, refinement }: (typeof cases)[number]): string[] {
  const data = { use: 'synthetic', truth, refinement };
  const noise = { use: 'gaussian', level: 0.01, seed: 1 };
  const stages = { data, noise, forward, regularizer, rule: 'discrepancy' };
  const [{ seconds, cpuSeconds, megabytes, error = Number.NaN }] = runBuilt({ stages });
  const within = seconds < MOST_SECONDS && megabytes < MOST_MEGABYTES;
  const figures = [seconds.toFixed(2), cpuSeconds.toFixed(2), megabytes.toFixed(0), error.toPrecision(2)];
  return [`\`${forward.use}\``, grid, regularizer, ...figures, within ? 'yes' : 'no'];
}

export function largeGridsTable(): string {
  const target = `Met: under ${MOST_SECONDS} s and ${MOST_MEGABYTES} MB`;
  const header = ['Model', 'Grid', 'Method', 'Seconds', 'CPU seconds', 'Peak MB', 'Error', target];
  return markdownTable(header, cases.map(rowOf));
}
