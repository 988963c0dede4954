import { availableParallelism } from 'node:os';
import { inputError } from '@wellposed/core';
import { dispatch, type Executor, type PortableJob, packStudy, portableFile } from '@wellposed/studies';
import { nodeFiles } from '../node-files.js';
import type { ThreadSetup } from './in-study-process.js';

const MOST_THREADS = 256;

/** A number of threads, from code or from a flag. */
export function threadCount(given: number | string, place: string): number {
  const count = Number(given);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw inputError(
    `expected a whole number of threads from 1 to ${MOST_THREADS}, not "${given}". This machine has ${availableParallelism()} cores.`,
    { place },
  );
}

async function setupOf(job: PortableJob): Promise<ThreadSetup> {
  const { registry, resolvePath } = job.environment;
  // Only this thread can ask a rebound service for the files.
  const study =
    registry.service('files') === nodeFiles
      ? { file: portableFile(job), plugins: job.plugins }
      : await packStudy(job);
  return { ...study, modules: study.file.plugins ?? [], directory: resolvePath?.('.') ?? process.cwd() };
}

/** Does runs on worker threads, which last as long as the study. `installation` is the folder of the `wellposed` package. */
export function threadExecutor(installation: URL, threads = availableParallelism()): Executor {
  const count = threadCount(threads, 'workerThreads');
  return {
    async *execute(job: PortableJob, indices, signal) {
      const setup = await setupOf(job);
      const { studyProcess } = await import('./study-process.js');
      const pool = Array.from({ length: count }, () => studyProcess(installation, setup));
      try {
        yield* dispatch(
          indices,
          {
            versions: job.versions,
            count: () => count,
            perform: (batch, slot) => pool[slot].perform(batch),
          },
          signal,
        );
      } finally {
        await Promise.all(pool.map((thread) => thread.close()));
      }
    },
  };
}
