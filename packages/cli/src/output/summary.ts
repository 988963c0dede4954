import type { Result } from '@wellposed/core';
import { factsOf, figureTable } from '@wellposed/report';
import { alignColumns } from './columns.js';
import { textPlot } from './text-plot.js';

/** A result in a few lines and a small plot, for a person. */
export function summaryOf(result: Result): string {
  const warnings = result.warnings.map(({ message }) => ['Warning', message]);
  const figures = figureTable(result);
  return `${textPlot(result.solution)}\n${figures.length > 0 ? `${alignColumns(figures)}\n` : ''}${alignColumns([...factsOf(result), ...warnings])}`;
}
