import type { BatchReply } from '@wellposed/studies';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { type Batch, PREFIX, QUEUE } from './store.js';

/** The jobs of one study that have not been answered. */
export interface Outbox {
  send(indices: readonly number[]): Promise<BatchReply>;
  /** A second answer to a job, from a worker that had been given up on, is dropped. */
  answer(job: string, reply: BatchReply): void;
  /** Counts as crashed the jobs that have left the queue unanswered, as one that stalls twice does. */
  findLost(): Promise<void>;
  /** Removes the jobs. One that a worker holds cannot be removed, and is dropped by that worker. */
  clear(): Promise<void>;
}

export function createOutbox(redis: Redis, study: string, release: string): Outbox {
  const queue = new Queue<Batch>(QUEUE, {
    connection: redis,
    prefix: PREFIX,
    skipVersionCheck: true,
    defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    // Nothing reads the events.
    streams: { events: { maxLen: 10 } },
  });
  // The commands that fail report it themselves.
  queue.on('error', () => {});
  const pending = new Map<
    string,
    { added: Promise<unknown>; resolve(reply: BatchReply): void; absences: number }
  >();
  let sent = 0;

  function answer(job: string, reply: BatchReply): void {
    pending.get(job)?.resolve(reply);
    pending.delete(job);
  }

  const forEachJob = async (act: (job: string) => Promise<unknown>) => {
    await Promise.all([...pending].map(([job, { added }]) => added.then(() => act(job))));
  };

  return {
    answer,
    send: (indices) =>
      new Promise((resolve, reject) => {
        const jobId = `${study}-${sent++}`;
        const added = queue.add('batch', { study, release, indices }, { jobId });
        added.catch(reject);
        pending.set(jobId, { added, resolve, absences: 0 });
      }),
    findLost: () =>
      forEachJob(async (job) => {
        const entry = pending.get(job);
        // A finished job leaves the queue just before its reply is read, so one absence proves nothing.
        if (entry && !(await redis.exists(queue.toKey(job))) && ++entry.absences > 2)
          answer(job, { crash: 'its workers stopped answering' });
      }),
    clear: () => forEachJob((job) => queue.remove(job)).finally(() => queue.close()),
  };
}
