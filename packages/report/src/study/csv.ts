// The runs and the cells with every digit, for other programs.

import type { CellSummary, Settings, StudyResult, StudyRun } from '@wellposed/studies';
import { csvCell } from '../csv.js';
import { figureRows } from '../figures.js';
import { cellFigures } from './cell-figures.js';
import { settingCell } from './labels.js';

type Value = string | number | undefined;
type Column<Row> = readonly [heading: string, value: (row: Row) => Value];
type PerChannel = number | readonly number[] | undefined;

const QUARTILES = ['q1', 'median', 'q3'] as const;
const GROUPS = { constant: 'constants', quantity: 'quantities', peak: 'peaks' };

function csvOf<Row extends { settings: Settings }>(rows: readonly Row[], figures: Column<Row>[]): string {
  const swept = Object.keys(rows[0].settings).map(
    (place): Column<Row> => [place, (row) => settingCell(row.settings[place])],
  );
  const columns = [...swept, ...figures];
  const line = (values: Value[]) => `${values.map(csvCell).join(',')}\n`;
  return (
    line(columns.map(([heading]) => heading)) +
    rows.map((row) => line(columns.map(([, value]) => value(row)))).join('')
  );
}

/** A column, and for each further channel another with its number. */
function perChannel<Row>(
  heading: string,
  rows: readonly Row[],
  value: (row: Row) => PerChannel,
): Column<Row>[] {
  const count = rows.reduce((most, row) => Math.max(most, [value(row)].flat().length), 1);
  return Array.from({ length: count }, (_, channel) => [
    channel > 0 ? `${heading}.${channel + 1}` : heading,
    (row) => [value(row)].flat()[channel],
  ]);
}

/** The value and the interval of every constant, quantity and peak that some run has. */
function figureColumns(runs: readonly StudyRun[]): Column<StudyRun>[] {
  const byRun = new Map(
    runs.map((run) => [
      run,
      new Map(figureRows(run).map((row) => [`${GROUPS[row.kind]}.${row.name.replaceAll(' ', '.')}`, row])),
    ]),
  );
  const names = new Set([...byRun.values()].flatMap((rows) => [...rows.keys()]));
  return [...names].flatMap((name) =>
    (['value', 'lower', 'upper'] as const).map(
      (key): Column<StudyRun> => [
        key === 'value' ? name : `${name}.${key}`,
        (run) => byRun.get(run)?.get(name)?.[key],
      ],
    ),
  );
}

export function runsCsv({ runs }: StudyResult): string {
  return csvOf<StudyRun>(runs, [
    ['repeat', (run) => run.repeat],
    ['seed', (run) => run.seed],
    ['status', (run) => run.status],
    ['relativeError', (run) => run.accuracy?.relativeError],
    ['parameter.name', (run) => run.parameter?.name],
    ...perChannel('parameter', runs, (run) => run.parameter?.value),
    ['residualNorm', (run) => run.residualNorm],
    ['sigma', (run) => run.noise?.sigma],
    ['warnings', (run) => run.warnings.join(' ')],
    ['reason', (run) => run.error?.message],
    ...figureColumns(runs),
  ]);
}

export function cellsCsv({ summary: { cells } }: StudyResult): string {
  const quartiles = (figure: 'error' | 'parameter' | 'residualNorm' | 'sigma') =>
    QUARTILES.flatMap((key) => perChannel(`${figure}.${key}`, cells, (cell) => cell[figure]?.[key]));
  return csvOf<CellSummary>(cells, [
    ['runs', (cell) => cell.runs],
    ['failed', (cell) => cell.failed],
    ['warned', (cell) => cell.warned],
    ...quartiles('error'),
    ['parameter.name', (cell) => cell.parameter?.name],
    ...(['parameter', 'residualNorm', 'sigma'] as const).flatMap(quartiles),
    ...cellFigures(cells).flatMap(({ place, of }) =>
      QUARTILES.flatMap((key) => perChannel(`${place}.${key}`, cells, (cell) => of(cell)?.[key])),
    ),
  ]);
}
