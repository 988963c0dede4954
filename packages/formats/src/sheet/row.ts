import { isStamp } from './time-stamps.js';
import { isDatum } from './words.js';

/** A line of a text table, or a row of a worksheet. Empty rows are left out. */
export interface Row {
  readonly line: number;
  /** Trimmed text; a worksheet's numbers come as numbers. */
  readonly cells: readonly (string | number)[];
  /** The line as it was written. */
  readonly text?: string;
  /** For a row of words split at spaces: its cells if only wider gaps divide them. */
  readonly phrases?: readonly string[];
  /** Set on a comment, whose cells are those after the mark. */
  readonly comment?: boolean;
}

/** How many rows are examined to find the header and the decimal mark. */
const HEAD_ROWS = 1000;
const HEAD_CELLS = 100_000;

/** Takes the first rows, leaving the rest in the iterator. */
export function takeHead(rows: Iterator<Row>): Row[] {
  const head: Row[] = [];
  for (let cells = 0; head.length < HEAD_ROWS && (cells < HEAD_CELLS || head.length < 10); ) {
    const next = rows.next();
    if (next.done) break;
    head.push(next.value);
    cells += next.value.cells.length;
  }
  return head;
}

/** The number of cells up to the last that is not empty. */
export function filledWidth({ cells }: Row): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

/** A row as one line. */
export const textOf = ({ text, cells }: Row) => text ?? cells.join('\t');

/** The first cell that is not empty. */
export const leadOf = ({ cells }: Row) => cells.find((cell) => cell !== '') ?? '';

/** Whether a row starts with a datum, and is more than a date on a line of its own. */
export const opensWithDatum = (row: Row) =>
  isDatum(leadOf(row)) && row.cells.some((cell) => isDatum(cell) && !isStamp(cell));

/** A spreadsheet's error in any language: `#N/A`, `#N/D`, `#DIV/0!`, `#¡VALOR!`, `#Н/Д`. A few have no mark but their name. */
const ERROR_CELL = String.raw`#(?:N\/A|[A-Z/0]+[!?]|(?:\p{Lu}\/\p{Lu}|[¡¿]?[\p{Lu}/0_.]+[!?]|NV|BRAK|YOK|HIÁNYZIK|NEDOSTUPNÝ|NENÍ_K_DISPOZICI)(?=\s*(?:$|[,;|\t])|\s+[-+.\d#]))`;

/** The mark that opens a comment. An error cell is a missing sample, and no comment. */
export const COMMENT = new RegExp(
  String.raw`^(?!${ERROR_CELL}|#{3,}(?:[,;\t]|\s+[-+\d]))(?:#+|%+|//|!)\s*`,
  'u',
);
