// .npy: six bytes of signature, two of version, the header's length, a Python dictionary, then the values.
import { inputError } from '@wellposed/kit';
import { ascii, viewOf } from '../binary.js';
import { damaged } from '../errors.js';

/** A member of each record of a structured array. Padding has no name. */
export interface Field {
  readonly name: string;
  readonly descriptor: string;
}

/** What a .npy file says of its values. */
export interface Header {
  /** A type such as `<f8`, or the fields of a record. */
  readonly type: string | readonly Field[];
  readonly columnMajor: boolean;
  readonly shape: readonly number[];
  /** All that follows the header. */
  readonly data: Uint8Array;
}

const MOST_HEADER_BYTES = 1 << 20;
const FIELD = /\(\s*u?(['"])((?:(?!\1)[^\\])*)\1\s*,\s*['"]([^'"]*)['"]\s*\)/g;

/** The fields in a list of them, unless one is nested or is an array itself. */
function fieldsOf(list: string): Field[] | undefined {
  if (!/^[\s,]*$/.test(list.replace(FIELD, ''))) return undefined;
  return Array.from(list.matchAll(FIELD), ([, , name, descriptor]) => ({ name, descriptor }));
}

/** Reads the header of version 1, 2 or 3. */
export function readHeader(bytes: Uint8Array, place: string): Header {
  if (bytes.length < 12) throw damaged(place, 'it ends inside its header');
  const version = bytes[6];
  if (version < 1 || version > 3) {
    throw inputError(`.npy version ${version} is unknown. Save it as version 1, 2 or 3.`, { place });
  }
  const view = viewOf(bytes);
  const [start, length] = version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (start + length > bytes.length) throw damaged(place, 'it ends inside its header');
  if (length > MOST_HEADER_BYTES) {
    throw inputError('The records have too many fields. Save a plain 2-D array.', { place });
  }
  const header = bytes.subarray(start, start + length);
  // Latin-1 before version 3, and UTF-8 in it.
  const text = version === 3 ? new TextDecoder().decode(header) : ascii(header);
  const type = /['"]descr['"]\s*:\s*(?:['"]([^'"]*)['"]|\[(.*)\])/s.exec(text);
  const order = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(text);
  const shape = /['"]shape['"]\s*:\s*\(([\d\sL,]*)\)/.exec(text);
  if (!type || !order || !shape) throw damaged(place, 'its header lacks the type, order or shape');
  return {
    type: type[1] ?? fieldsOf(type[2]) ?? 'nested record',
    columnMajor: order[1] === 'True',
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    data: bytes.subarray(start + length),
  };
}
