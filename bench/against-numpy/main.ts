// Our speed beside that of numpy and scipy, and the other tables of docs/speed.md.
//   npm run bench -- [PART OF A JOB'S NAME | growth | large-grids]… [--repeats N] [--write]

import { cpus, loadavg, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { markdownTable, writeBlock } from '../../scripts/markdown.js';
import { largeGridsTable } from '../large-grids.js';
import { type Job, run, SPEED_PAGE } from '../support.js';
import { jobs as batch } from './batch.js';
import { jobs as client } from './client.js';
import { jobs as dense, denseGrowthTable } from './dense.js';
import { jobs as pictures } from './pictures.js';
import { jobs as small } from './small.js';
import { growthTable, jobs as spectral } from './spectral.js';

const MOST_DIFFERENCE = 1e-6;
/** A cancellation must take effect within this many seconds. */
const MOST_PAUSE = 1;
const HEADER = [
  'Job',
  'Ours, s',
  'Baseline, s',
  'Ratio',
  'Target',
  'Difference',
  'To cancel, s',
  'Met',
  'Note',
];
const JOBS = [...dense, ...batch, ...spectral, ...pictures, ...small, ...client];
const TABLES = { growth: growthTable, 'dense-growth': denseGrowthTable, 'large-grids': largeGridsTable };

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function pythonVersions(): string {
  const script =
    'import platform, numpy, scipy; print(f"Python {platform.python_version()}, numpy {numpy.__version__}, scipy {scipy.__version__}")';
  try {
    return run('python3', '-c', script).trim();
  } catch {
    return refuse(
      'The baselines need "python3" on the path, with numpy and scipy: python3 -m pip install numpy scipy\n' +
        'Without them, "npm run bench -- large-grids" still runs.',
    );
  }
}

/** The page gives the figures alone. The targets, and whether they are met, are only printed. */
function withoutTargets(table: string): string {
  if (!table.startsWith('|')) return table;
  const [header, , ...rows] = table.split('\n').map((line) => line.slice(2, -2).split(' | '));
  const kept = (cells: string[]) => cells.filter((_, column) => !/^(Target|Met)\b/.test(header[column]));
  return markdownTable(kept(header), rows.map(kept));
}

async function rowOf({ name, target, measure }: Job, repeats: number): Promise<string[]> {
  console.error(`Measuring ${name}`);
  const { ours, baseline, difference, missed, pause = 0, note = '' } = await measure(repeats);
  const isMet = baseline / ours >= target && difference <= MOST_DIFFERENCE && pause <= MOST_PAUSE && !missed;
  const figures = [ours, baseline, baseline / ours, target].map((value) =>
    String(Number(value.toPrecision(3))),
  );
  return [
    name,
    ...figures,
    difference ? difference.toExponential(0) : '–',
    pause ? pause.toFixed(2) : '–',
    isMet ? 'yes' : 'no',
    note,
  ];
}

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' }, repeats: { type: 'string', default: '5' } },
});
const repeats = Number(values.repeats);
const known = [...JOBS.map((job) => job.name), ...Object.keys(TABLES)];
const matches = (name: string) => (part: string) => name.toLowerCase().includes(part.toLowerCase());
const isWanted = (name: string) => names.length === 0 || names.some(matches(name));
const unknown = names.find((part) => !known.some((name) => matches(name)(part)));
if (unknown) refuse(`No job is named "${unknown}". Give part of one of these:\n  ${known.join('\n  ')}`);
if (!(Number.isInteger(repeats) && repeats > 0)) refuse('--repeats takes a whole number above 0.');
if (values.write && names.length > 0)
  refuse('--write fills the page from one whole run. Leave the names out.');

const jobs = JOBS.filter((job) => isWanted(job.name));
const python = jobs.length > 0 || isWanted('dense-growth') ? `, ${pythonVersions()}` : '';
const show = (name: string, content: string) => {
  if (values.write) writeBlock(SPEED_PAGE, name, withoutTargets(content));
  console.log(`${content}\n`);
};

show(
  'hardware',
  `${cpus().length} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}; ` +
    `Node ${process.versions.node}${python}. Load average at the start: ${loadavg()[0].toFixed(1)}.`,
);
const rows: string[][] = [];
for (const job of jobs) rows.push(await rowOf(job, repeats));
if (rows.length > 0) show('against-numpy', markdownTable(HEADER, rows));
for (const [name, table] of Object.entries(TABLES)) if (isWanted(name)) show(name, await table());
