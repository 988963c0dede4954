import { element } from '../markup.js';
import { type ChartAxis, extentOf, type Guide, type Interval, type LineChart, type Series } from './chart.js';
import { type Drawing, drawFrame, label, MARGIN, type Tools, textWidth } from './frame.js';

const DASHES = { dashed: '6 4', guide: '2 3' };
const BAND_OPACITY = 0.25;
const LINE_HEIGHT = 19;

type Entry = Pick<Series, 'label' | 'color'> & { readonly style: Series['style'] | 'guide' };

function swatch({ style, color }: Entry): string {
  if (style === 'band')
    return element('rect', { y: -9, width: 22, height: 10, fill: color, 'fill-opacity': BAND_OPACITY });
  if (style === 'dots') return element('circle', { cx: 11, cy: -4, r: 2.5, fill: color });
  if (style === 'marks')
    return element('circle', { cx: 11, cy: -4, r: 5, fill: 'none', stroke: color, 'stroke-width': 1.6 });
  if (style === 'rings') return element('circle', { cx: 11, cy: -4, r: 3, fill: 'none', stroke: color });
  return element('path', {
    d: style === 'bars' ? 'M11 -10v12' : 'M0 -4h22',
    stroke: color,
    'stroke-width': 1.6,
    'stroke-dasharray': style === 'dashed' || style === 'guide' ? DASHES[style] : undefined,
  });
}

/** The entries in lines above the frame, where they cover no data. */
function drawLegend(entries: readonly Entry[], top: number, width: number): Drawing {
  let [x, y] = [0, top];
  const drawn = entries.map((entry, index) => {
    const text = entry.label ?? '';
    const room = 34 + textWidth(text);
    if (index === 0 || x + room > width) [x, y] = [0, y + LINE_HEIGHT];
    const transform = `translate(${MARGIN.left + x} ${y - 3})`;
    x += room;
    return element('g', { transform }, swatch(entry), label(text, width - 28, { x: 27 }));
  });
  return { markup: drawn.join(''), height: y };
}

/** Values as Plot takes them, with a gap wherever one is off the axis. */
const within = (values: ArrayLike<number>, [from, to]: Interval) =>
  Array.from(values, (value) => (value >= from && value <= to ? value : Number.NaN));

function markOf({ plot }: Tools, series: Series, xRange: Interval, yRange: Interval) {
  const { style, color } = series;
  const [x, y] = [within(series.x, xRange), within(series.y, yRange)];
  const ends = { x, y1: y, y2: series.upper && within(series.upper, yRange) };
  const r = x.length > 400 ? 1.2 : x.length > 80 ? 1.8 : 2.5;
  if (style === 'band') return plot.areaY(x, { ...ends, fill: color, fillOpacity: BAND_OPACITY });
  if (style === 'bars') return plot.ruleX(x, { ...ends, stroke: color, strokeOpacity: 0.5 });
  if (style === 'dots') return plot.dot(x, { x, y, r, fill: color });
  if (style === 'marks') return plot.dot(x, { x, y, r: 5, stroke: color, strokeWidth: 1.6 });
  if (style === 'rings') return plot.dot(x, { x, y, r: r + 1, stroke: color, strokeWidth: 0.9 });
  const strokeDasharray = style === 'dashed' ? DASHES.dashed : undefined;
  return plot.line(x, { x, y, stroke: color, strokeWidth: style === 'dashed' ? 1.3 : 1.8, strokeDasharray });
}

export function drawLines(tools: Tools, chart: LineChart, room: number): Drawing {
  const { plot } = tools;
  const { series, guides = [], height = 260 } = chart;
  const rangeOf = (name: Guide['axis'], { range, log }: ChartAxis) =>
    range ??
    extentOf(
      [
        ...series.flatMap((each) => (name === 'x' ? [each.x] : [each.y, each.upper])),
        guides.filter(({ axis }) => axis === name).map(({ value }) => value),
      ],
      log,
    );
  const ranges = { x: rangeOf('x', chart.x), y: rangeOf('y', chart.y) };
  const shown = guides.filter(({ axis, value }) => !Number.isNaN(within([value], ranges[axis])[0]));
  const entries = [...series, ...shown.map((guide): Entry => ({ ...guide, style: 'guide' }))];
  const width = room - MARGIN.left - MARGIN.right;
  const legend = drawLegend(
    entries.filter((entry) => entry.label),
    chart.title ? LINE_HEIGHT : 0,
    width,
  );
  const marks = [
    ...series.map((each) => markOf(tools, each, ranges.x, ranges.y)),
    ...shown.map(({ axis, value, color }) =>
      (axis === 'x' ? plot.ruleX : plot.ruleY)([value], {
        stroke: color,
        strokeWidth: 1.4,
        strokeDasharray: DASHES.guide,
      }),
    ),
  ];
  const frame = { left: MARGIN.left, top: legend.height + 8, width, height };
  const drawn = drawFrame(tools, chart, frame, [ranges.x, ranges.y], marks, 8);
  return { ...drawn, markup: drawn.markup + legend.markup };
}
