// The colours of a map, and the bar that explains them.

import { element, textElement } from '../markup.js';
import { type ChartAxis, type Interval, limited, type MapChart } from './chart.js';
import { type Frame, spaced, type Tools, widest } from './frame.js';
import { pngUrl } from './png.js';
import { label, TICK_SIZE } from './text.js';
import { ticksOf, withExponents } from './ticks.js';

/** A logarithmic scale reaches this far below its top, unless it is given limits. */
const DEPTH = 1e-4;
const THICKNESS = 10;

export interface ColorScale extends ChartAxis {
  readonly range: Interval;
  /** 256 colours as red, green and blue. Both kinds are safe for colour-blind readers. */
  readonly palette: readonly number[][];
  /** Where a value lies on the scale, from 0 to 1. */
  share(value: number): number;
}

export function colorScaleOf(
  { plot }: Tools,
  { color = { label: '' }, diverging, range: own }: MapChart,
): ColorScale {
  const log = color.log && own[1] > 0;
  const range = limited(log ? [own[0] > 0 ? own[0] : DEPTH * own[1], own[1]] : own, { ...color, log });
  const place = log ? (value: number) => Math.log(Math.max(value, range[0])) : Number;
  const [from, to] = range.map(place);
  const scale = plot.scale({
    color: { type: 'linear', scheme: diverging ? 'burd' : 'viridis', domain: [0, 255] },
  });
  const palette = Array.from({ length: 256 }, (_, level) => {
    const text: string = scale.apply(level);
    const isHex = text.startsWith('#');
    return (text.match(isHex ? /\w\w/g : /\d+/g) ?? []).map((part) => Number.parseInt(part, isHex ? 16 : 10));
  });
  return { label: color.label, log, range, palette, share: (value) => (place(value) - from) / (to - from) };
}

export const image = ({ left, top, width, height }: Frame, url: string) =>
  element('image', { x: left, y: top, width, height, preserveAspectRatio: 'none', 'xlink:href': url });

const uprightTicks = ({ range, log }: ColorScale) => ticksOf(range, 5, log);

/** The room that the bar takes beside a map, or under it. */
export const barRoom = (scale: ColorScale, upright: boolean) =>
  Math.ceil(
    (upright ? THICKNESS + 10 + widest(uprightTicks(scale)) : THICKNESS + 22) + (scale.label ? 20 : 0),
  );

/** A bar of some length from a corner, upright or lying, with its ticks and its label. */
export function colorBar(
  tools: Tools,
  scale: ColorScale,
  [left, top]: readonly number[],
  length: number,
  upright: boolean,
): string {
  const frame = upright
    ? { left, top, width: THICKNESS, height: length }
    : { left, top, width: length, height: THICKNESS };
  const ramp = pngUrl(
    upright ? [1, 256] : [256, 1],
    (column, row) => (upright ? 255 - row : column),
    scale.palette.flat(),
    tools.deflate,
  );
  const ticks = upright
    ? uprightTicks(scale)
    : spaced(ticksOf(scale.range, length > 250 ? 4 : 3, scale.log), length + 20);
  const marks = [...ticks].map(([value, text]) => {
    const along = Math.round(100 * length * scale.share(value)) / 100;
    const [x, y] = upright ? [left + THICKNESS, top + length - along] : [left + along, top + THICKNESS];
    return (
      element('path', {
        d: `M${x} ${y}${upright ? 'h3' : 'v3'}`,
        stroke: 'currentColor',
        'stroke-width': 0.8,
      }) +
      textElement('text', text, upright ? { x: x + 6, y: y + 4, 'text-anchor': 'start' } : { x, y: y + 15 })
    );
  });
  const reach = barRoom(scale, upright);
  const place = upright
    ? { transform: `translate(${left + reach - 6} ${top + length / 2}) rotate(-90)` }
    : { x: left + length / 2, y: top + reach - 7 };
  return element(
    'g',
    { 'text-anchor': 'middle' },
    image(frame, ramp),
    element('rect', {
      x: left,
      y: top,
      width: frame.width,
      height: frame.height,
      fill: 'none',
      stroke: 'currentColor',
      'stroke-width': 0.6,
    }),
    element('g', { 'font-size': TICK_SIZE }, ...marks.map(withExponents)),
    scale.label ? label(scale.label, length + 30, place) : '',
  );
}
