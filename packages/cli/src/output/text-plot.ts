import type { Samples } from '@wellposed/core';
import { thin } from '@wellposed/operators';
import { extentOf, formatNumber, type Interval, layoutOf, nearestNodes, shaded } from '@wellposed/report';

const COLUMNS = 60;
const ROWS = 8;
/** The bit of each dot in a Braille character, by its row and column. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];
/** An odd number, so that the zero of a symmetric field falls within a shade and not between two. */
const SHADES = ' ░▒▓█';

const plain = (name: string) => name.replace(/\p{Cc}/gu, ' ').slice(0, 30);

/** Which of `count` cells a value falls in. */
function cellOf(value: number, range: Interval, count: number, log = false): number {
  const [place, from, to] = [value, ...range].map(log ? Math.log : Number);
  return Math.max(0, Math.min(count - 1, Math.round(((place - from) / (to - from)) * (count - 1))));
}

/** Rows of text inside axes, each of which shows its two ends. */
function framed(rows: readonly string[], name: string, across: Interval, [bottom, top]: Interval): string {
  const ends = rows.map((_, row) =>
    row === 0 ? formatNumber(top) : row === rows.length - 1 ? formatNumber(bottom) : '',
  );
  const width = Math.max(9, ...ends.map((end) => end.length));
  const [from, to] = across.map(formatNumber);
  const start = from.padEnd(Math.max(from.length + 1, (COLUMNS - name.length) / 2)) + name;
  return [
    ...rows.map((row, index) => `${ends[index].padStart(width)} ${ends[index] ? '┤' : '│'}${row}`.trimEnd()),
    `${''.padStart(width)} └${'─'.repeat(COLUMNS)}`,
    `${''.padStart(width)}  ${start} ${to.padStart(COLUMNS - start.length - 1)}\n`,
  ].join('\n');
}

/** The rows of shades of some triangles. What lies outside them is dotted. */
function meshText(nodes: readonly ArrayLike<number>[], values: readonly number[], range: Interval): string[] {
  const [across, up] = [COLUMNS, ROWS + 3].map((count, axis) => {
    const [from, to] = extentOf([nodes[axis]]);
    return Array.from(nodes[axis], (node) => (count * (node - from)) / (to - from) - 0.5);
  });
  const levels = values.map((value) => (SHADES.length * (value - range[0])) / (range[1] - range[0]) - 0.5);
  const cells = shaded([across, up], levels, [COLUMNS, ROWS + 3], SHADES.length);
  return Array.from({ length: ROWS + 3 }, (_, row) =>
    Array.from(cells.subarray(row * COLUMNS, (row + 1) * COLUMNS), (cell) => SHADES[cell] ?? '·').join(''),
  ).reverse();
}

/** The real part of a solution's first channel in a few lines of text: a curve, or shades over a plane. */
export function textPlot({
  axes,
  shape,
  values,
  channels,
  scattered,
  logarithmic,
  elements,
}: Samples): string {
  const bare = { axes, shape, values, channels, scattered, logarithmic };
  const shown: ReturnType<typeof thin> = elements ? { ...bare, elements } : thin(bare);
  const { line, views } = layoutOf(shown);
  if (!line) {
    const { name, x, y, nodes, pick, triangles } = views[views.length >> 1];
    const picked = pick(shown.values);
    const range = extentOf([picked]);
    const columns = nearestNodes(nodes[0], extentOf([nodes[0]]), COLUMNS, x.log);
    const rows = nearestNodes(nodes[1], extentOf([nodes[1]]), ROWS + 3, y.log).reverse();
    const shade = (column: number, row: number) =>
      SHADES[cellOf(picked[column * nodes[1].length + row], range, SHADES.length)];
    const text = triangles
      ? meshText(nodes, picked, range)
      : rows.map((row) => columns.map((column) => shade(column, row)).join(''));
    const key = `${plain(y.label)} upwards${name ? `, at ${plain(name)}` : ''}; blank is ${formatNumber(range[0])}, █ is ${formatNumber(range[1])}`;
    return `${framed(text, plain(x.label), extentOf([nodes[0]]), extentOf([nodes[1]]))}${''.padStart(11)}${key}\n`;
  }
  const [lower, upper] = [shown.lower, shown.upper].map((ends) =>
    (ends ?? shown.values).subarray(0, line.nodes.length),
  );
  // Thinning moves the ends of an axis inwards.
  const ends = scattered ? [] : [0, -1].map((end) => axes[line.label].at(end) ?? Number.NaN);
  const [across, range] = [extentOf([line.nodes, ends]), extentOf([lower, upper])];
  const cells = Array.from({ length: ROWS }, () => new Array<number>(COLUMNS).fill(0));
  const columnOf = (point: number) => cellOf(line.nodes[point], across, 2 * COLUMNS, line.log);
  const rowOf = (value: number) => 4 * ROWS - 1 - cellOf(value, range, 4 * ROWS);
  const stroke = ([x0, y0]: number[], [x1, y1]: number[]) => {
    const steps = Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0));
    for (let step = 0; step <= steps; step++) {
      const [x, y] = [x0 + ((x1 - x0) * step) / steps, y0 + ((y1 - y0) * step) / steps].map(Math.round);
      cells[y >> 2][x >> 1] |= DOTS[y & 3][x & 1];
    }
  };
  for (let point = 0; point < lower.length; point++) {
    const foot = [columnOf(point), rowOf(lower[point])];
    stroke(foot, [foot[0], rowOf(upper[point])]);
    if (line.joined && point > 0) stroke([columnOf(point - 1), rowOf(lower[point - 1])], foot);
  }
  const text = cells.map((row) =>
    row.map((bits) => (bits ? String.fromCharCode(0x2800 + bits) : ' ')).join(''),
  );
  return framed(text, `${plain(line.label)}${line.log ? ' (log)' : ''}`, across, range);
}
