import {
  computationError,
  isWellposedError,
  messageOf,
  type Task,
  WellposedError,
} from '@wellposed/operators';
import type { Warning } from '../contracts/common.js';
import type { PlannedStep } from '../pipeline/plan.js';
import type { Stage } from '../plugins/plugin.js';
import { culpritOf } from './culprit.js';
import type { PipelineEvent } from './events.js';

/** Work hands back to the event loop this often, in milliseconds, so that a cancellation is seen. */
const SLICE = 30;
const PROGRESS_INTERVAL = 100;

/** Lets the event loop make one whole turn. A timer waits a millisecond or more, and Node has a way that does not. */
function nextTurn(resume: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?(resume: () => void): unknown };
  if (setImmediate) setImmediate(() => setImmediate(resume));
  else setTimeout(resume);
}

/** The runner's side of a task. */
export interface Monitor {
  readonly task: Task;
  readonly warnings: readonly Warning[];
  /** Runs a stage between its start and end events. */
  stage<Value>(step: PlannedStep, work: () => Value | Promise<Value>): Promise<Value>;
  /** Runs a plugin's code, and names the plugin at fault in any error that has no place of its own. */
  blame<Value>(step: PlannedStep, work: () => Value | Promise<Value>): Promise<Value>;
}

/** The monitor of one run, which `signal` cancels. */
export function createMonitor(signal: AbortSignal, emit: (event: PipelineEvent) => void): Monitor {
  const warnings: Warning[] = [];
  let stage: Stage = 'data';
  let lastPause = performance.now();
  let lastProgress = lastPause;

  const pause = async () => {
    await new Promise<void>(nextTurn);
    lastPause = performance.now();
    signal.throwIfAborted();
  };

  const task: Task = {
    signal,
    checkpoint() {
      signal.throwIfAborted();
      return performance.now() - lastPause < SLICE ? undefined : pause();
    },
    async run(activity, steps) {
      for (;;) {
        const step = steps.next();
        if (step.done) return step.value;
        task.progress(activity, step.value);
        const paused = task.checkpoint();
        if (paused) await paused;
      }
    },
    progress(activity, fraction) {
      if (performance.now() - lastProgress < PROGRESS_INTERVAL) return;
      lastProgress = performance.now();
      emit({ type: 'progress', stage, activity, fraction: Math.min(1, Math.max(0, fraction || 0)) });
    },
    iteration(index, residualNorm) {
      if (index > 100 && index % 10 ** (String(index).length - 2) !== 0) return;
      // JSON cannot hold the residual of a step that overflowed, which the result reports as a divergence.
      if (Number.isFinite(residualNorm)) emit({ type: 'iteration', stage, iteration: index, residualNorm });
    },
    warn(code, message) {
      if (warnings.some((known) => known.code === code && known.message === message)) return;
      warnings.push({ code, message });
      emit({ type: 'warning', stage, code, message });
    },
  };

  const blame: Monitor['blame'] = async (step, work) => {
    try {
      return await work();
    } catch (cause) {
      if (signal.aborted) throw cause;
      const culprit = culpritOf(cause);
      const { plugin, place = plugin.stage } = culprit ?? step;
      if (isWellposedError(cause)) {
        if (cause.place || !culprit) throw cause;
        const { kind, reason, code } = cause;
        throw new WellposedError(kind, reason, { place: `plugin "${plugin.id}"`, code, cause });
      }
      throw computationError(`the plugin "${plugin.id}" failed: ${messageOf(cause)}`, {
        place,
        code: 'plugin-failed',
        cause,
      });
    }
  };

  return {
    task,
    warnings,
    blame,
    async stage(step, work) {
      await task.checkpoint();
      stage = step.plugin.stage;
      const start = performance.now();
      emit({ type: 'stage-start', stage, plugin: step.plugin.id });
      const value = await blame(step, work);
      emit({ type: 'stage-end', stage, plugin: step.plugin.id, milliseconds: performance.now() - start });
      return value;
    },
  };
}

/** A monitor for a part of a run, which keeps its warnings to itself and reports nothing. */
export function quietly(outer: Monitor): Monitor {
  const warnings: Warning[] = [];
  const warn: Task['warn'] = (code, message) => {
    if (!warnings.some((known) => known.code === code && known.message === message))
      warnings.push({ code, message });
  };
  return {
    ...outer,
    warnings,
    stage: outer.blame,
    task: { ...outer.task, warn, progress() {}, iteration() {} },
  };
}

/** A task whose warnings can be held back, while it is open whether the work that raises them will be kept. */
export interface HeldTask extends Task {
  hold(): void;
  /** Passes on the warnings held, and holds no more. */
  release(): void;
  /** Drops them, and holds no more. */
  discard(): void;
}

export function heldTask(task: Task): HeldTask {
  let held: Parameters<Task['warn']>[] | undefined;
  return {
    ...task,
    warn: (...warning) => void (held ? held.push(warning) : task.warn(...warning)),
    hold() {
      held ??= [];
    },
    release() {
      for (const warning of held ?? []) task.warn(...warning);
      held = undefined;
    },
    discard() {
      held = undefined;
    },
  };
}
