import { createEventLog, type TypedEvent } from '@wellposed/core';
import { jsonChunks } from '../output/json.js';
import type { Terminal } from '../output/terminal.js';
import { sendAll } from './send.js';
import type { EventServer, Pages } from './server.js';

/** Where a command's events go: to standard output as NDJSON, to browsers, to both or to neither. */
export interface Outlet {
  /** Never waits. A reader that falls behind misses only `progress` and `iteration` events. */
  publish<Event extends TypedEvent>(event: Event): void;
  /** Serves some pages and the events, from the first, and prints the address. The bare flag, `true`, takes any free port. */
  serve(port: number | true, pages: Pages, origins?: readonly string[]): Promise<void>;
  /** Ends the stream, and waits until it is written. It throws if standard output did not take it all. */
  finish(): Promise<void>;
  /** The same without the error. A server goes on until the user interrupts. */
  close(): Promise<void>;
}

export function createOutlet({ stdout, stderr, signal, outliveReader }: Terminal, print: boolean): Outlet {
  const log = createEventLog<TypedEvent>();
  let server: EventServer | undefined;
  const printed = (async () => {
    if (!print) return;
    for await (const { event } of log.read()) {
      if (!(await sendAll(stdout, jsonChunks(event), signal))) return;
    }
  })();
  // The work goes on, and the failure is told at its end.
  printed.catch(() => {});
  const finish = () => {
    log.close();
    return printed;
  };
  return {
    finish,
    publish: log.add,
    async serve(port, pages, origins) {
      server = await (await import('./server.js')).serveEvents(log, port === true ? 0 : port, pages, origins);
      outliveReader?.();
      stderr.write(`Watch at ${server.url}\n`);
    },
    async close() {
      await finish().catch(() => {});
      if (server && !signal.aborted) {
        stderr.write(`Finished. Still serving ${server.url} until Ctrl-C.\n`);
        await new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
      }
      await server?.close();
    },
  };
}
