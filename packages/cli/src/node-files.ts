import { readFile, stat } from 'node:fs/promises';
import { type Files, inputError, messageOf } from '@wellposed/core';
import { createFiles } from '@wellposed/formats';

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
    return readFile(path).catch(unreadable(path));
  },
});
