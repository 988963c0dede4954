// Connections to a Redis server. No message from here holds the password.

import { inputError, messageOf } from '@wellposed/core';
import { Redis, type RedisOptions } from 'ioredis';
import { addressOf } from './address.js';
import { unlessAborted } from './unless-aborted.js';

const CONNECT_TIMEOUT = 5000;

/** Commands wait for a server that is away, and are sent again on a new connection. BullMQ requires that of workers. */
const RECONNECTING = {
  retryStrategy: () => 500,
  maxRetriesPerRequest: null,
  // This only reconnects. `commandTimeout` would fail the commands, even after this process was merely suspended.
  socketTimeout: 10_000,
  // The check runs INFO, which a user may be forbidden. So does BullMQ without `skipVersionCheck`.
  enableReadyCheck: false,
} satisfies RedisOptions;

export interface Server {
  /** The host and port, fit to be printed. */
  readonly name: string;
  /** What went wrong, fit to be printed. The error itself may hold the password, so it is never passed on as a cause. */
  explain(error: unknown): string;
  /** A connection that is ready. The first attempt is the only one, but a connection that is lost later is made again. */
  connect(signal: AbortSignal): Promise<Redis>;
}

export function serverAt(url: string): Server {
  const address = addressOf(url);
  const name = `Redis at ${new URL(url).hostname}:${address.port}`;
  function explain(error: unknown): string {
    // A name with several addresses fails with a list of errors, and so does a transaction. The first gives the reason.
    const { errors, previousErrors = errors } = Object(error) as Record<string, unknown[] | undefined>;
    const message = messageOf(previousErrors?.[0] ?? error).replace(/\.$/, '');
    return address.password ? message.replaceAll(address.password, '***') : message;
  }
  return {
    name,
    explain,
    async connect(signal) {
      const client = new Redis({ ...address, ...RECONNECTING, lazyConnect: true, disconnectTimeout: 100 });
      const failure = new AbortController();
      const fail = (error: unknown) => failure.abort(error);
      const timer = setTimeout(fail, CONNECT_TIMEOUT, `no answer in ${CONNECT_TIMEOUT / 1000} s`);
      client.on('error', fail);
      try {
        const answered = client.connect().then(() => client.time());
        await unlessAborted(answered, AbortSignal.any([signal, failure.signal]));
        return client;
      } catch (error) {
        client.disconnect();
        signal.throwIfAborted();
        const reason = explain(failure.signal.reason ?? error);
        const cure = /NOAUTH|WRONGPASS/.test(reason)
          ? 'Give the right password in the URL or in WELLPOSED_REDIS_PASSWORD.'
          : /NOPERM/.test(reason)
            ? 'Allow this user every command but the dangerous ones, on the keys wellposed:*.'
            : 'Check the address, and that the server is running.';
        throw inputError(`cannot connect (${reason}). ${cure}`, { place: name, code: 'redis-unreachable' });
      } finally {
        clearTimeout(timer);
      }
    },
  };
}
