// Shares a study's runs among workers by work stealing. Each worker has one batch out at a time, from its own queue of
// neighbouring runs, so that it keeps its operator. One whose queue is empty steals the far half of the longest.

import {
  computationError,
  type ErrorKind,
  isWellposedError,
  messageOf,
  WellposedError,
} from '@wellposed/core';
import type { Outcome } from './definition.js';
import { agree, type Versions } from './versions.js';

const LARGEST_BATCH = 2048;
const MOST_CRASHES = 3;
/** How often, in milliseconds, the number of workers is looked at while no batch comes back. */
const RECOUNT = 200;

/** A worker's answer to a batch, as plain data. */
export type BatchReply =
  /** Those of the batch's first runs: as many as the worker had time for. The rest go out again. */
  | { readonly outcomes: readonly Outcome[]; readonly versions?: Versions; readonly worker?: string }
  /** The worker died, for this reason. The runs are tried again. */
  | { readonly crash: string }
  /** The worker cannot do this study, which ends. */
  | { readonly refusal: { kind: ErrorKind; reason: string; code: string; place?: string | undefined } };

/** An error as a reply, since its class and fields would not survive the way back. */
export function refusalOf(error: unknown): BatchReply {
  const { kind, reason, code, place } = isWellposedError(error) ? error : computationError(messageOf(error));
  return { refusal: { kind, reason, code, place } };
}

/** The workers that `dispatch` keeps busy. */
export interface WorkerPool {
  /** What the workers' data and code must agree with. */
  readonly versions: Versions;
  /** How many batches may be out at once. It may change. */
  count(): number;
  /** `slot` numbers the worker, from 0. */
  perform(indices: readonly number[], slot: number): Promise<BatchReply>;
}

/** Yields each run's outcome once. It leaves at once on an abort, and the caller then stops the batches that are out. */
export async function* dispatch(
  indices: readonly number[],
  pool: WorkerPool,
  signal: AbortSignal,
): AsyncGenerator<readonly Outcome[]> {
  // Reversed, so that a queue is worked through from its end.
  const queues = [indices.toReversed()];
  const sizes: number[] = [];
  const busy = new Set<number>();
  const crashes = new Map<number, number>();
  const replies: { slot: number; batch: number[]; reply: Promise<BatchReply> }[] = [];
  let wake = () => {};

  function send(slot: number): void {
    if (!queues[slot]?.length) {
      const longest = queues.reduce((most, other) => (other.length > most.length ? other : most));
      queues[slot] = longest.splice(0, Math.ceil(longest.length / 2));
      sizes[slot] = 1;
    }
    // Half is left behind, for a worker that runs out.
    const size = Math.min(sizes[slot] ?? 1, Math.ceil(queues[slot].length / 2));
    if (size === 0) return;
    const batch = queues[slot].splice(-size).reverse();
    const reply = pool.perform(batch, slot);
    const arrive = () => {
      replies.push({ slot, batch, reply });
      wake();
    };
    busy.add(slot);
    reply.then(arrive, arrive);
  }

  function outcomesOf(reply: BatchReply, [first, ...others]: readonly number[]): readonly Outcome[] {
    if ('outcomes' in reply) {
      if (reply.versions) agree(pool.versions, reply.versions, reply.worker);
      return reply.outcomes;
    }
    if ('refusal' in reply) throw new WellposedError(reply.refusal.kind, reply.refusal.reason, reply.refusal);
    // Only a run that was alone in its batch is known to be the cause.
    if (others.length === 0) crashes.set(first, (crashes.get(first) ?? 0) + 1);
    if (crashes.get(first) !== MOST_CRASHES) return [];
    throw computationError(
      `run ${first} brought its worker down ${MOST_CRASHES} times (${reply.crash}). ` +
        'Correct the plugin that crashes, or give the workers more memory.',
      { code: 'worker-crashed' },
    );
  }

  const rouse = () => wake();
  const timer = setInterval(rouse, RECOUNT);
  signal.addEventListener('abort', rouse);
  try {
    let finished: readonly Outcome[] = [];
    for (let left = indices.length; left > 0 || finished.length > 0; ) {
      signal.throwIfAborted();
      // The next batches go out first, so that no worker waits for the reader.
      for (let slot = 0; busy.size < pool.count() && slot < pool.count(); slot++)
        if (!busy.has(slot)) send(slot);
      if (finished.length > 0) yield finished;
      finished = [];
      const next = replies.shift();
      if (!next) {
        if (left === 0 || signal.aborted) continue;
        await new Promise<void>((resume) => {
          wake = resume;
        });
        continue;
      }
      const { slot, batch, reply } = next;
      finished = outcomesOf(await reply, batch);
      left -= finished.length;
      queues[slot].push(...batch.slice(finished.length).reverse());
      sizes[slot] = Math.min(LARGEST_BATCH, Math.max(1, 2 * finished.length));
      busy.delete(slot);
    }
  } finally {
    clearInterval(timer);
    signal.removeEventListener('abort', rouse);
  }
}
