// A known source that was itself measured: its file, and the size of its error.
// With w the source's factor in each mode and m samples, an independent error makes the noise norm δ into √(δ² +
// sourceSigma²·Σw²), and one of the worst shape into δ + max|w|·sourceSigma·√m.

import {
  type Files,
  type FunctionOption,
  type Grid,
  inputError,
  pathOption,
  productGrid,
  sampleFunction,
  type Table,
} from '@wellposed/kit';
import { joinPlanes, linspace } from '@wellposed/numerics';
import { z } from 'zod';
import { inAxisOrder } from './axis-order.js';

const place = 'forward.sourcePath';

/** The options that go beside `source`. */
export const measuredSourceOptions = {
  sourcePath: pathOption
    .optional()
    .describe('In place of `source`, a file that holds it: the coordinates, then the value.'),
  sourceSigma: z
    .number()
    .positive()
    .optional()
    .describe("The root mean square error of the source. Its effect is added to the data's noise."),
  sourceNoise: z
    .enum(['independent', 'worst-case'])
    .optional()
    .describe('Whether that error is `independent` from node to node, the default, or may have any shape.'),
};

type Options = z.output<z.ZodObject<typeof measuredSourceOptions>> & { readonly source?: FunctionOption };

/** The root mean square of an error that is independent from node to node, or else of the worst shape. */
export interface SourceError {
  readonly sigma: number;
  readonly independent: boolean;
}

/** Refuses the options that would do nothing. */
export function checkMeasuredSource(given: Options, context: z.RefinementCtx): void {
  const refuse = (option: keyof Options, message: string) => {
    if (given[option] !== undefined) context.addIssue({ code: 'custom', path: [option], message });
  };
  if (given.source !== undefined) refuse('sourcePath', 'this takes the place of "source". Give only one');
  else if (!given.sourcePath)
    refuse('sourceSigma', 'this is the error of "source". Give that too, or "sourcePath"');
  if (given.sourceSigma === undefined) refuse('sourceNoise', 'this describes "sourceSigma". Give that too');
}

/** The columns with these names, if the file has them all. */
function namedColumns(table: Table, names: readonly string[]): number[] {
  const own = table.names.map((name) => name.toLowerCase());
  const named = names.map((name) => own.indexOf(name.toLowerCase()) + 1);
  return named.includes(0) ? [] : named;
}

/** A table with a row for each node of a grid, in any order, as that grid and its values. */
function gridded(table: Table, columns: readonly number[], names: readonly string[], path: string) {
  const coordinates = columns.map((column) => table.column(column));
  const grid = productGrid(
    coordinates.map((all, axis) => ({ name: names[axis], values: Float64Array.from(new Set(all)).sort() })),
  );
  const refuse = (found: string) =>
    inputError(`${found}. Give one row for each node of a grid.`, { place, code: 'irregular-grid' });
  if (grid.size !== table.rows)
    throw refuse(`${path} has ${table.rows} rows, and its coordinates span ${grid.shape.join(' × ')} nodes`);
  const nodes = grid.axes.map(({ values }) => new Map(Array.from(values, (value, node) => [value, node])));
  const values = new Float64Array(grid.size).fill(Number.NaN);
  table.column(table.names.findIndex((_, at) => !columns.includes(at + 1)) + 1).forEach((value, row) => {
    const index = nodes.reduce(
      (outer, own, axis) => outer * own.size + (own.get(coordinates[axis][row]) ?? 0),
      0,
    );
    if (!Number.isNaN(values[index])) throw refuse(`${table.locate(row)} repeats a point`);
    values[index] = value;
  });
  return { grid, values };
}

/** How many of the wanted steps one step of the file spans, and at least 1. The file must reach within a step of each end. */
function coarseness(own: Float64Array, wanted: Float64Array, name: string, path: string): number {
  const [[from, to], [first, last]] = [own, wanted].map((values) => [values[0], values[values.length - 1]]);
  const step = (last - first) / (wanted.length - 1);
  if (own.length > 1 && Math.max(from - first, last - to) <= 1.01 * step)
    return Math.max(1, (to - from) / (own.length - 1) / step);
  throw inputError(
    `in ${path}, "${name}" runs from ${from} to ${to}, and the source is needed from ${first} to ${last}. Give it over all of that.`,
    { place, code: 'shape-mismatch' },
  );
}

async function readSource(path: string, grid: Grid, files: Files, T: number | undefined) {
  const table = await files.table(path);
  const axes = grid.axes.map(({ name }) => name);
  const count = table.names.length - 1;
  if (count === 0 && table.rows === grid.size) return { values: table.column(1), spread: 1 };
  const inTime = T !== undefined && count === axes.length + 1;
  if (count !== axes.length && !inTime) {
    throw inputError(
      `${path} has ${table.rows} rows of ${count + 1}. Give the columns ${axes.join(', ')}${T === undefined ? '' : ', perhaps t,'} ` +
        `and the value, or one column with a value for each of the data's ${grid.size} points.`,
      { place, code: 'shape-mismatch' },
    );
  }
  const names = inTime ? [...axes, 't'] : axes;
  const named = namedColumns(table, names);
  const ordered = [
    ...inAxisOrder(
      axes.map((_, axis) => axis + 1),
      grid,
    ),
    count,
  ].slice(0, count);
  const own = gridded(table, named.length > 0 ? named : ordered, names, path);
  const levels = own.grid.shape[axes.length];
  const times = inTime ? linspace(0, T, Math.max(2, levels)) : undefined;
  if (times) checkTimes(own.grid.axes[axes.length].values, times, path);
  const spans = grid.axes.map(({ name, values }, axis) =>
    coarseness(own.grid.axes[axis].values, values, name, path),
  );
  const givenOn = productGrid(own.grid.axes.slice(0, axes.length));
  const planes = Array.from(times ?? [0], (_, level) =>
    sampleFunction(
      times ? new Float64Array(givenOn.size).map((_, node) => own.values[node * levels + level]) : own.values,
      grid,
      place,
      { givenOn },
    ),
  );
  // An error at a node of a coarser grid is shared by several of the data's, so it averages out that much less.
  return { values: joinPlanes(planes), spread: Math.sqrt(spans.reduce((product, span) => product * span)) };
}

function checkTimes(own: Float64Array, even: Float64Array, path: string): void {
  if (even.every((time, level) => Math.abs(own[level] - time) <= 0.01 * even[1])) return;
  throw inputError(
    `the ${own.length} times in ${path} run from ${own[0]} to ${own[own.length - 1]}. Give evenly spaced ones from 0 to T = ${even[even.length - 1]}.`,
    { place, code: 'shape-mismatch' },
  );
}

/**
 * The source, as it was given or from its file, and its error. A file is interpolated to the grid. Given T, it may hold
 * times too, and the list then holds the grid at each of them.
 */
export async function measuredSource(
  { source, sourcePath, sourceSigma, sourceNoise }: Options,
  grid: Grid,
  files: Files,
  T?: number,
): Promise<{ readonly source?: FunctionOption; readonly error?: SourceError }> {
  const read = sourcePath ? await readSource(sourcePath, grid, files, T) : undefined;
  const independent = sourceNoise !== 'worst-case';
  const spread = (independent && read?.spread) || 1;
  return {
    source: read?.values ?? source,
    error: sourceSigma === undefined ? undefined : { sigma: spread * sourceSigma, independent },
  };
}
