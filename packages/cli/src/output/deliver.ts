import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { computationError, isWellposedError, messageOf } from '@wellposed/core';
import type { Outlet } from '../stream/outlet.js';
import { sendAll } from '../stream/send.js';
import type { OutputFolder } from './folder.js';
import { jsonChunks } from './json.js';
import { RESULT } from './ownership.js';
import type { Terminal } from './terminal.js';
import { writeWhole } from './write.js';

/** Where a result is to go. */
export interface Destinations<Made> {
  readonly folder: OutputFolder<Made> | undefined;
  readonly flags: { readonly json?: boolean; readonly events?: boolean };
  readonly terminal: Terminal;
  readonly outlet: Outlet;
}

/** Saves a result among the system's temporary files, and gives its path if that worked. */
async function rescue(result: unknown, terminal: Terminal): Promise<string | undefined> {
  let folder: string | undefined;
  try {
    folder = await mkdtemp(join(tmpdir(), 'wellposed-result-'));
    await writeWhole(join(folder, RESULT), jsonChunks(result), terminal);
    return join(folder, RESULT);
  } catch {
    if (folder) await rm(folder, { recursive: true, force: true });
    return undefined;
  }
}

/** Saves a result, and prints it or its summary. If a write fails, the error says where the result is kept. */
export async function deliver<Made>(
  result: Made,
  summary: () => string,
  { folder, flags, terminal, outlet }: Destinations<Made>,
): Promise<void> {
  const { stdout, stderr, signal } = terminal;
  const print = () => sendAll(stdout, flags.json ? jsonChunks(result) : [summary()], signal);
  let kept: string | undefined;
  let isSaved = false;
  try {
    await folder?.save(result, (path) => {
      kept = path;
    });
    isSaved = true;
    outlet.publish({ type: 'result', result });
    await (flags.events ? outlet.finish() : print());
  } catch (cause) {
    if (signal.aborted && kept) stderr.write(`The result is in ${kept}.\n`);
    signal.throwIfAborted();
    kept ??= await rescue(result, terminal);
    if (!isSaved && flags.events && !kept) outlet.publish({ type: 'result', result });
    if (!isSaved && !flags.events && (flags.json || !kept))
      await sendAll(stdout, jsonChunks(result), signal).catch(() => {});
    const reason = isWellposedError(cause)
      ? cause.reason
      : `the output could not be written (${messageOf(cause)}). Make room, or choose another folder.`;
    const where = kept ? ` The result is in ${kept}.` : isSaved ? '' : ' The result went to standard output.';
    const place = isSaved ? 'standard output' : '--out';
    throw computationError(reason + where, { place, code: 'output-failed', cause });
  }
}
