// Cuts a file into its tables. A table opens at a row that starts with a number, and runs until words interrupt it.
// Those words are a failed reading if the table goes on as before, and otherwise a footer or the top of the next table.
import { checkLimit } from '../limits.js';
import { filledWidth, leadOf, opensWithDatum, type Row, textOf } from './row.js';
import { isSetting } from './settings.js';
import { isDatum, isMarker, isValue } from './words.js';

/** One table's part of a file. */
export interface Section {
  /** The titles, settings and header above its first row, and any rows of data that open with a word. */
  readonly top: readonly Row[];
  /** To be read to their end before the next section is asked for. */
  readonly rows: IterableIterator<Row>;
  /** The rows in and below it that are no data: known once `rows` has ended. */
  readonly footer: readonly Row[];
}

/** This many rows that open with a word and hold numbers are a table with labels, and no preamble. */
const MOST_SETTINGS = 5000;
const SUMMARY =
  /^(?:(?:grand |sub)?totals?|sum(?:me|ma)?|somme|gesamt|mean|average|avg|median|std|st\.? ?dev|min|max|count)\b/i;

const spanOf = ({ cells }: Row) => cells.findLastIndex(isValue);
const isAlike = (row: Row, other: Row) =>
  row.cells.length === other.cells.length || spanOf(row) === spanOf(other);
const isSame = (row: Row, other: Row) => String(row.cells) === String(other.cells);
const coordinateOf = (row: Row) => Number(String(leadOf(row)).replace(',', '.'));

/** Whether the first column has run one way over the latest rows, and the next row turns back. */
function restarts(latest: readonly Row[], next: Row): boolean {
  const [a, b, c, d] = [...latest, next].map(coordinateOf);
  return latest.length === 3 && filledWidth(next) > 1 && (b - a) * (c - b) > 0 && (d - c) * (c - b) <= 0;
}

/** The tables among some rows, in order. A file with no row that opens with a number is one section. */
export function* sections(source: Iterator<Row>, place: string): Generator<Section> {
  let top: Row[] = [];
  let first: Row | undefined;
  let labelled = false;
  const checkNotes = (count: number) => checkLimit('notes', count, 'The file has at least', place);

  function* rowsFrom(opening: Row, above: readonly Row[], footer: Row[]): Generator<Row> {
    const columns = [...opening.cells.keys()].filter((column) => isDatum(opening.cells[column]));
    const latest = [opening];
    let [count, last, apart] = [1, opening.line, false];
    let gap: Row[] = [];
    // Quotes set a title apart only where the samples have none.
    const marks = (row: Row) => isMarker(textOf(row)) && textOf(row)[0] !== textOf(opening)[0];
    let wordy = 0;
    const words = () => gap.filter((row) => !row.comment);
    const printed = new Set(above.map(({ cells }) => String(cells)));
    const isReprinted = ({ cells }: Row) => printed.has(String(cells));
    const namesIn = (rows: readonly Row[]) =>
      rows.findLast(({ cells }) => cells.length === opening.cells.length && !cells.some(isValue));
    const earlier = namesIn(above);

    /** Whether a row that opens with a word is a sample with a label, or with a corrupt cell. */
    function belongs(row: Row, touches: boolean): boolean {
      const lead = String(leadOf(row));
      if (SUMMARY.test(lead) && !labelled) return false;
      if (columns.every((column) => isDatum(row.cells[column]))) return true;
      return (
        touches &&
        isAlike(row, opening) &&
        row.cells.some(isDatum) &&
        !isSetting(row) &&
        !/\p{L} \p{L}/u.test(lead)
      );
    }

    function opensAnother(row: Row, between: readonly Row[]): boolean {
      // Names in a comment open a table if they are others than before, over the same first column.
      const names = earlier && namesIn(gap);
      if (
        names &&
        earlier &&
        names.cells[0] === earlier.cells[0] &&
        !isSame(names, earlier) &&
        restarts(latest, row)
      )
        return true;
      if (between.length === 0)
        return (
          !isAlike(row, opening) && (apart || gap.length > 0) && !isAlike(row, latest[latest.length - 1])
        );
      if (!isAlike(row, opening) || restarts(latest, row)) return true;
      if (between.every(isReprinted))
        return !(count > 2 && Number.isFinite(coordinateOf(row)) && filledWidth(row) > 1);
      const isHeader = filledWidth(between[0]) > 1 && count < 3 && !between[0].cells.some(isValue);
      return apart || isHeader || between.some((one) => !isSame(one, between[0]) || marks(one));
    }

    yield opening;
    for (let next = source.next(); !next.done; next = source.next()) {
      const row = next.value;
      // A quoted cell may span lines.
      const touches = row.line <= last + 1;
      last = row.line + (row.text?.includes('\n') ? row.text.split('\n').length - 1 : 0);
      apart ||= !touches;
      const lead = leadOf(row);
      const fits = !row.comment && (lead === '' || isValue(lead) || belongs(row, !apart && wordy === 0));
      if (!fits || (wordy > 0 && !row.cells.some(isDatum))) {
        if (!row.comment) checkNotes(++wordy);
        if (!row.comment || gap.length < 10_000) gap.push(row);
        continue;
      }
      if (gap.length > 0 || apart) {
        const between = words();
        if (opensAnother(row, between)) {
          [top, first] = [gap, row];
          return;
        }
        // A header that is printed again on each page is no sample.
        for (const one of gap) {
          if (one.comment || isReprinted(one)) footer.push(one);
          else yield one;
        }
        [gap, wordy, apart] = [[], 0, false];
      }
      if (latest.push(row) > 3) latest.shift();
      count++;
      yield row;
    }
    const below = words();
    if (count < 3 && below.filter((row) => row.cells.some(isDatum)).length > 2) {
      top = gap;
      return;
    }
    // Words right under the table, and as wide as it, may be its last reading.
    const [under] = below;
    const failed =
      under &&
      under.line === latest[latest.length - 1].line + 1 &&
      isAlike(under, opening) &&
      !under.cells.some(isDatum);
    if (failed && !marks(under) && !isSetting(under)) yield gap.splice(gap.indexOf(under), 1)[0];
    for (const row of gap) footer.push(row);
  }

  let labels = 0;
  for (let next = source.next(); !next.done; next = source.next()) {
    const row = next.value;
    if (!row.comment && row.cells.some(isDatum)) labelled = ++labels > MOST_SETTINGS;
    if (!row.comment && (labelled || opensWithDatum(row))) {
      first = row;
      break;
    }
    // Of very many comments, the last may name the columns.
    if (row.comment && top.length > 10_000 && top[top.length - 2].comment) top.splice(-2, 1);
    checkNotes(top.push(row));
  }
  do {
    const [above, opening, footer] = [top, first, [] as Row[]];
    [top, first] = [[], undefined];
    yield { top: above, rows: opening ? rowsFrom(opening, above, footer) : [].values(), footer };
  } while (first || top.length > 0);
}
