// Many traces through one matrix, from the file to the JSON.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distance, fromRoot, inFolder, type Job, median, run, timed } from '../support.js';

const SIZE = 400;
const python = (...args: string[]) => run('python3', fromRoot('bench/against-numpy/batch.py'), ...args);

const batch: Job = {
  name: '1,000 traces through one 400 × 400 matrix, Tikhonov with GCV',
  target: 0.5,
  measure: (repeats) =>
    inFolder((folder) => {
      python('write', folder);
      const file = join(folder, 'pipeline.json');
      const stages = {
        data: { use: 'file', path: 'b.csv', axes: 't', each: true },
        forward: { use: 'matrix', path: 'A.npy' },
      };
      writeFileSync(file, JSON.stringify({ ...stages, regularizer: 'tikhonov', rule: 'gcv' }));
      const command = (...flags: string[]) =>
        timed(repeats, () => run(process.execPath, fromRoot('dist/bin.js'), 'run', file, '--json', ...flags));
      const [[ours, output], [threaded]] = [command(), command('--workers', '2')];
      const [baseline, printed] = timed(repeats, () => python('solve', folder));
      const [own, theirs] = [JSON.parse(output).solution.values, JSON.parse(printed)].map((values) =>
        Float64Array.from(values),
      );
      const cut = (values: Float64Array, trace: number) => values.subarray(trace * SIZE, (trace + 1) * SIZE);
      const differences = Array.from({ length: own.length / SIZE }, (_, trace) =>
        distance(cut(own, trace), cut(theirs, trace)),
      );
      return {
        ours,
        baseline,
        difference: median(differences),
        note: `${threaded.toFixed(2)} s with \`--workers 2\`; the difference is that of the median trace`,
      };
    }),
};

export const jobs: readonly Job[] = [batch];
