// A FITS file is a chain of header and data units (HDUs): 80-character cards up to END, then the data, each padded to 2880 bytes.
import { ascii } from '../binary.js';
import { damaged } from '../errors.js';
import { checkLimit } from '../limits.js';
import { PLAIN_POINT, parseNumber } from '../text/number.js';

/** A header with its data. */
export interface Hdu {
  readonly cards: ReadonlyMap<string, string | number>;
  /** The lengths of the axes, slowest first. */
  readonly shape: readonly number[];
  readonly data: Uint8Array;
}

const [CARD, RECORD] = [80, 2880];
const padded = (size: number) => RECORD * Math.ceil(size / RECORD);

function readField(field: string): string | number {
  const text = /^\s*'((?:[^']|'')*)'/.exec(field)?.[1];
  if (text !== undefined) return text.replaceAll("''", "'").trim();
  const word = field.split('/')[0].trim();
  const number = parseNumber(word, PLAIN_POINT);
  return Number.isFinite(number) ? number : word;
}

/** The number on a card, or its default. */
export function numberOn(
  { cards }: Pick<Hdu, 'cards'>,
  key: string,
  otherwise: number,
  place: string,
): number {
  const value = cards.get(key) ?? otherwise;
  if (typeof value === 'string') throw damaged(place, `its card ${key} holds no number`);
  return value;
}

/** The sum of the 32-bit words in ones' complement, which the card DATASUM states. */
function checksum(bytes: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at++) sum = (sum + bytes[at] * 2 ** (24 - 8 * (at % 4))) % 0xffffffff;
  return sum;
}

/** Refuses data that fail the checksum in their header. */
export function verify({ cards, data }: Hdu, place: string): void {
  const stated = Number.parseInt(String(cards.get('DATASUM')), 10);
  if (stated > 0 && stated % 0xffffffff !== checksum(data))
    throw damaged(place, 'its data fail their checksum');
}

/** The HDUs of a file. What follows the last is passed over. */
export function listHdus(bytes: Uint8Array, place: string): Hdu[] {
  const hdus: Hdu[] = [];
  for (let start = 0; start === 0 || ascii(bytes.subarray(start, start + 8)) === 'XTENSION'; ) {
    const cards = new Map<string, string | number>();
    let at = start;
    for (let card = ''; !/^END *$/.test(card); at += CARD) {
      card = ascii(bytes.subarray(at, at + CARD));
      if (card.length < CARD || card.includes('\0')) throw damaged(place, 'a header has no end');
      if (
        /^.{0,9}[^ -~]|^(?:B(?:ZERO|SCALE|LANK)|T(?:ZERO|SCAL)\d+) +[^= ]/s.test(card) &&
        !/^(?:COMMENT|HISTORY| {7}) /.test(card)
      )
        throw damaged(place, 'a card of its header is broken');
      const [, key, field] =
        /^(?:HIERARCH ([^=]+)=|(.{8})=)(.*)/s.exec(card)?.filter((part) => part !== undefined) ?? [];
      if (key) cards.set(key.trim(), readField(field));
    }
    const number = (key: string, otherwise = Number.NaN) => numberOn({ cards }, key, otherwise, place);
    checkLimit('axes', number('NAXIS') || 0, 'The array has', place);
    const shape = Array.from({ length: number('NAXIS') }, (_, axis) => number(`NAXIS${axis + 1}`)).reverse();
    const count = shape.reduce((product, length) => product * length, Math.sign(number('NAXIS')));
    const size = (Math.abs(number('BITPIX')) / 8) * number('GCOUNT', 1) * (count + number('PCOUNT', 0));
    const from = start + padded(at - start);
    if (!(Number.isInteger(size) && size >= 0)) throw damaged(place, 'a header lacks the type or the shape');
    if (from + size > bytes.length) throw damaged(place, 'its data run past the end');
    checkLimit(
      'parts',
      hdus.push({ cards, shape, data: bytes.subarray(from, from + size) }),
      'The file has at least',
      place,
    );
    start = from + padded(size);
  }
  return hdus;
}
