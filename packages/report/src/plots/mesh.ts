// The views of a mesh: its triangles in the plane, a surface from both sides, or three slices through its tetrahedra.
import type { Samples } from '@wellposed/core';
import { extentOf } from '../draw/chart.js';
import { formatNumber } from '../facts.js';
import type { NamedAxis, View } from './planes.js';

/** One coordinate of each sensor, by the name of the axis. */
export type Sensors = Readonly<Record<string, ArrayLike<number>>>;

/** A point that lies a share of the way from one node to another. */
type Blend = readonly [from: number, to: number, share: number];

const SLICES = [0.25, 0.5, 0.75];

/** The triangles in which a plane cuts the tetrahedra, as three points each. */
function cut(tetrahedra: readonly number[][], depths: Float64Array, level: number): Blend[] {
  return tetrahedra.flatMap((corners) => {
    const [below, above] = [true, false].map((side) =>
      corners.filter((node) => depths[node] < level === side),
    );
    const points = below.flatMap((from) =>
      above.map((to): Blend => [from, to, (level - depths[from]) / (depths[to] - depths[from])]),
    );
    return points.length === 4 ? [...points.slice(0, 3), ...points.slice(1)] : points;
  });
}

export function meshViews(
  all: readonly NamedAxis[],
  { corners, nodes }: NonNullable<Samples['elements']>,
  sensors: Sensors = {},
): View[] {
  const axes = all.map((axis) => ({ ...axis, log: false }));
  const elements = Array.from({ length: nodes.length / corners }, (_, at) =>
    Array.from(nodes.slice(at * corners, (at + 1) * corners)),
  );
  const ranges = axes.map((axis) =>
    extentOf([Float64Array.from(axis.nodes, (node) => node - axis.nodes[0])]),
  );
  const spans = axes.map((axis, at) =>
    axis.nodes.every((node) => node === axis.nodes[0]) ? 0 : ranges[at][1] - ranges[at][0],
  );
  // Time is never the axis to look along.
  const flattest = spans.lastIndexOf(Math.min(...spans.filter((_, at) => axes[at].label !== 't')));
  const depth = axes.length > 2 ? axes[flattest] : undefined;
  const [x, y] = axes.filter((axis) => axis !== depth);

  const view = (
    points: readonly Blend[],
    name?: string,
    isNear: (sensor: number) => boolean = () => true,
  ): View => {
    const pick = (values: ArrayLike<number>) =>
      points.map(([from, to, share]) => values[from] + share * (values[to] - values[from]));
    const [across, up] = [x, y].map(({ label }) =>
      Array.from(sensors[label] ?? []).filter((_, sensor) => isNear(sensor)),
    );
    const marks = across.length > 0 && up.length > 0 ? ([across, up] as const) : undefined;
    return { name, x, y, nodes: [pick(x.nodes), pick(y.nodes)], pick, triangles: true, marks };
  };
  const whole = (triangles: readonly number[][]) => triangles.flat().map((node): Blend => [node, node, 0]);
  if (!depth) return [view(whole(elements))];
  if (corners === 4) {
    const levels = SLICES.map((share) => depth.nodes[0] + ranges[flattest][0] + share * spans[flattest]);
    const nearest = (sensor: number) => {
      const gaps = levels.map((level) => Math.abs(level - sensors[depth.label][sensor]));
      return gaps.indexOf(Math.min(...gaps));
    };
    return levels.map((level, slice) =>
      view(
        cut(elements, depth.nodes, level),
        `${depth.label} = ${formatNumber(level)}`,
        (sensor) => nearest(sensor) === slice,
      ),
    );
  }
  const height = (triangle: readonly number[]) => triangle.reduce((sum, node) => sum + depth.nodes[node], 0);
  const rising = elements.toSorted((a, b) => height(a) - height(b));
  if (spans[flattest] <= 1e-6 * Math.max(...spans)) return [view(whole(rising))];
  return [
    view(whole(rising), `from +${depth.label}`),
    view(whole(rising.toReversed()), `from −${depth.label}`),
  ];
}
