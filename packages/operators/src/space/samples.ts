import { joinPlanes, type Simplices } from '@wellposed/numerics';
import { inputError } from '../errors.js';
import { type Field, planesOf, type Space } from '../space/space.js';
import { defer } from '../task.js';

/** A 95 % band about an answer, in the answer's space. */
export interface Band {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Values with their coordinates, as a result holds them: flat, last axis fastest. */
export interface Samples {
  /** One entry per axis of `shape`, or for scattered points one coordinate per point in each. */
  readonly axes: Readonly<Record<string, Float64Array>>;
  readonly shape: readonly number[];
  readonly values: Float64Array;
  readonly imag?: Float64Array;
  /** The names of the channels, where there are several. They run along a first axis of `shape`. */
  readonly channels?: readonly string[];
  readonly scattered?: true;
  /** Where the points are the nodes of a mesh, the elements that join them. Nodes count from 0. */
  readonly elements?: Simplices;
  /** The axes that are spaced in the logarithm. */
  readonly logarithmic?: readonly string[];
}

/** Samples that may have an error band. */
export interface BandedSamples extends Samples {
  /** The 95 % band about `values`, where the method gives one. */
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
  /** The band about `imag`. */
  readonly imagLower?: Float64Array;
  readonly imagUpper?: Float64Array;
}

function partsOf(space: Space, values: Float64Array): [real: Float64Array, imag?: Float64Array] {
  if (!space.complex) return [values];
  const planes = planesOf(space, values);
  const part = (parity: number) => joinPlanes(planes.filter((_, plane) => plane % 2 === parity)).slice();
  return [part(0), part(1)];
}

/** An axis with more nodes than this is copied when it is first read. */
const MOST_COPIED = 1e5;

/**
 * A field in the form in which results hold one. Use it for further fields among a stage's findings. Its axes are
 * copies, through which a reader cannot change the grid.
 */
export function samplesOf(field: Field): Samples {
  const { grid } = field.space;
  const axes = {};
  for (const [at, axis] of grid.axes.entries()) {
    const copy = () => axis.values.slice();
    if (grid.shape[grid.scattered ? 0 : at] > MOST_COPIED) defer(axes, axis.name, copy);
    else Object.assign(axes, { [axis.name]: copy() });
  }
  const { elements } = grid;
  return {
    axes,
    ...withoutAxes(field),
    ...(elements && { elements: { ...elements, nodes: elements.nodes.slice() } }),
  };
}

/** A field as samples that share the axes of its grid. */
export function viewOf(field: Field): Samples {
  return {
    axes: Object.fromEntries(field.space.grid.axes.map((axis) => [axis.name, axis.values])),
    ...withoutAxes(field),
  };
}

function withoutAxes({ space, values }: Field): Omit<Samples, 'axes'> {
  const { grid, channels } = space;
  const [real, imag] = partsOf(space, values);
  const twice = grid.axes.find(({ name }, at) => grid.axes.findIndex((axis) => axis.name === name) < at);
  if (twice)
    throw inputError(`two axes are called "${twice.name}", and a result holds each by its name. Rename one.`);
  const logarithmic = grid.axes.filter((axis) => axis.logarithmic).map((axis) => axis.name);
  return {
    shape: channels.length > 1 ? [channels.length, ...grid.shape] : [...grid.shape],
    values: real,
    ...(imag && { imag }),
    ...(channels.length > 1 && { channels }),
    ...(grid.scattered && { scattered: true }),
    ...(logarithmic.length > 0 && { logarithmic }),
  };
}

export function bandedSamplesOf(field: Field, band: Band | undefined): BandedSamples {
  if (!band) return samplesOf(field);
  const [lower, imagLower] = partsOf(field.space, band.lower);
  const [upper, imagUpper] = partsOf(field.space, band.upper);
  return { ...samplesOf(field), lower, upper, ...(imagLower && { imagLower, imagUpper }) };
}
