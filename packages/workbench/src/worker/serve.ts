import type { Registry } from '@wellposed/core';
import { z } from 'zod';
import type { Question, Reply } from '../protocol.js';
import { type Call, faultOf } from './call.js';
import type { Libraries } from './modules.js';
import { createRequests } from './requests.js';

/** Answers the page's requests, in a worker. `libraries` are what a user's plugin may import, by name. */
export function serveWorkbench(registry: Registry, libraries: Libraries): void {
  // The page's policy forbids `eval`, which zod would try.
  z.config({ jitless: true });
  const requests: Record<string, (input: never, call: Call) => Promise<unknown>> = createRequests(
    registry,
    libraries,
  );
  const open = new Map<number, AbortController>();
  const reply = (message: Reply) => postMessage(message);
  addEventListener('message', async ({ data: question }: MessageEvent<Question>) => {
    const { id } = question;
    if ('cancel' in question) return open.get(id)?.abort();
    const controller = new AbortController();
    const call: Call = {
      signal: controller.signal,
      report: (progress) => reply({ id, type: 'progress', progress }),
    };
    open.set(id, controller);
    try {
      // Requests that queued behind a long one may have been cancelled since.
      await new Promise((resume) => setTimeout(resume));
      call.signal.throwIfAborted();
      reply({ id, type: 'answer', answer: await requests[question.name](question.input as never, call) });
    } catch (error) {
      reply({ id, type: 'fault', fault: faultOf(error) });
    } finally {
      open.delete(id);
    }
  });
}
