import { createMonitor, isWellposedError, type Monitor, messageOf } from '@wellposed/core';
import type { Fault, Progress } from '../protocol.js';

/** One request, while it is served. */
export interface Call {
  readonly signal: AbortSignal;
  report(progress: Progress): void;
}

/** A monitor that tells the page how a run is getting on. */
export function monitorOf({ signal, report }: Call): Monitor {
  return createMonitor(signal, (event) => {
    if (event.type === 'stage-start') report({ stage: event.stage });
    if (event.type === 'progress') report(event);
    if (event.type === 'iteration') report({ stage: event.stage, activity: `step ${event.iteration}` });
  });
}

export function faultOf(error: unknown): Fault {
  const message = messageOf(error);
  return isWellposedError(error)
    ? { message, reason: error.reason, place: error.place }
    : { message, reason: message };
}
