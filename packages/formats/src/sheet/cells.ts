// Turns the rows of one table into numbers, in one pass.

import type { ReadOptions } from '@wellposed/kit';
import { type Block, Faults } from '../block.js';
import { ambiguous, quoted } from '../errors.js';
import { checkLimit } from '../limits.js';
import { fits, isNumber, type Notation, PLAIN_POINT, parseComplex, parseNumber } from '../text/number.js';
import type { Doubt } from './doubts.js';
import type { Layout } from './layout.js';
import { filledWidth, type Row } from './row.js';
import { clock, isSplitStamp, isStamp } from './time-stamps.js';
import { type Cell, isMissing, isNumeric, isWord, UNCALCULATED } from './words.js';

/**
 * The notation that the rows prove, or undefined if they hold whole numbers only. `1,234` and `1.234` prove
 * nothing, as either mark may separate thousands; `usual` is the mark that then goes unquestioned.
 */
function findNotation(
  rows: readonly Row[],
  usual: '.' | ',',
  locate: (line: number) => string,
): Notation | undefined {
  const votes = { '.': 0, ',': 0 };
  let grouped = false;
  let doubt: Error | undefined;
  let marked = false;
  for (const { cells, line } of rows) {
    for (const [column, cell] of cells.entries()) {
      if (typeof cell === 'number' || !/[.,]/.test(cell)) continue;
      const [point, comma] = [fits(cell, '.'), fits(cell, ',')];
      marked ||= point || comma;
      if (point !== comma) {
        const decimal = point ? '.' : ',';
        votes[decimal]++;
        grouped ||= cell.includes('.') && cell.includes(',');
      } else if (point && !cell.includes(usual)) {
        const readings = (['.', ','] as const).map(
          (decimal) => `decimal: "${decimal}" to read ${parseNumber(cell, { decimal, grouped: true })}`,
        );
        doubt ??= ambiguous(
          `${locate(line)}, column ${column + 1}`,
          `The mark in ${quoted(cell)} may be a decimal mark or separate thousands. Set ${readings.join(', or ')}.`,
        );
      }
    }
  }
  if (votes['.'] + votes[','] > 0) return { decimal: votes[','] > votes['.'] ? ',' : '.', grouped };
  if (doubt) throw doubt;
  return marked ? { decimal: usual, grouped: false } : undefined;
}

/** Where rows of cells come from, and how to read them. */
export interface Sheet extends ReadOptions {
  /** The file, and the worksheet if it has them. */
  readonly place: string;
  /** What separates the cells; a worksheet has nothing, and no short rows. */
  readonly delimiter?: string;
}

/** Where a line or a worksheet's row stands. */
export const placeOf = ({ place, delimiter }: Sheet, line: number) =>
  `${place}, ${delimiter ? 'line' : 'row'} ${line}`;

function describe(cell: Cell, { decimal }: Notation, firstRow: boolean): string {
  if (cell === '') return 'The cell is empty. Fill it in, or remove the row.';
  if (cell === UNCALCULATED)
    return 'The formula has no stored result. Open the workbook in a spreadsheet, recalculate it and save it.';
  const text = quoted(String(cell));
  if (isStamp(cell)) return `${text} is a date or time, in a column of numbers. Correct it, or its format.`;
  if (typeof cell === 'string' && isNumber(cell) && !/e\+?\d{3}/i.test(cell)) {
    return `${text} does not fit the decimal mark "${decimal}". Use one mark throughout; if the other separates thousands, set decimal: "${decimal}".`;
  }
  const [, bracketed, trailing] = /^\((\d.*)\)$|^(\d.*)-$/.exec(String(cell)) ?? [];
  const magnitude = bracketed ?? trailing;
  if (magnitude && isNumber(magnitude)) {
    return `${text} is not a plain number. If it is negative, write -${magnitude}: set such cells to a format with a leading minus.`;
  }
  if (/^\d+:\d\d(?:[.,]\d+)?$/.test(String(cell))) {
    return `${text} may be hours and minutes, or minutes and seconds. Write all three, as in 14:05:00.`;
  }
  const note = firstRow ? 'If this row is a title or holds units' : 'If this row is a note';
  return `${text} is not a finite number. Correct it, or remove the row. ${note}, start it with #.`;
}

/** The numbers of a table, with the line of each row. */
export interface Cells extends Block {
  readonly lines: Uint32Array;
  readonly decimal?: '.' | ',';
  /** The columns of time stamps, and those among them whose time of day is in the next. */
  readonly stamps: readonly number[];
  readonly dates: readonly number[];
  readonly doubts: readonly Doubt[];
}

