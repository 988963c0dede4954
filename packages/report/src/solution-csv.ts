import type { Result } from '@wellposed/core';
import { csvCell } from './csv.js';

const ROWS_PER_CHUNK = 10_000;

/** The solution in long form, one row per point, in chunks of text. */
export function* solutionCsv({ solution }: Result): Generator<string> {
  const { axes, scattered, channels = [''], values, imag, lower, upper, imagLower, imagUpper } = solution;
  const coordinates = Object.values(axes);
  const points = values.length / channels.length;
  const columns = channels.flatMap((channel, index) =>
    Object.entries({ value: values, imag, lower, upper, imagLower, imagUpper }).flatMap(([name, all]) =>
      all
        ? [{ name: `${channel} ${name}`.trim(), values: all.subarray(index * points, (index + 1) * points) }]
        : [],
    ),
  );
  const strides = coordinates.map((_, axis) =>
    scattered ? 1 : coordinates.slice(axis + 1).reduce((stride, later) => stride * later.length, 1),
  );
  yield `${[...Object.keys(axes), ...columns.map(({ name }) => name)].map(csvCell).join(',')}\n`;
  for (let start = 0; start < points; start += ROWS_PER_CHUNK) {
    let chunk = '';
    for (let row = start; row < Math.min(points, start + ROWS_PER_CHUNK); row++) {
      const point = coordinates.map((nodes, axis) => nodes[Math.floor(row / strides[axis]) % nodes.length]);
      chunk += `${[...point, ...columns.map((column) => column.values[row])].join(',')}\n`;
    }
    yield chunk;
  }
}
