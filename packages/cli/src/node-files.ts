import { open, stat } from 'node:fs/promises';
import { type Files, inputError, messageOf } from '@wellposed/core';
import { createFiles } from '@wellposed/formats';
import { acceleratedBytes } from '@wellposed/numerics';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. A path in a pipeline file is relative to that file.',
  ENOTDIR: 'there is no such file. A path in a pipeline file is relative to that file.',
  EISDIR: 'this is a folder. Name a file in it.',
  EACCES: 'permission to read this file is denied. Change its permissions.',
};

function unreadable(path: string) {
  return (cause: NodeJS.ErrnoException): never => {
    const reason = CAUSES[cause.code ?? ''] ?? `this file cannot be read: ${messageOf(cause)}.`;
    throw inputError(reason, { place: path, code: 'unreadable-file', cause });
  };
}

/** Node's `readFile` goes back to the event loop after every half megabyte, which makes a large matrix slow to load. */
async function readWhole(path: string): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    if (size < 2 ** 20) return await file.readFile();
    const bytes = (path.endsWith('.npy') && acceleratedBytes(size)) || Buffer.allocUnsafeSlow(size);
    /** Reads up to some place, and gives the place that it reached. */
    const fill = async (from: number, to: number): Promise<number> => {
      const { bytesRead } = await file.read(bytes, from, Math.min(to - from, 2 ** 30), from);
      return bytesRead === 0 || from + bytesRead === to ? from + bytesRead : fill(from + bytesRead, to);
    };
    // Most of the time goes into first touching the memory, which two threads do side by side.
    const half = Math.floor(size / 2);
    const [middle, end] = await Promise.all([fill(0, half), fill(half, size)]);
    return bytes.subarray(0, middle < half ? middle : end);
  } finally {
    await file.close();
  }
}

const watchers = new Set<Set<string>>();

/** Adds to `paths` each file that `nodeFiles` reads until some work has ended. */
export function noteReads<Value>(paths: Set<string>, work: Promise<Value>): Promise<Value> {
  watchers.add(paths);
  return work.finally(() => watchers.delete(paths));
}

/** The `files` service on the local file system. */
export const nodeFiles: Files = createFiles({
  size: async (path) => (await stat(path).catch(unreadable(path))).size,
  read(path) {
    for (const paths of watchers) paths.add(path);
    return readWhole(path).catch(unreadable(path));
  },
});
