import { element } from '../markup.js';
import {
  type ChartAxis,
  extentOf,
  type Guide,
  type Interval,
  type LineChart,
  limited,
  type Series,
} from './chart.js';
import { clamped, type Scale, withCrossings, within } from './clip.js';
import { type Cell, type Drawing, drawFrame, MARGIN, type Tools } from './frame.js';
import { label, textWidth } from './text.js';

/** By `variant`, so that series stay apart in grey too. */
const DASHES = [undefined, '8 3', '1.5 2.5', '8 3 1.5 3', '3.5 3.5', '14 4', '8 3 1.5 3 1.5 3', '14 3 3.5 3'];
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star', 'wye', 'hexagon'] as const;
const GUIDES = ['2 3', '7 3'];
const STROKES: Partial<Record<Entry['style'], number>> = { dashed: 1.3, thin: 0.7, guide: 1.4 };
const BAND_OPACITY = 0.25;
const LINE_HEIGHT = 18;
const SWATCH = 30;

type Entry = Pick<Series, 'label' | 'color' | 'variant'> & { readonly style: Series['style'] | 'guide' };

const dashesOf = ({ style, variant = 0 }: Entry) =>
  style === 'guide'
    ? GUIDES[variant]
    : style === 'dashed'
      ? '6 4'
      : style === 'thin'
        ? undefined
        : DASHES[variant];

/** A series' marks, where `x` and `y` are on the scales already. */
function marksOf({ plot }: Tools, entry: Entry, x: number[], y: number[], upper?: number[]) {
  const { style, color, variant = 0 } = entry;
  const r = x.length > 400 ? 1.2 : x.length > 80 ? 1.8 : 2.5;
  const symbol = SYMBOLS[variant];
  if (style === 'band') return plot.areaY(x, { x, y1: y, y2: upper, fill: color, fillOpacity: BAND_OPACITY });
  if (style === 'bars') return plot.ruleX(x, { x, y1: y, y2: upper, stroke: color, strokeOpacity: 0.5 });
  if (style === 'dots') return plot.dot(x, { x, y, r, symbol, fill: color });
  if (style === 'joined') return plot.dot(x, { x, y, r: 3.2, symbol, fill: color });
  if (style === 'marks') return plot.dot(x, { x, y, r: 5, stroke: color, strokeWidth: 1.6 });
  if (style === 'rings') return plot.dot(x, { x, y, r: r + 1, symbol, stroke: color, strokeWidth: 0.9 });
  const strokeDasharray = dashesOf(entry);
  const strokeLinecap = strokeDasharray ? 'butt' : 'round';
  return plot.line(x, {
    x,
    y,
    stroke: color,
    strokeWidth: STROKES[style] ?? 1.7,
    strokeDasharray,
    strokeLinecap,
  });
}

const withLine = <Some extends Entry>(entry: Some): Some[] =>
  entry.style === 'joined' ? [{ ...entry, style: 'line' }, entry] : [entry];

const isPoints = ({ style }: Entry) => ['dots', 'joined', 'marks', 'rings'].includes(style);

/** The entry's own marks, in small. */
function swatch(tools: Tools, entry: Entry): string {
  const marks = withLine(entry).map((part) =>
    isPoints(part)
      ? marksOf(tools, part, [0.5], [0.5])
      : part.style === 'bars'
        ? marksOf(tools, part, [0.5], [0], [1])
        : marksOf(tools, part, [0, 1], part.style === 'band' ? [0, 0] : [0.5, 0.5], [1, 1]),
  );
  const scale = { domain: [0, 1], axis: null };
  const drawn = tools.plot.plot({
    document: tools.document,
    width: SWATCH,
    height: 10,
    margin: 0,
    x: scale,
    y: scale,
    marks,
  });
  drawn.querySelector('style')?.remove();
  return element('g', { transform: 'translate(0 -9.5)' }, drawn.innerHTML.replace(/ aria-label="\w+"/g, ''));
}

