// Samples that are taken faster than their noise changes, as behind a filter or a coarse converter, differ little from their
// neighbours, and so seem far more exact than they are. Their means over half cells of the flux do not, and are the same at
// every rate. Each is held as Σ T/√n, which leaves white noise as large as it was.

import {
  type LinearMap,
  lengthOf,
  type Model,
  planesOf,
  productGrid,
  type Space,
  type Task,
} from '@wellposed/kit';
import { joinPlanes, matrixByColumns, noiseFromDifferences, unitVector } from '@wellposed/numerics';
import { ACTIVITY, type HeatRecord } from './record.js';

/** Fewer means than this cannot show their noise. */
const FEWEST = 40;
/** The noise of the means may exceed what that of the samples implies by this factor. */
const EXCESS = 1.4;

/** The first sample of each run, and the end of the last. */
const runsOf = ({ nodes, grid }: HeatRecord) => [
  ...new Set(
    [...nodes.subarray(1)].flatMap((end, cell) => [nodes[cell], Math.floor((nodes[cell] + end) / 2)]),
  ),
  grid.size,
];

/** Σ T/nᵖ over each run of a series. */
function sums(runs: readonly number[], values: Float64Array, power: number): Float64Array {
  return new Float64Array(runs.length - 1).map((_, run) => {
    let sum = 0;
    for (let at = runs[run]; at < runs[run + 1]; at++) sum += values[at];
    return sum / (runs[run + 1] - runs[run]) ** power;
  });
}

/** Whether a sensor has several samples to each half cell, and these share their noise. */
export function isOversampled({ nodes }: HeatRecord, readings: Float64Array): boolean {
  const count = 2 * (nodes.length - 1);
  const length = Math.floor(readings.length / count);
  if (length < 2 || count < FEWEST) return false;
  const runs = Array.from({ length: count + 1 }, (_, run) => run * length);
  return noiseFromDifferences(sums(runs, readings, 0.5), 4) > EXCESS * noiseFromDifferences(readings, 4);
}

/** The same model, fitted to the means. */
export function averaged(record: HeatRecord, model: Model<never>): Model<never> {
  const { domain, range, grid, times, withAmbient } = record;
  const runs = runsOf(record);
  const means: Space = { ...range, grid: productGrid([{ ...grid.axes[0], values: sums(runs, times, 1) }]) };
  const roots = sums(
    runs,
    times.map(() => 1),
    0.5,
  );
  const pooled = (values: Float64Array) =>
    joinPlanes(planesOf(range, values).map((plane) => sums(runs, plane, 0.5)));
  const asMeans = (values: Float64Array) => values.map((value, at) => value / roots[at % roots.length]);
  function spread(values: Float64Array): Float64Array {
    const all = new Float64Array(lengthOf(range));
    for (const [at, value] of asMeans(values).entries()) {
      const [start, run] = [Math.floor(at / roots.length) * grid.size, at % roots.length];
      all.fill(value, start + runs[run], start + runs[run + 1]);
    }
    return all;
  }
  const pooledMap = ({ apply, adjoint }: LinearMap): LinearMap => ({
    apply: (flux) => pooled(apply(flux)),
    adjoint: adjoint && ((values) => adjoint(spread(values))),
    matrix: (task: Task) =>
      task.run(
        ACTIVITY,
        matrixByColumns(lengthOf(means), domain.grid.size, (node) =>
          pooled(apply(unitVector(domain.grid.size, node))),
        ),
      ),
  });
  const { freeColumns, measurement } = model;
  const shared = {
    range: means,
    freeColumns:
      freeColumns &&
      Object.fromEntries(Object.entries(freeColumns).map(([name, column]) => [name, pooled(column)])),
    measurement: {
      space: withAmbient ?? range,
      reduce: (values: Float64Array) => pooled(measurement?.reduce(values) ?? values),
      view: { space: means, from: asMeans },
    },
  };
  if (!model.nonlinear)
    return { ...model, ...shared, ...pooledMap(model), offset: model.offset && pooled(model.offset) };
  return {
    ...model,
    ...shared,
    apply: async (flux: Float64Array, task: Task) => pooled(await model.apply(flux, task)),
    linearize: async (flux: Float64Array, task: Task) =>
      pooledMap((await model.linearize?.(flux, task)) as LinearMap),
  };
}
