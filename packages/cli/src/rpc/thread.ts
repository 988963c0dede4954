// The server's hold on the thread that solves.

import { MessageChannel, Worker } from 'node:worker_threads';
import { errorEvent, type FailureEvent, messageOf, type PipelineEvent } from '@wellposed/core';
import { endedThread } from '../failure.js';
import { GRACE } from '../output/terminal.js';
import type { Call, FromThread, Job, Reply, ThreadSetup } from './requests.js';

/** The client's side of a job. */
export interface Client {
  readonly signal: AbortSignal;
  tell(event: PipelineEvent): void;
  call(call: Call): Promise<unknown>;
}

export type Outcome = { readonly value: unknown } | { readonly failure: FailureEvent };

export interface SolvingThread {
  /** The problems that it has prepared. */
  readonly problems: Set<number>;
  /** It has crashed, or was ended because it did not pause for a cancellation. */
  hasEnded(): boolean;
  /** One job at a time. */
  perform(job: Job, client: Client): Promise<Outcome>;
}

export function startThread(entry: URL): SolvingThread {
  const { port1: replies, port2 } = new MessageChannel();
  const bell = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(entry, {
    workerData: { replies: port2, bell } satisfies ThreadSetup,
    transferList: [port2],
    stdout: true,
  });
  worker.stdout.pipe(process.stderr, { end: false });
  let hasEnded = false;
  let hear: (message: FromThread) => void = () => {};
  const end = (cause: unknown) => {
    if (hasEnded) return;
    hasEnded = true;
    void worker.terminate();
    hear({ type: 'failed', failure: errorEvent(endedThread(cause)) });
  };
  worker
    .on('message', (message: FromThread) => hasEnded || hear(message))
    .on('error', end)
    .on('exit', (status) => end(`a plugin ended the run with status ${status}`));

  const perform = (job: Job, { signal, tell, call }: Client) =>
    new Promise<Outcome>((resolve) => {
      let waiting: Call | undefined;
      let deadline: NodeJS.Timeout | undefined;
      const answer = (asked: Call | undefined, reply: Reply) => {
        if (!asked || asked !== waiting) return;
        waiting = undefined;
        replies.postMessage(reply);
        Atomics.store(bell, 0, 1);
        Atomics.notify(bell, 0);
      };
      const cancel = () => {
        worker.postMessage('cancel');
        answer(waiting, { error: 'the run was cancelled' });
        deadline ??= setTimeout(end, GRACE);
      };
      hear = (message) => {
        if (message.type === 'event') return tell(message.event);
        if (message.type === 'call') {
          waiting = message.call;
          if (signal.aborted) return cancel();
          return void call(message.call).then(
            (value) => answer(message.call, { value }),
            (error: unknown) => answer(message.call, { error: messageOf(error) }),
          );
        }
        clearTimeout(deadline);
        signal.removeEventListener('abort', cancel);
        if (message.type === 'done') resolve({ value: message.value });
        else resolve({ failure: signal.aborted ? errorEvent(signal.reason, signal) : message.failure });
      };
      worker.postMessage(job);
      if (signal.aborted) cancel();
      else signal.addEventListener('abort', cancel);
    });

  return { problems: new Set(), hasEnded: () => hasEnded, perform };
}
