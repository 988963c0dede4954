// Runs of samples over which every kernel is nearly straight are replaced by their weighted means. Those are sufficient
// statistics: the likelihood of any answer changes by a constant.
import type { Dataset } from '@wellposed/kit';
import { maxAbs } from '@wellposed/numerics';
import { noiseOf, spaceAlong } from './samples.js';

/** A shorter series costs little, and is left as it is. */
const LONG = 2000;
/** With less noise than this share of the signal, the curvature within a run would show. */
const QUIET = 1e-4;

/** The samples that were measured, in runs. `isFull` says whether a run ends before a sample. */
export function runsOf(
  { values, missing }: Dataset,
  isFull: (run: readonly number[], next: number) => boolean,
) {
  const runs: number[][] = [];
  for (let at = 0; at < values.length; at++) {
    if (missing?.[at]) continue;
    const last = runs.at(-1);
    if (!last || isFull(last, at)) runs.push([at]);
    else last.push(at);
  }
  return runs;
}

/** A series with the weighted mean of each run in its place. `sigmaAt` is the noise of a sample of a run. */
export function meansOf(
  dataset: Dataset,
  runs: readonly number[][],
  sigmaAt: (at: number, run: number) => number,
): Dataset {
  const { space, locate } = dataset;
  const [axis] = space.grid.axes;
  const sums = (term: (at: number) => number) =>
    Float64Array.from(runs, (run, index) =>
      run.reduce((sum, at) => sum + term(at) / sigmaAt(at, index) ** 2, 0),
    );
  const weights = sums(() => 1);
  const means = (values: Float64Array) => sums((at) => values[at]).map((sum, run) => sum / weights[run]);
  return {
    ...dataset,
    space: { ...space, grid: spaceAlong({ [axis.name]: means(axis.values) }).grid },
    values: means(dataset.values),
    sigma: [weights.map((weight) => weight ** -0.5)],
    missing: undefined,
    exact: dataset.exact && means(dataset.exact),
    locate: locate && ((run) => locate(runs[run][0])),
  };
}

/** A long real series with independent Gaussian noise, in runs that are no wider than `widthAt` their start. */
export function compressed(dataset: Dataset, widthAt: (coordinate: number) => number): Dataset {
  const { space, values, missing, sigma, correlation, likelihood = 'auto' } = dataset;
  const isSeries = space.grid.axes.length === 1 && !space.grid.scattered && values.length === space.grid.size;
  if (!isSeries || values.length <= LONG || correlation || !['auto', 'gaussian'].includes(likelihood))
    return dataset;
  const noise = sigma?.[0] ?? noiseOf(values.filter((_, at) => !missing?.[at]));
  if (typeof noise === 'number' && noise < QUIET * maxAbs(values)) return dataset;
  const nodes = space.grid.axes[0].values;
  const runs = runsOf(dataset, ([first], next) => nodes[next] - nodes[first] >= widthAt(nodes[first]));
  return meansOf(dataset, runs, (at) => (typeof noise === 'number' ? noise : noise[at]));
}
