import { fstatSync, writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { isatty } from 'node:tty';

/** The streams and signals of a command, so that it can be run inside a test or on a thread. */
export interface Terminal {
  readonly stdout: Pick<NodeJS.WriteStream, 'write'> &
    Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'errored'>>;
  readonly stderr: Terminal['stdout'];
  /** Aborted when the user interrupts. */
  readonly signal: AbortSignal;
  /** All of standard input. */
  readonly readInput?: () => Promise<string>;
  /** Carries on if the reader of standard output goes away, for work whose answer goes elsewhere too. */
  readonly outliveReader?: () => void;
  /** Names an unfinished file, to be deleted if the command is ended before it can do that itself. */
  readonly discardAtExit?: (path: string) => void;
}

/** How long after an interruption the work may go on tidying up, in milliseconds. */
export const GRACE = 750;

export const EXIT = { computation: 1, input: 2, interrupted: 130 } as const;

/** A path as it can be pasted in a shell. */
export const quoted = (path: string) => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);

/** Whether a write failed because the reader has had enough, as `head` soon has. */
export const hasLeft = ({ code }: NodeJS.ErrnoException): boolean =>
  code === 'EPIPE' || code === 'ECONNRESET';

/** Standard output where it is a file or a device. Node's own stream takes a part of a write for the whole. */
export function fileOutput(): Writable | undefined {
  // Without `bigint` a pipe stays in a buffer that Node shares with `realpathSync`, which then stops following links.
  const target = fstatSync(1, { bigint: true });
  if (!target.isFile() && (!target.isCharacterDevice() || isatty(1))) return undefined;
  return new Writable({
    write(chunk: Buffer, _, done) {
      try {
        for (let at = 0; at < chunk.length; ) at += writeSync(1, chunk, at);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  }).on('error', () => {});
}

/**
 * The process's own terminal. Ctrl-C aborts the signal, and a reader that goes away ends the process quietly.
 * `beforeExit` is awaited if the process has to be ended after Ctrl-C.
 */
export function processTerminal(beforeExit?: () => Promise<void> | undefined): Terminal {
  const controller = new AbortController();
  const { stdout, stderr } = process;
  let needsReader = true;
  process.once('SIGINT', () => {
    controller.abort();
    // A computation that never pauses, a reader that has stopped or a plugin's timer would keep the process alive.
    const leave = async () => {
      await beforeExit?.();
      process.exit(stdout.writableLength > 0 ? EXIT.interrupted : (process.exitCode ?? EXIT.interrupted));
    };
    setTimeout(leave, GRACE).unref();
  });
  stderr.on('error', () => {});
  stdout.on('error', (error) => {
    if (hasLeft(error) && needsReader) process.exit();
  });
  const outliveReader = () => {
    needsReader = false;
  };
  return {
    stdout: fileOutput() ?? stdout,
    stderr,
    signal: controller.signal,
    outliveReader,
    readInput: () => text(process.stdin),
  };
}
