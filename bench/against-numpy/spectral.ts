// The jobs that have a fast transform, from measured arrays in memory to the answer.

import { join } from 'node:path';
import { markdownTable } from '../../scripts/markdown.js';
import { distance, fromRoot, inFolder, type Job, median, readDoubles, run, runBuilt } from '../support.js';

const python = (...args: (string | number)[]) =>
  run('python3', fromRoot('bench/against-numpy/spectral.py'), ...args);
const PERIOD = [-6, 6];
/** The two sides take turns this many times, so that a slow spell of the machine falls on both. */
const ROUNDS = 5;
/** After so many runs a process asks the system for no more fresh memory. */
const SETTLING = 10;

const problems = [
  {
    id: 'source',
    name: 'fractional-source, 2^20 intervals, Landweber with discrepancy',
    target: 1.5,
    sizes: [2 ** 20, 10 * 2 ** 20],
    shape: (size: number) => [size + 1],
    stages: {
      forward: { use: 'fractional-source', alpha: 0.5, domain: [0, 1] },
      regularizer: 'landweber',
      rule: { use: 'discrepancy', tau: 1.01 },
    },
  },
  {
    id: 'slab',
    name: 'cauchy-slab, 1024², Tikhonov with GCV',
    target: 1,
    sizes: [1024, 3240],
    shape: (size: number) => [size, size],
    stages: {
      forward: { use: 'cauchy-slab', depth: 0.1, domain: [PERIOD, PERIOD], periodic: true },
      regularizer: 'tikhonov',
      rule: 'gcv',
    },
  },
];

function solve(
  { id, shape, stages }: (typeof problems)[number],
  size: number,
  folder: string,
  repeats: number,
) {
  const sigma: number[] = JSON.parse(python('write', id, size, folder));
  const runs = runBuilt({
    stages: { ...stages, data: { use: 'samples', shape: shape(size), sigma } },
    arrays: sigma.map((_, channel) => join(folder, `${channel}.bin`)),
    answer: join(folder, 'ours.bin'),
    repeats,
  });
  return { times: runs.map((each) => each.seconds), first: runs[0] };
}

export const jobs: readonly Job[] = problems.map((problem) => ({
  name: problem.name,
  target: problem.target,
  measure: (repeats) =>
    inFolder((folder) => {
      const round = (count: number) => ({
        ...solve(problem, problem.sizes[0], folder, count),
        theirs: JSON.parse(python('solve', problem.id, problem.sizes[0], folder, count)) as number[],
      });
      const rounds = Array.from({ length: ROUNDS }, () => round(repeats));
      const long = round(SETTLING + repeats);
      const [first, settled] = [
        (['times', 'theirs'] as const).map((side) => median(rounds.map((each) => each[side][0]))),
        [long.times, long.theirs].map((times) => median(times.slice(SETTLING))),
      ].map((pair) => pair.map((seconds) => seconds.toFixed(2)).join(' against '));
      return {
        ours: median(rounds.map(({ times }) => median(times))),
        pause: median(rounds.map((each) => each.first.pause)),
        baseline: median(rounds.map(({ theirs }) => median(theirs))),
        difference: distance(readDoubles(folder, 'ours.bin'), readDoubles(folder, 'theirs.bin')),
        note: `from arrays in memory; a process's first run takes ${first} s, and those after its tenth ${settled}`,
      };
    }),
}));

/** One run of each job in a fresh process, at its usual size and at ten times that. */
export async function growthTable(): Promise<string> {
  const rows: string[][] = [];
  for (const problem of problems) {
    for (const size of problem.sizes) {
      const { seconds, megabytes } = await inFolder((folder) => solve(problem, size, folder, 1).first);
      const shape = problem.shape(size);
      const n = shape.reduce((product, length) => product * length);
      const figures = [
        seconds.toFixed(2),
        ((1e9 * seconds) / (n * Math.log2(n))).toFixed(0),
        megabytes.toFixed(0),
      ];
      rows.push([
        `\`${problem.stages.forward.use}\``,
        shape.join(' × '),
        ...figures,
        ((1e6 * megabytes) / n).toFixed(0),
      ]);
    }
  }
  return markdownTable(['Model', 'Points', 'Seconds', 'ns per n·log₂n', 'Peak MB', 'Bytes per point'], rows);
}
