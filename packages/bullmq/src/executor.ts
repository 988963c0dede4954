import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { computationError, inputError, isWellposedError } from '@wellposed/core';
import { dispatch, type Executor, type PortableJob, packStudy } from '@wellposed/studies';
import type { Redis } from 'ioredis';
import { createOutbox } from './outbox.js';
import { type Server, serverAt } from './server.js';
import { countWorkers, HEARTBEAT, putStudy, releaseOf, removeStudy, renewStudy, takeReply } from './store.js';
import { unlessAborted } from './unless-aborted.js';

/** How long tidying up may take, in milliseconds. What is left expires, or is dropped by a worker. */
const CLEANUP_TIMEOUT = 700;

/** The server no longer has the study: it came back empty, or the study's lease ran out. */
const DROPPED = 'it dropped the study';
/** The errors of a server that is starting or failing over. */
const TRANSIENT = /^(LOADING|BUSY|READONLY|MASTERDOWN|UNBLOCKED)\b/;

/** The options of `redisExecutor`. */
export interface RedisExecutorOptions {
  /** Is told how many workers there are, and when Redis goes and comes. By default it prints to standard error. */
  readonly notify?: (message: string) => void;
  /** For how many seconds a study waits for a server that has stopped answering. By default 75. */
  readonly maxOutage?: number;
}

/** Aborts once the server has not been heard for too long. It counts heartbeats, so time spent suspended does not count. */
function watchSilence(server: Server, maxOutage: number, notify: (message: string) => void) {
  const lost = new AbortController();
  const [noticed, most] = [4, (1000 * maxOutage) / HEARTBEAT];
  let heartbeats = 0;
  const timer = setInterval(() => {
    if (++heartbeats === noticed) notify(`${server.name} does not answer. Waiting for up to ${maxOutage} s.`);
    if (heartbeats > most + 1) lost.abort(`no answer for ${maxOutage} s`);
  }, HEARTBEAT);
  return {
    signal: lost.signal,
    heard() {
      if (heartbeats >= noticed) notify(`${server.name} is back.`);
      heartbeats = 0;
    },
    stop: () => clearInterval(timer),
  };
}

/** An `executor` service that hands a study's runs to the `wellposed worker` processes of a Redis server. */
export function redisExecutor(
  url: string,
  { notify = console.error, maxOutage = 75 }: RedisExecutorOptions = {},
): Executor {
  const server = serverAt(url);
  if (!(maxOutage > 0)) throw inputError('expected a positive number of seconds.', { place: 'maxOutage' });
  return {
    async *execute(job: PortableJob, indices, interruption) {
      const study = await packStudy(job);
      const remaining = new Set(indices);
      const connections = [await server.connect(interruption)];
      const silence = watchSilence(server, maxOutage, notify);
      const stopped = AbortSignal.any([interruption, silence.signal]);
      let workers: number | undefined;

      function count(found: number): void {
        silence.heard();
        if (found === workers) return;
        workers = found;
        notify(
          found > 0
            ? `${server.name} has ${found} worker thread${found > 1 ? 's' : ''}.`
            : `${server.name} has no workers yet. Waiting for "wellposed worker --redis URL".`,
        );
      }

      /** Puts the study on the server, and hands out the remaining runs for as long as it stays there. */
      async function* attempt([redis, replies]: readonly Redis[]) {
        // New for every attempt, so that what an earlier one left cannot reach it.
        const id = randomUUID();
        const ended = new AbortController();
        const signal = AbortSignal.any([stopped, ended.signal]);
        const outbox = createOutbox(redis, id, releaseOf(job.version));
        async function repeat(step: () => Promise<void>): Promise<void> {
          while (!signal.aborted) await step().catch((error: unknown) => ended.abort(error));
        }
        try {
          if (!(await unlessAborted(putStudy(redis, id, study, silence.heard), signal)))
            throw new Error(DROPPED);
          void repeat(async () => {
            if (!(await renewStudy(redis, id))) throw new Error(DROPPED);
            count(await countWorkers(redis));
            await outbox.findLost();
            await sleep(HEARTBEAT, undefined, { signal });
          });
          void repeat(async () => {
            const taken = await takeReply(replies, id);
            if (taken) outbox.answer(...taken);
          });
          const pool = { count: () => workers ?? 0, perform: outbox.send, versions: job.versions };
          for await (const outcomes of dispatch([...remaining], pool, signal)) {
            for (const { index } of outcomes) remaining.delete(index);
            yield outcomes;
          }
        } finally {
          ended.abort();
          const tidied = Promise.all([removeStudy(redis, id), outbox.clear()]);
          await unlessAborted(tidied, AbortSignal.timeout(CLEANUP_TIMEOUT)).catch(() => {});
        }
      }

      try {
        connections.push(await server.connect(interruption));
        while (remaining.size > 0) {
          try {
            yield* attempt(connections);
          } catch (error) {
            const reason = server.explain(error);
            if (stopped.aborted || (reason !== DROPPED && !TRANSIENT.test(reason))) throw error;
            if (reason === DROPPED) notify(`${server.name} no longer has the study. Sending it again.`);
            await sleep(HEARTBEAT, undefined, { signal: stopped });
          }
        }
      } catch (error) {
        interruption.throwIfAborted();
        if (isWellposedError(error)) throw error;
        const reason = server.explain(silence.signal.reason ?? error);
        const cure = /\bOOM\b/.test(reason)
          ? 'It is full: raise its maxmemory or delete keys, and run the study again'
          : 'Run the study again once the server is well';
        throw computationError(
          `${server.name} failed during the study (${reason}). ${cure}; a checkpoint keeps the finished runs.`,
          { code: 'redis-lost' },
        );
      } finally {
        silence.stop();
        for (const connection of connections) connection.disconnect();
      }
    },
  };
}
