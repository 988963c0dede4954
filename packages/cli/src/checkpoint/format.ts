// Lines of JSON: a header that identifies the study, then one outcome per line. A line counts once its newline is written.

import { fileURLToPath } from 'node:url';
import { inputError, isRecord, VERSION } from '@wellposed/core';
import { type Outcome, outcomeSchema, type StudyIdentity } from '@wellposed/studies';
import { codeDigest, digest, loadedCode } from '../code-digest.js';
import { resolveModule } from '../resolve-module.js';

/** The SHA-256 of all that a study's rows depend on. It is null for what cannot be read: the runs then give the reason. */
interface Digests {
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

async function digestsOf({ text, files, modules, directory }: StudyIdentity): Promise<Digests> {
  return {
    study: digest(text),
    files: await digestEach(Object.keys(files), (name) => files[name]().then(digest, () => null)),
    plugins: await digestEach(modules, (name) => moduleDigest(name, directory)),
  };
}

const FORMAT = 'wellposed-checkpoint';
const FORMAT_VERSION = 1;

interface Header extends Digests {
  readonly format: typeof FORMAT;
  readonly version: typeof FORMAT_VERSION;
  /** The release that began the file. Any later one may go on with it. */
  readonly wellposed: string;
}

export async function headerOf(study: StudyIdentity): Promise<Header> {
  return { format: FORMAT, version: FORMAT_VERSION, wellposed: VERSION, ...(await digestsOf(study)) };
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** The outcomes in a checkpoint's text. With none there is nothing to lose, so any study may start it afresh. */
export function outcomesIn(
  text: string,
  expected: Header,
  path: string,
  notify: (message: string) => void,
): Outcome[] {
  const refusal = (code: string, reason: string, place = path) => inputError(reason, { place, code });
  const opening = `{"format":"${FORMAT}"`;
  if (!opening.startsWith(text.slice(0, opening.length)))
    throw refusal('not-a-checkpoint', 'this file is not a checkpoint. Name a file that does not exist yet.');
  const [first, ...lines] = text.split('\n').slice(0, -1);
  if (lines.length === 0) return [];

  const afresh = 'delete this checkpoint to start afresh, or name another with --checkpoint.';
  const header = parsed(first);
  if (isRecord(header) && header.version !== FORMAT_VERSION)
    throw refusal(
      'unknown-version',
      `this checkpoint has version ${header.version}, not ${FORMAT_VERSION}. Resume with the Wellposed that wrote it, ${afresh}`,
    );
  if (!isRecord(header) || !isRecord(header.files) || !isRecord(header.plugins))
    throw refusal('checkpoint-damaged', `this line is damaged. Restore it, ${afresh}`, `${path}, line 1`);
  if (header.study !== expected.study)
    throw refusal(
      'different-study',
      `this checkpoint is of a different study. Resume with the same file and --set flags, ${afresh}`,
    );
  const { files } = header;
  // A module is known by its code alone, so it may be moved.
  const code = Object.values(header.plugins);
  const changed =
    Object.keys(expected.files).find((file) => files[file] !== expected.files[file]) ??
    Object.keys(expected.plugins).find((module) => !code.includes(expected.plugins[module]));
  if (changed)
    throw refusal(
      'different-study',
      `${changed} has changed since this checkpoint was written. Restore it, ${afresh}`,
    );

  if (header.wellposed !== expected.wellposed)
    notify(
      `Warning: ${path} was begun by Wellposed ${header.wellposed}, and this is ${expected.wellposed}, whose figures may ` +
        `differ. For rows that all come from one release, ${afresh}`,
    );

  return lines.map((line, index) => {
    const outcome = parsed(line);
    // The schema's own copy would have its keys in another order.
    if (outcomeSchema.safeParse(outcome).success) return outcome as Outcome;
    throw refusal(
      'checkpoint-damaged',
      'this line is damaged. Delete it, and its run is done again.',
      `${path}, line ${index + 2}`,
    );
  });
}
