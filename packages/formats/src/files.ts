import {
  type Files,
  type FormatFile,
  inputError,
  isWellposedError,
  type ReadOptions,
  suggest,
} from '@wellposed/kit';
import { asArray, asSparse } from './block.js';
import { formatOf, readBlock } from './detect.js';
import { quoted } from './errors.js';
import { checkLimit } from './limits.js';
import { asTable } from './table.js';
import { decode, markedEncoding } from './text/decode.js';

/** Where bytes come from. It throws its own error for a file that is missing. */
export interface FileSource {
  size(path: string): Promise<number>;
  /** The caller keeps the bytes: an array read from them may share their memory. */
  read(path: string): Promise<Uint8Array>;
}

function ifAbsent(error: unknown): undefined {
  if (isWellposedError(error) && error.code === 'unreadable-file') return undefined;
  throw error;
}

const MAY_BE_SPARSE = ['matrix-market', 'npz', 'mat', 'hdf5'];
/** Such a file is not read twice to find that it is dense. */
const NAMED_AS_DENSE = /\.(npy|csv|tsv|xlsx|json)(\.gz)?$/i;

/** The readers of every supported format, over a source of bytes. */
export function createFiles(source: FileSource): Files {
  async function load(path: string, limit: 'file' | 'text') {
    checkLimit(limit, await source.size(path), 'The file has', path);
    return source.read(path);
  }
  async function open(
    path: string,
    as: FormatFile['as'],
    options?: ReadOptions,
    opened?: Set<string>,
  ): Promise<FormatFile> {
    let bytes = await load(path, 'file');
    if (bytes[0] === 0x1f && bytes[1] === 0x8b)
      bytes = await (await import('./inflate.js')).gunzip(bytes, path, options?.checkpoint);
    return {
      ...options,
      ...{ path, as, bytes },
      opening: new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, 8192)),
      text: () => decode(bytes, path),
      async beside(name) {
        // A name may come from the file itself, which must not lead elsewhere.
        if (/[\\/]/.test(name))
          throw inputError(
            `${quoted(name)} is not the name of a file beside this one. Leave out its folder.`,
            { place: path },
          );
        const other = path.replace(/[^\\/]*$/, () => name);
        const file = await open(other, as, options, opened).catch(ifAbsent);
        if (file) opened?.add(other);
        return file;
      },
    };
  }
  return {
    bytes: (path) => load(path, 'file'),
    text: async (path) => decode(await load(path, 'text'), path),
    table: async (path, options) => asTable(await readBlock(await open(path, 'table', options)), path),
    array: async (path, options) =>
      asArray(await readBlock(await open(path, 'array', options)), path, options),
    async sparse(path, options) {
      if (NAMED_AS_DENSE.test(path)) return undefined;
      // A service that wraps these may know a file that they do not.
      const file = await open(path, 'array', options).catch(ifAbsent);
      if (!file) return undefined;
      const format = await formatOf(file);
      return MAY_BE_SPARSE.includes(format.id) ? asSparse(await readBlock(file, format), path) : undefined;
    },
    async companions(path, options) {
      const opened = new Set<string>();
      try {
        const file = await open(path, 'table', { ...options, warn: undefined }, opened);
        const format = await formatOf(file);
        // The built-in formats have opened theirs by now.
        if (file.formats?.includes(format)) await readBlock(file, format);
      } catch (error) {
        if (!isWellposedError(error)) throw error;
      }
      return [...opened];
    },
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
