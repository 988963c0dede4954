// A zip archive ends with a directory of its parts. That is read here, because fflate keeps the checksums to itself.
import { inflateSync } from 'fflate';
import { viewOf } from './binary.js';
import { damaged, guarded } from './errors.js';
import { checkLimit } from './limits.js';

/** A file in a zip archive, with the size that it declares for itself unpacked. */
export interface ZipPart {
  readonly name: string;
  readonly size: number;
  /** Its content, verified. The caller checks its size first. */
  unpack(): Uint8Array;
}

const SIGNATURE = { end: 0x06054b50, locator64: 0x07064b50, entry: 0x02014b50 };
const BROKEN = 'its zip archive cannot be unpacked';

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function readDirectory(bytes: Uint8Array, place: string): ZipPart[] {
  const view = viewOf(bytes);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== SIGNATURE.end) end--;
  const end64 = end >= 20 && u32(end - 20) === SIGNATURE.locator64 ? u64(end - 12) : undefined;
  let [count, next] =
    end64 === undefined ? [u16(end + 10), u32(end + 16)] : [u64(end64 + 32), u64(end64 + 48)];
  checkLimit('parts', count, 'The archive has', place);

  const parts = Array.from({ length: count }, (): ZipPart => {
    const at = next;
    if (u32(at) !== SIGNATURE.entry) throw damaged(place, BROKEN);
    const stated = bytes.subarray(at + 46, at + 46 + u16(at + 28));
    const name = new TextDecoder().decode(stated);
    let extra = at + 46 + stated.length;
    next = extra + u16(at + 30) + u16(at + 32);
    // A number too large for its field stands in the extra field of type 1.
    const [size, packedSize, start] = [24, 20, 42].map((field, index, fields) => {
      if (u32(at + field) !== 0xffffffff) return u32(at + field);
      while (u16(extra) !== 1) extra += 4 + u16(extra + 2);
      return u64(
        extra + 4 + 8 * fields.slice(0, index).filter((other) => u32(at + other) === 0xffffffff).length,
      );
    });
    // The name is outside the checksum, and stands again before the part.
    if (stated.some((byte, index) => byte !== bytes[start + 30 + index])) throw damaged(place, BROKEN);
    const unpack = () => {
      const from = start + 30 + u16(start + 26) + u16(start + 28);
      const packed = bytes.subarray(from, from + packedSize);
      const content =
        u16(at + 10) === 0 ? new Uint8Array(packed) : inflateSync(packed, { out: new Uint8Array(size) });
      if (content.length === size && crc32(content) === u32(at + 16)) return content;
      throw damaged(place, `the checksum of its part ${name} is wrong`);
    };
    return { name, size, unpack: () => guarded(place, BROKEN, unpack) };
  });
  if (u32(next) === SIGNATURE.entry) throw damaged(place, BROKEN);
  return parts;
}

/** The parts of an archive. Nothing is unpacked. */
export const listZip = (bytes: Uint8Array, place: string) =>
  guarded(place, BROKEN, () => readDirectory(bytes, place));
