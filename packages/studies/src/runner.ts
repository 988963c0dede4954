import {
  type Cache,
  createMonitor,
  type Environment,
  execute,
  isWellposedError,
  type Monitor,
  messageOf,
  stepsOf,
  type Task,
  type Warning,
} from '@wellposed/core';
import type { Outcome } from './definition.js';
import { type Design, designStudy, seedOf } from './design.js';
import { pluginCode, unchanging, type Versions } from './versions.js';

/** Does single runs of one study, one at a time, keeping the last model and data for the next. */
export interface StudyRunner {
  run(index: number, signal: AbortSignal): Promise<Outcome>;
  /** Of its plugins, and of the files that it has read. */
  readonly versions: Versions;
}

export function runnerOf(design: Design): StudyRunner {
  const { cells, repeats, environment } = design;
  let monitor: Monitor | undefined;
  let raised: Warning[] = [];

  // A shared model outlives the run that built it, so it is given a task that follows the current run.
  const current = () => (monitor as Monitor).task;
  const task: Task = {
    get signal() {
      return current().signal;
    },
    checkpoint: () => current().checkpoint(),
    run: (activity, steps) => current().run(activity, steps),
    progress: () => {},
    iteration: () => {},
    warn: (code, message) => void raised.push({ code, message }),
  };

  // Remembered work repeats its warnings, or a row would depend on which run happened to come first.
  const store = environment.registry.service('cache');
  const cache: Cache = {
    async remember(owner, key, compute) {
      const { value, warnings } = await store.remember(owner, `study ${key}`, async () => {
        const before = raised.length;
        return { value: await compute(), warnings: raised.slice(before) };
      });
      raised.push(...warnings);
      return value;
    },
  };
  const versions: Versions = { files: new Map(), plugins: new Map() };
  for (const { plugin } of cells.flatMap(({ plan }) => stepsOf(plan))) {
    const code = pluginCode.get(plugin);
    if (code) versions.plugins.set(`${plugin.stage}/${plugin.id}`, code);
  }
  // A file that has changed ends the study, where any other error is a failed row.
  const changed = new AbortController();
  const files = unchanging(environment.registry.service('files'), versions, (error) => changed.abort(error));
  const registry = environment.registry.extend({ services: { cache, files } });

  const latest = new Map<string, { key: string; owner: object }>();
  const ownerOf = (slot: string, key: string) => {
    if (latest.get(slot)?.key !== key) latest.set(slot, { key, owner: {} });
    return latest.get(slot)?.owner as object;
  };

  const run: StudyRunner['run'] = async (index, signal) => {
    const { plan, choices } = cells[Math.floor(index / repeats)];
    const seed = seedOf(design, index);
    const seeded =
      plan.noise && seed !== undefined
        ? { ...plan.noise, options: { ...plan.noise.options, seed } }
        : plan.noise;
    if (monitor?.task.signal !== signal) monitor = createMonitor(signal, () => {});
    raised = [];
    const codes = () => [...new Set(raised.map(({ code }) => code))].sort();
    try {
      const result = await execute(
        { ...plan, noise: seeded },
        registry,
        { ...monitor, task },
        {
          figuresOnly: true,
          reuse: (slot, dependsOn, compute) =>
            cache.remember(ownerOf(slot, `${dependsOn} ${choices(...dependsOn)}`), slot, compute),
        },
      );
      const { status, parameter, noise, residualNorm, accuracy, constants, quantities, peaks } = result;
      return {
        index,
        status,
        parameter,
        noise,
        residualNorm,
        ...(accuracy && { accuracy }),
        ...(constants && { constants }),
        ...(quantities && { quantities }),
        ...(peaks && { peaks }),
        warnings: codes(),
      };
    } catch (error) {
      signal.throwIfAborted();
      return {
        index,
        status: 'failed',
        warnings: [],
        error: { code: isWellposedError(error) ? error.code : 'internal', message: messageOf(error) },
      };
    } finally {
      changed.signal.throwIfAborted();
    }
  };
  return { run, versions };
}

/** The runner of a study file, for a worker. */
export function studyRunner(file: unknown, environment: Environment): StudyRunner {
  return runnerOf(designStudy(file, environment));
}
