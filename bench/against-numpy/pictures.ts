// Pictures and large problems. The two sides reach the same objective or solve the same task, and not to the same digits.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Job } from '../support.js';
import { distance, fromRoot, inFolder, median, readDoubles, run, runBuilt, timed } from '../support.js';

export const python = (...args: (string | number)[]) =>
  run('python3', fromRoot('bench/against-numpy/pictures.py'), ...args);
const LAMBDA = 1e-4;
/** The baselines take seconds, so they run no more often than this. */
const MOST_REPEATS = 3;
const BOUNDED = { use: 'auto', min: 0 };

export const blurStages = (folder: string) => ({
  data: { use: 'file', path: join(folder, 'data.npy'), layout: 'matrix' },
  forward: { use: 'convolution', path: join(folder, 'psf.npy') },
  regularizer: BOUNDED,
});

export const sinogramStages = (folder: string, size: number) => ({
  data: { use: 'file', path: join(folder, 'data.npy') },
  forward: { use: 'matrix', path: join(folder, 'operator.mtx'), shape: [size, size] },
  regularizer: BOUNDED,
});

/** One run in a fresh process, from the files to the answer, with its error. */
function solved(folder: string, stages: object) {
  const [figures] = runBuilt({ stages, answer: join(folder, 'ours.bin') });
  const [answer, file] = [readDoubles(folder, 'ours.bin'), readFileSync(join(folder, 'truth.npy'))];
  const truth = new Float64Array(new Uint8Array(file.subarray(-answer.byteLength)).buffer);
  const error = distance(answer, truth);
  const note = `error ${error.toFixed(3)}, ${figures.cpuSeconds.toFixed(1)} CPU s, ${figures.megabytes.toFixed(0)} MB`;
  return { ...figures, error, note };
}

function command(folder: string, stages: object): string {
  writeFileSync(join(folder, 'pipeline.json'), JSON.stringify(stages));
  return run(process.execPath, fromRoot('dist/bin.js'), 'run', join(folder, 'pipeline.json'), '--json');
}

const variation: Job = {
  name: 'Total variation at a fixed λ, 256², to the same objective',
  target: 2,
  measure: (repeats) =>
    inFolder((folder) => {
      const sigma = Number(python('blurred', folder, 256));
      const blur = blurStages(folder);
      const stages = {
        ...{ ...blur, data: { ...blur.data, sigma, likelihood: 'gaussian' } },
        regularizer: { use: 'total-variation', min: 0 },
        rule: { use: 'fixed', value: LAMBDA },
      };
      const { residualNorm, details } = JSON.parse(command(folder, stages));
      const objective = residualNorm ** 2 / 2 + LAMBDA * details.regularizer.variation;
      const theirs = Array.from({ length: Math.min(repeats, MOST_REPEATS) }, () =>
        JSON.parse(python('variation', folder, LAMBDA, objective)),
      );
      const runs = runBuilt({ stages, repeats });
      return {
        ours: median(runs.map(({ seconds }) => seconds)),
        pause: runs[0].pause,
        baseline: median(theirs.map(({ seconds }) => seconds)),
        difference: 0,
        note: `${details.regularizer.iterations} steps and a band, against ${theirs[0].steps} steps with couplings tuned to this scene; our first run takes ${runs[0].seconds.toFixed(2)} s`,
      };
    }),
};

const deblurring: Job = {
  name: 'The default, deblurring 256², whole command',
  target: 1,
  measure: (repeats) =>
    inFolder((folder) => {
      python('blurred', folder, 256);
      const [ours] = timed(repeats, () => command(folder, blurStages(folder)));
      const [baseline, error] = timed(Math.min(repeats, MOST_REPEATS), () =>
        Number(python('recipe', folder)),
      );
      const { note, pause } = solved(folder, blurStages(folder));
      return {
        ours,
        baseline,
        difference: 0,
        pause,
        note: `${note}; the recipe's error is ${error.toFixed(3)}`,
      };
    }),
};

const growth: Job = {
  name: 'The default, deblurring 1024², against 25 times our 256²',
  target: 1,
  measure: () =>
    inFolder((folder) => {
      const [small, large] = [256, 1024].map((size) => {
        python('blurred', folder, size);
        return solved(folder, blurStages(folder));
      });
      const missed = large.megabytes > 25 * small.megabytes;
      return {
        ours: large.seconds,
        pause: large.pause,
        baseline: 25 * small.seconds,
        difference: 0,
        missed,
        note: `${large.note}; at 256², ${small.note}`,
      };
    }),
};

/** A job whose targets are absolute. The baseline's script writes the problem, and gives its own time and error. */
function within(
  name: string,
  most: { seconds: number; megabytes: number; errorShare: number },
  write: (folder: string) => string,
  stagesIn: (folder: string) => object,
): Job {
  return {
    name: `${name}, against ${most.seconds} s and ${most.megabytes} MB`,
    target: 1,
    measure: () =>
      inFolder((folder) => {
        const [theirs, ours] = [JSON.parse(write(folder)), solved(folder, stagesIn(folder))];
        return {
          ...{ ours: ours.seconds, baseline: most.seconds, difference: 0, pause: ours.pause },
          missed: ours.megabytes > most.megabytes || ours.error > most.errorShare * theirs.error,
          note: `${ours.note}; numpy, told the noise, has the error ${theirs.error.toFixed(3)} in ${theirs.seconds.toFixed(1)} s`,
        };
      }),
  };
}

const tomography = within(
  'The default, tomography 128² with 90 views from Matrix Market',
  { seconds: 15, megabytes: 600, errorShare: 0.7 },
  (folder) => python('sinogram', folder, 128),
  (folder) => sinogramStages(folder, 128),
);

const times = { from: 1e-3, to: 10, points: 64, spacing: 'log' };
const map = within(
  'The default, a 64 × 64 map from 128 × 128 samples',
  { seconds: 4, megabytes: 300, errorShare: Infinity },
  (folder) => python('map', folder),
  (folder) => ({
    data: { use: 'file', path: join(folder, 'data.csv') },
    forward: {
      use: 'kernel',
      kernel: '(1 - 2*exp(-s1/t1))*exp(-s2/t2)',
      grid: [times, times],
      quadrature: 'sum',
    },
    regularizer: BOUNDED,
  }),
);

export const jobs: readonly Job[] = [variation, deblurring, growth, tomography, map];
