import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';

/** The digest that each module had when this process imported it, by its file. Node never reads a module again. */
export const loadedCode = new Map<string, string>();

/** A path after `from`, `import` or `require`. One that stands in a comment only adds a file to the digest. */
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.\.?(?:\/[^"'`\n]*)?)["'`]/g;

export const digest = (content: string | Uint8Array) => createHash('sha256').update(content).digest('hex');

/** The digest of a file with all that it imports by a relative path, however indirectly. */
export async function codeDigest(entry: string): Promise<string> {
  const parts: string[] = [];
  // The loop also visits what is added to the set on the way, each path once.
  const paths = new Set([entry]);
  for (const path of paths) {
    const source = await readFile(path, 'utf8').catch(() => undefined);
    if (source === undefined) continue;
    parts.push(digest(source));
    for (const [, specifier] of source.matchAll(RELATIVE_IMPORT)) {
      const target = resolve(dirname(path), specifier);
      // CommonJS completes a name in these ways.
      paths.add(target).add(`${target}.js`).add(`${target}.json`).add(join(target, 'index.js'));
    }
  }
  return digest(parts.join());
}
