import { element } from '../markup.js';
import { type ChartAxis, COLORS, extentOf, type Interval, limited, type MapChart } from './chart.js';
import { within } from './clip.js';
import { barRoom, type ColorScale, colorBar, colorScaleOf, image } from './color-bar.js';
import { type Cell, type Drawing, drawFrame, type Frame, MARGIN, type Tools } from './frame.js';
import { pngUrl } from './png.js';
import { outlined, shaded } from './triangles.js';

const TALLEST = 380;
/** Image pixels to each unit of the figure, so that a map stays sharp in print. */
const DENSITY = 2.6;
/** More marks than this would hide the map. */
const MOST_MARKS = 1000;
/** A map that is longer than this for its width could not be read, and is stretched. */
const LONGEST = 16;
/** From this width on, a chart has its colour bar at its side. */
const ROOMY = 370;
/** Against this grey, the white middle of a diverging scale can be seen. It takes the last colour of the palette. */
const GROUND = [228, 228, 228];

/** The node nearest to each of `count` pixels across a range. Nodes need not be even. */
export function nearestNodes(
  nodes: ArrayLike<number>,
  range: Interval,
  count: number,
  log = false,
): number[] {
  const place = log ? Math.log : Number;
  const [from, to] = range.map(place);
  const order = Array.from(nodes, (_, node) => node).sort((a, b) => nodes[a] - nodes[b]);
  let at = 0;
  return Array.from({ length: count }, (_, pixel) => {
    const centre = from + ((pixel + 0.5) / count) * (to - from);
    while (at + 1 < order.length && place(nodes[order[at]]) + place(nodes[order[at + 1]]) < 2 * centre) at++;
    return order[at];
  });
}

const placeOn = ({ log }: ChartAxis) => (log ? Math.log : Number);

/** The ranges of both axes. They take in the whole of a grid's outer cells, and a margin about points. */
export function mapRanges({
  x,
  y,
  nodes,
  marks,
  scattered,
  triangles,
  isometric,
}: MapChart): [x: Interval, y: Interval] {
  const extents = [x, y].map((axis, at) => extentOf([nodes[at], marks?.[at]], axis.log).map(placeOn(axis)));
  const spans = extents.map(([from, to]) => to - from);
  const [across, upward] = [x, y].map((axis, at): Interval => {
    const margin =
      scattered || triangles
        ? 0.04 * (isometric ? Math.max(...spans) : spans[at])
        : spans[at] / (2 * Math.max(1, nodes[at].length - 1));
    const [from, to] = [extents[at][0] - margin, extents[at][1] + margin].map(axis.log ? Math.exp : Number);
    return limited([from, to], axis);
  });
  return [across, upward];
}

/** The height of the frame over its width. */
function aspectOf({ x, y, isometric }: MapChart, ranges: readonly Interval[]): number | undefined {
  const [across, upward] = [x, y].map(
    (axis, at) => placeOn(axis)(ranges[at][1]) - placeOn(axis)(ranges[at][0]),
  );
  const aspect = upward / across;
  return isometric && !x.log === !y.log && aspect < LONGEST && aspect > 1 / LONGEST ? aspect : undefined;
}

