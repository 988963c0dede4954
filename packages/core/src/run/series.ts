// Runs that follow one another and share work: those of a study, the traces of a batch, the solves of a prepared problem.
import type { Cache, Task } from '@wellposed/operators';
import type { Warning } from '../contracts/common.js';
import type { Registry } from '../plugins/registry.js';
import type { Monitor } from './monitor.js';

export interface Series {
  /** Its cache repeats the warnings of remembered work, or a run's would depend on which run came first. */
  readonly registry: Registry;
  /** Makes a run the current one. A shared model outlives the run that built it, so its task follows the current run. */
  enter(monitor: Monitor): Monitor;
  /** The value kept in a slot, unless the slot was last used with another key. */
  remember<Value>(slot: string, key: unknown, compute: () => Value | Promise<Value>): Promise<Value>;
}

export function seriesOn(base: Registry): Series {
  let current: Task;
  let raised: Warning[] = [];
  const task: Task = {
    get signal() {
      return current.signal;
    },
    checkpoint: () => current.checkpoint(),
    run: (activity, steps) => current.run(activity, steps),
    progress: (activity, fraction) => current.progress(activity, fraction),
    iteration: (index, residualNorm) => current.iteration(index, residualNorm),
    warn(code, message) {
      raised.push({ code, message });
      current.warn(code, message);
    },
  };
  const store = base.service('cache');
  const cache: Cache = {
    async remember(owner, key, compute) {
      const { value, warnings } = await store.remember(owner, `shared ${key}`, async () => {
        const before = raised.length;
        return { value: await compute(), warnings: raised.slice(before) };
      });
      for (const { code, message } of warnings) task.warn(code, message);
      return value;
    },
  };
  const latest = new Map<string, { key: unknown }>();
  return {
    registry: base.extend({ services: { cache } }),
    enter(monitor) {
      [current, raised] = [monitor.task, []];
      return { ...monitor, task };
    },
    remember(slot, key, compute) {
      if (latest.get(slot)?.key !== key) latest.set(slot, { key });
      return cache.remember(latest.get(slot) as object, slot, compute);
    },
  };
}
