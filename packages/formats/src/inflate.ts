// The platform's own inflater, because it verifies checksums and can be stopped at a limit.

import { damaged } from './errors.js';
import { checkLimit } from './limits.js';

/** The unpacked stream in pieces. Its checksum is verified only if it is read to the end. */
async function* inflated(packed: Uint8Array, format: 'deflate' | 'gzip', place: string) {
  const input = new Blob([new Uint8Array(packed)]).stream();
  const reader = input.pipeThrough<Uint8Array>(new DecompressionStream(format)).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    throw damaged(place, 'its compressed data cannot be unpacked, or fail their checksum');
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** The first `size` bytes of a zlib stream, or all that it has. With `whole` it may not have more. */
export async function inflate(packed: Uint8Array, size: number, whole: boolean, place: string) {
  const bytes = new Uint8Array(size);
  let filled = 0;
  for await (const piece of inflated(packed, 'deflate', place)) {
    bytes.set(piece.subarray(0, size - filled), filled);
    filled += piece.length;
    if (whole && filled > size) throw damaged(place, 'its compressed data are longer than it says');
    if (!whole && filled >= size) break;
  }
  return bytes.subarray(0, filled);
}

/** Pieces laid end to end. */
export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** The file inside a gzip file. It is unpacked twice, so that its size is known before the memory is taken. */
export async function gunzip(
  packed: Uint8Array,
  path: string,
  checkpoint?: () => unknown,
): Promise<Uint8Array> {
  let size = 0;
  for await (const piece of inflated(packed, 'gzip', path)) {
    size += piece.length;
    checkLimit('unpacked', size, 'The file unpacks to at least', path);
    await checkpoint?.();
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for await (const piece of inflated(packed, 'gzip', path)) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
