// Samples that a model refuses as they lie, but would take on a grid that holds them: one without a coordinate that never
// changes, or one whose holes count as missing samples.

import type { Dataset } from '@wellposed/core';
import { linspace, matrixFrom, quantile, subtract } from '@wellposed/numerics';
import {
  describePoint,
  type Grid,
  inputError,
  isWellposedError,
  productGrid,
  readPoint,
  type Space,
  type Task,
} from '@wellposed/operators';

/** A grid is completed only if this share of its points was measured. */
const LEAST_SHARE = 0.5;
/** A coordinate lies on a node if it is within this share of a step. */
const SLACK = 0.02;

/** Another grid for the same samples, with the place of each in it. */
interface Regridding {
  readonly grid: Grid;
  readonly places: Int32Array;
}

/** The distinct values of a coordinate. With `fill`, the gaps between them are filled if they are whole steps. */
function nodesFor(coordinates: Float64Array, fill: boolean): Float64Array {
  const nodes = Float64Array.from(new Set(coordinates)).sort();
  const [first, span] = [nodes[0], nodes[nodes.length - 1] - nodes[0]];
  if (!fill || nodes.length < 3) return nodes;
  const gaps = subtract(nodes.subarray(1), nodes.subarray(0, -1));
  const usual = quantile(gaps, 0.1);
  const steps = gaps.reduce((sum, gap) => sum + Math.max(1, Math.round(gap / usual)), 0);
  const place = (node: number) => ((node - first) / span) * steps;
  if (
    LEAST_SHARE * steps > nodes.length ||
    nodes.some((node) => Math.abs(place(node) - Math.round(place(node))) > SLACK)
  )
    return nodes;
  const filled = linspace(first, first + span, steps + 1);
  for (const node of nodes) filled[Math.round(place(node))] = node;
  return filled;
}

function regridding(given: Grid, fill: boolean): Regridding | undefined {
  if (given.counted) return undefined;
  const point = new Float64Array(given.axes.length);
  const varying = given.axes
    .map((axis, index) => ({
      axis,
      at: new Float64Array(given.size).map((_, row) => readPoint(given, row, point)[index]),
    }))
    .filter(({ at }) => at.some((value) => value !== at[0]));
  const grid = productGrid(varying.map(({ axis, at }) => ({ ...axis, values: nodesFor(at, fill) })));
  const isSame = grid.size === given.size && varying.length === given.axes.length;
  if (isSame || varying.length === 0 || given.size < (fill ? LEAST_SHARE : 1) * grid.size) return undefined;
  const indices = grid.axes.map(({ values }) => new Map(Array.from(values, (node, index) => [node, index])));
  const places = new Int32Array(given.size).map((_, row) =>
    varying.reduce((place, { at }, axis) => place * grid.shape[axis] + (indices[axis].get(at[row]) ?? 0), 0),
  );
  return new Set(places).size === places.length ? { grid, places } : undefined;
}

function moved(dataset: Dataset, { grid, places }: Regridding): Dataset {
  const spread = (values: ArrayLike<number>, filling: number) => {
    const planes = new Float64Array((values.length / places.length) * grid.size).fill(filling);
    for (let entry = 0; entry < values.length; entry++)
      planes[Math.floor(entry / places.length) * grid.size + places[entry % places.length]] = values[entry];
    return planes;
  };
  const { space, values, missing, exact, sigma, truth, locate, correlation } = dataset;
  const hasHoles = grid.size > places.length;
  if (hasHoles && truth?.length === places.length)
    throw inputError(
      'the grid has holes, where the truth is not given. Leave it out, or give those rows with an empty value.',
      { place: 'data.truth' },
    );
  const rows = correlation
    ? spread(
        Array.from({ length: correlation.rows }, (_, row) => row),
        -1,
      )
    : [];
  return {
    ...dataset,
    correlation:
      correlation &&
      matrixFrom(rows.length, rows.length, (i, j) =>
        rows[i] < 0 || rows[j] < 0
          ? Number(i === j)
          : correlation.values[rows[i] * correlation.rows + rows[j]],
      ),
    space: { ...space, grid },
    values: spread(values, 0),
    missing:
      missing || hasHoles ? Uint8Array.from(spread(missing ?? new Uint8Array(values.length), 1)) : undefined,
    exact: exact && spread(exact, 0),
    truth: truth?.length === places.length ? spread(truth, 0) : truth,
    sigma: sigma?.map((channel) => (typeof channel === 'number' ? channel : spread(channel, channel[0]))),
    locate: locate && ((point) => (places.includes(point) ? locate(places.indexOf(point)) : undefined)),
  };
}

function warnOfHoles({ grid, places }: Regridding, task: Task): void {
  const measured = new Set(places);
  const holes = grid.size - places.length;
  if (holes === 0) return;
  let first = 0;
  while (measured.has(first)) first++;
  task.warn(
    'missing-samples',
    `The grid has no sample at ${holes} of its ${grid.size} points, the first at ${describePoint(grid, first)}. They are left ` +
      'out of the fit, and the answer there follows from their neighbours.',
  );
}

/** The model or the recipe for a dataset, and the way to bring such a dataset to the grid that it took. */
export async function modelOnGrid<Made>(
  { space }: Dataset,
  build: (data: Space, reshape: (dataset: Dataset) => Dataset) => Promise<Made>,
  task: Task,
) {
  try {
    const reshape = (dataset: Dataset) => dataset;
    return { model: await build(space, reshape), reshape };
  } catch (refusal) {
    if (!isWellposedError(refusal) || refusal.kind !== 'input') throw refusal;
    let cause: unknown = refusal;
    for (const fill of [false, true]) {
      const other = regridding(space.grid, fill);
      try {
        if (!other) continue;
        const reshape = (dataset: Dataset) => moved(dataset, other);
        const model = await build({ ...space, grid: other.grid }, reshape);
        warnOfHoles(other, task);
        return { model, reshape };
      } catch (error) {
        task.signal.throwIfAborted();
        // With its grid mended, the model may have found the fault that matters.
        if (refusal.code === 'irregular-grid' && isWellposedError(error) && error.code !== refusal.code)
          cause = error;
      }
    }
    throw cause;
  }
}
