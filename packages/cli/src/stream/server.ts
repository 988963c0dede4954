import { setTimeout as delay } from 'node:timers/promises';
import type { EventLog } from '@wellposed/core';
import type { Awaitable } from '@wellposed/operators';
import { sendPage, serveLoopback, type Visit } from './loopback.js';
import { resumePoint, streamLog } from './server-sent-events.js';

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
