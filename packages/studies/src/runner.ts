import {
  createMonitor,
  type Environment,
  execute,
  isWellposedError,
  type Monitor,
  messageOf,
  quietly,
  seriesOn,
  stepsOf,
} from '@wellposed/core';
import type { Outcome } from './definition.js';
import { type Design, designStudy, seedOf } from './design.js';
import { keptOf } from './solutions.js';
import { pluginCode, unchanging, type Versions } from './versions.js';

/** Does single runs of one study, one at a time, keeping the last model and data for the next. */
export interface StudyRunner {
  run(index: number, signal: AbortSignal): Promise<Outcome>;
  /** Of its plugins, and of the files that it has read. */
  readonly versions: Versions;
}

export function runnerOf(design: Design): StudyRunner {
  const { cells, repeats, solutions, environment } = design;
  let monitor: Monitor | undefined;
  const versions: Versions = { files: new Map(), plugins: new Map() };
  for (const { plugin } of cells.flatMap(({ plan }) => stepsOf(plan))) {
    const code = pluginCode.get(plugin);
    if (code) versions.plugins.set(`${plugin.stage}/${plugin.id}`, code);
  }
  // A file that has changed ends the study, where any other error is a failed row.
  const changed = new AbortController();
  const files = unchanging(environment.registry.service('files'), versions, (error) => changed.abort(error));
  const series = seriesOn(environment.registry.extend({ services: { files } }));

  const run: StudyRunner['run'] = async (index, signal) => {
    const { plan, choices } = cells[Math.floor(index / repeats)];
    const seed = seedOf(design, index);
    const seeded =
      plan.noise && seed !== undefined
        ? { ...plan.noise, options: { ...plan.noise.options, seed } }
        : plan.noise;
    if (monitor?.task.signal !== signal) monitor = createMonitor(signal, () => {});
    const own = quietly(monitor);
    try {
      const result = await execute({ ...plan, noise: seeded }, series.registry, series.enter(own), {
        figuresOnly: !solutions || index % repeats > 0,
        reuse: (slot, dependsOn, compute) =>
          series.remember(slot, `${dependsOn} ${choices(...dependsOn)}`, compute),
      });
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
        warnings: [...new Set(own.warnings.map(({ code }) => code))].sort(),
        ...keptOf(result, solutions, index % repeats),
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
