// The thread of `serve --stdio` that solves. The server stays free to hear a cancellation, and to pass calls to the client.

import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import {
  computationError,
  createPipeline,
  createPrepared,
  errorEvent,
  inputError,
  isRecord,
  type PipelineEvent,
  type Registry,
  type Result,
  type Runs,
  recordOf,
  resultOf,
  withoutLongLists,
} from '@wellposed/core';
import { MOST_LISTED, type PlotName, plotSvg, reportHtml } from '@wellposed/report';
import { readDefinition, type Source } from '../load-pipeline.js';
import { parseSettings, type Settings } from '../settings.js';
import { replacing } from './body.js';
import type { Call, FromThread, Job, ParametersOf, Reply, ThreadSetup } from './requests.js';

const post = (message: FromThread) => parentPort?.postMessage(message);

/** What another thread can be given. A view is copied, since it would take all of its buffer along. */
const portable = (value: unknown): unknown =>
  replacing(value, (inner) => {
    if (typeof inner === 'function') return undefined;
    return ArrayBuffer.isView(inner) ? new Float64Array(inner as Float64Array) : inner;
  });

/** Calls a function of the client's, and blocks until it has answered. */
function ask(call: Call): unknown {
  const { replies, bell }: ThreadSetup = workerData;
  Atomics.store(bell, 0, 0);
  post({ type: 'call', call: portable(call) as Call });
  Atomics.wait(bell, 0, 0);
  const reply: Reply = receiveMessageOnPort(replies)?.message;
  if ('value' in reply) return withFunctions(reply.value);
  throw computationError(`your function "${call.name}" failed: ${reply.error}`, { code: 'call-failed' });
}

const withFunctions = (value: unknown): unknown =>
  replacing(value, (inner) =>
    isRecord(inner) && typeof inner.$function === 'string'
      ? (...given: unknown[]) => ask({ name: String(inner.$function), arguments: given })
      : inner,
  );

function sourceOf({ pipeline, path, folder }: ParametersOf<'prepare'>): Source {
  if ((pipeline === undefined) === (path === undefined))
    throw inputError('give either "pipeline" or "path".', { code: 'usage' });
  if (path !== undefined) return { path, folder };
  return typeof pipeline === 'string'
    ? { name: 'the pipeline', text: pipeline, folder }
    : { content: withFunctions(pipeline), folder };
}

const settingsOf = async ({ set = [] }: ParametersOf<'prepare'>): Promise<Settings> =>
  Array.isArray(set) ? parseSettings(set) : Object.entries(withFunctions(set) as object);

interface Problem extends ReturnType<typeof createPrepared> {
  locate(error: unknown): unknown;
}

/** Does the jobs that the server posts, with a registry of the built-in plugins. */
export function serveJobs(registry: Registry): void {
  const problems = new Map<number, Problem>();
  let controller = new AbortController();

  /** A `record` takes the place of the result's own, which is then never made. */
  async function solved(runs: Runs, isWatched: boolean | undefined, record?: object): Promise<unknown> {
    const tell = (event: PipelineEvent) => event.type !== 'result' && post({ type: 'event', event });
    const result = await resultOf(runs.events({ signal: controller.signal }), isWatched ? tell : undefined);
    return portable({
      ...Object.assign(result, { pipeline: record ?? withoutLongLists(result.pipeline, MOST_LISTED) }),
    });
  }

  async function perform(job: Job): Promise<unknown> {
    switch (job.type) {
      case 'run': {
        const settings = await settingsOf(job);
        const { runs, locate } = await readDefinition(
          sourceOf(job),
          registry,
          settings,
          (content, environment) => ({
            runs: createPipeline(content, environment),
          }),
        );
        return solved(runs, job.events).catch((error: unknown) => Promise.reject(locate(error)));
      }
      case 'prepare':
        problems.set(
          job.problem,
          await readDefinition(sourceOf(job), registry, await settingsOf(job), createPrepared),
        );
        return null;
      case 'solve': {
        const { on, locate } = problems.get(job.problem) as Problem;
        const runs = on(withFunctions(job.data));
        const record = recordOf(runs.plan, MOST_LISTED);
        return solved(runs, job.events, record).catch((error) => Promise.reject(locate(error)));
      }
      case 'release':
        return problems.delete(job.problem);
      case 'report': {
        const result = job.result as unknown as Result;
        return job.plot === undefined ? reportHtml(result) : plotSvg(result, job.plot as PlotName);
      }
    }
  }

  parentPort?.on('message', (job: Job | 'cancel') => {
    if (job === 'cancel') return controller.abort();
    controller = new AbortController();
    perform(job)
      .then((value) => post({ type: 'done', value }))
      .catch((error: unknown) => post({ type: 'failed', failure: errorEvent(error) }));
  });
}
