import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { inputError, isRecord, messageOf } from '@wellposed/core';

/** Writes files, by their paths, where nothing stands yet. If one cannot be written, none is left. */
export async function writeNew(files: Readonly<Record<string, string>>): Promise<void> {
  const written: string[] = [];
  for (const [path, text] of Object.entries(files)) {
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text, { flag: 'wx' });
      written.push(path);
    } catch (cause) {
      for (const own of written) await rm(own, { force: true });
      const isTaken = isRecord(cause) && cause.code === 'EEXIST';
      throw inputError(
        `${isTaken ? `${cause.path} exists, and is left as it is` : `${path} cannot be written (${messageOf(cause)})`}. Name another place with --out.`,
        { code: isTaken ? 'output-taken' : 'usage', cause },
      );
    }
  }
}

/** A path as it can be pasted in a shell. */
export const quoted = (path: string) => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);
