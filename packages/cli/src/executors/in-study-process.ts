// What happens inside the process of a worker thread: it rebuilds one study, and does batches of its runs.

import { Worker } from 'node:worker_threads';
import { inputError, messageOf, type Registry } from '@wellposed/core';
import { memoryFiles } from '@wellposed/formats';
import {
  type BatchReply,
  type Outcome,
  type PackedStudy,
  refusalOf,
  type StudyRunner,
  studyRunner,
} from '@wellposed/studies';
import { withPluginModules } from '../load-plugins.js';

/** A batch is handed back, finished or not, after the run that passes this many milliseconds. */
const SLICE = 250;

/** All that a thread needs to rebuild a study. */
export interface ThreadSetup extends Omit<PackedStudy, 'files'> {
  /** The plugin modules to load, and the folder that they are resolved from. The file's own list loads nothing. */
  readonly modules: readonly string[];
  readonly directory: string;
  /** The contents of files, by path. Given these, the `files` service reads no disk. */
  readonly files?: PackedStudy['files'];
}

/** A thread's first batch carries the setup. */
export interface ThreadTask {
  readonly indices: readonly number[];
  readonly setup?: ThreadSetup;
}

/** Those of some ids, as `stage/id`, that a registry lacks. */
export function missingPlugins(ids: readonly string[], registry: Registry): string[] {
  const known = new Set(registry.plugins().map(({ stage, id }) => `${stage}/${id}`));
  return ids.filter((id) => !known.has(id));
}

async function rebuild({ file, plugins, modules, directory, files }: ThreadSetup, builtIns: Registry) {
  const registry = await withPluginModules(builtIns, modules, directory);
  const missing = missingPlugins(plugins, registry);
  if (missing.length > 0) {
    throw inputError(
      `a worker thread cannot be given a plugin in code, and no module listed here exports ${missing.join(', ')}. ` +
        'Export it from a module and list that module in the study, or run the study in process.',
      { place: 'plugins', code: 'unknown-plugin' },
    );
  }
  const services = files && { files: memoryFiles(files) };
  return studyRunner(file, { registry: registry.extend({ services }) });
}

function batchHandler(builtIns: Registry): (task: ThreadTask) => Promise<BatchReply> {
  // A thread is cancelled by being ended.
  const { signal } = new AbortController();
  let runner: Promise<StudyRunner>;
  return async ({ indices, setup }) => {
    try {
      if (setup) runner = rebuild(setup, builtIns);
      const { run, versions } = await runner;
      const outcomes: Outcome[] = [];
      const end = performance.now() + SLICE;
      for (const index of indices) {
        outcomes.push(await run(index, signal));
        if (performance.now() > end) break;
      }
      return { outcomes, versions };
    } catch (error) {
      return refusalOf(error);
    }
  };
}

/** Ends the process once its parent has gone. It needs a thread of its own, since a run may never yield. */
const WATCH_PARENT = `setInterval(() => {
  try { process.kill(${process.ppid}, 0); } catch { process.kill(process.pid, 'SIGKILL'); }
}, 500);`;

/** Answers the tasks that the parent process sends, with a registry of the built-in plugins. */
export function serveBatches(builtIns: Registry): void {
  const handle = batchHandler(builtIns);
  new Worker(WATCH_PARENT, { eval: true, execArgv: [] }).unref();
  // A terminal sends Ctrl-C to the parent too, which ends this process.
  process.on('SIGINT', () => {});
  process.on('disconnect', () => process.exit());
  process.on('message', async (task: ThreadTask) => process.send?.(await handle(task)));
  // The parent gives this line as the cause of the crash.
  process.on('uncaughtException', (error) => {
    process.stderr.write(`FATAL ERROR: ${messageOf(error)}\n`, () => process.exit(1));
  });
}
