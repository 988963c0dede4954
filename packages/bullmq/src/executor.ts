import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { computationError, isWellposedError } from '@wellposed/core';
import { dispatch, type Executor, type PortableJob, packStudy } from '@wellposed/studies';
import type { Redis } from 'ioredis';
import { createOutbox, type Outbox } from './outbox.js';
import { serverAt } from './server.js';
import {
  BEAT,
  countWorkers,
  putStudy,
  releaseOf,
  removeStudy,
  renewStudy,
  STUDY_LEASE,
  takeReply,
} from './store.js';
import { unlessAborted } from './unless-aborted.js';

/** BullMQ would wait for ever for a server that has gone. A study fails instead, and its checkpoint resumes it. */
const FAIL_FAST = { retryStrategy: () => null, enableOfflineQueue: false, commandTimeout: 10_000 };

/** How long tidying up may take, in milliseconds. What is left expires, or is dropped by a worker. */
const TIDYING = 700;

/** The options of `redisExecutor`. */
export interface RedisExecutorOptions {
  /** Is told how many workers there are, whenever that changes. By default it prints to standard error. */
  readonly notify?: (message: string) => void;
}

/** An `executor` service that hands a study's runs to the `wellposed worker` processes of a Redis server. */
export function redisExecutor(url: string, { notify = console.error }: RedisExecutorOptions = {}): Executor {
  const server = serverAt(url);
  return {
    async *execute(job: PortableJob, indices, interruption) {
      const study = await packStudy(job);
      // New for every attempt, so that what a killed study left cannot reach its resumption.
      const id = randomUUID();
      const ended = new AbortController();
      const signal = AbortSignal.any([interruption, ended.signal]);
      let workers: number | undefined;

      async function beat(redis: Redis, outbox: Outbox): Promise<void> {
        if (!(await renewStudy(redis, id))) {
          throw computationError(
            `${server.name} has dropped this study: it was emptied, or this process stood still for ${STUDY_LEASE / 1000} s. Run the study again.`,
            { code: 'redis-lost' },
          );
        }
        const count = await countWorkers(redis);
        if (count !== workers) {
          notify(
            count > 0
              ? `${server.name} has ${count} worker thread${count > 1 ? 's' : ''}.`
              : `${server.name} has no workers yet. Waiting for "wellposed worker --redis URL".`,
          );
        }
        workers = count;
        await outbox.findLost();
        await sleep(BEAT, undefined, { signal });
      }

      async function repeat(step: () => Promise<void>): Promise<void> {
        while (!signal.aborted) await step().catch((error: unknown) => ended.abort(error));
      }

      const redis = await server.connect(FAIL_FAST, signal);
      const outbox = createOutbox(redis, id, releaseOf(job.version));
      let listener: Redis | undefined;
      try {
        const replies = await server.connect(FAIL_FAST, signal);
        listener = replies;
        await unlessAborted(putStudy(redis, id, study), signal);
        void repeat(() => beat(redis, outbox));
        void repeat(async () => {
          const taken = await takeReply(replies, id);
          if (taken) outbox.answer(...taken);
        });
        yield* dispatch(indices, { count: () => workers ?? 0, perform: outbox.send }, signal);
      } catch (error) {
        interruption.throwIfAborted();
        if (isWellposedError(error)) throw error;
        throw computationError(
          `${server.name} failed during the study (${server.explain(error)}). Run the study again once the server is well; a checkpoint keeps the finished runs.`,
          { code: 'redis-lost' },
        );
      } finally {
        ended.abort();
        const tidied = Promise.all([removeStudy(redis, id), outbox.clear()]);
        await unlessAborted(tidied, AbortSignal.timeout(TIDYING)).catch(() => {});
        redis.disconnect();
        listener?.disconnect();
      }
    },
  };
}
