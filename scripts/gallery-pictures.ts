// Remakes the pictures of docs/gallery.md: `npx tsx scripts/gallery-pictures.ts [NAME | NAME.json …]`. A name is solved, and
// a .json file is its stored result. It needs Chromium, and the measured files in the folder that WELLPOSED_DATA names.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { plotSvg } from 'wellposed';
import { MEASURED_SETS, runMeasured } from '../bench/measured-sets.js';
import { CASES, solveCase } from '../bench/measurement-cases.js';
import { launchChromium } from '../test/browser/chromium.js';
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
] as const;
const SYNTHETIC = ['derivative', 'holography'] as const;

async function resultOf(given: string) {
  if (given.endsWith('.json')) return JSON.parse(readFileSync(given, 'utf8'));
  const [measured, synthetic] = [
    MEASURED.find((name) => name === given),
    SYNTHETIC.find((name) => name === given),
  ];
  if (measured) return (await runMeasured(measured, `${dataFolder}/${MEASURED_SETS[measured].file}`)).result;
  if (synthetic) return solveCase(CASES[synthetic](), 1);
  throw new Error(`The gallery has no "${given}".`);
}

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, deviceScaleFactor: 0.75 });
  for (const given of process.argv.length > 2 ? process.argv.slice(2) : [...MEASURED, ...SYNTHETIC]) {
    await page.setContent(await plotSvg(await resultOf(given), 'solution'));
    const path = fileURLToPath(new URL(`../docs/images/${basename(given, '.json')}.png`, import.meta.url));
    await page.locator('svg').first().screenshot({ path });
  }
} finally {
  await browser.close();
}
