import { inputError } from '@wellposed/kit';
import Papa from 'papaparse';
import { COMMENT, type Row } from '../sheet/row.js';

/** The line with which Excel states the delimiter. */
export const SEPARATOR_LINE = /^"?sep=(.)"?[,;\s]*$/i;

const MOST_LINES_IN_A_CELL = 100;

/** A cell between spaces, which may hold some of its own: `1.5 + 2i`, `( 1.5, 2)`, `2:05:00 PM`. */
const SPACED_PHRASE =
  /"[^"]*"|[-+]?[\d.][\d.eE+-]* [+-] +[\d.][\d.eE+-]*(?:im|[ij])\b|\( *[-+\d.][\d.eEdD+-]* *, *[-+\d.][\d.eEdD+-]* *\)|\d+:[\d:.]+ [AP]M\b|[^ \t]+/g;

/** As `text.split`, with which a long file takes 1.6 times as long to load. */
function cut(text: string, delimiter: string): string[] {
  const cells: string[] = [];
  let from = 0;
  for (let to = text.indexOf(delimiter); to >= 0; to = text.indexOf(delimiter, from)) {
    cells.push(text.slice(from, to));
    from = to + 1;
  }
  cells.push(text.slice(from));
  return cells;
}

/** The cells of one record, or undefined while a quote is open. A space stands for any run of blanks. */
function splitter(delimiter: string): (text: string) => string[] | undefined {
  if (delimiter === ' ') {
    return (text) =>
      (text.match(/[ijM)]/.test(text) ? SPACED_PHRASE : /"[^"]*"|[^ \t]+/g) ?? []).map((cell) =>
        cell.replace(/^"(.*)"$/, '$1'),
      );
  }
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  // The parser takes a quote only at the very start of a cell, and at its very end.
  const padding = new RegExp(`("[^"]*")|(?<=^|\\u{${delimiter.charCodeAt(0).toString(16)}}) +(?=")`, 'gu');
  return (text) => {
    if (!text.includes('"')) return cut(text, delimiter);
    const tight = text.replace(padding, '$1').replace(/" +$/, '"');
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(tight, 0, false);
    if (errors.length === 0) return data.length === 1 ? data[0] : undefined;
    return errors[0].code === 'MissingQuotes' || text.includes('\n') ? undefined : text.split(delimiter);
  };
}

/**
 * The rows of delimited text with the lines they start on, which a parser of whole files would lose.
 * `lenient` takes a line with an open quote for one cell, for trying a delimiter that may be wrong.
 */
export function* splitRows(
  source: IterableIterator<string>,
  delimiter: string,
  path: string,
  lenient = false,
): Generator<Row> {
  const split = splitter(delimiter);
  let read = 0;
  for (let text of source) {
    const line = ++read;
    if (line === 1 && SEPARATOR_LINE.test(text)) continue;
    if (text.startsWith('```')) continue;
    // After a margin of tabs, a lone # or % is a cell: the unit of a count or of a share.
    let mark = /^(?!\t+[#%]\t)\s*[#%/!]/.test(text) ? COMMENT.exec(text.trimStart()) : null;
    if (text.startsWith(';') && delimiter !== ';') mark = /^;(?![;\s]*[-+\d])\s*/.exec(text);
    if (mark) text = text.trimStart().slice(mark[0].length);
    else if (text.includes('#')) text = text.replace(/(?<=\d)\s+#\s[^,;\t"]*$/, '');
    let cells = split(text) ?? (mark || lenient ? [text] : undefined);
    while (!cells) {
      const next = source.next();
      if (next.done || ++read - line > MOST_LINES_IN_A_CELL) {
        throw inputError('A quote opens here and is not closed. Close or remove it.', {
          place: `${path}, line ${line}`,
        });
      }
      text += `\n${next.value}`;
      cells = split(text);
    }
    let empty = true;
    for (let column = 0; column < cells.length; column++) {
      cells[column] = cells[column].trim();
      empty &&= cells[column] === '';
    }
    // In a file of one column, `""` is how a missing sample keeps its row.
    if (empty && text !== '""') continue;
    const phrases =
      delimiter === ' ' && /^\p{L}/u.test(cells[0]) ? text.trim().split(/\s{2,}|\t/) : undefined;
    yield { line, cells, text, phrases, comment: mark !== null };
  }
}
