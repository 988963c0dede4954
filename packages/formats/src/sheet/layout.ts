import { inputError } from '@wellposed/kit';
import { type Doubt, doubt, findDoubts } from './doubts.js';
import { countTitles, findCommentedHeader, findHeader, type RowShape, underHeader } from './header.js';
import { labelColumns, lacksCorner, numberedHeader } from './labels.js';
import { filledWidth, opensWithDatum, type Row } from './row.js';
import { isSplitStamp } from './time-stamps.js';
import { isUnitsRow } from './units.js';
import { isDatum, isValue } from './words.js';

/** Where the header and the data stand. */
export interface Layout {
  readonly header?: Row;
  readonly units?: Row;
  /** A row that states how many rows follow. */
  readonly count?: Row;
  /** The rows above the data that are neither. */
  readonly preamble: readonly Row[];
  /** Settings that stand beside the data, or beside their header. */
  readonly aside: readonly Row[];
  /** The data rows of the head. */
  readonly body: readonly Row[];
  /** Skipped rows that may have been data, and rows of data that may have been a header. */
  readonly doubts: readonly Doubt[];
  /** Columns before this one are an empty margin, or settings. */
  readonly first: number;
  /** One past the last column. */
  readonly end: number;
  /** One past the last column of numbers. */
  readonly numericEnd: number;
  /** The columns, from `first`, that only label the rows. */
  readonly labels: readonly number[];
}

