import { createHash } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Content } from './kinds.js';
import type { Terminal } from './terminal.js';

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
