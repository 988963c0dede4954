import { type FileColumn, type FileContents, inputError } from '@wellposed/kit';
import type { Block } from './block.js';
import { checkedCount } from './limits.js';

const misfit = (reason: string, place: string) => inputError(reason, { place, code: 'shape-mismatch' });

/** Vectors of one length as a table. A complex `u` gives the columns `u` and `imag(u)`. */
export function joinColumns(vectors: readonly FileColumn[], place: string): Block {
  const columns = vectors.flatMap((column): FileColumn[] => [
    column,
    ...(column.imag ? [{ name: `imag(${column.name})`, values: column.imag, unit: column.unit }] : []),
  ]);
  const [rows, width] = [columns[0]?.values.length ?? 0, columns.length];
  const values = new Float64Array(checkedCount([rows, width], place));
  for (const [at, { name, values: column }] of columns.entries()) {
    if (column.length !== rows)
      throw misfit(`The column "${name}" has ${column.length} values, and the first has ${rows}.`, place);
    for (let row = 0; row < rows; row++) values[row * width + at] = column[row];
  }
  return {
    shape: [rows, width],
    values,
    names: columns.map(({ name }) => name),
    units: columns.map(({ unit }) => unit),
    roles: columns.map(({ role }) => role),
    // Where the axes are stated, the order of the columns need not stand in for them.
    unordered: columns.some(({ role }) => role === 'axis'),
  };
}

/** Fields on a grid as a table with a row for each point. An axis of one node says nothing, and is left out. */
export function longForm(axes: readonly FileColumn[], fields: readonly FileColumn[], place: string): Block {
  const size = fields[0].values.length;
  checkedCount([size, axes.length + fields.length], place);
  let stride = size;
  const coordinates = axes.flatMap((axis): FileColumn[] => {
    const { length } = axis.values;
    const step = stride / length;
    stride = step;
    if (length === 1) return [];
    const values = new Float64Array(size).map((_, row) => axis.values[Math.floor(row / step) % length]);
    return [{ ...axis, values, role: 'axis' }];
  });
  return joinColumns([...coordinates, ...fields], place);
}

const doubles = (values: ArrayLike<number>) =>
  values instanceof Float64Array ? values : Float64Array.from(values);

/** What a format found, checked against its own shape. */
export function blockOf(contents: FileContents, place: string): Block {
  if ('columns' in contents) {
    const { notes, locate } = contents;
    return { ...joinColumns(contents.columns, place), notes, locate };
  }
  const { shape, values, imag, axes } = contents;
  const block: Block = { ...contents, values: doubles(values), imag: imag && doubles(imag) };
  if (block.entries) return block;
  const count = checkedCount(shape, place);
  const sides = axes?.map((axis) => axis.values.length) ?? shape;
  if (values.length === count && (imag ?? values).length === count && String(sides) === String(shape))
    return block;
  const found = `${values.length} values${axes ? ` on axes of ${sides.join(' × ')}` : ''}`;
  throw misfit(`An array of shape ${shape.join(' × ')} cannot hold ${found}.`, place);
}
