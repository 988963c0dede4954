// Data in code: what a prepared problem takes, and what a simulation gives.

import {
  createMonitor,
  type Environment,
  inputError,
  loadData,
  planPipeline,
  runOf,
  type Sigma,
  type StepInput,
} from '@wellposed/core';
import { entrySigmas } from '@wellposed/kit/engine';
import type { Matrix } from '@wellposed/numerics';
import { type Space, viewOf } from '@wellposed/operators';
import type { samples, synthetic } from '@wellposed/plugins';

type Synthetic = NonNullable<Parameters<typeof synthetic>[0]>;

type DataSet = Parameters<typeof samples>[0] | Exclude<StepInput<'data'>, string>;

/** Measurements: their values alone, the options of `samples`, any step of the data stage, or for a `stack` a list of sets. */
export type Data = ArrayLike<number> | DataSet | readonly DataSet[];

/** What to simulate: an equation, a truth as `synthetic` takes it, and any noise. */
export interface SimulationOptions extends Pick<Synthetic, 'truth' | 'truthImag' | 'refinement'> {
  readonly forward: StepInput<'forward'>;
  readonly noise?: StepInput<'noise'> | undefined;
}

/** Simulated measurements, which serve as a pipeline's `data` as they are. */
export type SimulatedData = {
  readonly use: 'samples';
  /** Left out where the samples are only counted, and have a `shape`. */
  readonly axes?: Readonly<Record<string, Float64Array>>;
  readonly shape?: number[];
  /** Last axis fastest. Several channels are a list. */
  readonly values: Float64Array | Float64Array[];
  readonly imag?: Float64Array | Float64Array[];
  /** The size of the noise that was added, for each channel. */
  readonly sigma?: (number | Float64Array)[];
  /** In place of `sigma`, where the noise model tells it. A list of rows. */
  readonly covariance?: Float64Array[];
  readonly truth?: Float64Array;
};

/** The covariance of all entries, from the correlation within each plane and the sigma of each channel. */
function covarianceOf(space: Space, sigma: Sigma, { rows, values }: Matrix): Float64Array[] {
  const sigmas = entrySigmas(space, sigma);
  const plane = (entry: number) => Math.floor(entry / rows);
  return Array.from(sigmas, (own, row) =>
    sigmas.map((other, column) =>
      plane(row) === plane(column) ? own * other * values[(row % rows) * rows + (column % rows)] : 0,
    ),
  );
}

export async function simulated(
  { forward, noise, ...given }: SimulationOptions,
  environment: Environment,
): Promise<SimulatedData> {
  const plan = planPipeline({ data: { use: 'synthetic', ...given }, noise, forward }, environment);
  const monitor = createMonitor(new AbortController().signal, () => {});
  const { dataset } = await loadData(await runOf(plan, environment.registry, monitor));
  const { space, sigma, correlation, truth } = dataset;
  if (space.parts && space.channels.length === 1)
    throw inputError(
      'the models of this stack give data on different grids. Simulate each by itself, and give the results as a list.',
      { place: 'forward', code: 'incompatible' },
    );
  const { axes, values, imag } = viewOf(dataset);
  const { grid, channels } = space;
  const split = (all: Float64Array) =>
    channels.length > 1
      ? channels.map((_, channel) => all.slice(channel * grid.size, (channel + 1) * grid.size))
      : all;
  const isNoisy = sigma?.every((channel) =>
    typeof channel === 'number' ? channel > 0 : channel.every((size) => size > 0),
  );
  return {
    use: 'samples',
    ...(grid.counted ? { shape: [...grid.shape] } : { axes }),
    values: split(values),
    ...(imag && { imag: split(imag) }),
    ...(sigma &&
      isNoisy &&
      (correlation ? { covariance: covarianceOf(space, sigma, correlation) } : { sigma: [...sigma] })),
    ...(truth && { truth }),
  };
}
