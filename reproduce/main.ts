// Prints every published figure beside ours, and the verdicts. Arguments pick papers by file name; `--write` also puts
// their verdicts in the docs.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { generatedPage, markdownTable } from '../scripts/markdown.js';
import { type Cell, type Comparison, isCell, judge, ratioOf } from './paper.js';

const PAGE = 'docs/reference/papers.md';
const HEADER = ['Paper', 'Cells', 'Within 2×', 'Worst ratio', 'Verdict', 'With a fitted setting'];

const picked = process.argv.slice(2).filter((argument) => argument !== '--write');
const names = readdirSync(new URL('papers', import.meta.url))
  .map((file) => file.replace(/\.ts$/, ''))
  .sort();
const unknown = picked.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no paper "${unknown}". Choose from ${names.join(', ')}.`);

function figure(value: number | string | undefined, digits = 4): string {
  if (typeof value !== 'number') return value ?? '';
  if (value === Number.POSITIVE_INFINITY) return '∞';
  if (digits === 4 && Number.isInteger(value) && value < 1e9) return String(value);
  return Math.abs(value) < 1e-3 || Math.abs(value) >= 1e4
    ? value.toExponential(digits - 2)
    : String(Number(value.toPrecision(digits)));
}

function lineOf(row: Comparison): string[] {
  if (!isCell(row)) return [row.what, row.published, figure(row.ours), '', '', ''];
  const beside = (value?: number) =>
    value === undefined ? ['', ''] : [figure(value), figure(ratioOf(row.published, value), 3)];
  return [row.what, figure(row.published), ...beside(row.ours), ...beside(row.fitted)];
}

function verdictOf(name: string, cells: readonly Cell[]): string[] {
  const judged = (figureOf: (cell: Cell) => number | undefined) =>
    judge(
      cells.flatMap((cell) => [figureOf(cell) ?? []].flat().map((ours) => ratioOf(cell.published, ours))),
    );
  const [own, best] = [judged(({ ours }) => ours), judged(({ ours, fitted }) => fitted ?? ours)];
  if (cells.length === 0) return [name, '0', '', '', own.verdict, ''];
  const computed = cells.filter(({ ours }) => ours !== undefined).length;
  return [
    name,
    computed < cells.length ? `${computed} of ${cells.length}` : String(computed),
    String(own.within),
    figure(own.worst, 3),
    own.verdict,
    cells.some(({ fitted }) => fitted !== undefined)
      ? `${best.within}, worst ${figure(best.worst, 3)}: ${best.verdict}`
      : '',
  ];
}

const verdicts: string[][] = [];
for (const name of picked.length > 0 ? picked : names) {
  const { compare }: { compare(): Promise<Comparison[]> } = await import(`./papers/${name}.ts`);
  const rows = await compare();
  const table = markdownTable(['Case', 'Published', 'Ours', 'Ratio', 'Fitted', 'Ratio'], rows.map(lineOf));
  console.log(`### ${name}\n\n${table}\n`);
  verdicts.push(verdictOf(name, rows.filter(isCell)));
}
console.log(markdownTable(HEADER, verdicts));

if (process.argv.includes('--write')) {
  const written = readFileSync(PAGE, 'utf8')
    .split('\n')
    .map((line) => line.slice(2, -2).split(' | '));
  const rows = names.flatMap((name) => [...verdicts, ...written].filter(([own]) => own === name).slice(0, 1));
  const parts = ['[The papers](../papers.md) says how a verdict is reached.', markdownTable(HEADER, rows)];
  writeFileSync(PAGE, generatedPage('The published figures and ours', 'npm run reproduce -- --write', parts));
}
