import { inputError, VERSION } from '@wellposed/core';
import { missingPlugins } from '../executors/in-study-process.js';
import { loadBullmq } from '../executors/load-bullmq.js';
import { studyProcess } from '../executors/study-process.js';
import { threadCount } from '../executors/threads.js';
import { withPluginModules } from '../load-plugins.js';
import type { CommandSetup } from '../setup.js';

export interface WorkerFlags {
  readonly redis: string;
  readonly plugin?: readonly string[];
  readonly workers: string;
}

/** Does the runs of the studies on a Redis server, until it is interrupted. */
export async function worker(
  { redis, plugin: modules = [], workers }: WorkerFlags,
  { registry: builtIns, terminal, installation }: CommandSetup,
): Promise<void> {
  const threads = threadCount(workers, '--workers');
  const directory = process.cwd();
  const registry = await withPluginModules(builtIns, modules, directory, () => '--plugin');
  const { serveStudies } = await loadBullmq(installation);
  await serveStudies(redis, {
    version: VERSION,
    threads,
    signal: terminal.signal,
    notify: (message) => terminal.stderr.write(`${message}\n`),
    open({ file, plugins, files }) {
      const missing = missingPlugins(plugins, registry);
      if (missing.length > 0) {
        throw inputError(
          `it lacks ${missing.join(', ')}. A worker loads only the plugins that it was started with: ` +
            'start every one as "wellposed worker --redis URL --plugin MODULE".',
          { code: 'unknown-plugin' },
        );
      }
      // With no files at all the thread would read the disk.
      return studyProcess(installation, { file, plugins, files: { ...files }, modules, directory });
    },
  });
}
