// The worked examples on measured data: their figures, warnings and CPU times. docs/gallery.md says where to get the
// files. Run with `npx tsx bench/real-data.ts [NAME…]`.

import { existsSync } from 'node:fs';
import { tikhonov } from 'wellposed';
import { markdownTable } from '../scripts/markdown.js';
import { dataFolder } from '../test/measured.js';
import { MEASURED_SETS, runMeasured } from './measured-sets.js';

const names = Object.keys(MEASURED_SETS) as (keyof typeof MEASURED_SETS)[];
const asked = process.argv.slice(2);
const cases = [
  { name: 'sandstone' as const, changes: { regularizer: tikhonov({ min: 0 }) } },
  ...names.map((name) => ({ name, changes: {} })),
].filter(({ name }) => asked.length === 0 || asked.includes(name));

const rows: string[][] = [];
for (const { name, changes } of cases) {
  const path = `${dataFolder}/${MEASURED_SETS[name].file}`;
  if (!existsSync(path)) {
    console.warn(`Skipped: ${MEASURED_SETS[name].file} is not in the folder that WELLPOSED_DATA names.`);
    continue;
  }
  const before = process.cpuUsage();
  const { result, figures } = await runMeasured(name, path, changes);
  const { user, system } = process.cpuUsage(before);
  const listed = Object.entries({ ...figures, sigma: result.noise.sigma });
  rows.push([
    name,
    result.pipeline.regularizer.use,
    listed.map(([label, value]) => `${label} ${Number(value.toPrecision(4))}`).join(', '),
    result.warnings.map(({ code }) => code).join(', '),
    ((user + system) / 1e6).toFixed(1),
  ]);
}
console.log(markdownTable(['Set', 'Method', 'Figures', 'Warnings', 'CPU s'], rows));
