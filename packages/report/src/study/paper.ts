// A study's tables as a paper sets them: one figure to a table, with the sweep's last key across the columns.

import type { CellSummary, StudyResult } from '@wellposed/studies';
import { inChunks } from '../chunks.js';
import { headingOf, labelOf, symbolOf } from './labels.js';
import { short, studyTables, type Table } from './tables.js';

/** More values than this go down the rows, like those of the other keys. */
const MOST_ACROSS = 6;

/** A table whose first `labels` columns name the row. The rest may share the heading `across`. */
export interface PaperTable extends Table {
  readonly labels: number;
  readonly across?: string;
}

const capital = (text: string) => text.replace(/^[a-z](?=[a-z])/, (letter) => letter.toUpperCase());

export function paperTables(result: StudyResult): PaperTable[] {
  const { sweep, repeats } = result.study;
  const { cells, failed, warned } = result.summary;
  const keys = Object.keys(sweep);
  const heading = (key: string) => capital(headingOf(key, keys));
  const last = keys.slice(-1).find((key) => sweep[key].length <= MOST_ACROSS);
  const down = keys.filter((key) => key !== last);
  const lines = inChunks(cells, last === undefined ? 1 : sweep[last].length);

  const pivot = (id: string, title: string, note: string, text: (cell: CellSummary) => string | undefined) =>
    ({
      id,
      title,
      note,
      labels: down.length,
      ...(last !== undefined && { across: heading(last) }),
      columns: [
        ...down.map(heading),
        ...lines[0].map(({ settings }) => (last === undefined ? title : labelOf(settings[last]))),
      ],
      rows: lines.map((line) => [
        ...down.map((key) => labelOf(line[0].settings[key])),
        ...line.map((cell) => text(cell) ?? '-'),
      ]),
    }) satisfies PaperTable;

  const draws = repeats > 1 ? `Median of ${repeats} draws of the noise.` : 'One run each.';
  const legend = [draws, failed > 0 && '† Failed runs are left out.', warned > 0 && '‡ Some runs warned.'];
  const known = cells.some(({ error }) => error);
  const [fit, title] = known
    ? (['error', 'Relative error'] as const)
    : (['residualNorm', 'Residual'] as const);
  const results = [
    pivot('cells', title, legend.filter(Boolean).join(' '), (cell) => {
      const marks = `${cell.failed > 0 ? '†' : ''}${cell.warned > 0 ? '‡' : ''}`;
      return (cell[fit] ? short(cell[fit].median) : '-') + marks;
    }),
    repeats > 1 &&
      pivot('quartiles', title, `Quartiles of ${repeats} draws of the noise.`, ({ [fit]: own }) =>
        own ? `[${short(own.q1)}, ${short(own.q3)}]` : undefined,
      ),
    pivot('parameters', 'Chosen parameter', draws, ({ parameter }) =>
      parameter ? `${symbolOf(parameter.name)} = ${short(parameter.median)}` : undefined,
    ),
    !known && pivot('sigma', 'Noise sigma', draws, ({ sigma }) => sigma && short(sigma.median)),
  ];
  // The table of troubles holds sentences, which no paper would set.
  const findings = studyTables(result, heading)
    .filter(({ id }) => id === 'rates' || id === 'ranking')
    .map((table) => ({
      ...table,
      labels: table.columns.filter((column) => keys.some((key) => heading(key) === column)).length,
    }));
  return [...results.filter((table) => table !== false), ...findings];
}
