// What pandas and R write around the numbers: a first column that numbers the rows, and a first row that numbers the columns.
import { filledWidth, type Row, textOf } from './row.js';
import { type Cell, isDatum, isNumeric, isWord } from './words.js';

const isWhole = (cell: Cell = '') => /^-?\d+$/.test(String(cell));
const numberOf = (cell: Cell = '') =>
  cell === '' ? Number.NaN : Number(String(cell).normalize('NFKC').replace(',', '.'));
const counts = (cells: readonly Cell[], from = numberOf(cells[0])) =>
  cells.every((cell, row) => numberOf(cell) === from + row);
const areDistinct = (cells: readonly Cell[]) => new Set(cells).size === cells.length;
const columnOf = (rows: readonly Row[], column: number) => rows.map(({ cells }) => cells[column] ?? '');

/** Whether a row names all the columns but the first, which holds the names of the rows, as R's write.table has it. */
export function lacksCorner(row: Row, body: readonly Row[], width: number): boolean {
  if (filledWidth(row) !== width - 1 || !row.cells.every(isWord) || body.length < 2) return false;
  const labels = columnOf(body, 0);
  if (body.every((one) => textOf(one).startsWith('"') && !textOf(one).trimEnd().endsWith('"')))
    return textOf(row).startsWith('"') && areDistinct(labels);
  // Unquoted, the row may be a title, and the count may be a coordinate cut at its decimal comma.
  const isTitle = /^\p{Lu}\p{Ll}+\s[\p{Ll}\d]/u.test(textOf(row).trim());
  return (
    width > 2 &&
    !isTitle &&
    labels.every(isWhole) &&
    (counts(labels, 0) || counts(labels, 1)) &&
    body.some((one) => textOf(one).includes('.'))
  );
}

const UNNAMED = /^(?:|Unnamed: 0(?:\.\d)?|row\.?names)$/i;
const COUNTER = /^(?:index|idx|#|no\.?|nr\.?|row|id|pt|point|record|scan|sample)$/i;

/** Whether a column of this name only labels the rows. Beside a single other it is the axis. */
function areLabels(name: string, labels: readonly Cell[], others: readonly Cell[][]): boolean {
  if (UNNAMED.test(name) && labels.every(isWord)) return true;
  if (others.length < 2) return false;
  if (COUNTER.test(name)) return labels.length > 2 && isWhole(labels[0]) && counts(labels);
  if (!UNNAMED.test(name)) return false;
  // Frames that were filtered or joined skip or repeat their labels.
  return (
    counts(labels, 0) ||
    counts(labels, 1) ||
    (labels.every(isWhole) && (areDistinct(labels) || areDistinct(others[0])))
  );
}

/** The columns from `first` that label the rows: one or two at the start, or an unnamed count at the end. */
export function labelColumns(
  names: readonly Cell[],
  body: readonly Row[],
  first: number,
  end: number,
): number[] {
  const numeric: Cell[][] = [];
  for (let column = first + 1; column < end && numeric.length < 3; column++)
    if (body.some(({ cells }) => isDatum(cells[column]))) numeric.push(columnOf(body, column));
  const isLabels = (at: number) =>
    first + at < names.length &&
    areLabels(String(names[first + at]), columnOf(body, first + at), numeric.slice(at));
  if (isLabels(0)) return isLabels(1) ? [0, 1] : [0];
  const last = columnOf(body, end - 1);
  const closes =
    end - first > 2 && names[end - 1] === '' && body.length > 3 && (counts(last, 0) || counts(last, 1));
  return closes ? [end - 1 - first] : [];
}

/** Whether a column's first value lies as near its second as its other neighbours do. */
function joinsOn([top, ...rest]: readonly number[], isAxis: boolean): boolean {
  const steps = rest
    .slice(1)
    .map((value, row) => value - rest[row])
    .filter(Number.isFinite);
  const step = rest[0] - top;
  if (isAxis && steps.length > 0 && steps.every((other) => other * steps[0] > 0))
    return (
      step * steps[0] > 0 &&
      (Math.abs(step) <= 1.5 * Math.abs(steps[0]) || steps[steps.length - 1] / steps[0] > 5)
    );
  return Math.abs(step) <= 3 * Math.max(...steps.map(Math.abs));
}

const runsOneWay = (values: readonly number[]) =>
  values.slice(1).every((value, row) => (value - values[row]) * (values[1] - values[0]) >= 0);

/** Whether a column turns about at least every third row. */
function isRough(values: readonly number[]): boolean {
  const turns = values
    .slice(2)
    .filter((value, row) => (value - values[row + 1]) * (values[row + 1] - values[row]) < 0);
  return 3 * turns.length >= values.length - 2;
}

/**
 * Whether a first row `0,1,2` is a header, and whether that is sure. It is a sample if it joins on to the rows below.
 * Spelling tells too: a program that writes the whole number below as `2.0` did not write this one as data.
 */
export function numberedHeader([top, ...body]: readonly Row[], first: number, width: number) {
  const cells = top.cells.slice(first, width);
  const indexed = cells[0] === '';
  if (body.length < 3 || !counts(cells.slice(Number(indexed)), 0) || cells.length < 1 + Number(indexed))
    return undefined;
  // A wider one is read as a grid, whose coordinates the numbers are.
  if (indexed) return cells.length < 4 ? { isHeader: true, sure: true } : undefined;
  const columns = cells.map((_, column) => columnOf(body, first + column));
  const fractional = columns.filter((column) => column.some((cell) => isNumeric(cell) && !isWhole(cell)));
  const isText = typeof cells[0] === 'string';
  const mixed = isText && fractional.some((column) => column.some(isWhole));
  const spelled =
    !mixed && fractional.some((column) => column.some((cell) => /^-?\d+[.,]0+$/.test(String(cell))));
  const joins = columns.map((column, at) =>
    joinsOn([at, ...column.map(numberOf)], at === 0 && cells.length > 1),
  );
  const repeats = cells.length === 2 && numberOf(columns[0][0]) === 0 && areDistinct(columns[0]) && !joins[1];
  // Spelled as the data are, it is data, though a spreadsheet may have respelled a header so.
  if (!cells.every(isWhole))
    return { isHeader: repeats, sure: !repeats && (cells.length < 4 || !isRough(columns[0].map(numberOf))) };
  // Any number joins on to noise.
  const areRough =
    cells.length > 1 && fractional.length === cells.length && isRough(columns[0].map(numberOf));
  if (areRough && !mixed) return { isHeader: true, sure: spelled || cells.length > 3 };
  if (joins.every(Boolean) && (cells.length < 4 || fractional.length === 0 || mixed))
    return {
      isHeader: false,
      sure:
        !spelled &&
        (mixed || cells.length === 1 || fractional.length === 0 || runsOneWay(columns[0].map(numberOf))),
    };
  if (cells.length === 1) return { isHeader: spelled, sure: false };
  if (repeats || spelled) return { isHeader: true, sure: true };
  const isHeader = !mixed && fractional.length > 0 && (cells.length > 3 || !joins[0]);
  return { isHeader, sure: mixed && joins[0] };
}
