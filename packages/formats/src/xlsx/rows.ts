import { damaged } from '../errors.js';
import { COMMENT, type Row } from '../sheet/row.js';
import { UNCALCULATED } from '../sheet/words.js';
import { PLAIN_POINT, parseNumber } from '../text/number.js';
import type { Archive } from './archive.js';
import { textGatherer, type Workbook } from './workbook.js';

/** The position from 0 of the column in a reference such as `AB12`. */
function columnOf(reference: string, place: string): number {
  const letters = /^([A-Z]{1,3})\d*$/.exec(reference)?.[1];
  if (!letters) throw damaged(place, 'a cell has no valid address');
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The number behind a date or a time counts days. */
function stampOf(days: number, style: 'date' | 'time'): string {
  const date = new Date(Date.UTC(1899, 11, 30) + Math.round(days * 86_400_000));
  if (!(days >= 0 && date.getUTCFullYear() < 10_000)) return `${days} days`;
  const stamp = date.toISOString().replace(/(?:\.000)?Z$/, '');
  if (style === 'date') return stamp.replace(/T00:00:00$/, '');
  return `${Math.floor(Math.round(days * 86_400_000) / 3_600_000)}${stamp.slice(13)}`;
}

/** The columns in which some formula has a result other than 0, and so was calculated. */
function calculatedColumns(archive: Archive, workbook: Workbook, part: string, place: string): Set<number> {
  const columns = new Set<number>();
  const note = (column: number) => void columns.add(column);
  for (const _ of worksheetRows(archive, { ...workbook, awaitsCalculation: false }, part, place, note));
  return columns;
}

/** The rows of a worksheet that are not empty. Dates, booleans and errors come as text. */
export function* worksheetRows(
  archive: Archive,
  workbook: Workbook,
  part: string,
  place: string,
  onResult?: (column: number) => void,
): Generator<Row> {
  const ready: Row[] = [];
  const gatherer = textGatherer();
  let cells: (string | number)[] = [];
  let [line, column, type, style, formula] = [0, -1, 'n', 0, false];

  let opensWithError = false;
  let calculated: Set<number> | undefined;

  function value(text: string): string | number {
    if (text === '') return formula && type === 'n' ? UNCALCULATED : '';
    if (formula && text !== '0') onResult?.(column);
    // XlsxWriter stores 0 for a formula whose result it was not given.
    if (formula && text === '0' && type === 'n' && workbook.awaitsCalculation) {
      calculated ??= calculatedColumns(archive, workbook, part, place);
      if (!calculated.has(column)) return UNCALCULATED;
    }
    if (type === 's') return workbook.strings[Number(text)] ?? '#REF!';
    if (type === 'b') return text === '0' ? 'FALSE' : 'TRUE';
    if (type !== 'n') return text;
    const [number, dateStyle] = [parseNumber(text, PLAIN_POINT), workbook.dateStyles[style]];
    if (Number.isNaN(number)) return text;
    return dateStyle ? stampOf(number, dateStyle) : number;
  }

  const chunks = archive.stream(part, {
    open(name, attribute) {
      gatherer.open(name, attribute);
      if (name === 'row')
        [line, column, cells, opensWithError] = [Number(attribute('r')) || line + 1, -1, [], false];
      else if (name === 'f') formula = true;
      else if (name === 'c') {
        const reference = attribute('r');
        column = reference ? columnOf(reference, place) : column + 1;
        [type, style, formula] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0), false];
      }
    },
    text: gatherer.text,
    close(name) {
      gatherer.close(name);
      if (name === 'c') {
        const cell = value(gatherer.take());
        if (cell === '') return;
        opensWithError ||= column === 0 && type === 'e';
        while (cells.length < column) cells.push('');
        cells[column] = cell;
      } else if (name === 'row' && cells.length > 0) {
        const comment = !opensWithError && typeof cells[0] === 'string' && COMMENT.test(cells[0]);
        if (comment) cells[0] = String(cells[0]).replace(COMMENT, '');
        ready.push({ line, cells, comment });
      }
    },
  });
  for (const _ of chunks) yield* ready.splice(0);
  yield* ready;
}
