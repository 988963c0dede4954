import { setTimeout as sleep } from 'node:timers/promises';
import type { WorkerHost } from '@wellposed/studies';
import { Worker } from 'bullmq';
import { createOpenStudies } from './open-studies.js';
import { serverAt } from './server.js';
import {
  announceWorkers,
  type Batch,
  HEARTBEAT,
  PREFIX,
  putReply,
  QUEUE,
  WORKER_LEASE,
  withdrawWorkers,
} from './store.js';
import { unlessAborted } from './unless-aborted.js';

/** How long a worker may take to hand its batches back, in milliseconds. After that they stall, and are taken over. */
const SHUTDOWN_TIMEOUT = 700;

/**
 * Does the batches that studies send to a Redis server, until the host's signal is aborted.
 * @internal It serves `wellposed worker`, and may change with any release.
 */
export async function serveStudies(url: string, host: WorkerHost): Promise<void> {
  const { signal, notify } = host;
  const server = serverAt(url);
  const redis = await server.connect(signal);

  let trouble: string | undefined;
  function complain(error: unknown): void {
    const message = server.explain(error);
    if (message !== trouble && !signal.aborted)
      notify(`Trouble with ${server.name} (${message}). Carrying on.`);
    trouble = message;
  }
  redis.on('ready', () => {
    trouble = undefined;
    notify(`${server.name} is back.`);
  });

  const threads = Array.from({ length: host.threads }, () => createOpenStudies(redis, host));
  const workers = threads.map(
    (thread) =>
      new Worker<Batch>(
        QUEUE,
        async ({ id = '', data }) => putReply(redis, data.study, id, await thread.perform(data)),
        {
          connection: redis,
          prefix: PREFIX,
          skipVersionCheck: true,
          runRetryDelay: HEARTBEAT,
          // The runs are on other threads, so this one is always free to renew its locks, and they can be short.
          lockDuration: WORKER_LEASE,
          lockRenewTime: 2 * HEARTBEAT,
          stalledInterval: HEARTBEAT,
        },
      ),
  );
  for (const worker of workers) {
    worker.on('error', (error) => {
      complain(error);
      // BullMQ repeats a refused command at once, for ever. The next heartbeat resumes the worker.
      if (error.name === 'ReplyError') worker.pause(true).catch(complain);
    });
  }
  const ids = workers.map(({ id }) => id);

  notify(`Serving ${server.name} on ${host.threads} thread${host.threads > 1 ? 's' : ''}. Ctrl-C stops.`);
  while (!signal.aborted) {
    const heartbeat = Promise.all([announceWorkers(redis, ids), ...threads.map((thread) => thread.tidy())]);
    await unlessAborted(heartbeat, signal).catch(complain);
    await sleep(HEARTBEAT, undefined, { signal }).catch(() => {});
    for (const worker of workers) if (worker.isPaused() && !signal.aborted) worker.resume();
  }

  const handedBack = Promise.all([
    withdrawWorkers(redis, ids),
    // Pausing waits for the batch in hand, and reconnects, which a server that is away would refuse.
    ...(redis.status === 'ready' ? workers.map((worker) => worker.pause()) : []),
    ...threads.map((thread) => thread.close()),
  ]);
  await unlessAborted(handedBack, AbortSignal.timeout(SHUTDOWN_TIMEOUT)).catch(() => {});
  await Promise.all(workers.map((worker) => worker.close(true)));
  redis.disconnect();
}
