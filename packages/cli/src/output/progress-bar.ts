import type { PipelineEvent } from '@wellposed/core';
import type { StudyEvent } from '@wellposed/studies';
import type { Terminal } from './terminal.js';

/** Work that ends sooner than this, in milliseconds, shows no bar. */
const QUIET = 400;
const REDRAW = 80;
const WIDTH = 24;
const ERASE = '\r\u001b[K';

/** A one-line bar on standard error, drawn only on a terminal. */
export function progressBar({ stderr }: Terminal): {
  show(event: PipelineEvent | StudyEvent): void;
  clear(): void;
} {
  let [drawn, next] = [false, performance.now() + QUIET];
  return {
    show(event) {
      if (!stderr.isTTY || (event.type !== 'progress' && event.type !== 'run')) return;
      if (performance.now() < next) return;
      next = performance.now() + REDRAW;
      const [fraction, activity] =
        event.type === 'run'
          ? [event.done / event.total, `${event.done} of ${event.total} runs`]
          : [event.fraction, `${event.stage}: ${event.activity}`];
      const bar = '█'.repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, '░');
      const line = `${bar} ${String(Math.round(100 * fraction)).padStart(3)} %  ${activity}`;
      stderr.write(ERASE + line.slice(0, (stderr.columns || 80) - 1));
      drawn = true;
    },
    clear() {
      if (drawn) stderr.write(ERASE);
      drawn = false;
    },
  };
}
