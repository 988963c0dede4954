// Lays charts out in rows. A figure is drawn in units in which its labels have one size, and is scaled to its size in print.

import { inChunks } from '../chunks.js';
import { element, textElement } from '../markup.js';
import type { Chart, Figure } from './chart.js';
import { barRoom, colorScaleOf } from './color-bar.js';
import { type Drawing, loadTools, marginFor, type Tools } from './frame.js';
import { drawLegend, drawLines, legendOf, lineRanges } from './lines.js';
import { drawMap, mapRanges } from './map.js';
import { FONT_SIZE } from './text.js';

/** The two columns of most journals, in mm, points and dots per inch. */
const USUAL = { width: 180, font: 8, dpi: 300 };
/** The height of a page in mm, and the least frame that is worth fitting on one. */
const PAGE = { height: 230, frame: 130 };
const MM_PER_POINT = 25.4 / 72;
const GAP = 6;
/** The least width of a chart beside others, and the least height of a frame. */
const LEAST = { lines: 300, map: 190, frame: 50 };

const isMap = (chart: Chart) => 'nodes' in chart;

const leftOf = (chart: Chart) => marginFor(chart.y, (isMap(chart) ? mapRanges(chart) : lineRanges(chart))[1]);

const letterOf = (index: number): string =>
  (index < 26 ? '' : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));

/** With `shrinks`, maps that need less than the width are drawn together. `frame` is the height of every frame. */
function drawRows(
  tools: Tools,
  rows: Figure['rows'],
  width: number,
  shrinks: boolean,
  frame?: number,
): Drawing {
  const lettered = rows.flat().length > 1;
  // Charts of a kind have one width, and those of a column one margin.
  const alike = (row: readonly Chart[]) => rows.filter(([first]) => isMap(first) === isMap(row[0]));
  const columnsOf = (row: readonly Chart[]) => Math.max(...alike(row).map(({ length }) => length));
  const lefts = new Map(rows.flat().map((chart) => [chart, leftOf(chart)]));
  const bar = Math.max(
    0,
    ...rows
      .flat()
      .filter(isMap)
      .map((map) => barRoom(colorScaleOf(tools, map), true)),
  );
  const legends = rows
    .flat()
    .flatMap((chart) => (isMap(chart) ? [] : [legendOf(chart)]))
    .filter(({ length }) => length > 0);
  const sharesLegend =
    legends.length > 1 && new Set(legends.map((entries) => JSON.stringify(entries))).size === 1;
  const indent = lefts.get(rows[0][0]) ?? 0;
  const legend = drawLegend(tools, sharesLegend ? legends[0] : [], indent, 0, width - indent);
  const drawn = rows.map((row) =>
    row.map((chart, column) => {
      const left = Math.max(...alike(row).map((other) => lefts.get(other[column]) ?? 0));
      const cell = {
        width: Math.floor(width / columnsOf(row)),
        left,
        bar,
        height: frame,
        lettered,
        sharesLegend,
      };
      return isMap(chart) ? drawMap(tools, chart, cell) : drawLines(tools, chart, cell);
    }),
  );
  const needed = Math.max(
    ...rows.map((row, at) => columnsOf(row) * Math.max(...drawn[at].map((each) => each.width))),
  );
  const whole = shrinks && needed < 0.95 * width ? needed : width;
  let [top, count] = [GAP / 2 + legend.bottom, 0];
  const placed = drawn.flatMap((row, at) => {
    const room = whole / columnsOf(rows[at]);
    const height = Math.max(...row.map((each) => each.height));
    const charts = row.map((each, column) => {
      // Frames stand on one line, whatever their legends take.
      const [x, y] = [
        column * room + Math.max(0, room - each.width) / 2,
        top + (isMap(rows[at][0]) ? 0 : height - each.height),
      ];
      const letter = lettered
        ? textElement('text', `(${letterOf(count++)})`, { x: 2, y: top - y + 14, 'font-weight': 700 })
        : '';
      return element('g', { transform: `translate(${Math.round(x)} ${y})` }, letter, each.markup);
    });
    top += height + GAP;
    return charts;
  });
  return { markup: legend.markup + placed.join(''), width: whole, height: top - GAP / 2 };
}

/** The tallest frames with which the rows fit a height, or else the `least`. */
function fitted(draw: (frame: number) => Drawing, rows: number, height: number, least: number): Drawing {
  const lowest = draw(least);
  const frame = least + Math.floor((height - lowest.height) / rows);
  return frame > least ? draw(frame) : lowest;
}

/** A figure as an SVG document that needs no other file, no style sheet and no script. */
export async function figureSvg({ title, caption, rows: given, size = {} }: Figure): Promise<string> {
  const tools = await loadTools();
  const mm = ((size.font ?? USUAL.font) * MM_PER_POINT) / FONT_SIZE;
  const [room, asked, shrinks] = [(size.width ?? USUAL.width) / mm, (size.height ?? 0) / mm, !size.width];
  const rows = given.flatMap((row) => {
    const most = Math.max(1, Math.floor(room / (isMap(row[0]) ? LEAST.map : LEAST.lines)));
    return inChunks(row, Math.ceil(row.length / Math.ceil(row.length / most)));
  });
  const draw = (frame?: number) => drawRows(tools, rows, room, shrinks, frame);
  const [own, page] = [asked ? fitted(draw, rows.length, asked, LEAST.frame) : draw(), PAGE.height / mm];
  const tight = !asked && own.height > page ? fitted(draw, rows.length, page, PAGE.frame) : own;
  const drawn = tight.height <= page ? tight : own;
  const [width, height] = [drawn.width, Math.max(asked, drawn.height)].map((length) =>
    Number(length.toFixed(2)),
  );
  const inPrint = (length: number) => `${Number((length * mm).toFixed(1))}mm`;
  // A figure of no stated size is shown larger on a screen than it is printed.
  const shown = (size.width ?? size.height ?? size.font) ? inPrint : Math.round;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width: shown(width),
      height: shown(height),
      viewBox: `0 0 ${width} ${height}`,
      'data-width': inPrint(width),
      'data-dpi': size.dpi ?? USUAL.dpi,
      role: 'img',
      color: '#000',
      fill: 'currentColor',
      'font-family': 'Helvetica, Arial, Arimo, sans-serif',
      'font-size': FONT_SIZE,
    },
    textElement('title', title),
    textElement('desc', caption),
    element('rect', { width, height, fill: '#fff' }),
    element('g', { transform: `translate(0 ${Math.round((height - drawn.height) / 2)})` }, drawn.markup),
  );
}
