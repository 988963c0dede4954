// What can be drawn, as plain data.

import type { PlotOptions } from '@wellposed/core';

/** The Okabe–Ito colours, which stay apart for colour-blind readers, and a grey. */
export const COLORS = {
  blue: '#0072b2',
  vermilion: '#d55e00',
  green: '#009e73',
  purple: '#cc79a7',
  orange: '#e69f00',
  sky: '#56b4e9',
  black: '#000000',
  grey: '#8a8a8a',
} as const;

/** The lower end, and then the upper. */
export type Interval = readonly [number, number];

export interface ChartAxis {
  readonly label: string;
  readonly log?: boolean;
  /** By default, that of the series. What lies beyond it is cut off. */
  readonly range?: Interval;
  /** The ends that the user asked for. */
  readonly limits?: readonly (number | null)[];
  /** It runs downwards, as the rows of a picture do. */
  readonly reversed?: boolean;
}

export interface Series {
  /** Its entry in the legend, if it has one. */
  readonly label?: string;
  /** `joined` is a line with a symbol at each point. */
  readonly style: 'line' | 'dashed' | 'thin' | 'joined' | 'dots' | 'rings' | 'marks' | 'band' | 'bars';
  readonly color: string;
  /** Which of eight patterns of dashes and symbols it has. The first is a solid line, and a circle. */
  readonly variant?: number;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Where a band or a bar ends. It starts at `y`. */
  readonly upper?: ArrayLike<number>;
}

/** A dashed line across a chart, at a value of one axis. */
export interface Guide {
  readonly label?: string;
  readonly axis: 'x' | 'y';
  readonly value: number;
  readonly color: string;
  /** With 1, its dashes are long. */
  readonly variant?: 0 | 1;
}

interface Framed {
  readonly title?: string;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  /** Its values are not those of the figure's subject, as a residual is not, so what the user set for those leaves it alone. */
  readonly secondary?: boolean;
}

export interface LineChart extends Framed {
  readonly series: readonly Series[];
  readonly guides?: readonly Guide[];
  /** The height of the frame, where it has the room. */
  readonly height?: number;
}

/** Values as colours over a plane. */
export interface MapChart extends Framed {
  /** The nodes of each axis, y running fastest through `values`, or where `scattered` each point's coordinates. */
  readonly nodes: readonly [x: ArrayLike<number>, y: ArrayLike<number>];
  readonly values: ArrayLike<number>;
  readonly scattered?: boolean;
  /** The points are the corners of triangles, three to each, within which the value is linear. */
  readonly triangles?: boolean;
  /** The triangles are outlined. */
  readonly edges?: boolean;
  /** Points to mark, such as sensors. */
  readonly marks?: readonly [x: ArrayLike<number>, y: ArrayLike<number>];
  /** The values at the two ends of the colour scale. */
  readonly range: Interval;
  readonly color?: ChartAxis;
  /** A unit is as long on both axes, so that shapes are true. */
  readonly isometric?: boolean;
  /** White in the middle, for a difference. */
  readonly diverging?: boolean;
  /** Places to draw a ring around. */
  readonly rings?: readonly (readonly number[])[];
}

export type Chart = LineChart | MapChart;

/** Rows of charts that make one picture. */
export interface Figure {
  readonly title: string;
  readonly caption: string;
  readonly rows: readonly (readonly Chart[])[];
  readonly size?: PlotOptions['size'];
}

/** The least and the greatest of the finite values, or with `log` of the positive ones. Never a single point. */
export function extentOf(lists: readonly (ArrayLike<number> | undefined)[], log = false): Interval {
  let [least, greatest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of lists.flatMap((list) => Array.from(list ?? []))) {
    if (!Number.isFinite(value) || (log && value <= 0)) continue;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  if (least > greatest) return log ? [0.1, 10] : [-1, 1];
  if (greatest - least > 1e-12 * Math.abs(greatest)) return [least, greatest];
  const margin = Math.abs(least) / 2 || 1;
  return [least - margin, greatest + margin];
}

/** A range with the ends that an axis asks for. Where only one is given and leaves nothing, the other gives way. */
export function limited(range: Interval, { limits = [], log }: ChartAxis): Interval {
  const [from, to] = limits.map((end) => (end === null || (log && end <= 0) ? undefined : end));
  const [lower, upper] = [from ?? range[0], to ?? range[1]];
  if (lower < upper) return [lower, upper];
  const around = extentOf([[from ?? upper]], log);
  return from === undefined ? [around[0], upper] : [lower, around[1]];
}
