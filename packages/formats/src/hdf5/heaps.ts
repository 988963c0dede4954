// HDF5 keeps text of any length in global heaps: `GCOL`, a size, then objects that each have a number and a size. They have
// no checksum, and on an object of no size the library loops for ever, so they are walked here first.
import { ascii, viewOf } from '../binary.js';
import { damaged } from '../errors.js';

const [SIGNATURE, HEADER_BYTES, LEAST_BYTES] = ['GCOL\x01', 16, 4096];

/** Refuses a file with a heap whose objects do not add up to its size. */
export function checkHeaps(bytes: Uint8Array, place: string): void {
  const view = viewOf(bytes);
  const sizeAt = (at: number) => Number(view.getBigUint64(at + 8, true));
  const letter = SIGNATURE.charCodeAt(0);
  for (let start = bytes.indexOf(letter); start >= 0; start = bytes.indexOf(letter, start + 1)) {
    if (bytes[start + 1] !== SIGNATURE.charCodeAt(1) || ascii(bytes.subarray(start, start + 5)) !== SIGNATURE)
      continue;
    // Those letters may stand in the data by chance, and then no likely size follows.
    if (start + LEAST_BYTES > bytes.length) continue;
    const end = start + view.getUint32(start + 8, true);
    if (end > bytes.length) continue;
    for (let at = start + HEADER_BYTES; at + HEADER_BYTES <= end; ) {
      // Object 0 is the free space, and its size counts its header.
      const size = view.getUint16(at, true) === 0 ? sizeAt(at) : HEADER_BYTES + 8 * Math.ceil(sizeAt(at) / 8);
      at += size;
      if (size < HEADER_BYTES || at > end) throw damaged(place, 'a heap of its HDF5 structure is broken');
    }
  }
}
