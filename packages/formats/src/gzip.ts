import { inflated } from './inflate.js';
import { checkLimit } from './limits.js';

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
