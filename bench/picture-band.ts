// How much of the truth the default's band holds on pictures: the table of docs/methods/pictures.md.
//   npx tsx bench/picture-band.ts

import { join } from 'node:path';
import { nodeFiles } from '@wellposed/cli';
import { markdownTable } from '../scripts/markdown.js';
import { pipeline } from '../src/node.js';
import { blurStages, python, sinogramStages } from './against-numpy/pictures.js';
import { distance, inFolder } from './support.js';

const SEEDS = [11, 12, 13, 14];
/** A node lies at an edge if it differs from the next by this share of the truth's range. */
const EDGE = 0.1;

const blurred = (scene: string, noise: number) => (folder: string, seed: number) => {
  python('blurred', folder, 96, scene, seed, noise);
  return blurStages(folder);
};
const SCENES = {
  'Discs and bars, blurred, 1 % noise': blurred('edges', 0.01),
  'The same, 5 % noise': blurred('edges', 0.05),
  'The same with a fine texture, 1 % noise': blurred('textured', 0.01),
  'Stars, blurred, 1 % noise': blurred('stars', 0.01),
  'Discs and bars from 30 views, 1 % noise': (folder: string, seed: number) => {
    python('sinogram', folder, 48, 30, seed);
    return sinogramStages(folder, 48);
  },
};

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (share: number) => `${(100 * share).toFixed(0)} %`;

const rows: string[][] = [];
for (const [name, write] of Object.entries(SCENES)) {
  const draws: Record<'error' | 'held' | 'atEdges' | 'width', number>[] = [];
  const priors = new Set<unknown>();
  for (const seed of SEEDS) {
    await inFolder(async (folder) => {
      const { solution, details } = await pipeline(write(folder, seed)).run();
      const { values, lower = values, upper = values } = solution;
      const truth = (await nodeFiles.array(join(folder, 'truth.npy'))).values;
      const [range, side] = [Math.max(...truth) - Math.min(...truth), Math.sqrt(truth.length)];
      const holds = (node: number) => Number(lower[node] <= truth[node] && truth[node] <= upper[node]);
      const isEdge = (node: number) =>
        [1, -1, side, -side].some(
          (step) =>
            Math.abs(((node + step) % side) - (node % side)) < 2 &&
            Math.abs(truth[node + step] - truth[node]) > EDGE * range,
        );
      const [nodes, error] = [[...truth.keys()], distance(values, truth)];
      priors.add(details.regularizer.prior ?? 'smooth');
      draws.push({
        error,
        held: mean(nodes.map(holds)),
        atEdges: mean(nodes.filter(isEdge).map(holds)),
        width:
          Math.hypot(...nodes.map((node) => (upper[node] - lower[node]) / 2)) /
          (error * Math.hypot(...truth)),
      });
    });
  }
  const all = (figure: keyof (typeof draws)[number]) => draws.map((draw) => draw[figure]);
  rows.push([
    name,
    [...priors].join(', '),
    mean(all('error')).toFixed(3),
    `${percent(mean(all('held')))} (${percent(Math.min(...all('held')))})`,
    percent(mean(all('atEdges'))),
    mean(all('width')).toFixed(1),
  ]);
}
console.log(
  markdownTable(['Scene', 'Chosen', 'Error', 'Held (least)', 'At edges', 'Half-width over error'], rows),
);
