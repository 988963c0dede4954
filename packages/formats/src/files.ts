import {
  type Files,
  type FormatFile,
  inputError,
  isWellposedError,
  type ReadOptions,
  suggest,
} from '@wellposed/kit';
import { asArray } from './block.js';
import { readBlock } from './detect.js';
import { checkLimit } from './limits.js';
import { asTable } from './table.js';
import { decode, markedEncoding } from './text/decode.js';

/** Where bytes come from. It throws its own error for a file that is missing. */
export interface FileSource {
  size(path: string): Promise<number>;
  /** The caller keeps the bytes: an array read from them may share their memory. */
  read(path: string): Promise<Uint8Array>;
}

/** The readers of every supported format, over a source of bytes. */
export function createFiles(source: FileSource): Files {
  async function load(path: string, limit: 'file' | 'text') {
    checkLimit(limit, await source.size(path), 'The file has', path);
    return source.read(path);
  }
  async function open(path: string, as: FormatFile['as'], options?: ReadOptions): Promise<FormatFile> {
    let bytes = await load(path, 'file');
    if (bytes[0] === 0x1f && bytes[1] === 0x8b)
      bytes = await (await import('./gzip.js')).gunzip(bytes, path, options?.checkpoint);
    return {
      ...options,
      ...{ path, as, bytes },
      opening: new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, 8192)),
      text: () => decode(bytes, path),
      beside: (name) =>
        open(
          path.replace(/[^\\/]*$/, () => name),
          as,
          options,
        ).catch((error: unknown) => {
          if (isWellposedError(error) && error.code === 'unreadable-file') return undefined;
          throw error;
        }),
    };
  }
  return {
    bytes: (path) => load(path, 'file'),
    text: async (path) => decode(await load(path, 'text'), path),
    table: async (path, options) => asTable(await readBlock(await open(path, 'table', options)), path),
    array: async (path, options) =>
      asArray(await readBlock(await open(path, 'array', options)), path, options),
  };
}

/** Files held in memory, by name: for browsers and tests. */
export function memoryFiles(contents: Record<string, string | Uint8Array>): Files {
  const plain = (path: string) => path.replace(/^(\.\/)+/, '');
  const held = new Map(
    Object.entries(contents).map(([path, content]) => [
      plain(path),
      typeof content === 'string' ? new TextEncoder().encode(content) : content,
    ]),
  );
  function find(path: string) {
    const bytes = held.get(plain(path));
    if (bytes) return bytes;
    throw inputError(`There is no such file. ${suggest(path, [...held.keys()])}`, {
      place: path,
      code: 'unreadable-file',
    });
  }
  // Each read is a copy, so that writing to an array cannot change the file.
  return createFiles({
    size: async (path) => find(path).length,
    read: async (path) => new Uint8Array(find(path)),
  });
}
