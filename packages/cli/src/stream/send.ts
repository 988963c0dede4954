import { computationError, messageOf } from '@wellposed/core';
import { hasLeft, type Terminal } from '../output/terminal.js';

/**
 * Writes, and if that fills the stream's buffer waits until the reader has caught up or the signal is aborted.
 * Gives the error if the write failed.
 */
export function send(
  stream: Terminal['stdout'],
  chunk: string | Uint8Array,
  signal: AbortSignal,
): Promise<Error | undefined> {
  return new Promise((resolve) => {
    const abort = () => resolve(undefined);
    const written = (error?: Error | null) => {
      signal.removeEventListener('abort', abort);
      resolve(error ?? undefined);
    };
    if (stream.write(chunk, written) || signal.aborted) resolve(undefined);
    else signal.addEventListener('abort', abort);
  });
}

/** The error for standard output that did not take all that was written to it. */
export const cutShort = (cause: unknown): Error =>
  computationError(`it was cut short (${messageOf(cause)}). Make room, or send it elsewhere.`, {
    place: 'standard output',
    code: 'output-failed',
    cause,
  });

/** Prints some chunks at the reader's pace, and gives false if the reader has left. Any other failure is thrown. */
export async function sendAll(
  stdout: Terminal['stdout'],
  chunks: Iterable<string>,
  signal: AbortSignal,
): Promise<boolean> {
  let isBegun = false;
  for (const chunk of chunks) {
    if (isBegun && signal.aborted) {
      stdout.write('\n');
      signal.throwIfAborted();
    }
    const error = await send(stdout, chunk, signal);
    if (error && hasLeft(error)) return false;
    if (error) throw cutShort(error);
    isBegun = true;
  }
  return true;
}
