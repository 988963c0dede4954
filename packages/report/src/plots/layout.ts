// How points of any kind are laid along a line, over a plane, or both.

import type { Samples } from '@wellposed/core';
import { extentOf } from '../draw/chart.js';
import { formatNumber } from '../facts.js';
import { meshViews, type Sensors } from './mesh.js';
import type { View } from './planes.js';
import { axesOf, type NamedAxis } from './planes.js';

const MOST_SLICES = 3;
/** From this many points on, those in front hide those behind. */
const CROWDED = 200;

export interface Layout {
  /** An axis along which every point has a place, and whether neighbours on it may be joined. */
  readonly line?: NamedAxis & { readonly joined: boolean };
  readonly views: readonly View[];
}

const picking = (indices: readonly number[]) => (values: ArrayLike<number>) =>
  indices.map((index) => values[index]);

const counting = (length: number) => Array.from({ length }, (_, index) => index);

/** Arc length where the points follow a curve, which few sharp turns show, and otherwise their numbers. */
function alongPoints(axes: readonly NamedAxis[]): Layout['line'] {
  const { length } = axes[0].nodes;
  const distance = (a: number, b: number) => Math.hypot(...axes.map(({ nodes }) => nodes[a] - nodes[b]));
  const steps = counting(length).map((point) => point && distance(point - 1, point));
  const turns = steps.filter(
    (step, point) => point > 1 && distance(point - 2, point) < 0.9 * (step + steps[point - 1]),
  );
  const leaps = steps.filter((step, point) => point > 1 && step > 4 * steps[point - 1]);
  if (turns.length + leaps.length > 0.05 * length)
    return { label: 'point', nodes: Float64Array.from(steps, (_, point) => point + 1), joined: false };
  let sum = 0;
  return { label: 'arc length', nodes: Float64Array.from(steps, (step) => (sum += step)), joined: true };
}

/** Points in space are seen along the axis in which they are flattest. */
function viewsOfPoints(axes: readonly NamedAxis[]): View[] {
  const all = counting(axes[0].nodes.length);
  const view = ([x, y]: readonly NamedAxis[], indices: number[], name?: string): View => {
    const pick = picking(indices);
    return { name, x, y, nodes: [pick(x.nodes), pick(y.nodes)], pick, scattered: true };
  };
  if (axes.length === 2) return [view(axes, all)];
  const spans = axes
    .map(({ nodes }) => extentOf([nodes.map((node) => node - nodes[0])]))
    .map(([from, to]) => to - from);
  const depth = axes[spans.lastIndexOf(Math.min(...spans))];
  const across = axes.filter((axis) => axis !== depth);
  const rising = all.toSorted((a, b) => depth.nodes[a] - depth.nodes[b]);
  const front = view(across, rising, `from +${depth.label}`);
  const isFlat = Math.min(...spans) < Math.max(...spans) / 4;
  return isFlat || all.length < CROWDED
    ? [front]
    : [front, view(across, rising.toReversed(), `from −${depth.label}`)];
}

/** Slices across the shortest axis: all of a few depths, or else those at the quarters. */
function slices(axes: readonly NamedAxis[]): View[] {
  const lengths = axes.map(({ nodes }) => nodes.length);
  const strides = [lengths[1] * lengths[2], lengths[2], 1];
  const cut = lengths.indexOf(Math.min(...lengths));
  const [a, b] = [0, 1, 2].filter((axis) => axis !== cut);
  const count = lengths[cut];
  const layers =
    count <= 2 * MOST_SLICES
      ? counting(count)
      : counting(MOST_SLICES).map((slice) => Math.round(((slice + 1) * (count - 1)) / (MOST_SLICES + 1)));
  return layers.map((layer) => ({
    name: `${axes[cut].label} = ${formatNumber(axes[cut].nodes[layer])}`,
    x: axes[a],
    y: axes[b],
    nodes: [axes[a].nodes, axes[b].nodes],
    pick: picking(
      counting(lengths[a]).flatMap((i) =>
        counting(lengths[b]).map((j) => layer * strides[cut] + i * strides[a] + j * strides[b]),
      ),
    ),
  }));
}

/** How to draw samples of any kind. */
export function layoutOf(samples: Samples, sensors?: Sensors): Layout {
  const axes = axesOf(samples);
  const [x, y] = axes;
  if (!y) return { line: { ...x, joined: !samples.scattered && x.nodes.length > 1 }, views: [] };
  const { elements } = samples;
  if (elements && elements.corners > 2) return { views: meshViews(axes, elements, sensors) };
  if (samples.scattered) return { line: alongPoints(axes), views: viewsOfPoints(axes) };
  if (axes.length > 2) return { views: slices(axes) };
  return { views: [{ x, y, nodes: [x.nodes, y.nodes], pick: (values) => Array.from(values) }] };
}
