import { answerSpace, type Dataset, type Diagnostics, type Picard, type Problem } from '@wellposed/core';
import { maxAbs, subtract } from '@wellposed/numerics';
import {
  type Field,
  type Grid,
  lengthOf,
  productGrid,
  type Space,
  splitAmong,
  type ThinnedSamples,
  thin,
  viewOf,
} from '@wellposed/operators';
import type { Fit } from '@wellposed/solvers';
import { channelSigmas } from '../released/noise.js';
import type { Chosen } from './choose.js';
import { curvesOf, estimatedNoiseNorm } from './noise-level.js';
import { picardOf } from './picard.js';

/** Leaves a grid of 129 × 129 whole. */
const MOST_DATA_POINTS = 17_000;

/** The part of the range that lies over the measured points, without any padding, and the way to copy it out. */
function unpadded(range: Space, measured: Grid): [Space, (values: Float64Array) => Float64Array] {
  const { grid } = range;
  if (grid.size <= measured.size || grid.scattered || measured.scattered) return [range, (values) => values];
  const spans = grid.axes.map(({ name, values }) => {
    const own = measured.axes.find((axis) => axis.name === name)?.values;
    const slack = 1e-3 * Math.abs(values[1] - values[0]) || 0;
    const first = own ? values.findIndex((node) => Math.abs(node - own[0]) <= slack) : -1;
    return own && first >= 0 ? [first, Math.min(values.length, first + own.length)] : [0, values.length];
  });
  const axes = grid.axes.map((axis, index) => ({ ...axis, values: axis.values.subarray(...spans[index]) }));
  const space = { ...range, grid: productGrid(axes) };
  const crop = (values: Float64Array) => {
    const cropped = new Float64Array(lengthOf(space));
    let filled = 0;
    const copy = (axis: number, line: number) => {
      const [from, to] = spans[axis].map((node) => line * grid.shape[axis] + node);
      if (axis < spans.length - 1) for (let next = from; next < to; next++) copy(axis + 1, next);
      else {
        cropped.set(values.subarray(from, to), filled);
        filled += to - from;
      }
    };
    for (let plane = 0; plane < values.length / grid.size; plane++) copy(0, plane);
    return cropped;
  };
  return [space, crop];
}

async function picardsOf(problem: Problem, { space, sigma }: Dataset, chosen: Chosen): Promise<Picard[]> {
  const picards: Picard[] = [];
  for (const [index, { spectral, samples }] of curvesOf(chosen).entries()) {
    const parameter = [chosen.value].flat()[index];
    const modal = spectral ?? chosen.path.modal?.(parameter);
    if (!modal || !(modal.modes.largestGain > 0)) return [];
    const known = Array.isArray(chosen.value)
      ? sigma && channelSigmas(sigma)[index] * Math.sqrt(space.grid.size)
      : problem.noise?.norm;
    const noise = (known ?? (await estimatedNoiseNorm(chosen, index))) / Math.sqrt(samples);
    picards.push(picardOf(modal, parameter, noise));
  }
  return picards;
}

/** All that the plots of the fit need. `measured` is there if the model reduces it to get `data`. */
interface Material {
  readonly space: Space;
  crop(values: Float64Array): Float64Array;
  readonly data: Float64Array;
  readonly measured: Float64Array | undefined;
  readonly missing: Uint8Array | undefined;
  readonly truth: Field | undefined;
  readonly picard: readonly Picard[];
  residual(): Float64Array;
}

function shown(field: Field, most?: number): ThinnedSamples {
  const samples = thin(viewOf(field), most);
  if (samples.block) return samples;
  const axes = Object.entries(samples.axes).map(([name, nodes]) => [name, nodes.slice()]);
  return { ...samples, axes: Object.fromEntries(axes), values: samples.values.slice() };
}

function assemble({ space, crop, measured, missing, truth, picard, ...whole }: Material): Diagnostics {
  const residual = crop(whole.residual());
  // Where points are merged, a missing sample counts as the fit has it.
  const data = crop(
    missing ? whole.data.map((value, entry) => value - missing[entry] * residual[entry]) : whole.data,
  );
  if (missing) for (let entry = 0; entry < residual.length; entry++) if (missing[entry]) residual[entry] = 0;
  const plotted = (values: Float64Array) => shown({ space, values }, MOST_DATA_POINTS);
  const parts = space.channels.length === 1 ? space.parts : undefined;
  const sets = parts?.map((part, index) => {
    const [own, rest] = [data, residual].map((values) => splitAmong(parts, values)[index]);
    const inPart = (values: Float64Array) => shown({ space: part, values }, MOST_DATA_POINTS);
    const gaps = missing && splitAmong(parts, Float64Array.from(missing))[index];
    const samples = inPart(own);
    const holes =
      gaps && !samples.block && inPart(own.map((value, entry) => (gaps[entry] ? Number.NaN : value)));
    return { data: holes || samples, fit: inPart(subtract(own, rest)), residual: inPart(rest) };
  });
  const samples = plotted(data);
  const holes =
    missing &&
    !samples.block &&
    plotted(crop(whole.data.map((value, entry) => (missing[entry] ? Number.NaN : value))));
  // Once it is plotted, the residual's array takes each further difference.
  return {
    ...(truth && { truth: shown(truth) }),
    ...(sets && { sets }),
    data: holes || samples,
    residual: plotted(residual),
    fit: plotted(subtract(data, residual, residual)),
    reduced:
      !!measured &&
      (data.length !== measured.length || maxAbs(subtract(data, measured, residual)) > 1e-9 * maxAbs(data)),
    ...(picard.length > 0 && { picard }),
  };
}

/** A function, to be called once, that gives the diagnostics. It keeps a few arrays alive, and not the whole problem. */
export async function prepareDiagnostics(
  problem: Problem,
  dataset: Dataset,
  chosen: Chosen,
  { residual, data }: Fit,
): Promise<() => Diagnostics> {
  const { model, measured } = problem;
  const view = model.measurement?.view;
  const [space, crop] = view ? [view.space, view.from] : unpadded(model.range, measured.space.grid);
  return assemble.bind(undefined, {
    space,
    crop,
    data: (!view && data) || problem.data,
    residual,
    missing: dataset.missing,
    measured: model.measurement && measured.values,
    truth: dataset.truth && { space: answerSpace(model), values: dataset.truth },
    picard: await picardsOf(problem, dataset, chosen),
  });
}