/** A cell that is no number becomes NaN if it is missing and an infinity if not, with the reason kept. */
export async function readCells(layout: Layout, rest: Iterable<Row>, sheet: Sheet): Promise<Cells> {
  const { place, delimiter, decimal, checkpoint } = sheet;
  const { body, first, end, numericEnd, aside } = layout;
  const at = (line: number) => placeOf(sheet, line);
  const width = end - first;
  const usual = delimiter === ';' ? ',' : '.';
  let notation = decimal ? { decimal, grouped: true } : findNotation(body, usual, at);
  // Between spaces an empty cell leaves no trace, so any short row may have shifted.
  const fewest = delimiter === undefined ? 0 : delimiter === ' ' ? end : Math.min(end, numericEnd);
  // Nothing shifts in a worksheet, so words beside the table are notes.
  const isOutside = (cell: Cell, column: number) =>
    ((column < first && aside.length === 0) || column >= end) && (delimiter ? cell !== '' : isNumeric(cell));

  const columns = Array.from({ length: width }, (_, column) => column);
  const opening = columns.map(
    (column) => body.find(({ cells }) => !isMissing(cells[first + column] ?? ''))?.cells ?? [],
  );
  const dates = columns.filter(
    (column) =>
      column + 1 < width && isSplitStamp(...opening[column].slice(first + column, first + column + 2)),
  );
  const stamps = columns.filter(
    (column) => isStamp(opening[column][first + column]) || dates.includes(column - 1),
  );
  const clocks = new Map(
    stamps.filter((column) => !dates.includes(column - 1)).map((column) => [column, clock(sheet.dates)]),
  );
  const isTimed = columns.map((column) => stamps.includes(column));
  const complex = new Set<number>();
  const faults = new Faults();
  const wordy = new Set<number>();
  const rowsPerPage = Math.ceil(65_536 / width);
  const pages: { values: Float64Array; imag?: Float64Array; lines: Uint32Array }[] = [];
  let count = 0;

  /** A bare `i` is a number only beside others of its kind. */
  const isComplex = (cell: Cell, column: number) =>
    complex.has(column) ||
    isNumeric(cell) ||
    body.some(({ cells }) => isNumeric(cells[first + column]) && parseComplex(String(cells[first + column])));

  function add(row: Row): void {
    const { cells, line } = row;
    const slot = count++ % rowsPerPage;
    checkLimit('values', count * width, 'The table has at least', place);
    if (slot === 0) {
      pages.push({ values: new Float64Array(rowsPerPage * width), lines: new Uint32Array(rowsPerPage) });
    }
    const page = pages[pages.length - 1];
    page.lines[slot] = line;
    notation ??= findNotation([row], usual, at);
    const ragged = cells.length < fewest || ((first > 0 || cells.length > end) && cells.some(isOutside));
    for (let column = 0; column < width; column++) {
      const cell = cells[first + column] ?? '';
      let value =
        ragged || isTimed[column]
          ? Number.NaN
          : typeof cell === 'number'
            ? cell
            : parseNumber(cell, notation ?? PLAIN_POINT);
      if (isTimed[column]) {
        const stamp = dates.includes(column) ? `${cell} ${cells[first + column + 1] ?? ''}` : cell;
        clocks.get(column)?.add(ragged ? '' : isMissing(cell) ? undefined : stamp);
        if (!ragged && !isMissing(cell)) continue;
      }
      if (Number.isNaN(value)) {
        const parts = ragged ? undefined : parseComplex(String(cell));
        if (parts && isComplex(cell, column)) {
          page.imag ??= new Float64Array(page.values.length);
          [value, page.imag[slot * width + column]] = parts;
          if (parts[1] !== 0) complex.add(column);
        } else if (ragged || !isMissing(cell)) value = Infinity;
      }
      page.values[slot * width + column] = value;
      if (Number.isFinite(value)) continue;
      if (!wordy.has(column) && isWord(cell)) wordy.add(column);
      if (faults.has(column, value)) continue;
      const misfit = `The row that starts ${quoted(String(cells[0]))} has ${filledWidth(row)} cells, and the table has ${end}. Give every row the same columns; start a note with #.`;
      faults.set(column, value, ragged ? misfit : describe(cell, notation ?? PLAIN_POINT, count === 1));
    }
  }
  for (const row of body) add(row);
  for (const row of rest) {
    add(row);
    if (count % rowsPerPage === 0) await checkpoint?.();
  }

  const values = new Float64Array(count * width);
  const imag = complex.size > 0 ? new Float64Array(count * width) : undefined;
  const lines = new Uint32Array(count);
  for (const [index, page] of pages.splice(0).entries()) {
    const start = index * rowsPerPage;
    values.set(page.values.subarray(0, (count - start) * width), start * width);
    if (page.imag) imag?.set(page.imag.subarray(0, (count - start) * width), start * width);
    lines.set(page.lines.subarray(0, count - start), start);
  }
  const doubts: Doubt[] = [];
  for (const [column, { finish }] of clocks) {
    const { seconds, fault, doubt } = finish();
    if (doubt) doubts.push({ line: lines[0], reason: doubt, code: 'layout-guessed' });
    for (const filled of dates.includes(column) ? [column, column + 1] : [column]) {
      for (let row = 0; row < count; row++) values[row * width + filled] = seconds[row];
      faults.set(filled, Infinity, fault);
    }
  }
  return {
    shape: [count, width],
    ...{ values, imag, lines, wordy, stamps, dates, doubts },
    // With no real column for an axis, it is a complex array.
    complex: complex.size < width || layout.header ? [...complex].sort((a, b) => a - b) : undefined,
    decimal: notation?.decimal,
    corner: String(body[0].cells[first] ?? ''),
    locate: (row) => at(lines[row]),
    fault: faults.get,
  };
}
