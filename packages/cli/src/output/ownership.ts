// Whose the files in an output folder are. Its record lists what was written there, as `sha256sum` would, so a file
// that was edited since counts as the user's.

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { appendFile, lstat, readFile, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';

export const RESULT = 'result.json';
const RECORD = '.wellposed-files';

/**
 * What stands at a name: nothing, a file that the run reads, one that Wellposed wrote, or anything else. `presumed`
 * is a file beside a result that has no record, such as one of release 0.1.0. It may be replaced, but not deleted.
 */
export type Owner = 'nobody' | 'input' | 'own' | 'presumed' | 'user';

const absent = () => undefined;

async function recordedIn(folder: string): Promise<string[]> {
  const record = await readFile(join(folder, RECORD), 'utf8').catch(() => '');
  return record.split('\n').filter(Boolean);
}

const lineOf = (name: string, digest: string) => `${digest}  ${name}`;

/** Adds a file to the record. */
export const record = (folder: string, name: string, digest: string): Promise<void> =>
  appendFile(join(folder, RECORD), `${lineOf(name, digest)}\n`);

/** Takes out of the record all that it says of some names, but for the last digest of the result. */
export async function forget(folder: string, names: readonly string[]): Promise<void> {
  const lines = await recordedIn(folder);
  const nameIn = (line: string) => line.slice(line.indexOf('  ') + 2);
  const result = lines.findLast((line) => nameIn(line) === RESULT);
  const kept = new Set(lines.filter((line) => line === result || !names.includes(nameIn(line))));
  await writeFile(join(folder, RECORD), [...kept].map((line) => `${line}\n`).join(''));
}

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk);
  return hash.digest('hex');
}

/** What is the same for every path to one file, through links of either kind. */
async function identityOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(absent);
  return found?.ino ? `${found.dev}:${found.ino}` : resolve(path);
}

async function holdsResult(path: string): Promise<boolean> {
  if (!(await stat(path).catch(absent))?.isFile()) return false;
  return /^\{"version":\d+,"(?:status|runs)"/.test(
    await text(createReadStream(path, { end: 40 })).catch(() => ''),
  );
}

/** The owner of each of some names in a folder, for a run that reads `inputs`. */
export async function ownersOf(
  folder: string,
  names: readonly string[],
  inputs: Iterable<string>,
): Promise<Map<string, Owner>> {
  const read = new Set(await Promise.all([...inputs].map(identityOf)));
  const recorded = await recordedIn(folder);
  const isUnrecorded = recorded.length === 0 && (await holdsResult(join(folder, RESULT)));
  async function ownerOf(name: string): Promise<Owner> {
    const path = join(folder, name);
    if (read.has(await identityOf(path))) return 'input';
    if (!(await lstat(path).catch(absent))) return 'nobody';
    const found = await stat(path).catch(absent);
    if (!found?.isFile()) return 'user';
    if (isUnrecorded || found.size === 0) return 'presumed';
    return recorded.includes(lineOf(name, await digestOf(path).catch(() => ''))) ? 'own' : 'user';
  }
  return new Map(await Promise.all(names.map(async (name) => [name, await ownerOf(name)] as const)));
}
