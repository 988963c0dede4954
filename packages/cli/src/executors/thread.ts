import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { computationError, messageOf } from '@wellposed/core';
import type { BatchReply, StudyWorker } from '@wellposed/studies';
import { Piscina } from 'piscina';
import type { ThreadSetup, ThreadTask } from './in-thread.js';

/**
 * One thread that holds one study. It starts with its first batch, and again after a crash. It is a pool of one, since a
 * larger pool would hand a batch to any thread, and not to the one that has its operator.
 */
export function studyThread(installation: URL, setup: ThreadSetup): StudyWorker {
  const entry = new URL('dist/study-thread.js', installation);
  if (!existsSync(entry)) {
    throw computationError(
      `worker threads need ${fileURLToPath(entry)}. Build or reinstall Wellposed, and keep it out of your own bundle.`,
    );
  }
  let pool: Piscina<ThreadTask, BatchReply> | undefined;
  let isLost = false;
  async function close() {
    const ending = pool;
    pool = undefined;
    await ending?.destroy();
  }
  function start() {
    const started = new Piscina<ThreadTask, BatchReply>({
      filename: entry.href,
      minThreads: 1,
      maxThreads: 1,
      // Waiting on atomics would stop the thread's timers and output between batches.
      atomics: 'disabled',
      recordTiming: false,
    });
    // A thread that dies between batches is replaced by one that has not been given the study.
    started.on('error', () => {});
    started.on('workerDestroy', () => {
      if (pool === started) isLost = true;
    });
    return started;
  }
  return {
    close,
    async perform(indices) {
      if (isLost) void close();
      isLost = false;
      const task = pool ? { indices } : { indices, setup };
      pool ??= start();
      try {
        return await pool.run(task);
      } catch (error) {
        await close();
        return { crash: messageOf(error) };
      }
    },
  };
}
