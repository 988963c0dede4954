// The delimiter is the candidate that leaves the most digits inside well-formed numbers.

import { type FormatFile, inputError } from '@wellposed/kit';
import { ambiguous, quoted } from '../errors.js';
import { COMMENT, filledWidth, type Row, textOf } from '../sheet/row.js';
import { isDatum, isNumeric, isProse, isValue } from '../sheet/words.js';
import { lines } from './decode.js';
import { fits } from './number.js';
import { SEPARATOR_LINE, splitRows } from './split.js';

/** In order of preference. */
const CANDIDATES = [';', '\t', ',', '|', ' '];
/** A file of one column is read as if it had tabs. */
const NONE = '\t';
const NAMED = new Map(Object.entries({ tab: '\t', '\\t': '\t', space: ' ', comma: ',', semicolon: ';' }));

const OPENS_WITH_DIGIT = /^[\s,;|"(]*[-+−]?[.,]?\d/;

/** The first lines: up to the thousandth that opens with a digit, or fewer if they are long. */
function firstLines({ bytes, path }: FormatFile): string[] {
  const sample: string[] = [];
  let [rows, numbered, characters] = [0, 0, 0];
  for (const text of lines(bytes, path)) {
    sample.push(text);
    characters += text.length;
    if (text !== '' && !COMMENT.test(text)) rows++;
    if (OPENS_WITH_DIGIT.test(text)) numbered++;
    if (
      numbered >= 1000 ||
      rows >= 10_000 ||
      (rows >= 10 && characters > 500_000) ||
      sample.length >= 100_000
    )
      break;
  }
  return sample;
}

/** How the first lines fare under a delimiter. */
function attempt(sample: readonly string[], delimiter: string, path: string) {
  const head = [...splitRows(sample.values(), delimiter, path, true)];
  // Spaces would also find the 12 in `1.5,2.5,run 12`.
  const glued = (cell: string | number) =>
    delimiter === ' ' && /\d[,;|]/.test(String(cell)) && !isNumeric(cell);
  const rows = head.filter((row) => !row.comment);
  // The numbers in a preamble of settings have no say, as it may have a delimiter of its own.
  const numbered = rows.filter((row) => OPENS_WITH_DIGIT.test(textOf(row)));
  const judged = numbered.length > Math.min(9, Math.max(2, rows.length / 20)) ? numbered : rows;
  const data = judged.filter((row) => row.cells.some(isNumeric) && !row.cells.some(glued));
  const numbers = data.flatMap((row) => row.cells.filter(isDatum));
  const opening = data.filter((row) => isNumeric(row.cells[0]));
  return {
    delimiter,
    head,
    judged,
    data,
    digits: numbers.join('').replace(/\D/g, '').length,
    splits: data.filter((row) => row.cells.length > 1).length,
    even: new Set(opening.map(filledWidth)).size <= 1,
  };
}

type Attempt = ReturnType<typeof attempt>;

/** The last row of names above the numbers. */
function namesAbove({ head, data }: Attempt): Row | undefined {
  const top = data.find((row) => isNumeric(row.cells[0])) ?? data[0];
  const above = head.findLast((row) => row.line < top?.line && !row.cells.some(isValue));
  return above?.cells.some(isProse) ? undefined : above;
}

/** Whether lines such as `1,5` are two columns, as against one number each. */
function commaSeparates(comma: Attempt, { path, decimal }: FormatFile): boolean {
  const texts = comma.data.map(({ cells }) => cells.join(','));
  const above = namesAbove(comma);
  if (above && above.cells.length > 1) return true;
  if (decimal === ',') return false;
  if (above && !above.comment && !/\p{L} \p{L}/u.test(String(above.cells[0]))) return false;
  if (decimal === '.' || !texts.every((text) => fits(text, ','))) return true;
  // Nobody writes the whole numbers -0 and 05.
  if (texts.some((text) => /^[-−]0,|,0\d/.test(text))) return false;
  const at = texts.findIndex((text) => text.includes(','));
  throw ambiguous(
    `${path}, line ${comma.data[at].line}`,
    `${quoted(texts[at])} may be two columns or one number. Set delimiter: "," for two columns, or decimal: "," for one number.`,
  );
}

/** Whether tabs are only blanks that align columns, as against marking each cell, empty ones too. */
function tabsAlign(tab: Attempt, space: Attempt): boolean {
  const names = namesAbove(tab)?.cells.length ?? 0;
  if (!space.even) return false;
  const joined = (cell: string | number) => !isNumeric(cell) && String(cell).split(/ +/).every(isNumeric);
  if (tab.judged.some((row) => row.cells.some(joined))) {
    return names < 2 || names === space.data.at(-1)?.cells.length;
  }
  const gapped = ({ cells }: Row) => cells.some((cell, at) => cell === '' && at > 0 && !!cells[at + 1]);
  return tab.data.some(gapped) && (!tab.even || (names > 1 && names < tab.data[0].cells.length));
}

function checked(delimiter: string, place: string): string {
  const given = NAMED.get(delimiter) ?? delimiter;
  if (/^[^\d"\r\n.+-]$/.test(given)) return given;
  const cure = 'Give one character, such as ";", or "tab" or "space".';
  throw inputError(`${quoted(given)} cannot be a delimiter. ${cure}`, { place });
}

/** The delimiter that the user gives, the file states, or the rows show. */
export function findDelimiter(file: FormatFile): string {
  const { path } = file;
  const sample = firstLines(file);
  const stated = file.delimiter ?? SEPARATOR_LINE.exec(sample[0] ?? '')?.[1];
  if (stated !== undefined) return checked(stated, path);

  const attempts = CANDIDATES.map((delimiter) => attempt(sample, delimiter, path));
  const [, tab, comma, , space] = attempts;
  const splitting = attempts.filter(({ splits, data }) => splits > 0 && 2 * splits >= data.length);
  const best = splitting.toSorted((a, b) => b.digits - a.digits)[0];
  if (!best || best.digits < tab.digits / 2) {
    // Several names above single numbers: the rows are short, and are reported so.
    return (
      attempts.find((one) => one !== space && (namesAbove(one)?.cells.length ?? 0) > 1)?.delimiter ?? NONE
    );
  }
  if ((best === tab || best === space) && splitting.includes(tab)) return tabsAlign(tab, space) ? ' ' : '\t';
  if (best === comma && tab.splits === 0 && tab.digits >= comma.digits) {
    return commaSeparates(comma, file) ? ',' : NONE;
  }
  return best.delimiter;
}
