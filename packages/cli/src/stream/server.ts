import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { type EventLog, inputError, messageOf } from '@wellposed/core';
import type { Awaitable } from '@wellposed/operators';
import { resumePoint, streamLog } from './server-sent-events.js';

/** HTML by path, such as `/`. A page that is not ready gives nothing. */
export type Pages = Readonly<Record<`/${string}`, () => Awaitable<string | undefined>>>;

export interface EventServer {
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** Another site can point a name of its own at this address, but cannot send these names. A tunnel may change the port. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const MOST_CONNECTIONS = 100;
/** How long clients have to read the last event before the server closes, in milliseconds. */
const GRACE = 200;

const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Content-Security-Policy':
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; " +
    "connect-src 'self'; frame-src 'self'; frame-ancestors 'self'",
};

const PREFLIGHT = {
  'Access-Control-Allow-Headers': 'Last-Event-ID, Cache-Control',
  'Access-Control-Allow-Private-Network': 'true',
};

/** Serves a log at `/events`, and some pages, to this machine only. Pages of other `origins` may read them. No path ever reaches the file system. */
export async function serveEvents(
  log: EventLog<unknown>,
  port: number,
  pages: Pages,
  origins: readonly string[] = [],
): Promise<EventServer> {
  const streams = new Set<Promise<void>>();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const head = (status: number, type: string) =>
      response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` });
    if (!OWN_HOST.test(request.headers.host ?? ''))
      return head(403, 'text/plain').end(`Use the name localhost or ${LOOPBACK}.\n`);
    const { origin = '' } = request.headers;
    if (origins.includes(origin)) {
      response.setHeader('Access-Control-Allow-Origin', origin);
      // A browser asks first before it sends Last-Event-ID, or comes to this machine from a public page.
      if (request.method === 'OPTIONS') return response.writeHead(204, PREFLIGHT).end();
    }
    if (request.method !== 'GET') {
      response.setHeader('Allow', 'GET');
      return head(405, 'text/plain').end('Only GET is served.\n');
    }
    const [path] = (request.url ?? '').split('?');
    if (path === '/events') {
      const after = resumePoint(log, request);
      // An EventSource reconnects whenever a stream ends, until it gets this status.
      if (after === undefined) return response.writeHead(204, HEADERS).end();
      head(200, 'text/event-stream').flushHeaders();
      const stream = streamLog(log, after, response);
      streams.add(stream);
      return stream.finally(() => streams.delete(stream));
    }
    const page = await Object.entries(pages).find(([known]) => known === path)?.[1]();
    return page === undefined
      ? head(404, 'text/plain').end('There is no such page.\n')
      : head(200, 'text/html').end(page);
  }

  const server = createServer((request, response) =>
    answer(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else response.writeHead(500, { ...HEADERS, 'Content-Type': 'text/plain' }).end(`${messageOf(error)}\n`);
    }),
  );
  server.maxConnections = MOST_CONNECTIONS;
  await once(server.listen(port, LOOPBACK), 'listening').catch((cause: unknown) => {
    throw inputError(
      `port ${port} cannot be used (${messageOf(cause)}). Choose another, or give none to take a free one.`,
      { place: '--serve', code: 'port-unavailable', cause },
    );
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      await Promise.race([Promise.allSettled(streams), delay(GRACE, undefined, { ref: false })]);
      server.close().closeAllConnections();
    },
  };
}
