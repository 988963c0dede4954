// A study's summary as tables of text, which every format for people then writes in its own way.

import type { CellSummary, Quartiles, Rate, Settings, StudyResult, StudyRun } from '@wellposed/studies';
import { counted } from '../facts.js';
import { cellFigures } from './cell-figures.js';
import { labelOf, nameOf } from './labels.js';

export interface Table {
  readonly id: string;
  readonly title: string;
  /** How to read it. */
  readonly note: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** A column that is empty throughout is left out. */
type Column<Row> = readonly [heading: string, text: (row: Row) => string | number | undefined];

function tableOf<Row>(
  head: Omit<Table, 'columns' | 'rows'>,
  rows: readonly Row[],
  all: Column<Row>[],
): Table {
  const columns = all.filter(([, text]) => rows.some((row) => text(row) !== undefined));
  return {
    ...head,
    columns: columns.map(([heading]) => heading),
    rows: rows.map((row) => columns.map(([, text]) => String(text(row) ?? '-'))),
  };
}

/** Three digits, zeros included, so that a column lines up. A count keeps all of its digits. */
function digitsOf(value: number): string {
  const size = Math.abs(value);
  if (size < 1e6 && (Number.isInteger(value) || size >= 100)) return String(Math.round(value));
  return size < 1e-3 || size >= 1e6 ? value.toExponential(2) : value.toPrecision(3);
}

export const short = (value: number | readonly number[]) => [value].flat().map(digitsOf).join('; ');

function spread(quartiles: Quartiles<number | readonly number[]> | undefined): string | undefined {
  if (!quartiles) return undefined;
  const [q1, median, q3] = [quartiles.q1, quartiles.median, quartiles.q3].map(short);
  return q1 === q3 ? median : `${median} [${q1}, ${q3}]`;
}

/** A rate to two decimals. The ends of an interval are rounded outwards. */
export const rateText = (rate: number, round = Math.round) => (round(100 * rate) / 100).toFixed(2);

/** Runs that failed for one reason, or have one warning. */
function troublesOf(runs: readonly StudyRun[]) {
  const found = new Map<string, { kind: string; text: string; first: StudyRun; count: number }>();
  for (const run of runs) {
    const kind = run.error ? 'failed' : 'warned';
    for (const text of run.error ? [run.error.message] : run.warnings) {
      const known = found.get(kind + text) ?? { kind, text, first: run, count: 0 };
      known.count++;
      found.set(kind + text, known);
    }
  }
  return [...found.values()].sort((a, b) => a.kind.localeCompare(b.kind) || b.count - a.count);
}

const MOST_TROUBLES = 20;
const MOST_PEAKS = 3;

/** The cells, and where there are any, the rates, the ranking and the troubles. */
export function studyTables(
  { runs, summary, study }: StudyResult,
  heading: (key: string) => string = labelOf,
): Table[] {
  const { cells, rates, ranking } = summary;
  const swept = Object.keys(study.sweep).map(
    (place): Column<{ settings: Settings }> => [
      heading(place),
      ({ settings }) => (place in settings ? labelOf(settings[place]) : undefined),
    ],
  );
  const measured = !cells.some(({ error }) => error);
  const troubles = troublesOf(runs);
  const figures = cellFigures(cells, MOST_PEAKS);
  const draws =
    study.repeats > 1 ? `Median [quartiles] of ${study.repeats} draws of the noise.` : 'One run each.';
  const tables = [
    tableOf<CellSummary>({ id: 'cells', title: 'Results', note: draws }, cells, [
      ...swept,
      ['Relative error', ({ error }) => spread(error)],
      ['Parameter', ({ parameter }) => parameter && `${labelOf(parameter.name)} = ${spread(parameter)}`],
      ['Residual', ({ residualNorm }) => (measured ? spread(residualNorm) : undefined)],
      ['Noise sigma', ({ sigma }) => (measured ? spread(sigma) : undefined)],
      ['Failed', ({ failed }) => (summary.failed > 0 ? failed : undefined)],
      ['Warned', ({ warned }) => (summary.warned > 0 ? warned : undefined)],
    ]),
    tableOf<CellSummary>(
      { id: 'figures', title: 'Constants, quantities and peaks', note: draws },
      figures.length > 0 ? cells : [],
      [
        ...swept,
        ...figures.map(
          ({ heading, of }): Column<CellSummary> => [labelOf(heading), (cell) => spread(of(cell))],
        ),
      ],
    ),
    tableOf<Rate>(
      { id: 'rates', title: 'Convergence rates', note: 'The slope of the median error on logarithmic axes.' },
      rates,
      [
        ...swept,
        ['Against', ({ against }) => heading(against)],
        ['Rate', ({ rate }) => rateText(rate)],
        [
          '95 % interval',
          ({ interval }) =>
            interval && `${rateText(interval[0], Math.floor)} to ${rateText(interval[1], Math.ceil)}`,
        ],
        ['Caution', ({ straight }) => (straight ? undefined : 'curved: no single rate fits')],
      ],
    ),
    tableOf(
      {
        id: 'ranking',
        title: 'Ranking',
        note: 'By median error at each combination of the other settings. The last column is a geometric mean.',
      },
      ranking,
      [
        ...swept,
        ['Mean rank', ({ meanRank }) => meanRank.toFixed(2)],
        ['Best in', ({ wins, problems }) => `${wins} of ${problems}`],
        ['Error / best', ({ errorRatio }) => errorRatio?.toFixed(2) ?? '-'],
      ],
    ),
    tableOf(
      {
        id: 'troubles',
        title: 'Failures and warnings',
        note:
          'A run repeated alone, with its settings and seed, explains its warnings.' +
          (troubles.length > MOST_TROUBLES
            ? ` These are ${MOST_TROUBLES} of ${troubles.length} reasons.`
            : ''),
      },
      troubles.slice(0, MOST_TROUBLES),
      [
        ['Runs', ({ count, kind }) => `${count} ${kind}`],
        [
          'First at',
          ({ first }) =>
            nameOf({ ...first.settings, ...(first.seed !== undefined && { 'noise.seed': first.seed }) }) ||
            undefined,
        ],
        ['Reason', ({ text }) => labelOf(text)],
      ],
    ),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

/** How many runs there were, and how they went. */
export function studyHeadline({ runs, summary: { cells, failed, warned }, study }: StudyResult): string {
  const size = `${counted(cells.length, 'combination')} × ${counted(study.repeats, 'repeat')}`;
  return `${counted(runs.length, 'run')} (${size}): ${failed} failed, ${warned} warned.`;
}
