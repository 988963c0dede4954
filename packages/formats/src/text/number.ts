/** How a file writes its numbers. */
export interface Notation {
  readonly decimal: '.' | ',';
  /** Whether the other mark may separate thousands. */
  readonly grouped: boolean;
}

/** A decimal point and no thousands separator, as programs write. */
export const PLAIN_POINT: Notation = { decimal: '.', grouped: false };

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const COMMA = /^[+-]?(?:\d+|\d*,\d+)(?:[eE][+-]?\d+)?$/;
const SPACED = /^[+-]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d+)?$/;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/,
};

/** Longer cells are numbers only if plainly so, which keeps whole lines from being searched. */
const LONGEST_UNUSUAL = 64;

function strict(text: string, decimal: '.' | ','): number {
  if (decimal === '.') return PLAIN.test(text) ? Number(text) : Number.NaN;
  return COMMA.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
}

/** The number that a cell spells, or NaN. Takes `1.0D-03`, Fortran's `1.0-100`, `−1` and `1 234.5`. */
export function parseNumber(cell: string, { decimal, grouped }: Notation): number {
  const value = strict(cell, decimal);
  if (!Number.isNaN(value) || cell.length > LONGEST_UNUSUAL || !/\p{Nd}/u.test(cell)) return value;
  // Normalizing would turn 10² into 102.
  if (/\p{No}/u.test(cell)) return Number.NaN;
  let text = cell
    .normalize('NFKC')
    .replace(/[−–‐‒]/g, '-')
    .replace(/[\u200b-\u200f\ufeff]/g, '')
    .trim()
    .replace(/(?<=[\d.])[dD](?=[+-]?\d+$)|(?<=[.,]\d{2,30})(?=[+-]\d{3}$)/, 'e');
  if (SPACED.test(text)) text = text.replace(/[\s'’]/g, '');
  else if (grouped && GROUPED[decimal].test(text)) text = text.replaceAll(decimal === '.' ? ',' : '.', '');
  return strict(text, decimal);
}

/** Whether a cell is a number with this decimal mark, thousands separators allowed. */
export function fits(cell: string, decimal: '.' | ','): boolean {
  return !Number.isNaN(parseNumber(cell, { decimal, grouped: true }));
}

/** Whether a cell is a number in any notation. */
export function isNumber(cell: string): boolean {
  return fits(cell, '.') || fits(cell, ',');
}

const PART = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?|nan`;
const COMPLEX = new RegExp(`^(?:([+-]?(?:${PART}))(?=[+-]))?(\\+?-?)(${PART})?\\*?(?:[ijI]|im)$`, 'i');
const PAIR = /^\(([^,()]+),([^,()]+)\)$/;

/** The parts of `1.5-2i`, numpy's `(1.5-2j)`, Fortran's `(1.5,-2)`, `2i` or `-i`. */
export function parseComplex(cell: string): readonly [real: number, imag: number] | undefined {
  if (cell.length > 2 * LONGEST_UNUSUAL || !/[ijIJm)]$/.test(cell)) return undefined;
  const text = cell.replace(/(?<![\d.]) +| +(?![\d.])/g, '').replaceAll('−', '-');
  const pair = PAIR.exec(text)
    ?.slice(1)
    .map((part) => parseNumber(part, PLAIN_POINT));
  if (pair) return pair.some(Number.isNaN) ? undefined : [pair[0], pair[1]];
  const found = COMPLEX.exec(text.replace(/^\((.*)\)$/, '$1'));
  if (!found) return undefined;
  const [real, imag] = [found[1] ?? '0', found[3] ?? '1'].map((part) => Number(part.replace(',', '.')));
  return [real, found[2].endsWith('-') ? 0 - imag : imag];
}
