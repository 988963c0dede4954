import type { Result } from '@wellposed/core';
import { factsOf, figureTable, studyHeadline, studyTables } from '@wellposed/report';
import type { StudyResult } from '@wellposed/studies';
import { alignColumns } from './columns.js';
import { textPlot } from './text-plot.js';

/** A result in a few lines and a small plot, for a person. */
export function summaryOf(result: Result): string {
  const warnings = result.warnings.map(({ message }) => ['Warning', message]);
  const figures = figureTable(result);
  return `${textPlot(result.solution)}\n${figures.length > 0 ? `${alignColumns(figures)}\n` : ''}${alignColumns([...factsOf(result), ...warnings])}`;
}

const MOST_ROWS = 200;

/** A study's tables, for a person. */
export function studySummaryOf(result: StudyResult): string {
  const tables = studyTables(result).map(({ title, note, columns, rows }) => {
    const more = rows.length > MOST_ROWS ? `  … and ${rows.length - MOST_ROWS} more rows.\n` : '';
    return `${title}. ${note}\n${alignColumns([columns, ...rows.slice(0, MOST_ROWS)], '  ')}${more}`;
  });
  return [...tables, studyHeadline(result)].join('\n');
}
