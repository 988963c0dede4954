import {
  computationError,
  errorEvent,
  type FailureEvent,
  inputError,
  isRecord,
  messageOf,
} from '@wellposed/core';
import { jsonLine } from './output/json.js';
import { EXIT, type Terminal } from './output/terminal.js';

/** Says what went wrong, as a message and as an event, and returns the exit status. */
export function reportFailure(
  error: unknown,
  { stderr, signal }: Terminal,
  publish: (event: FailureEvent) => unknown,
): number {
  // The parser of arguments has printed its own message.
  const isUsage = isRecord(error) && String(error.code).startsWith('commander.');
  const event = errorEvent(isUsage ? inputError(messageOf(error), { code: 'usage' }) : error, signal);
  publish(event);
  if (!isUsage) stderr.write(`Error: ${event.message}\n`);
  return EXIT[event.kind];
}

/** Why a thread ended before its work did. */
export function endedThread(cause: unknown): Error {
  const isFull = isRecord(cause) && cause.code === 'ERR_WORKER_OUT_OF_MEMORY';
  const reason = isFull
    ? 'the run is out of memory. Use fewer points, or raise --max-old-space-size in NODE_OPTIONS.'
    : `an error was thrown outside any stage: ${cause instanceof Error ? cause.stack : String(cause)}`;
  return computationError(reason, { cause });
}

/** Reports for a command whose thread crashed or had to be ended. */
export function reportEnded(cause: unknown, terminal: Terminal, printsEvents: boolean): number {
  const error = terminal.signal.aborted ? terminal.signal.reason : endedThread(cause);
  return reportFailure(error, terminal, (event) => printsEvents && terminal.stdout.write(jsonLine(event)));
}
