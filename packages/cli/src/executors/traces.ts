// The traces of a batch on several threads. Each thread runs the same pipeline, and takes the next trace from a shared counter.

import { parentPort, Worker, workerData } from 'node:worker_threads';
import { defineBinding, type Registry, type Task, tokenOf } from '@wellposed/core';
import type { Batch, Traced } from '@wellposed/kit/engine';
import { readPipeline, type Source } from '../load-pipeline.js';
import { parseSettings } from '../settings.js';
import type { CommandSetup } from '../setup.js';
import { threadCount } from './threads.js';

interface Job {
  readonly source: Source;
  readonly settings: readonly string[] | undefined;
  readonly counter: Int32Array;
}

const withBatch = (registry: Registry, batch: Batch) =>
  registry.extend({
    plugins: [
      defineBinding('batch', (container) => void container.bind(tokenOf('batch')).toConstantValue(batch)),
    ],
  });

function* claimed(counter: Int32Array, count: number): Generator<number> {
  for (let index = Atomics.add(counter, 0, 1); index < count; index = Atomics.add(counter, 0, 1)) yield index;
}

/** A registry whose batches are shared with further threads, which start at once, and the way to end those. */
export function withTraceThreads(
  { registry, installation }: CommandSetup,
  count: string,
  job: Omit<Job, 'counter'>,
) {
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const traces = new Map<number, Traced>();
  let running = threadCount(count, '--workers') - 1;
  const threads = Array.from({ length: running }, () =>
    new Worker(new URL('dist/trace-thread.js', installation), {
      workerData: { ...job, counter } satisfies Job,
    })
      .on('message', ([index, traced]: [number, Traced]) => traces.set(index, traced))
      // What a thread leaves undone is done here, where its error can be told.
      .on('error', () => {})
      .on('exit', () => running--),
  );
  const batch: Batch = async (total, solve, task: Task) => {
    for (const index of claimed(counter, total)) {
      traces.set(index, await solve(index));
      task.progress('solving each trace', traces.size / total);
    }
    while (traces.size < total && running > 0)
      await new Promise((resume) => setTimeout(resume, 2)).then(() => task.signal.throwIfAborted());
    const all: Traced[] = [];
    while (all.length < total) all.push(traces.get(all.length) ?? (await solve(all.length)));
    return all;
  };
  return {
    registry: withBatch(registry, batch),
    close: () => Promise.all(threads.map((thread) => thread.terminate())),
  };
}

/** What such a thread does. */
export async function serveTraces(registry: Registry): Promise<void> {
  const { source, settings, counter }: Job = workerData;
  const batch: Batch = async (total, solve) => {
    for (const index of claimed(counter, total)) parentPort?.postMessage([index, await solve(index)]);
    return process.exit();
  };
  await (
    await readPipeline(source, withBatch(registry, batch), await parseSettings(settings))
  ).pipeline.run();
}
