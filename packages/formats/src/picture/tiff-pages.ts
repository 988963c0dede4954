// A TIFF file is a chain of directories (IFDs), one for each page: a count, that many tagged fields, and where the next one is.
import { ascii, readNumbers, viewOf } from '../binary.js';
import { damaged } from '../errors.js';
import { checkLimit } from '../limits.js';

/** The fields of one page. */
export interface Page {
  numbers(tag: number): Float64Array;
  /** The first number of a field, or its default. */
  number(tag: number, otherwise: number): number;
  text(tag: number): string;
}

const TYPES: Partial<Record<number, string>> = {
  1: 'u1',
  2: 'u1',
  3: 'u2',
  4: 'u4',
  8: 'i2',
  9: 'i4',
  16: 'u8',
};

/** The pages of a TIFF or a BigTIFF file, whose counts and offsets have eight bytes. */
export function listPages(bytes: Uint8Array, littleEndian: boolean, place: string): Page[] {
  const view = viewOf(bytes);
  const word = view.getUint16(2, littleEndian) === 43 ? 8 : 4;
  const whole = (at: number, size: number) =>
    size === 8
      ? Number(view.getBigUint64(at, littleEndian))
      : size === 4
        ? view.getUint32(at, littleEndian)
        : view.getUint16(at, littleEndian);
  const [countSize, fieldSize] = word === 8 ? [8, 20] : [2, 12];
  const pages: Page[] = [];
  const seen = new Set<number>();
  for (let start = whole(word, word); start !== 0; ) {
    if (seen.has(start)) throw damaged(place, 'its pages run in a circle');
    checkLimit('parts', seen.add(start).size, 'The file has at least', place);
    const fields = new Map<number, number>();
    const end = start + countSize + fieldSize * whole(start, countSize);
    for (let at = start + countSize; at < end; at += fieldSize) fields.set(whole(at, 2), at);
    function numbers(tag: number): Float64Array {
      const at = fields.get(tag);
      if (at === undefined) return new Float64Array();
      const type = TYPES[whole(at + 2, 2)];
      const length = whole(at + 4, word) * Number(type?.[1]);
      const from = length > word ? whole(at + 4 + word, word) : at + 4 + word;
      if (!type || length === 0 || from + length > bytes.length)
        throw damaged(place, `its field ${tag} cannot be read`);
      return readNumbers(bytes.subarray(from, from + length), type, littleEndian);
    }
    pages.push({
      numbers,
      number: (tag, otherwise) => numbers(tag)[0] ?? otherwise,
      text: (tag) => ascii(Uint8Array.from(numbers(tag).subarray(0, 10_000))).split('\0')[0],
    });
    start = whole(end, word);
  }
  return pages;
}
