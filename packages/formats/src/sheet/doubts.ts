// Words cannot prove that a row is not data: an instrument may write `overload` for a failed first reading.
import { quoted } from '../errors.js';
import { filledWidth, leadOf, type Row, textOf } from './row.js';
import { isSetting } from './settings.js';
import { isDashes, isMarker, isRuledLine, isValue } from './words.js';

/** A row that was not read as data, and what it was taken for instead. */
export interface Doubt {
  readonly line: number;
  readonly reason: string;
  /** That of the warning, if not `skipped-row`. */
  readonly code?: string;
}

const SKIP = 'If it is a failed measurement, correct it; otherwise start it with #.';

/** The doubt about a row that was taken for something else than data. */
export function doubt(row: Row, role: string, cure = SKIP): Doubt {
  const reason = `The row that starts ${quoted(String(leadOf(row)))} was taken for ${role}. ${cure}`;
  return { line: row.line, reason };
}

/** Whether a row cannot have been meant for a measurement. */
export const isPlainlyNoData = (row: Row) =>
  isRuledLine(row.cells) ||
  isSetting(row) ||
  isMarker(textOf(row)) ||
  row.cells.some((cell) => String(cell).includes(':'));

/** The doubtful ones among the rows that were skipped above `firstData`. */
export function findDoubts(skipped: readonly Row[], header: Row | undefined, firstData: Row): Doubt[] {
  if (!header) {
    const last = skipped.at(-1);
    const touches = last?.line === firstData.line - 1 && !isPlainlyNoData(last);
    return touches ? [doubt(last, 'a title')] : [];
  }
  const doubts = skipped
    .filter((row) => row.line > header.line && isDashes(row.cells))
    .map((row) => doubt(row, 'units'));
  const width = filledWidth(header);
  const before = skipped.findLast((row) => row.line < header.line);
  const rival =
    before &&
    filledWidth(before) === width &&
    !isPlainlyNoData(before) &&
    !skipped.some((row) => row.line > header.line || (row.line < before.line && row.cells.some(isValue))) &&
    !before.cells.some(isValue);
  if (rival) {
    const cure = 'If it is a failed measurement, correct it; otherwise start the title above it with #.';
    doubts.push(doubt(header, 'the header, though the row above could be', cure));
  } else if (width > 1 && new Set(header.cells.slice(0, width)).size === 1) {
    const cure = 'If it is a failed measurement, correct it; otherwise give each column its own name.';
    doubts.push(doubt(header, 'the header', cure));
  }
  return doubts;
}
