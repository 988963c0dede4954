import { hostname } from 'node:os';
import { inputError } from '@wellposed/core';
import { type BatchReply, refusalOf, type StudyWorker, type WorkerHost } from '@wellposed/studies';
import type { Redis } from 'ioredis';
import { type Batch, getStudy, hasStudy, releaseOf } from './store.js';

/** Studies that run at the same time take turns, and each keeps its operator unless there are more than this. */
const MOST_OPEN = 4;

/** The studies that one thread of a worker has open. It does one batch at a time. */
export interface OpenStudies {
  perform(batch: Batch): Promise<BatchReply>;
  /** Closes the studies that have ended, even in the middle of a run. */
  tidy(): Promise<void>;
  close(): Promise<void>;
}

export function createOpenStudies(redis: Redis, host: WorkerHost): OpenStudies {
  /** The one used longest ago comes first. */
  const open = new Map<string, StudyWorker>();
  const own = releaseOf(host.version);

  async function close(id: string): Promise<void> {
    const worker = open.get(id);
    open.delete(id);
    await worker?.close();
  }

  async function workerFor({ study: id, release }: Batch): Promise<StudyWorker | undefined> {
    if (!(await hasStudy(redis, id))) return undefined;
    if (release !== own) {
      throw inputError(
        `it has Wellposed ${own}, and the study has ${release}. Install the same version on every machine.`,
        { code: 'version-mismatch' },
      );
    }
    if (open.has(id)) return open.get(id);
    if (open.size >= MOST_OPEN) await close([...open.keys()][0]);
    const study = await getStudy(redis, id);
    if (!study) return undefined;
    const worker = host.open(study);
    host.notify(`Working on study ${id.slice(0, 8)}.`);
    return worker;
  }

  async function attempt(batch: Batch): Promise<BatchReply> {
    const worker = await workerFor(batch);
    if (!worker || host.signal.aborted) return { outcomes: [] };
    open.delete(batch.study);
    open.set(batch.study, worker);
    const reply = await worker.perform(batch.indices);
    // A thread that was closed on purpose has not crashed.
    return 'crash' in reply && !open.has(batch.study) ? { outcomes: [] } : reply;
  }

  return {
    async perform(batch) {
      const reply = await attempt(batch).catch(refusalOf);
      const worker = `worker ${process.pid} on ${hostname()}`;
      if (!('refusal' in reply)) return { ...reply, worker };
      const { place, reason } = reply.refusal;
      host.notify(`Refused study ${batch.study.slice(0, 8)}: ${reason}`);
      const where = [worker, place].filter(Boolean).join(', ');
      return { refusal: { ...reply.refusal, place: where } };
    },
    async tidy() {
      for (const id of [...open.keys()]) if (!(await hasStudy(redis, id))) await close(id);
    },
    async close() {
      await Promise.all([...open.keys()].map(close));
    },
  };
}
