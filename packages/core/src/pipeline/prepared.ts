import type { Space } from '@wellposed/operators';
import type { Dataset } from '../contracts/dataset.js';
import type { Sharing } from '../run/engine.js';
import { execute } from '../run/execute.js';
import type { Monitor } from '../run/monitor.js';
import { observeRun } from '../run/observe.js';
import type { Result } from '../run/result.js';
import { seriesOn } from '../run/series.js';
import { resultOf } from '../stream/result-of.js';
import type { PipelineDefinition } from './definition.js';
import type { RunOptions } from './pipeline.js';
import type { Environment } from './plan.js';
import { planPipeline, planStep } from './plan.js';
/** Stages that are ready for any data. The model and its factorization are made once, for all data on one grid. */
export interface Prepared<Data, Definition = PipelineDefinition> {
  /** Calls that overlap are served in turn. */
  solve(data: Data, options?: RunOptions): Promise<Result<Definition>>;
}

const isSameSpace = (first: Space, second: Space) =>
  first.grid.counted === second.grid.counted &&
  `${first.grid.shape} ${first.channels} ${first.grid.givenOrder}` ===
    `${second.grid.shape} ${second.channels} ${second.grid.givenOrder}` &&
  first.complex === second.complex &&
  (first.grid.counted ||
    first.grid.axes.every(
      ({ name, values }, axis) =>
        name === second.grid.axes[axis]?.name &&
        values.every((node, at) => node === second.grid.axes[axis].values[at]),
    ));

/** Checks every stage. `stepOf` turns data into a step, and `definition` holds some in their place. */
export function createPrepared<Data, Definition>(
  definition: unknown,
  environment: Environment,
  stepOf: (data: Data) => unknown,
): Prepared<Data, Definition> {
  const stages = planPipeline(definition, environment);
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
    async solve(data, { signal } = {}) {
      const plan = { ...stages, data: planStep('data', stepOf(data), environment) };
      const work = (monitor: Monitor) => {
        const turn = queue.then(() =>
          execute(plan, series.registry, series.enter(monitor), { reuse, sharers: ++sharers }),
        );
        queue = turn.catch(() => {});
        return turn;
      };
      return resultOf(observeRun(plan, work, signal)) as Promise<Result<Definition>>;
    },
  };
}
