// Remakes the pictures of docs/gallery.md: `npx tsx scripts/gallery-pictures.ts [NAME | NAME.json …]`. A name is solved, and
// a .json file is its stored result. It needs the measured files in the folder that WELLPOSED_DATA names.

import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { convertPlot, loadPipeline, plotSvg } from 'wellposed';
import { MEASURED_SETS, runMeasured } from '../bench/measured-sets.js';
import { dataFolder } from '../test/measured.js';

const MEASURED = [
  'sandstone',
  'berea',
  'circuit',
  'battery',
  'deer',
  'particles',
  'dye',
  'oxygen',
  'anomaly',
  'wall',
] as const;
const SYNTHETIC = ['derivative', 'holography'] as const;

async function resultOf(given: string) {
  if (given.endsWith('.json')) return JSON.parse(readFileSync(given, 'utf8'));
  const [measured, synthetic] = [
    MEASURED.find((name) => name === given),
    SYNTHETIC.find((name) => name === given),
  ];
  if (measured) return (await runMeasured(measured, `${dataFolder}/${MEASURED_SETS[measured].file}`)).result;
  if (synthetic)
    return (
      await loadPipeline(
        fileURLToPath(new URL(`../examples/measurements/${synthetic}.yaml`, import.meta.url)),
      )
    ).run();
  throw new Error(`The gallery has no "${given}".`);
}

for (const given of process.argv.length > 2 ? process.argv.slice(2) : [...MEASURED, ...SYNTHETIC]) {
  const result = await resultOf(given);
  const size = {
    dpi: 130,
    ...(result.solution.shape.length === 1 && { width: 130, height: result.derived ? 110 : 62 }),
  };
  const picture = await convertPlot(await plotSvg(result, 'solution', { size }), 'png');
  writeFileSync(new URL(`../docs/images/${basename(given, '.json')}.png`, import.meta.url), picture);
}
