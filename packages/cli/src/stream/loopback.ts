// An HTTP server for this machine alone.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inputError, messageOf } from '@wellposed/core';

const LOOPBACK = '127.0.0.1';
/** Another site can point a name of its own at this address, but cannot send these names. A tunnel may change the port. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const MOST_CONNECTIONS = 100;

const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

const PREFLIGHT = {
  'Access-Control-Allow-Headers': 'Last-Event-ID, Cache-Control',
  'Access-Control-Allow-Private-Network': 'true',
};

/** A `GET` request that has passed the guards. */
export interface Visit {
  readonly path: string;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  head(status: number, type?: string): ServerResponse;
}

export interface Site {
  readonly port: number;
  /** The flag that gave the port. */
  readonly flag: string;
  /** The Content-Security-Policy of every response. */
  readonly policy: string;
  /** Those whose pages may read it. */
  readonly origins?: readonly string[];
  answer(visit: Visit): unknown;
}

/** Answers with a page, or says that there is none. */
export const sendPage = ({ head }: Visit, page: string | undefined) =>
  page === undefined
    ? head(404, 'text/plain').end('There is no such page.\n')
    : head(200, 'text/html').end(page);

export async function serveLoopback({
  port,
  flag,
  policy,
  origins = [],
  answer,
}: Site): Promise<{ url: string; close(): void }> {
  const server = createServer(async (request, response) => {
    const head = (status: number, type?: string) =>
      response.writeHead(status, {
        ...HEADERS,
        'Content-Security-Policy': policy,
        ...(type && { 'Content-Type': `${type}; charset=utf-8` }),
      });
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
    try {
      return await answer({ path: (request.url ?? '').split('?')[0], request, response, head });
    } catch (error) {
      return response.headersSent ? response.destroy() : head(500, 'text/plain').end(`${messageOf(error)}\n`);
    }
  });
  server.maxConnections = MOST_CONNECTIONS;
  await once(server.listen(port, LOOPBACK), 'listening').catch((cause: unknown) => {
    throw inputError(
      `port ${port} cannot be used (${messageOf(cause)}). Choose another, or give none to take a free one.`,
      { place: flag, code: 'port-unavailable', cause },
    );
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
