// Observable Plot draws scales and marks. Every name is written here, so that all of it passes one escape.

import type * as Plot from '@observablehq/plot';
import { element } from '../markup.js';
import type { Chart, ChartAxis, Interval } from './chart.js';
import { label, TICK_SIZE, textWidth } from './text.js';
import { minorTicks, ticksOf, withExponents } from './ticks.js';

/** Loads the libraries, which takes longer than a small run. */
export async function loadTools() {
  const [plot, { parseHTML }, { zlibSync }] = await Promise.all([
    import('@observablehq/plot'),
    import('linkedom/worker'),
    import('fflate'),
  ]);
  return { plot, document: parseHTML('<html></html>').document, deflate: zlibSync };
}

export type Tools = Awaited<ReturnType<typeof loadTools>>;

/** Markup that starts at the origin, and how far it reaches. */
export interface Drawing {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
}

/** The rectangle inside a chart's axes. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The place that a chart is given. */
export interface Cell {
  readonly width: number;
  /** Where its frame starts. */
  readonly left: number;
  /** The room for a colour bar at its side. */
  readonly bar: number;
  /** The height of its frame, or for a map the most. By default the chart's own. */
  readonly height?: number | undefined;
  /** It has a letter, which takes the line of its title. */
  readonly lettered: boolean;
  /** Its legend is the figure's, and stands above all charts. */
  readonly sharesLegend: boolean;
}

/** Room for the ticks and the name of an axis, and for a title. */
export const MARGIN = { right: 16, bottom: 42, title: 20 };

export const widest = (ticks: Map<number, string>) =>
  Math.max(0, ...[...ticks.values()].map((text) => textWidth(text, TICK_SIZE)));

/** The room that an upright axis takes, at any height. */
export const marginFor = ({ log }: ChartAxis, range: Interval) =>
  Math.ceil(32 + Math.max(...[3, 6, 10].map((count) => widest(ticksOf(range, count, log)))));

/** Ticks along a horizontal length, of which every other goes where the labels would touch. Zero stays. */
export function spaced(ticks: Map<number, string>, length: number): Map<number, string> {
  if (ticks.size * (widest(ticks) + 6) <= length) return ticks;
  const parity = Math.max(0, [...ticks.keys()].indexOf(0)) % 2;
  return new Map([...ticks].filter((_, index) => index % 2 === parity));
}

function scaleOf({ log, reversed }: ChartAxis, domain: Interval, inset: number): Plot.ScaleOptions {
  return { type: log ? 'log' : 'linear', domain, reverse: reversed, inset, axis: null };
}

function axisMarks(mark: typeof Plot.axisX, { log }: ChartAxis, range: Interval, ticks: Map<number, string>) {
  const minor = log ? minorTicks(range) : [];
  return [
    mark([...ticks.keys()], { label: null, tickSize: 4, text: (value: number) => ticks.get(value) }),
    minor.length > 0 ? mark(minor, { label: null, tickSize: 2.2, strokeWidth: 0.7, text: null }) : null,
  ];
}

/** Marks inside axes, with the chart's title at the top left. An axis with limits ends at them, and any other `inset` beyond. */
export function drawFrame(
  { plot, document }: Tools,
  { title, x, y }: Chart,
  { left, top, width, height }: Frame,
  ranges: readonly [x: Interval, y: Interval],
  marks: Plot.Markish[],
  inset = 0,
): Drawing {
  const [right, bottom] = [left + width + MARGIN.right, top + height + MARGIN.bottom];
  const across = spaced(ticksOf(ranges[0], Math.max(4, Math.round(width / 80)), x.log), width);
  const upward = ticksOf(ranges[1], Math.min(10, Math.max(3, Math.round(height / 45))), y.log);
  const axes = plot.plot({
    document,
    width: right,
    height: bottom,
    marginLeft: left,
    marginTop: top,
    marginRight: MARGIN.right,
    marginBottom: MARGIN.bottom,
    x: scaleOf(x, ranges[0], x.limits ? 0 : inset),
    y: scaleOf(y, ranges[1], y.limits ? 0 : inset),
    marks: [
      ...axisMarks(plot.axisX, x, ranges[0], across),
      ...axisMarks(plot.axisY, y, ranges[1], upward),
      ...marks,
      plot.frame({ strokeWidth: 0.8 }),
    ],
  });
  axes.querySelector('style')?.remove();
  // Plot places dots to 17 digits, which would double the size of a file.
  const inner = axes.innerHTML.replace(/ (?:c[xy]|[xy][12]|transform)="[^"]*"/g, (attribute) =>
    attribute.replace(/(\.\d\d)\d+/g, '$1'),
  );
  const turned = `translate(${(left - 17 - widest(upward)).toFixed(1)} ${top + height / 2}) rotate(-90)`;
  const markup = element(
    'g',
    { 'text-anchor': 'middle' },
    element('g', { 'font-size': TICK_SIZE }, withExponents(inner)),
    label(x.label, width + 2 * MARGIN.right, { x: left + width / 2, y: bottom - 7 }),
    label(y.label, height + 2 * Math.min(top, MARGIN.bottom), { transform: turned }),
    title
      ? label(title, Math.max(width, 140) + MARGIN.right, { x: left, y: 14, 'text-anchor': 'start' })
      : '',
  );
  return { markup, width: right, height: bottom };
}
