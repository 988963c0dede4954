// A command's events for browsers, as server-sent events.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import type { EventLog, LogEntry } from '@wellposed/core';
import type { Awaitable } from '@wellposed/operators';
import { jsonChunks } from '../output/json.js';
import { sendPage, serveLoopback, type Visit } from './loopback.js';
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
function resumePoint(log: EventLog<unknown>, request: IncomingMessage): number | undefined {
  const { lastId, closed } = log.extent();
  const seen = Number(request.headers['last-event-id']);
  if (closed && seen === lastId) return undefined;
  // A larger id was given by an earlier command on this port.
  return seen <= lastId ? seen : 0;
}

/** Sends a log to one client at its own pace, from after an id, and ends with the log. */
async function streamLog(log: EventLog<unknown>, after: number, response: ServerResponse): Promise<void> {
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

/** HTML by path, such as `/`. A page that is not ready gives nothing. */
export type Pages = Readonly<Record<`/${string}`, () => Awaitable<string | undefined>>>;

export interface EventServer {
  readonly url: string;
  close(): Promise<void>;
}

/** How long clients have to read the last event before the server closes, in milliseconds. */
const GRACE = 200;

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; " +
  "connect-src 'self'; frame-src 'self'; frame-ancestors 'self'";

/** Serves a log at `/events`, and some pages, to this machine only. Pages of other `origins` may read them. No path ever reaches the file system. */
export async function serveEvents(
  log: EventLog<unknown>,
  port: number,
  pages: Pages,
  origins: readonly string[] = [],
): Promise<EventServer> {
  const streams = new Set<Promise<void>>();

  async function answer(visit: Visit): Promise<unknown> {
    const { path, request, response, head } = visit;
    if (path !== '/events')
      return sendPage(visit, await Object.entries(pages).find(([known]) => known === path)?.[1]());
    const after = resumePoint(log, request);
    // An EventSource reconnects whenever a stream ends, until it gets this status.
    if (after === undefined) return head(204).end();
    head(200, 'text/event-stream').flushHeaders();
    const stream = streamLog(log, after, response);
    streams.add(stream);
    return stream.finally(() => streams.delete(stream));
  }

  const { url, close } = await serveLoopback({ port, flag: '--serve', policy: POLICY, origins, answer });
  return {
    url,
    async close() {
      await Promise.race([Promise.allSettled(streams), delay(GRACE, undefined, { ref: false })]);
      close();
    },
  };
}
