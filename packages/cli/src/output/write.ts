import { createHash } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { inputError, isRecord, messageOf } from '@wellposed/core';
import type { Terminal } from './terminal.js';

/** What a file holds: text, bytes, or chunks of them. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

/**
 * Writes a file under a temporary name and then renames it, so that it is whole or untouched. `beforeRenaming` is
 * given the SHA-256 of the content.
 */
export async function writeWhole(
  path: string,
  content: Content,
  { signal, discardAtExit }: Terminal,
  beforeRenaming?: (digest: string) => Promise<unknown>,
): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const hash = createHash('sha256');
  function* hashed() {
    for (const chunk of typeof content === 'string' || content instanceof Uint8Array ? [content] : content) {
      hash.update(chunk);
      yield chunk;
    }
  }
  discardAtExit?.(draft);
  try {
    await writeFile(draft, hashed(), { signal, flush: true });
    await beforeRenaming?.(hash.digest('hex'));
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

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
