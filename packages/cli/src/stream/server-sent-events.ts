import type { IncomingMessage, ServerResponse } from 'node:http';
import type { EventLog, LogEntry } from '@wellposed/core';
import { jsonChunks } from '../output/json.js';
import { send } from './send.js';

/** Proxies and HTTP clients drop a silent stream, so a comment goes out this often, in milliseconds. */
const KEEP_ALIVE = 15_000;

/** A result may be many megabytes, so all clients share one copy of its message. */
const messages = new WeakMap<LogEntry<unknown>, Uint8Array>();

function frameOf(entry: LogEntry<unknown>): Uint8Array {
  const message =
    messages.get(entry) ??
    Buffer.concat(
      [`id: ${entry.id}\ndata: `, ...jsonChunks(entry.event), '\n'].map((text) => Buffer.from(text)),
    );
  messages.set(entry, message);
  return message;
}

/** The id after which a client goes on, or nothing if it has had the whole of a closed log. */
export function resumePoint(log: EventLog<unknown>, request: IncomingMessage): number | undefined {
  const { lastId, closed } = log.extent();
  const seen = Number(request.headers['last-event-id']);
  if (closed && seen === lastId) return undefined;
  // A larger id was given by an earlier command on this port.
  return seen <= lastId ? seen : 0;
}

/** Sends a log to one client at its own pace, from after an id, and ends with the log. */
export async function streamLog(
  log: EventLog<unknown>,
  after: number,
  response: ServerResponse,
): Promise<void> {
  const gone = new AbortController();
  response.once('close', () => gone.abort());
  const beat = setInterval(() => response.writableNeedDrain || response.write(':\n\n'), KEEP_ALIVE);
  try {
    for await (const entry of log.read(after, gone.signal)) await send(response, frameOf(entry), gone.signal);
  } finally {
    clearInterval(beat);
  }
  response.end();
}