/** The commonest of some counts; the earliest wins a tie. */
function mode(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** The columns that hold a number in at least half of the rows. */
function numericColumns(rows: readonly Row[], width: number): number[] {
  const counts = new Uint32Array(width);
  for (const { cells } of rows) {
    for (let column = 0; column < Math.min(width, cells.length); column++) {
      if (isDatum(cells[column])) counts[column]++;
    }
  }
  const most = counts.reduce((a, b) => Math.max(a, b));
  return [...counts.keys()].filter((column) => 2 * counts[column] >= most);
}

/** The shape of the data, and how many rows stand above the first that is surely of them. */
function findShape(rows: readonly Row[], spaced: boolean, place: string): RowShape & { start: number } {
  const withNumbers = rows.filter(
    (row) => row.cells.some(isDatum) && (filledWidth(row) > 1 || opensWithDatum(row)),
  );
  if (withNumbers.length === 0) {
    const found = rows.length === 0 ? 'The file holds no data' : 'No row of numbers was found';
    throw inputError(`${found}. Expected one row per sample, with numbers in columns.`, { place });
  }
  const opening = withNumbers.filter(opensWithDatum);
  const typical = opening.length > 0 ? opening : withNumbers;
  const width = mode(typical.map(filledWidth));
  const numeric = numericColumns(typical, width);
  // A setting may have numbers in just those columns, but then the header is still to come.
  const top = opening.length > 0 ? rows.slice(0, rows.indexOf(opening[0])) : [];
  const names = top.findLastIndex((row) => filledWidth(row) >= width && !row.cells.some(isValue));
  const sound = rows.find(
    (row, at) =>
      row === opening[0] ||
      (at > names && numeric.every((column) => isDatum(row.cells[column])) && withNumbers.includes(row)),
  );
  return { numeric, width, spaced, start: rows.indexOf(sound ?? typical[0]) };
}

/** A header with one name too few: none for the row labels, or one for both a date and its time. */
function shortHeader(
  above: readonly Row[],
  body: readonly Row[],
  { width, spaced }: RowShape,
): Row | undefined {
  const row = above.at(-1);
  if (!row) return undefined;
  if (lacksCorner(row, body, width)) return { ...row, cells: ['', ...row.cells] };
  const [date, time] = body[0].cells;
  const isShort = spaced && row.cells.length === width - 1 && isSplitStamp(date, time);
  return isShort && !row.cells.some(isDatum) ? { ...row, cells: ['', ...row.cells] } : undefined;
}

/** The first column of the table: past any empty margin, and past settings that stand beside the first samples. */
function firstColumn(header: Row | undefined, body: readonly Row[], { width, numeric }: RowShape): number {
  const rows = header ? [header, ...body] : body;
  const isEmpty = (column: number) => rows.every(({ cells }) => (cells[column] ?? '') === '');
  const keyed = body.filter(({ cells }) => cells[0] !== '');
  let first = 0;
  if (!header && keyed.length > 0 && !keyed.some(({ cells }) => isDatum(cells[0]))) {
    const isSparse =
      numeric[0] > 1 && keyed.length < body.length && keyed.some(({ cells }) => isDatum(cells[1]));
    first = [2, 3].find((column) => column < width - 1 && isEmpty(column)) ?? (isSparse ? numeric[0] : 0);
  }
  while (first < width - 1 && isEmpty(first)) first++;
  return first;
}

/** Whether a short row of whole numbers opens the data, as a count of the rows below does. */
const isCount = ([row, ...rest]: readonly Row[], width: number) =>
  rest.length > 2 &&
  row.cells.length < width &&
  row.cells.every((cell) => /^\d+$/.test(String(cell))) &&
  row.cells.some((cell) => (rest.length < 500 ? Number(cell) === rest.length : Number(cell) >= rest.length));

const SET_HEADER = 'Set header: true or header: false to confirm or change this.';

/** Lays out a table from its first rows. `spaced` says that cells were split at spaces. */
export function findLayout(
  head: readonly Row[],
  spaced: boolean,
  numbersAreHeader: boolean | undefined,
  place: string,
): Layout {
  const rows = head.filter((row) => !row.comment);
  const shape = findShape(rows, spaced, place);
  const { numeric, width, start } = shape;
  const [above, rest] = [rows.slice(0, start), rows.slice(start)];
  const found = findHeader(above, shape);
  const stated =
    (!found || filledWidth(found) < width ? shortHeader(above, rest, shape) : undefined) ?? found;
  // A file that marks a missing value with a dash further down may do so in its first row.
  const dashesAreUnits = !rest.some(({ cells }) => numeric.some((at) => cells[at] === '-'));
  const top = stated ? above.findIndex((row) => row.line === stated.line) + 1 : countTitles(above, shape);
  const under = stated ? underHeader(above.slice(top), shape, dashesAreUnits) : { count: 0 };
  const skipped = rows.slice(0, top + under.count);
  let body = rows.slice(skipped.length);
  const doubts = findDoubts(skipped, stated, body[0]);
  const count = isCount(body, width) ? body.shift() : undefined;
  const comments = head.filter((row) => row.comment && row.line < body[0].line);
  let header = stated ?? findCommentedHeader(comments, shape);
  const last = comments.at(-1);
  const units =
    under.units ?? (header && last && last.line > header.line && isUnitsRow(last.cells) ? last : undefined);

  const first = firstColumn(header, body, shape);
  const numbered = header ? undefined : numberedHeader(body, first, width);
  let corner = header?.cells[first];
  if (numbered && numbersAreHeader === undefined && !numbered.sure)
    doubts.push(
      doubt(
        body[0],
        numbered.isHeader ? 'a header that numbers the columns' : 'data, though it may number the columns',
        SET_HEADER,
      ),
    );
  if (!header && body.length > 1 && (numbersAreHeader ?? numbered?.isHeader)) {
    corner = body[0].cells[first];
    // Names that count from 0 would be confused with positions, which count from 1.
    if (!numbered) header = body[0];
    body = body.slice(1);
  }

  let end = header ? Math.max(filledWidth(header), Math.min(width, header.cells.length)) : width;
  const aside: Row[] = body.flatMap((row) =>
    first > 1 && row.cells[0] !== '' ? [{ line: row.line, cells: row.cells.slice(0, first) }] : [],
  );
  if (
    header &&
    units &&
    end > width &&
    units.cells.slice(width, end).every(isDatum) &&
    filledWidth(units) === end
  ) {
    for (let column = width; column < end; column++)
      aside.push({ line: units.line, cells: [header.cells[column], units.cells[column]] });
    end = width;
  }
  return {
    ...{ header, units, count, aside, body, doubts, first, end },
    preamble: head.filter(({ line }) => line < body[0].line && line !== header?.line && line !== units?.line),
    numericEnd: (numeric.at(-1) ?? 0) + 1,
    labels: labelColumns(
      header?.cells ?? (corner === undefined ? [] : [...body[0].cells.slice(0, first), corner]),
      body,
      first,
      end,
    ),
  };
}
