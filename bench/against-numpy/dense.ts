import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFiles } from '@wellposed/cli';
import { svd } from '@wellposed/numerics';
import { markdownTable } from '../../scripts/markdown.js';
import { distance, fromRoot, inFolder, type Job, median, run, runBuilt, timed } from '../support.js';

const TAU = 1.01;
/** The most memory, as a multiple of the matrix. */
const MOST_MEMORY = 2.5;
/** A problem so small that its run is all start-up. */
const TINY = 16;

const python = (...args: (string | number)[]) =>
  run('python3', fromRoot('bench/against-numpy/dense.py'), ...args);
const read = async (folder: string, name: string) => (await nodeFiles.array(join(folder, name))).values;

function withProblem<Value>(
  name: string,
  size: number,
  work: (folder: string, sigma: number) => Value | Promise<Value>,
): Promise<Value> {
  return inFolder((folder) => work(folder, Number(python('write', name, size, folder))));
}

const stagesIn = (folder: string, sigma: number) => ({
  data: { use: 'file', path: join(folder, 'b.npy'), sigma },
  forward: { use: 'matrix', path: join(folder, 'A.npy') },
  regularizer: 'tikhonov',
  rule: { use: 'discrepancy', tau: TAU },
});

/** Our whole process: its time, its answer and each run's peak memory in bytes. */
function command(folder: string, sigma: number, repeats: number) {
  const [file, meter, peak] = ['pipeline.json', 'meter.cjs', 'peak'].map((name) => join(folder, name));
  writeFileSync(file, JSON.stringify(stagesIn(folder, sigma)));
  // On Linux a child's maxRSS starts from that of its parent, and VmHWM does not.
  writeFileSync(
    meter,
    `const fs = require('node:fs');
    process.on('exit', () => fs.writeFileSync(${JSON.stringify(peak)}, process.platform === 'linux'
      ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] : String(process.resourceUsage().maxRSS)));`,
  );
  const peaks: number[] = [];
  const [seconds, output] = timed(repeats, () => {
    const printed = run(process.execPath, '--require', meter, fromRoot('dist/bin.js'), 'run', file, '--json');
    peaks.push(1024 * Number(readFileSync(peak, 'utf8')));
    return printed;
  });
  return { seconds, answer: Float64Array.from(JSON.parse(output).solution.values), peaks };
}

const ourRun = (name: string, size: number, repeats: number) =>
  withProblem(name, size, (folder, sigma) => command(folder, sigma, repeats));

function tikhonovJob(name: string, size: number, target: number): Job {
  return {
    name: `${name}, n = ${size}, Tikhonov with discrepancy`,
    target,
    measure: (repeats) =>
      withProblem(name, size, async (folder, sigma) => {
        const ours = command(folder, sigma, repeats);
        const [baseline] = timed(Math.min(repeats, 3), () => python('solve', folder, sigma, TAU));
        const [alone] = runBuilt({ stages: stagesIn(folder, sigma) });
        const [own] = (await ourRun(name, TINY, 1)).peaks;
        const shares = ours.peaks.map((bytes) => (bytes - own) / (8 * size * size));
        return {
          ours: ours.seconds,
          baseline,
          pause: alone.pause,
          difference: distance(ours.answer, await read(folder, 'x.npy')),
          missed: median(shares) > MOST_MEMORY,
          note: `${alone.seconds.toFixed(2)} s without the start; peak memory ${median(shares).toFixed(2)} × the matrix beyond that of a tiny run, and at worst ${Math.max(...shares).toFixed(2)}`,
        };
      }),
  };
}

const fullSvd: Job = {
  name: 'Full SVD, n = 500',
  target: 1 / 6,
  measure: (repeats) =>
    withProblem('deriv2', 500, async (folder) => {
      const matrix = { rows: 500, columns: 500, values: await read(folder, 'A.npy') };
      const { values } = svd(matrix);
      const [ours] = timed(repeats, () => svd(matrix));
      const baseline = median(JSON.parse(python('svd', folder, repeats)));
      const note = 'the call alone; LAPACK forms U and V, and we keep them as reflectors and rotations';
      return { ours, baseline, difference: distance(values, await read(folder, 'x.npy')), note };
    }),
};

export const jobs: readonly Job[] = [
  tikhonovJob('gravity', 3000, 20),
  tikhonovJob('shaw', 3000, 20),
  tikhonovJob('deriv2', 2000, 2),
  tikhonovJob('heat', 2000, 2),
  fullSvd,
];

/** The run alone, from reading the files to the answer, at a usual size and at ten times that. */
export async function denseGrowthTable(): Promise<string> {
  const rows: string[][] = [];
  for (const name of ['gravity', 'deriv2']) {
    for (const size of [1000, 10_000]) {
      const runs = await withProblem(name, size, (folder, sigma) =>
        runBuilt({ stages: stagesIn(folder, sigma), repeats: 3 }),
      );
      const seconds = median(runs.map((each) => each.seconds));
      const figures = [
        seconds.toFixed(2),
        ((1e9 * seconds) / size ** 2).toFixed(0),
        runs[0].megabytes.toFixed(0),
      ];
      rows.push([`\`${name}\``, String(size), ...figures, ((8 * size ** 2) / 1e6).toFixed(0)]);
    }
  }
  return markdownTable(['Problem', 'n', 'Seconds', 'ns per n²', 'Peak MB', 'The matrix, MB'], rows);
}
