// How often the intervals of the named measurements hold the truth, over draws of the noise. At least 88 in 100 should.
// Run with `npx tsx bench/measurement-coverage.ts [--draws=100] [--write] [NAME…]`; `--write` updates docs/measurements.md.
import { markdownTable, writeBlock } from '../scripts/markdown.js';
import { CASES, figureIn, solveCase, truthOf } from './measurement-cases.js';

const asked = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const draws = Number(/--draws=(\d+)/.exec(process.argv.join(' '))?.[1] ?? 100);
const LEAST = 0.88;

const rows: string[][] = [];
for (const [name, make] of Object.entries(CASES)) {
  if (asked.length > 0 && !asked.some((word) => name.includes(word))) continue;
  const [each, held] = [make(), new Map<string, number>()];
  const count = (figure: string, share: number) => held.set(figure, (held.get(figure) ?? 0) + share);
  for (let seed = 1; seed <= draws; seed++) {
    const result = await solveCase(each, seed);
    for (const [figure, truth] of Object.entries(each.figures ?? {})) {
      const { lower = Infinity, upper = -Infinity } = figureIn(result, figure) ?? {};
      count(figure, Number(lower <= truth && truth <= upper));
    }
    for (const [band, field] of Object.entries({ 'the band': each.field, ...each.derived })) {
      if (!field) continue;
      const solution = result.derived?.[band] ?? result.solution;
      const { lower = [], upper = [], imagLower = [], imagUpper = [] } = solution;
      const [truth, least, most] = [
        truthOf({ field }, { solution }),
        [...lower, ...imagLower],
        [...upper, ...imagUpper],
      ];
      count(band, truth.filter((value, at) => least[at] <= value && value <= most[at]).length / truth.length);
    }
  }
  const shown = [...held].map(
    ([figure, sum]) => `${figure} ${sum < LEAST * draws ? `**${Math.floor(sum)}**` : Math.floor(sum)}`,
  );
  rows.push([name, shown.join(', ')]);
  console.log(rows[rows.length - 1].join(': '));
  if ([...held.values()].some((sum) => sum < LEAST * draws)) process.exitCode = 1;
}
if (process.argv.includes('--write'))
  writeBlock(
    'docs/measurements.md',
    'coverage',
    markdownTable(['Measurement', `Held in ${draws} draws`], rows),
  );
