// A block of values, either plain or with the coordinates in its first column and row:
//
//     x\y   y₁   y₂
//     x₁    u₁₁  u₁₂
//     x₂    u₂₁  u₂₂
import {
  countingGrid,
  type Dataset,
  type Grid,
  inputError,
  type NumericArray,
  type Task,
} from '@wellposed/kit';
import { isEven } from '@wellposed/numerics';
import { gridOfRows } from './arrange.js';
import { assemble } from './assemble.js';
import { withoutMarks, withoutSentinels } from './missing.js';

export interface ArrayChoice {
  readonly path: string;
  readonly layout: 'matrix' | 'grid' | undefined;
  /** What the first cell holds, if it is not a number. */
  readonly corner: string | undefined;
  readonly sigma: number[] | undefined;
  /** The numbers that mark a missing sample, if the user has said. */
  readonly missing: readonly number[] | undefined;
}

/** A row or a column of a 2-D array, without its first entry. */
function nodesOf(
  { shape: [rows, width], values }: NumericArray,
  along: 'row' | 'column',
  index: number,
): Float64Array {
  if (along === 'row') return values.subarray(index * width + 1, (index + 1) * width);
  return new Float64Array(rows - 1).map((_, row) => values[(row + 1) * width + index]);
}

/** Whether they advance in even steps. */
function isRuler(array: NumericArray, along: 'row' | 'column', index: number): boolean {
  const nodes = nodesOf(array, along, index);
  return nodes.length > 2 && nodes[0] !== nodes[1] && !nodes.includes(Number.NaN) && isEven(nodes);
}

const runsOneWay = (nodes: Float64Array) =>
  nodes.every((value, at) => at === 0 || (value - nodes[at - 1]) * (nodes[1] - nodes[0]) > 0);

/** The dataset of some samples, less those that are marked as missing. */
function measured(
  grid: Grid,
  { values, imag }: Pick<NumericArray, 'values' | 'imag'>,
  locate: (sample: number) => string,
  { sigma, missing }: ArrayChoice,
  task: Task,
): Dataset<never> {
  const known = missing ? withoutMarks(values, missing) : withoutSentinels(values, locate, task);
  return assemble(grid, { names: ['value'], values: [known], imag: imag && [imag], sigma, locate }, task);
}

/** The names of the axes down and across, from a corner such as `t\x` or `t`. */
function axisNames(corner = ''): string[] {
  const [, down = 'x', across = down === 'x' ? 'y' : 'x'] =
    /^(?!nan$)(\p{L}\w*)(?:\s*[\\/]\s*(\p{L}\w*))?$/iu.exec(corner) ?? [];
  return down === across ? ['x', 'y'] : [down, across];
}

function bordered(array: NumericArray, choice: ArrayChoice, task: Task): Dataset<never> {
  const [{ shape, values }, { path, corner }] = [array, choice];
  if ([nodesOf(array, 'row', 0), nodesOf(array, 'column', 0)].some((nodes) => nodes.includes(Number.NaN)))
    throw inputError('A coordinate is missing in the first row or column. Fill it in.', {
      place: path,
      code: 'bad-value',
    });
  const [rows, width] = shape.map((length) => length - 1);
  const rowOf = (sample: number) => 1 + Math.floor(sample / width);
  const columnOf = (sample: number) => 1 + (sample % width);
  const gather = (at: (sample: number) => number) =>
    new Float64Array(rows * width).map((_, sample) => values[at(sample)]);
  const [down, across] = axisNames(corner);
  const grid = gridOfRows(
    [
      { name: down, values: gather((sample) => rowOf(sample) * shape[1]) },
      { name: across, values: gather(columnOf) },
    ],
    (sample) => `row ${rowOf(sample) + 1}, column ${columnOf(sample) + 1}`,
  );
  if (grid.scattered)
    throw inputError(`${grid.irregularity}. Give each row and column a coordinate of its own.`, {
      place: path,
    });
  const samples = gather((sample) => rowOf(sample) * shape[1] + columnOf(sample));
  const locate = (sample: number) =>
    `${array.locate?.(rowOf(sample)) ?? `${path}, row ${rowOf(sample) + 1}`}, column ${columnOf(sample) + 1}`;
  return measured(grid, { values: samples }, locate, choice, task);
}

/** The dataset in an array of 1 to 3 axes. An empty or labelled corner between even steps marks a `grid`. */
export function datasetOfArray(array: NumericArray, choice: ArrayChoice, task: Task): Dataset<never> {
  const { shape, values, imag } = array;
  const { path, layout, corner } = choice;
  const lengths = shape.filter((length) => length > 1);
  const isSheet = shape.length === 2 && lengths.length === 2 && !imag;
  if (layout === 'grid' && !isSheet) {
    throw inputError(
      `a grid is a real array of two axes, and this is ${imag ? 'complex, of' : 'of'} shape ${shape.join(' × ')}. Use "layout: matrix".`,
      { place: 'data.layout' },
    );
  }
  const hasRulers = isSheet && isRuler(array, 'row', 0) && isRuler(array, 'column', 0);
  if (layout === 'grid' || (corner !== undefined && hasRulers)) return bordered(array, choice, task);
  const isMissing = /^(?:|nan|null|n\/?a)$/i.test(corner ?? '');
  const mayBeGrid =
    isSheet && runsOneWay(nodesOf(array, 'row', 0)) && runsOneWay(nodesOf(array, 'column', 0));
  if (corner !== undefined && (!isMissing || mayBeGrid)) {
    throw inputError(
      'The first cell holds no number. Fill it in, or if the first row and column are coordinates, set "layout: grid".',
      { place: `${path}, row 1, column 1`, code: 'bad-value' },
    );
  }
  if (corner !== undefined) values[0] = Number.NaN;
  // The values of a plane advance evenly along every row and column, and coordinates only along the first.
  const isOrdered = (index: number) => shape[0] > 12 && runsOneWay(nodesOf(array, 'column', index));
  const standsOut = (along: 'row' | 'column') =>
    (isRuler(array, along, 0) && !isRuler(array, along, 1)) ||
    (along === 'column' && isOrdered(0) && !isOrdered(1) && !isOrdered(shape[1] - 1) && !isOrdered(2));
  if (!layout && !array.field && isSheet && (standsOut('column') || (hasRulers && standsOut('row')))) {
    task.warn(
      'layout-guessed',
      `The file was read as a plain matrix, although its first ${hasRulers ? 'row and column look' : 'column looks'} like coordinates. ` +
        `If so, set ${hasRulers ? '"layout: grid"' : '"axes" and "value"'} in the data stage, and if not, "layout: matrix".`,
    );
  }
  if (lengths.length > 3)
    throw inputError(`data have at most 3 axes, not ${lengths.length}. Slice the array.`, { place: path });
  const grid = countingGrid(lengths.length > 0 ? lengths : [1]);
  const width = values.length / (shape[0] ?? 1);
  function locate(sample: number): string {
    const row = Math.floor(sample / width);
    return (
      (array.locate?.(row) ?? `${path}, row ${row + 1}`) +
      (width > 1 ? `, column ${(sample % width) + 1}` : '')
    );
  }
  return measured(grid, array, locate, choice, task);
}