/** The entries in lines above the frame, where they cover no data. */
export function drawLegend(
  tools: Tools,
  entries: readonly Entry[],
  left: number,
  top: number,
  width: number,
) {
  let [x, y] = [0, top];
  const drawn = entries.map((entry, index) => {
    const text = entry.label ?? '';
    // A dot needs less room than a line.
    const slack = isPoints(entry) && entry.style !== 'joined' ? 9 : 0;
    const room = SWATCH + 5 - 2 * slack + textWidth(text);
    if (index === 0 || x + room > width) [x, y] = [0, y + LINE_HEIGHT];
    const transform = `translate(${(left + x - slack).toFixed(1)} ${y - 4})`;
    x += room + 14;
    return element(
      'g',
      { transform },
      swatch(tools, entry),
      label(text, width - SWATCH - 5, { x: SWATCH + 5 - slack }),
    );
  });
  return { markup: drawn.join(''), bottom: y };
}

function seriesMarks(tools: Tools, series: Series, across: Scale, upward: Scale) {
  const lists = [series.x, series.y, ...(series.upper ? [series.upper] : [])];
  const [x, y, upper] =
    isPoints(series) || series.style === 'bars'
      ? lists.map((list) => Array.from(list))
      : withCrossings(lists, [across, upward, upward].slice(0, lists.length));
  return upper
    ? marksOf(tools, series, within(x, across), clamped(y, upward), clamped(upper, upward))
    : marksOf(tools, series, within(x, across), within(y, upward));
}

/** The ranges of both axes. That of y is of what lies within the limits of x. */
export function lineRanges({ x, y, series, guides = [] }: LineChart): [x: Interval, y: Interval] {
  const rangeOf = (name: Guide['axis'], axis: ChartAxis, lists: (ArrayLike<number> | undefined)[]) => {
    const marked = guides.filter((guide) => guide.axis === name).map(({ value }) => value);
    return limited(axis.range ?? extentOf([...lists, marked], axis.log), axis);
  };
  const across = rangeOf(
    'x',
    x,
    series.map((each) => each.x),
  );
  const seen = (each: Series, values: ArrayLike<number> = []) =>
    Array.from(values).filter((_, at) => each.x[at] >= across[0] && each.x[at] <= across[1]);
  return [
    across,
    rangeOf(
      'y',
      y,
      series.flatMap((each) => [seen(each, each.y), seen(each, each.upper)]),
    ),
  ];
}

const guidesOn = ({ guides = [] }: LineChart, ranges: readonly Interval[]) =>
  guides
    .filter(({ axis, value }) => !Number.isNaN(within([value], { range: ranges[Number(axis === 'y')] })[0]))
    .map((guide) => ({ ...guide, style: 'guide' as const }));

/** What a chart's legend lists. */
export const legendOf = (chart: LineChart, ranges: readonly Interval[] = lineRanges(chart)): Entry[] =>
  [...chart.series, ...guidesOn(chart, ranges)].flatMap(({ label, style, color, variant }) =>
    label ? [{ label, style, color, variant }] : [],
  );

export function drawLines(tools: Tools, chart: LineChart, cell: Cell): Drawing {
  const { plot } = tools;
  const { series } = chart;
  const ranges = lineRanges(chart);
  const scales = { x: { range: ranges[0], log: chart.x.log }, y: { range: ranges[1], log: chart.y.log } };
  const shown = guidesOn(chart, ranges);
  const width = cell.width - cell.left - MARGIN.right;
  const entries = cell.sharesLegend ? [] : legendOf(chart, ranges);
  const legend = drawLegend(tools, entries, cell.left, chart.title ? MARGIN.title : 0, width + MARGIN.right);
  const marks = [
    ...series.flatMap(withLine).map((each) => seriesMarks(tools, each, scales.x, scales.y)),
    ...shown.map((guide) =>
      (guide.axis === 'x' ? plot.ruleX : plot.ruleY)([guide.value], {
        stroke: guide.color,
        strokeWidth: STROKES.guide,
        strokeDasharray: dashesOf(guide),
      }),
    ),
  ];
  const frame = {
    left: cell.left,
    top: Math.max(legend.bottom, cell.lettered ? LINE_HEIGHT : 2) + 5,
    width,
    height: cell.height ?? Math.round(Math.min(chart.height ?? 300, 0.72 * width)),
  };
  const drawn = drawFrame(tools, chart, frame, ranges, marks, 7);
  return { ...drawn, markup: drawn.markup + legend.markup };
}
