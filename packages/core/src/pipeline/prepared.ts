import type { Space } from '@wellposed/operators';
import type { Dataset } from '../contracts/dataset.js';
import type { Sharing } from '../run/engine.js';
import { execute } from '../run/execute.js';
import type { Monitor } from '../run/monitor.js';
import type { Result } from '../run/result.js';
import { seriesOn } from '../run/series.js';
import type { PipelineDefinition } from './definition.js';
import { type RunOptions, type Runs, runsOf } from './pipeline.js';
import { isRecord } from './plain.js';
import { type Environment, type Plan, planPipeline, planStep } from './plan.js';

/** Stages that are ready for any data. The model and its factorization are made once, for all data on one grid. */
export interface Prepared<Data, Definition = PipelineDefinition> {
  /** Calls that overlap are served in turn. */
  solve(data: Data, options?: RunOptions): Promise<Result<Definition>>;
}

const isSameList = (first: ArrayLike<unknown> = [], second: ArrayLike<unknown> = []) =>
  first.length === second.length && Array.prototype.every.call(first, (entry, at) => entry === second[at]);

const isSameSpace = ({ grid, channels, complex, parts = [] }: Space, other: Space): boolean =>
  complex === other.complex &&
  parts.length === (other.parts?.length ?? 0) &&
  (other.parts ?? []).every((part, index) => isSameSpace(parts[index], part)) &&
  grid.counted === other.grid.counted &&
  isSameList(channels, other.channels) &&
  isSameList(grid.shape, other.grid.shape) &&
  isSameList(grid.givenOrder, other.grid.givenOrder) &&
  (grid.counted ||
    grid.axes.every(
      ({ name, values }, axis) =>
        name === other.grid.axes[axis]?.name && isSameList(values, other.grid.axes[axis].values),
    ));

/** Data as a step: their values alone and the options of `samples` are that plugin's. A list of steps is joined. */
function stepOf(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data) && isRecord(data[0])) return data.map(stepOf);
  if ('length' in data) return { use: 'samples', values: data };
  return 'use' in data || 'plugin' in data ? data : { use: 'samples', ...data };
}

/** Checks every stage but the data. `on` gives the runs for some data, which share the model. */
export function createPrepared(definition: unknown, environment: Environment) {
  const stages = planPipeline(
    isRecord(definition) ? { ...definition, data: stepOf([0]) } : definition,
    environment,
  );
  const series = seriesOn(environment.registry);
  let [sharers, queue] = [0, Promise.resolve() as Promise<unknown>];
  let space: Space | undefined;
  const reuse: Sharing['reuse'] = async (slot, dependsOn, compute) => {
    if (slot !== 'data')
      return series.remember(slot, dependsOn.includes('data') ? space : dependsOn.join(), compute);
    const loaded = await compute();
    const [{ space: own }] = loaded as [Dataset];
    if (!space || !isSameSpace(space, own)) [space, sharers] = [own, 0];
    return loaded;
  };
  return {
    on(data: unknown): Runs & { readonly plan: Plan } {
      const plan = { ...stages, data: planStep('data', stepOf(data), environment) };
      const work = (monitor: Monitor) => {
        const turn = queue.then(() =>
          execute(plan, series.registry, series.enter(monitor), { reuse, sharers: ++sharers }),
        );
        queue = turn.catch(() => {});
        return turn;
      };
      return { ...runsOf(plan, work), plan };
    },
  };
}
