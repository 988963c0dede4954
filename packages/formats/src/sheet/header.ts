// Tells the header, titles and units from data. A row is skipped only on evidence that it is not data; a
// doubtful row is kept, so that it is reported when a column is read.
import { filledWidth, leadOf, type Row, textOf } from './row.js';
import { isSetting } from './settings.js';
import { isStamp } from './time-stamps.js';
import { isMostlyUnits, isUnitsRow } from './units.js';
import { BRACKETED, type Cell, isDashes, isDatum, isMarker, isProse, isRuledLine, isValue } from './words.js';

/** What the data rows look like. */
export interface RowShape {
  /** The columns that hold numbers. */
  readonly numeric: readonly number[];
  readonly width: number;
  /** Whether cells were split at spaces, as the words of a title then are. */
  readonly spaced: boolean;
}

/** Rejoins the names of a header that was split at spaces: `final value`, `time (s)`. */
function rejoined(row: Row, { spaced, width }: RowShape): Row {
  if (!spaced || row.cells.length <= width) return row;
  if (row.phrases?.length === width) return { ...row, cells: row.phrases };
  const cells: string[] = [];
  for (const cell of row.cells.map(String)) {
    cells.push(/^[([]/.test(cell) && cells.length > 0 ? `${cells.pop()} ${cell}` : cell);
  }
  return { ...row, cells };
}

/** Whether a row of words is a title above the header `next`, as against the header above a corrupt row. */
function isTitleAbove(row: Row, next: Row, spaced: boolean): boolean {
  const opening = (spaced ? row.cells.join(' ') : String(row.cells[0])).replace(BRACKETED, '');
  const labelOrDate = /:$|: (?!\S{1,3}$)|\b(?:19|20)\d\d-\d\d|\d[./]\d\d?[./]\d/;
  if (labelOrDate.test(opening)) return true;
  const sentence = /^(?!Time)\p{Lu}\p{L}{2,} [\p{Ll}\d]/u.test(opening);
  const opensWithAxis = /^(?:[xyzt]|time)\b/i.test(String(next.cells[0])) && next.cells[0] !== next.cells[1];
  const apart = next.line > row.line + 1 && isProse(opening) && !/ in \S+$/.test(opening);
  return apart || (sentence && (opensWithAxis || opening.split(' ').length > 5));
}

/** Whether a row is a name with its value, as in `Record Length,2500`. A wider row of numbers is data with a label. */
function isKeyed(row: Row, { width }: RowShape): boolean {
  if (isValue(leadOf(row))) return false;
  const numbers = row.cells.filter(isDatum).length;
  return isSetting(row) || (numbers > 0 && (width < 3 || numbers < width - 1));
}

const isAssignment = (cell: Cell) => /^[^([=]+=/.test(String(cell));

const holdsNoValue = ({ cells }: Row, { numeric }: RowShape) =>
  !numeric.some((column) => isValue(cells[column]));

/** The cells of a row over the table's own columns. */
const over = ({ cells }: Row, { width }: RowShape) => cells.slice(0, width);

/** A lone `[Data]` over several columns opens a section, though a unit may stand in brackets too. */
const holdsUnits = (row: Row, shape: RowShape) =>
  isMostlyUnits(over(row, shape)) &&
  !(filledWidth(row) === 1 && shape.width > 1 && /^\[\p{L}{4}/u.test(textOf(row)));

/** The rows of words that span the table, less those that belong to a preamble of settings. */
function candidatesIn(rows: readonly Row[], shape: RowShape): { candidates: Row[]; afterSettings: boolean } {
  const { numeric, width, spaced } = shape;
  const wordy = (row: Row) =>
    holdsNoValue(row, shape) &&
    !isRuledLine(row.cells) &&
    !/[:=]$/.test(String(row.cells[spaced && /^[:=]$/.test(String(row.cells[1])) ? 1 : 0]));
  const spans = ({ cells }: Row) =>
    spaced ? cells.length === width : numeric.every((column) => column === 0 || !!cells[column]);
  const spanning = rows.filter((row) => wordy(row) && spans(row));
  // Over a single column any line spans the table, so the last may be its name whatever it looks like.
  const isName = (row: Row) =>
    width === 1
      ? row === spanning.at(-1) || !(isSetting(row) || (/^[^"]/.test(textOf(row)) && isMarker(textOf(row))))
      : !isMarker(textOf(row)) && (isAssignment(row.cells[1]) || !isAssignment(row.cells[0]));
  const found = new Set(spanning.filter(isName));
  const isLabelled = (row: Row) => numeric[0] > 0 && filledWidth(row) === width;
  const settings = rows.filter((row) => !found.has(row) && isKeyed(row, shape) && !isLabelled(row));
  // The header comes after the settings. One row of that form below it may be a corrupt sample, unless a marker follows.
  const after = (setting?: Row) => [...found].filter(({ line }) => line > (setting?.line ?? 0));
  const clear = after(settings.at(-1));
  if (clear.length > 0) return { candidates: clear, afterSettings: settings.length > 0 };
  // Too few names are still a header, so that the rows are reported as too long.
  const several = ({ cells }: Row) => !spaced && cells.filter(Boolean).length > 1 && !cells.some(isProse);
  const rest = rows.slice(-1).some((row) => isMarker(textOf(row))) ? [] : after(settings.at(-2));
  const candidates = rest.length > 0 ? rest : rows.slice(-1).filter((row) => wordy(row) && several(row));
  return { candidates, afterSettings: false };
}

/** The header among the rows above the first row of data. */
export function findHeader(above: readonly Row[], shape: RowShape): Row | undefined {
  const { width, spaced } = shape;
  const rows = above.map((row) => rejoined(row, shape));
  const { candidates, afterSettings } = candidatesIn(rows, shape);

  // From below: the names stand right above their units, and failing those they end a long preamble.
  const overUnits = candidates.slice(-3).findLast((row) => {
    const next = rows[rows.indexOf(row) + 1];
    if (next?.line !== row.line + 1 || !holdsUnits(next, shape) || isTitleAbove(row, next, spaced))
      return false;
    // Of two columns, a setting such as `Vertical Units,V` is half units, and then more words follow.
    const isFollowed = width < 3 && candidates.includes(next) && next !== candidates.at(-1);
    return (
      (!isFollowed || isUnitsRow(over(next, shape))) && !(isUnitsRow(row.cells) && row !== candidates[0])
    );
  });
  if (overUnits) return overUnits;
  if (afterSettings || (candidates.length > 2 && width > 1)) return candidates.at(-1);

  // Notes such as `Operator,Ann` form a block of their own, closed by an empty row.
  const afterNotes = rows.findLast(
    (row, at) => at > 1 && row.line > rows[at - 1].line + 1 && rows[1].line === rows[0].line + 1,
  );
  return candidates
    .slice(afterNotes ? Math.max(0, candidates.indexOf(afterNotes)) : 0)
    .find((row, at, left) => at + 1 === left.length || !isTitleAbove(row, left[at + 1], spaced));
}

/** Names in the last comment before the data, or the last before the units, as numpy.savetxt writes them. */
export function findCommentedHeader(comments: readonly Row[], shape: RowShape): Row | undefined {
  // A name may be a phrase where the first is a bare word, and more than a space sets them apart.
  const isName = (row: Row) => (cell: string | number, column: number) =>
    !isValue(cell) &&
    !(isProse(cell) && (column === 0 || /[ :]/.test(String(row.cells[0])) || String(cell).includes(':')));
  return comments
    .slice(-2)
    .map((row) => rejoined(row, shape))
    .filter((row) => filledWidth(row) === shape.width && row.cells.every(isName(row)))
    .findLast((row, at) => at === 0 || !isUnitsRow(row.cells));
}

/** How many rows without a header over them are titles and settings. */
export function countTitles(above: readonly Row[], shape: RowShape): number {
  const { spaced, width } = shape;
  const isTitle = (row: Row) =>
    !row.cells.some(isValue) ||
    (filledWidth(row) === 1 && isStamp(row.cells[0])) ||
    (isRuledLine(row.cells) && filledWidth(row) < width) ||
    (isKeyed(row, shape) && (isSetting(row) || above.length > 1)) ||
    (spaced && row.cells.length > width && !isValue(row.cells[0]));
  const data = above.findIndex((row) => !isTitle(row));
  return data < 0 ? above.length : data;
}

/** Of the rows between the header and the data: how many are not data, and which holds the units. */
export function underHeader(
  rows: readonly Row[],
  shape: RowShape,
  dashesAreUnits: boolean,
): { count: number; units?: Row } {
  const { spaced, width, numeric } = shape;
  let units: Row | undefined;
  let count = 0;
  for (; count < rows.length; count++) {
    const row = rows[count];
    const cells = over(row, shape);
    // A dash in every column may stand for missing values, except in aligned text.
    if (isRuledLine(row.cells) && (filledWidth(row) < width || spaced)) continue;
    const dashes = dashesAreUnits && isDashes(row.cells) && filledWidth(row) === width;
    if (!units && (dashes || holdsUnits(row, shape))) {
      units = row;
      continue;
    }
    // A failed reading has its coordinate, or one word throughout, so remarks on the columns are told from it.
    const isRemark =
      !cells.some((cell) => isDatum(cell) || (isValue(cell) && !/ \p{L}/u.test(String(cell)))) &&
      (cells[numeric[0]] === '' ||
        (width > 2 && new Set(cells).size > 1) ||
        (!!units && width > 1 && cells.some((cell) => String(cell).includes(' '))));
    const isNote = (isMarker(textOf(row)) || isSetting(row)) && (filledWidth(row) < width || spaced);
    if (!isRemark && !isNote) break;
  }
  return { count, units };
}