/** A grid or a mesh as an image that fills a frame, with the mesh's edges. */
function ground(
  tools: Tools,
  chart: MapChart,
  ranges: readonly Interval[],
  scale: ColorScale,
  frame: Frame,
): string {
  const { x, y, nodes, values, triangles, edges } = chart;
  const size = [Math.round(DENSITY * frame.width), Math.round(DENSITY * frame.height)] as const;
  const hasGaps = triangles || Array.from(values).some(Number.isNaN);
  const levels = Uint8ClampedArray.from(values, (value) =>
    Number.isNaN(value) ? 255 : Math.min(hasGaps ? 254 : 255, 255 * scale.share(value)),
  );
  const colors = (hasGaps ? scale.palette.with(255, GROUND) : scale.palette).flat();
  const drawn = (pixel: (column: number, row: number) => number) =>
    image(frame, pngUrl(size, pixel, colors, tools.deflate));
  if (!triangles) {
    const columns = nearestNodes(nodes[0], ranges[0], size[0], x.log);
    const rows = nearestNodes(nodes[1], ranges[1], size[1], y.log);
    if (!y.reversed) rows.reverse();
    return drawn((column, row) => levels[columns[column] * nodes[1].length + rows[row]]);
  }
  const [across, upward] = [x, y].map((axis, at) => {
    const [from, to] = ranges[at].map(placeOn(axis));
    return Array.from(
      nodes[at],
      (node) => (placeOn(axis)(Math.max(node, axis.log ? 1e-300 : node)) - from) / (to - from),
    );
  });
  const placed = ({ left, top, width, height }: Frame) =>
    [across.map((share) => left + width * share), upward.map((share) => top + height * (1 - share))] as const;
  const pixels = shaded(
    placed({ left: -0.5, top: -0.5, width: size[0], height: size[1] }),
    levels,
    size,
    255,
  );
  const d =
    edges &&
    outlined(placed(frame), (point) =>
      [across[point], upward[point]].every((share) => share >= 0 && share <= 1),
    );
  const stroke = { stroke: '#fff', 'stroke-width': 0.25, 'stroke-opacity': 0.5, 'stroke-linejoin': 'round' };
  return (
    drawn((column, row) => pixels[row * size[0] + column]) +
    (d ? element('path', { d, fill: 'none', ...stroke }) : '')
  );
}

export function drawMap(tools: Tools, chart: MapChart, cell: Cell): Drawing {
  const { nodes, values, scattered, marks, rings = [] } = chart;
  const [ranges, scale, upright] = [mapRanges(chart), colorScaleOf(tools, chart), cell.width >= ROOMY];
  const room = cell.width - cell.left - (upright ? cell.bar + MARGIN.right : MARGIN.right);
  const aspect = aspectOf(chart, ranges);
  const tallest = cell.height ?? Math.min(TALLEST, aspect ? 1.6 * room : 0.8 * room);
  const width = Math.floor(aspect ? Math.min(room, tallest / aspect) : cell.height ? room : tallest / 0.8);
  const top = chart.title || cell.lettered ? MARGIN.title + 3 : 8;
  const frame = { left: cell.left, top, width, height: Math.round(aspect ? aspect * width : tallest) };

  const dots = ([x, y]: readonly ArrayLike<number>[], look: Parameters<Tools['plot']['dot']>[1]) =>
    tools.plot.dot(
      Array.from(x, (_, point) => point),
      { x: within(x, { range: ranges[0] }), y: within(y, { range: ranges[1] }), ...look },
    );
  const colorOf = (point: number) =>
    Number.isNaN(values[point])
      ? 'none'
      : `rgb(${scale.palette[Math.round(255 * Math.min(1, Math.max(0, scale.share(values[point]))))]})`;
  const r = Math.max(1.8, Math.min(7, 0.3 * Math.sqrt((width * frame.height) / values.length)));
  const drawn = drawFrame(tools, chart, frame, ranges, [
    scattered ? dots(nodes, { fill: colorOf, r }) : null,
    marks && marks[0].length <= MOST_MARKS
      ? dots(marks, { r: 1.8, fill: '#fff', stroke: '#000', strokeWidth: 0.7 })
      : null,
    rings.length > 0
      ? dots(
          [0, 1].map((axis) => rings.map((ring) => ring[axis])),
          { r: 6, stroke: COLORS.orange, strokeWidth: 1.5 },
        )
      : null,
  ]);
  const under = scattered
    ? element('rect', { x: frame.left, y: top, width, height: frame.height, fill: `rgb(${GROUND})` })
    : ground(tools, chart, ranges, scale, frame);
  // A bar is never so short that its ticks would meet.
  const length = upright ? Math.max(frame.height, 90) : Math.max(width, Math.min(room, 140));
  const bar = colorBar(
    tools,
    scale,
    upright ? [frame.left + width + 12, top] : [frame.left, drawn.height + 2],
    length,
    upright,
  );
  return {
    markup: under + drawn.markup + bar,
    width: Math.max(frame.left + 140 + MARGIN.right, drawn.width + (upright ? cell.bar : 0)),
    height: upright ? Math.max(drawn.height, top + length + 10) : drawn.height + barRoom(scale, false),
  };
}
