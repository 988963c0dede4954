// The folder of `--out`. Its files are planned and checked before the work. Then the result is written first, the files
// of the run before are removed, and the others follow, so that every file there is whole and is of that result.

import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inputError, messageOf } from '@wellposed/core';
import { jsonChunks } from './json.js';
import type { OutputKind } from './kinds.js';
import { forget, ownersOf, RESULT, record } from './ownership.js';
import type { Terminal } from './terminal.js';
import { type Content, writeWhole } from './write.js';

export interface OutputFolder<Made> {
  /** `kept` is told where the result is as soon as it is safe. */
  save(result: Made, kept: (path: string) => void): Promise<void>;
}

export const unwritable = (folder: string, cause: unknown) =>
  inputError(`"${folder}" cannot be written to (${messageOf(cause)}). Choose another folder.`, {
    place: '--out',
    cause,
  });

async function checkWritable(folder: string): Promise<void> {
  const probe = join(folder, `.${process.pid}.tmp`);
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(probe, '\n').finally(() => rm(probe, { force: true }));
  } catch (cause) {
    throw unwritable(folder, cause);
  }
}

/** Makes the folder, and refuses one that cannot take the files. `inputs` may grow as the run reads. */
export async function openFolder<Made>(
  folder: string,
  kinds: readonly OutputKind<Made>[],
  inputs: ReadonlySet<string>,
  terminal: Terminal,
): Promise<OutputFolder<Made>> {
  const needed = [RESULT, ...kinds.flatMap(({ names }) => names)];
  const planned = [...needed, ...kinds.flatMap(({ extras = [] }) => extras)];

  async function checkedOwners() {
    const owners = await ownersOf(folder, planned, inputs);
    for (const [name, owner] of owners) {
      if (owner !== 'input' && !(owner === 'user' && needed.includes(name))) continue;
      const what = owner === 'input' ? 'which this run reads' : 'which is not as Wellposed wrote it';
      throw inputError(
        `the output would replace ${join(folder, name)}, ${what}. Move that away, or choose another folder.`,
        { place: '--out', code: 'output-taken' },
      );
    }
    return owners;
  }

  // A full disk may take a file and not its record, and the file matters more.
  const put = (name: string, content: Content) =>
    writeWhole(join(folder, name), content, terminal, (digest) =>
      record(folder, name, digest).catch(() => {}),
    );

  await checkWritable(folder);
  await checkedOwners();
  terminal.outliveReader?.();
  return {
    async save(result, kept) {
      await mkdir(folder, { recursive: true });
      const owners = await checkedOwners();
      await put(RESULT, jsonChunks(result));
      kept(join(folder, RESULT));
      for (const [name, owner] of owners)
        if (owner === 'own' && name !== RESULT) await rm(join(folder, name), { force: true });
      await forget(folder, planned);
      const told = new Set<string>();
      const warn = (message: string) => {
        if (!told.has(message)) terminal.stderr.write(`Warning: ${message}\n`);
        told.add(message);
      };
      for (const { names, extras = [], make } of kinds) {
        const contents = await make(result, warn);
        for (const name of [...names, ...extras]) {
          const [content, owner] = [contents[name], owners.get(name)];
          if (content !== undefined && owner !== 'user') await put(name, content);
          else if (owner === 'user' || owner === 'presumed')
            terminal.stderr.write(`${join(folder, name)} is not of this run, and was left as it is.\n`);
        }
      }
    },
  };
}
