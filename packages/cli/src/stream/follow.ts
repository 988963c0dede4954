import { type EventStream, type PipelineEvent, resultOf } from '@wellposed/core';
import type { StudyEvent } from '@wellposed/studies';
import { progressBar } from '../output/progress-bar.js';
import type { Terminal } from '../output/terminal.js';
import type { Outlet } from './outlet.js';

/** Runs a pipeline or a study to its result, and passes the earlier events to whoever the flags say is watching. */
export function follow<Event extends PipelineEvent | StudyEvent>(
  events: EventStream<Event>,
  flags: { readonly events?: boolean; readonly serve?: unknown },
  terminal: Terminal,
  outlet: Outlet,
) {
  const bar = progressBar(terminal);
  return resultOf(events, (event) => {
    if (event.type === 'result') return;
    if (event.type === 'study-start' && event.resumed > 0)
      terminal.stderr.write(`Resuming: the checkpoint has ${event.resumed} of ${event.total} runs.\n`);
    if (flags.events || flags.serve !== undefined) outlet.publish(event);
    if (!flags.events) bar.show(event);
  }).finally(bar.clear);
}
