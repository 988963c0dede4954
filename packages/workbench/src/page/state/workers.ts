// The page computes nothing itself. One worker solves, so that it can be ended at any time, and another reads and draws.
import type { Fault, Progress, Question, Reply } from '../../protocol.js';
import type { Requests } from '../../worker/requests.js';
import { embedded } from '../embedded.js';

export type Name = keyof Requests;
export type Input<Asked extends Name> = Parameters<Requests[Asked]>[0];
export type Answer<Asked extends Name> = Awaited<ReturnType<Requests[Asked]>>;

/** How a request ended. One that was stopped has neither an answer nor a fault. */
export interface Outcome<Asked extends Name> {
  readonly answer?: Answer<Asked>;
  readonly fault?: Fault;
}

interface Watch {
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

let source: string | undefined;

function createWorkerClient() {
  let worker: Worker | undefined;
  let asked = 0;
  const waiting = new Map<number, Watch & { settle(outcome: { answer?: unknown; fault?: Fault }): void }>();
  const send = (question: Question) => worker?.postMessage(question);

  /** Ends the worker, whatever it is doing. The next request starts another. */
  function stop(fault?: Fault): void {
    worker?.terminate();
    worker = undefined;
    for (const { settle } of [...waiting.values()]) settle({ fault });
  }

  function start(): Worker {
    source ??= URL.createObjectURL(new Blob([embedded<string>('worker') ?? ''], { type: 'text/javascript' }));
    const started = new Worker(source);
    started.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (reply.type === 'progress') waiting.get(reply.id)?.onProgress?.(reply.progress);
      else waiting.get(reply.id)?.settle(reply);
    };
    started.onerror = ({ message }) => {
      const reason = `The computation failed (${message ?? 'it could not start'}). Try again, or try a current browser.`;
      stop({ message: reason, reason });
    };
    return started;
  }

  function ask<Asked extends Name>(
    name: Asked,
    input: Input<Asked>,
    watch: Watch = {},
  ): Promise<Outcome<Asked>> {
    worker ??= start();
    const id = ++asked;
    return new Promise((resolve) => {
      const settle = (outcome: object) => {
        waiting.delete(id);
        resolve(outcome);
      };
      waiting.set(id, { ...watch, settle });
      watch.signal?.addEventListener('abort', () => {
        send({ id, cancel: true });
        settle({});
      });
      send({ id, name, input });
    });
  }

  return { ask, stop };
}

export const solver = createWorkerClient();
export const helper = createWorkerClient();
