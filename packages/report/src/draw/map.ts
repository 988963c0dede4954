import { element, textElement } from '../markup.js';
import { COLORS, extentOf, type Interval, type MapChart } from './chart.js';
import { type Drawing, drawFrame, FONT_SIZE, type Frame, MARGIN, spaced, type Tools } from './frame.js';
import { pngUrl } from './png.js';
import { ticksOf } from './ticks.js';
import { outlined, shaded } from './triangles.js';

const LARGEST_SIDE = 340;
/** Image pixels to each pixel of the figure, so that a map stays sharp in print. */
const DENSITY = 2;
/** More marks than this would hide the map. */
const MOST_MARKS = 1000;

/** 256 colours as red, green and blue. Both scales are safe for colour-blind readers. */
function paletteOf({ plot }: Tools, diverging = false): number[][] {
  const scale = plot.scale({
    color: { type: 'linear', scheme: diverging ? 'burd' : 'viridis', domain: [0, 255] },
  });
  return Array.from({ length: 256 }, (_, level) => {
    const color: string = scale.apply(level);
    const isHex = color.startsWith('#');
    return (color.match(isHex ? /\w\w/g : /\d+/g) ?? []).map((part) =>
      Number.parseInt(part, isHex ? 16 : 10),
    );
  });
}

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

const image = ({ left, top, width, height }: Frame, url: string) =>
  element('image', { x: left, y: top, width, height, preserveAspectRatio: 'none', 'xlink:href': url });

function colorBar(tools: Tools, [from, to]: Interval, palette: number[], frame: Frame): string {
  const ticks = [...spaced(ticksOf([from, to], frame.width > 250 ? 4 : 3), frame.width + 20)].map(
    ([value, text]) => {
      const [x, y] = [frame.left + (frame.width * (value - from)) / (to - from), frame.top + frame.height];
      return (
        element('path', { d: `M${x} ${y}v4`, stroke: 'currentColor' }) +
        textElement('text', text, { x, y: y + 16 })
      );
    },
  );
  const ramp = pngUrl([256, 1], (column) => column, palette, tools.deflate);
  return element(
    'g',
    { 'text-anchor': 'middle', 'font-size': FONT_SIZE - 1.5 },
    image(frame, ramp),
    ...ticks,
  );
}

/** Two ranges widened to one length, so that a shape is not distorted. */
function squared(ranges: readonly Interval[]): Interval[] {
  const half = 0.55 * Math.max(...ranges.map(([from, to]) => to - from));
  return ranges.map(([from, to]) => [(from + to) / 2 - half, (from + to) / 2 + half]);
}

export function drawMap(tools: Tools, chart: MapChart, room: number): Drawing {
  const { nodes, values, scattered, triangles, marks, range } = chart;
  const side = Math.floor(Math.min(LARGEST_SIDE, room - MARGIN.left - MARGIN.right));
  const frame = { left: MARGIN.left, top: 26, width: side, height: side };
  const palette = paletteOf(tools, chart.diverging);
  const levels = Uint8ClampedArray.from(
    values,
    (value) => (255 * (value - range[0])) / (range[1] - range[0]),
  );
  const extents = [
    extentOf([nodes[0], marks?.[0]], chart.x.log),
    extentOf([nodes[1], marks?.[1]], chart.y.log),
  ];
  const isShape = triangles ? chart.y.label !== 't' : scattered && !chart.x.log && !chart.y.log;
  const [xRange, yRange] = isShape ? squared(extents) : extents;

  const raster = () => {
    const count = DENSITY * side;
    const columns = nearestNodes(nodes[0], xRange, count, chart.x.log);
    const rows = nearestNodes(nodes[1], yRange, count, chart.y.log).reverse();
    const pixel = (column: number, row: number) => levels[columns[column] * nodes[1].length + rows[row]];
    return image(frame, pngUrl([count, count], pixel, palette.flat(), tools.deflate));
  };
  const mesh = () => {
    const placed = (size: number, left = 0, top = 0) =>
      [
        Array.from(nodes[0], (x) => left + (size * (x - xRange[0])) / (xRange[1] - xRange[0])),
        Array.from(nodes[1], (y) => top + (size * (yRange[1] - y)) / (yRange[1] - yRange[0])),
      ] as const;
    // The last colour of the palette is given up for the ground.
    const count = DENSITY * side;
    const pixels = shaded(placed(count, -0.5, -0.5), levels, count, 255);
    const colours = [...palette.slice(0, 255).flat(), 228, 228, 228];
    const d = chart.edges && outlined(placed(side, frame.left, frame.top));
    return (
      image(
        frame,
        pngUrl([count, count], (column, row) => pixels[row * count + column], colours, tools.deflate),
      ) +
      (d
        ? element('path', {
            d,
            fill: 'none',
            stroke: '#fff',
            'stroke-width': 0.25,
            'stroke-opacity': 0.5,
            'stroke-linejoin': 'round',
          })
        : '')
    );
  };
  const marked =
    marks && marks[0].length <= MOST_MARKS
      ? [
          tools.plot.dot(Array.from(marks[0]), {
            x: Array.from(marks[0]),
            y: Array.from(marks[1]),
            r: 1.8,
            fill: '#fff',
            stroke: '#000',
            strokeWidth: 0.7,
          }),
        ]
      : [];
  const dots = () =>
    tools.plot.dot(levels, {
      x: Array.from(nodes[0]),
      y: Array.from(nodes[1]),
      fill: (level: number) => `rgb(${palette[level]})`,
      r: Math.max(2.5, Math.min(7, (0.3 * side) / Math.sqrt(values.length))),
    });
  const rings = chart.rings?.length
    ? [tools.plot.dot(chart.rings, { r: 6, stroke: COLORS.orange, strokeWidth: 1.5 })]
    : [];
  const { markup, height } = drawFrame(
    tools,
    chart,
    frame,
    [xRange, yRange],
    [...(scattered ? [dots()] : marked), ...rings],
  );
  // Against grey, the white middle of a diverging scale can be seen.
  const ground = scattered
    ? element('rect', { x: frame.left, y: frame.top, width: side, height: side, fill: '#e4e4e4' })
    : (triangles ? mesh : raster)();
  const bar = colorBar(tools, range, palette.flat(), { ...frame, top: height + 2, height: 9 });
  return { markup: ground + markup + bar, height: height + 34 };
}
