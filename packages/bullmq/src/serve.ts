import { setTimeout as sleep } from 'node:timers/promises';
import type { WorkerHost } from '@wellposed/studies';
import { Worker } from 'bullmq';
import { createDesk } from './desk.js';
import { serverAt } from './server.js';
import {
  announceWorkers,
  type Batch,
  BEAT,
  PREFIX,
  putReply,
  QUEUE,
  WORKER_LEASE,
  withdrawWorkers,
} from './store.js';
import { unlessAborted } from './unless-aborted.js';

/** How long a worker may take to hand its batches back, in milliseconds. After that they stall, and are taken over. */
const LEAVING = 700;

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

  const desks = Array.from({ length: host.threads }, () => createDesk(redis, host));
  const workers = desks.map(
    (desk) =>
      new Worker<Batch>(
        QUEUE,
        async ({ id = '', data }) => putReply(redis, data.study, id, await desk.perform(data)),
        {
          connection: redis,
          prefix: PREFIX,
          skipVersionCheck: true,
          runRetryDelay: BEAT,
          // The runs are on other threads, so this one is always free to renew its locks, and they can be short.
          lockDuration: WORKER_LEASE,
          lockRenewTime: 2 * BEAT,
          stalledInterval: BEAT,
        },
      ),
  );
  for (const worker of workers) {
    worker.on('error', (error) => {
      complain(error);
      // BullMQ repeats a refused command at once, for ever. The next beat resumes the worker.
      if (error.name === 'ReplyError') worker.pause(true).catch(complain);
    });
  }
  const ids = workers.map(({ id }) => id);

  notify(`Serving ${server.name} on ${host.threads} thread${host.threads > 1 ? 's' : ''}. Ctrl-C stops.`);
  while (!signal.aborted) {
    const beat = Promise.all([announceWorkers(redis, ids), ...desks.map((desk) => desk.tidy())]);
    await unlessAborted(beat, signal).catch(complain);
    await sleep(BEAT, undefined, { signal }).catch(() => {});
    for (const worker of workers) if (worker.isPaused() && !signal.aborted) worker.resume();
  }

  const handedBack = Promise.all([
    withdrawWorkers(redis, ids),
    // Pausing waits for the batch in hand, and reconnects, which a server that is away would refuse.
    ...(redis.status === 'ready' ? workers.map((worker) => worker.pause()) : []),
    ...desks.map((desk) => desk.close()),
  ]);
  await unlessAborted(handedBack, AbortSignal.timeout(LEAVING)).catch(() => {});
  await Promise.all(workers.map((worker) => worker.close(true)));
  redis.disconnect();
}
