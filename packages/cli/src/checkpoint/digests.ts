import { fileURLToPath } from 'node:url';
import { inputError } from '@wellposed/core';
import type { StudyIdentity } from '@wellposed/studies';
import { codeDigest, digest, loadedCode } from '../code-digest.js';
import { resolveModule } from '../resolve-module.js';

/** The SHA-256 of all that a study's rows depend on. It is null for what cannot be read: the runs then give the reason. */
export interface Digests {
  readonly study: string;
  readonly files: Readonly<Record<string, string | null>>;
  readonly plugins: Readonly<Record<string, string | null>>;
}

async function digestEach(names: readonly string[], of: (name: string) => Promise<string | null>) {
  const digests: [string, string | null][] = [];
  for (const name of names) digests.push([name, await of(name)]);
  return Object.fromEntries(digests);
}

async function moduleDigest(name: string, directory: string): Promise<string | null> {
  const path = await resolveModule(name, directory).then(fileURLToPath, () => undefined);
  if (!path) return null;
  const code = await codeDigest(path);
  if (code === (loadedCode.get(path) ?? code)) return code;
  throw inputError(
    `${name} has changed since this process loaded it. Restore it, or start the process again.`,
    {
      code: 'different-study',
    },
  );
}

export async function digestsOf({ text, files, modules, directory }: StudyIdentity): Promise<Digests> {
  return {
    study: digest(text),
    files: await digestEach(Object.keys(files), (name) => files[name]().then(digest, () => null)),
    plugins: await digestEach(modules, (name) => moduleDigest(name, directory)),
  };
}
