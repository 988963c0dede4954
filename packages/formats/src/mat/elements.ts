// A v5 .mat file is a chain of elements: a type, a length in bytes, then the data, padded to eight bytes.
// Up to four bytes of data may share eight bytes with a shortened type and length.
import { viewOf } from '../binary.js';
import { damaged } from '../errors.js';
import { inflate } from '../inflate.js';
import { checkLimit } from '../limits.js';

/** A tagged run of bytes. */
export interface Element {
  readonly type: number;
  readonly data: Uint8Array;
}

const MATRIX = 14;
const COMPRESSED = 15;

/** The elements that follow one another in these bytes. */
export function* elements(bytes: Uint8Array, littleEndian: boolean, place: string): Generator<Element> {
  const view = viewOf(bytes);
  for (let at = 0; at + 8 <= bytes.length; ) {
    const word = view.getUint32(at, littleEndian);
    const small = word >>> 16 !== 0;
    const type = word & 0xffff;
    const [start, length] = small ? [at + 4, word >>> 16] : [at + 8, view.getUint32(at + 4, littleEndian)];
    if (start + length > bytes.length) throw damaged(place, 'a variable runs past its end');
    yield { type, data: bytes.subarray(start, start + length) };
    at = type === COMPRESSED ? start + length : at + 8 * Math.ceil((start + length - at) / 8);
  }
}

/** Enough for the flags, the shape and the name of a variable. */
const OPENING_BYTES = 4096;

/** The opening of a variable, and a way to get all of it: only what is chosen is unpacked. */
export async function unpack({ type, data }: Element, littleEndian: boolean, place: string) {
  if (type === MATRIX) return { opening: data, whole: async () => data };
  if (type !== COMPRESSED) throw damaged(place, `it has an element of unknown type ${type}`);
  const opening = await inflate(data, OPENING_BYTES, false, place);
  const misfit = () => damaged(place, 'a compressed variable has the wrong length');
  if (opening.length < 8) throw misfit();
  const size = 8 + viewOf(opening).getUint32(4, littleEndian);
  return {
    opening: opening.subarray(8),
    async whole() {
      checkLimit('unpacked', size, 'The variable unpacks to', place);
      const bytes = await inflate(data, size, true, place);
      if (bytes.length < size) throw misfit();
      return bytes.subarray(8);
    },
  };
}
