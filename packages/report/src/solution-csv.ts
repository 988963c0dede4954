import type { Result } from '@wellposed/core';
import { csvCell } from './csv.js';

const ROWS_PER_CHUNK = 10_000;

/** A solution in long form: the number of rows, and a column for each axis and for each part of each channel. */
export function solutionColumns(solution: Result['solution']) {
  const { axes, scattered, channels = [''], values, imag, lower, upper, imagLower, imagUpper } = solution;
  const points = values.length / channels.length;
  const coordinates = Object.entries(axes).map(([name, nodes], axis, all) => {
    const stride = scattered
      ? 1
      : all.slice(axis + 1).reduce((product, [, later]) => product * later.length, 1);
    return { name, at: (row: number) => nodes[Math.floor(row / stride) % nodes.length] };
  });
  const parts = channels.flatMap((channel, index) =>
    Object.entries({ value: values, imag, lower, upper, imagLower, imagUpper }).flatMap(([name, all]) =>
      all ? [{ name: `${channel} ${name}`.trim(), at: (row: number) => all[index * points + row] }] : [],
    ),
  );
  return { points, columns: [...coordinates, ...parts] };
}

const sharePoints = (first: Result['solution'], second: Result['solution']) =>
  String(first.shape) === String(second.shape) &&
  Object.entries(first.axes).every(([name, nodes]) =>
    nodes.every((node, at) => node === second.axes[name]?.[at]),
  );

/** The solution with one row per point, in chunks of text. Derived fields on the same points stand beside it. */
export function* solutionCsv({ solution, derived = {} }: Result): Generator<string> {
  const { points, columns } = solutionColumns(solution);
  const axes = Object.keys(solution.axes).length;
  for (const [field, samples] of Object.entries(derived)) {
    if (!sharePoints(samples, solution)) continue;
    const own = solutionColumns(samples).columns.slice(axes);
    columns.push(...own.map(({ name, at }) => ({ name: name === 'value' ? field : `${field} ${name}`, at })));
  }
  yield `${columns.map(({ name }) => csvCell(name)).join(',')}\n`;
  for (let start = 0; start < points; start += ROWS_PER_CHUNK) {
    let chunk = '';
    for (let row = start; row < Math.min(points, start + ROWS_PER_CHUNK); row++)
      chunk += `${columns.map(({ at }) => at(row)).join(',')}\n`;
    yield chunk;
  }
}
