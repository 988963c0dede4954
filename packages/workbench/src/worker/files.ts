import { type Files, inputError } from '@wellposed/core';
import { createFiles } from '@wellposed/formats';
import type { Project } from '../protocol.js';

/** The `files` service on a project's files. Each that is opened is added to `read`. */
export function filesOf({ files }: Project, read = new Set<string>()): Files {
  function find(path: string): Blob {
    const file = files.get(path);
    if (!file)
      throw inputError('this file has not been given. Drop it on the page.', {
        place: path,
        code: 'unreadable-file',
      });
    read.add(path);
    return file;
  }
  return createFiles({
    size: async (path) => find(path).size,
    read: async (path) => new Uint8Array(await find(path).arrayBuffer()),
  });
}
