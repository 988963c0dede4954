import { appendFileSync } from 'node:fs';
import { type FileHandle, mkdir, open, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { computationError, inputError, isWellposedError, messageOf } from '@wellposed/core';
import type { Checkpoint } from '@wellposed/studies';
import { jsonLine } from '../output/json.js';
import { headerOf, outcomesIn } from './format.js';
import { lock } from './lock.js';

/** Lines are flushed to the disk this often, in milliseconds. Only a crash of the machine can lose later ones. */
const FLUSH_INTERVAL = 2000;

const linesOf = (values: readonly unknown[]) => values.map(jsonLine).join('');

/**
 * A checkpoint in an append-only file, for `study.run({ checkpoint })`. The file is made if it does not exist. `notify`
 * is told if another release of Wellposed began it, and by default prints to standard error.
 */
export function fileCheckpoint(
  path: string,
  { notify = console.error }: { readonly notify?: (message: string) => void } = {},
): Checkpoint {
  let current: { readonly file: FileHandle; release(): Promise<void> } | undefined;
  let flushed = 0;

  return {
    async open(study) {
      let file: FileHandle | undefined;
      let release: (() => Promise<void>) | undefined;
      try {
        const header = await headerOf(study);
        await mkdir(dirname(path), { recursive: true });
        if ((await stat(path).catch(() => undefined))?.isFile() === false)
          throw new Error('it is not a file');
        file = await open(path, 'a+');
        release = await lock(await realpath(path));
        const bytes = await file.readFile();
        const outcomes = outcomesIn(bytes.toString(), header, path, notify);
        await file.truncate(outcomes.length > 0 ? bytes.lastIndexOf('\n') + 1 : 0);
        if (outcomes.length === 0) await file.appendFile(linesOf([header]));
        current = { file, release };
        return outcomes;
      } catch (cause) {
        await file?.close();
        await release?.();
        if (isWellposedError(cause)) throw cause;
        throw inputError(`a checkpoint cannot be kept here (${messageOf(cause)}). Choose another file.`, {
          place: path,
          cause,
        });
      }
    },

    async append(outcomes) {
      try {
        if (!current) throw new Error('it is not open');
        // A trip through the thread pool for each line would cost as much as a small run.
        appendFileSync(current.file.fd, linesOf(outcomes));
        if (performance.now() - flushed < FLUSH_INTERVAL) return;
        await current.file.datasync();
        flushed = performance.now();
      } catch (cause) {
        throw computationError(
          `the checkpoint could not be written (${messageOf(cause)}). Make room, and run the study again to resume.`,
          { place: path, cause },
        );
      }
    },

    async close() {
      if (!current) return;
      const { file, release } = current;
      current = undefined;
      await file
        .datasync()
        .finally(() => file.close())
        .finally(release);
    },
  };
}
