import type { Executor } from '@wellposed/studies';
import type { CommandSetup } from '../setup.js';
import { loadBullmq } from './load-bullmq.js';
import { threadCount, threadExecutor } from './threads.js';

/** The flags of `study` that say where its runs are done. */
export interface ExecutorFlags {
  readonly workers?: string;
  readonly redis?: string;
}

/** The executor that the flags ask for. With none it is the registry's own. */
export async function chooseExecutor(
  { workers, redis }: ExecutorFlags,
  { registry, installation, terminal }: CommandSetup,
): Promise<Executor> {
  if (redis !== undefined) {
    const { redisExecutor } = await loadBullmq(installation);
    return redisExecutor(redis, { notify: (message) => terminal.stderr.write(`${message}\n`) });
  }
  const count = threadCount(workers ?? 1, '--workers');
  return count === 1 ? registry.service('executor') : threadExecutor(installation, count);
}
