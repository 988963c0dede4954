// Constants, quantities and peaks as one list, for tables.
import type { Figure, Result } from '@wellposed/core';
import { csvCell } from './csv.js';
import { formatNumber } from './facts.js';

export interface FigureRow extends Figure {
  readonly kind: 'constant' | 'quantity' | 'peak';
  /** For a peak, `1 position` or `1 area`. On a map the position has a row for each axis. */
  readonly name: string;
}

type Figures = Pick<Result, 'constants' | 'quantities' | 'peaks'>;

/** `axes` name the coordinates of a position on a map. Without them they are numbered. */
export function figureRows(
  { constants, quantities, peaks = [] }: Figures,
  axes: readonly string[] = [],
): FigureRow[] {
  const rows = (kind: FigureRow['kind'], entries: [string, Figure][]) =>
    entries.map(([name, figure]) => ({ kind, name, ...figure }));
  return [
    ...rows('constant', Object.entries(constants ?? {})),
    ...rows('quantity', Object.entries(quantities ?? {})),
    ...peaks.flatMap(({ position, area }, rank) => {
      const along = [position].flat();
      const label = (axis: number) => (along.length > 1 ? ` ${axes[axis] ?? axis + 1}` : '');
      return rows('peak', [
        ...along.map((figure, axis): [string, Figure] => [`${rank + 1} position${label(axis)}`, figure]),
        [`${rank + 1} area`, area],
      ]);
    }),
  ];
}

const figureName = ({ kind, name }: FigureRow) => (kind === 'peak' ? `peak ${name}` : name);

/** A figure's value and its interval as text, to the second digit of the interval's width. */
function figureTexts({ value, lower, upper, unit }: Figure): [value: string, interval: string] {
  const withUnit = (text: string) => (unit ? `${text} ${unit}` : text);
  if (lower === undefined || upper === undefined || !(upper > lower))
    return [withUnit(formatNumber(value)), ''];
  const place = Math.floor(Math.log10(upper - lower)) - 1;
  const lead = Math.floor(Math.log10(Math.max(Math.abs(lower), Math.abs(upper))));
  const text = (number: number) => {
    const digits = Math.min(15, Math.max(2, lead - place));
    const written =
      lead < -3 || lead > 5 ? number.toExponential(digits) : number.toFixed(Math.max(0, digits - lead));
    return Number(written) === 0 ? '0' : written;
  };
  return [withUnit(text(value)), `${text(lower)} to ${text(upper)}`];
}

/** The peaks and the traces that a table for people lists. */
const MOST = { peaks: 10, traces: 5 };

function textRows(figures: Figures, axes: readonly string[]): string[][] {
  const { peaks } = figures;
  const listed = figureRows({ ...figures, peaks: peaks?.slice(0, MOST.peaks) }, axes);
  const rows = listed.map((row) => [figureName(row), ...figureTexts(row)]);
  if (peaks && peaks.length > MOST.peaks) rows.push(['smaller peaks', String(peaks.length - MOST.peaks), '']);
  if (peaks?.length === 0) rows.push(['peaks', 'none', '']);
  return rows;
}

/** The figures of a result for a person: the headings, and then a row for each. Empty if it has none. */
export function figureTable(result: Result): string[][] {
  const { traces, solution } = result;
  const axes = Object.keys(solution.axes);
  const rows =
    traces
      ?.slice(0, MOST.traces)
      .flatMap((trace) =>
        textRows(trace, axes).map(([name, ...texts]) => [`${trace.name}: ${name}`, ...texts]),
      ) ?? textRows(result, axes);
  if (rows.length === 0) return [];
  if (traces && traces.length > MOST.traces)
    rows.push(['further traces', String(traces.length - MOST.traces), '']);
  const columns = rows.some(([, , interval]) => interval) ? 3 : 2;
  return [['Figure', 'Value', '95 % interval'], ...rows].map((row) => row.slice(0, columns));
}

/** The same with every digit and every peak, and under `each` for every trace. Undefined if there are none. */
export function figuresCsv(result: Result): string | undefined {
  const { traces, solution } = result;
  const columns = ['kind', 'name', 'value', 'lower', 'upper', 'unit'] as const;
  const rowsOf = (figures: Figures, ...lead: string[]) =>
    figureRows(figures, Object.keys(solution.axes)).map((row) => [
      ...lead,
      ...columns.map((column) => row[column]),
    ]);
  const rows = traces?.flatMap((trace) => rowsOf(trace, trace.name)) ?? rowsOf(result);
  if (rows.length === 0) return undefined;
  return [traces ? ['trace', ...columns] : columns, ...rows]
    .map((cells) => `${cells.map(csvCell).join(',')}\n`)
    .join('');
}
