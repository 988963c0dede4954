import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StudyIdentity } from '@wellposed/studies';
import { resolveModule } from '../resolve-module.js';

/** The SHA-256 of all that a study's rows depend on. It is null for what cannot be read: the runs then give the reason. */
export interface Digests {
  readonly study: string;
  readonly files: Readonly<Record<string, string | null>>;
  readonly plugins: Readonly<Record<string, string | null>>;
}

/** A path after `from`, `import` or `require`. One that stands in a comment only adds a file to the digest. */
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.\.?(?:\/[^"'`\n]*)?)["'`]/g;

const digest = (content: string | Uint8Array) => createHash('sha256').update(content).digest('hex');

/** The digest of a file with all that it imports by a relative path, however indirectly. */
async function codeDigest(entry: string): Promise<string> {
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

async function digestEach(names: readonly string[], of: (name: string) => Promise<string>) {
  const digests: [string, string | null][] = [];
  for (const name of names) digests.push([name, await of(name).catch(() => null)]);
  return Object.fromEntries(digests);
}

export async function digestsOf({ text, files, modules, directory }: StudyIdentity): Promise<Digests> {
  return {
    study: digest(text),
    files: await digestEach(Object.keys(files), (name) => files[name]().then(digest)),
    plugins: await digestEach(modules, async (name) =>
      codeDigest(fileURLToPath(await resolveModule(name, directory))),
    ),
  };
}
