import { inputError, suggest, type Table } from '@wellposed/kit';
import { type Block, badValue, locate } from './block.js';
import { matching } from './choose.js';
import { longForm } from './columns.js';
import { quoted } from './errors.js';
import { unitInName } from './sheet/units.js';
import { densified } from './sparse.js';

/** The position from 0 of a column, by its name or its position from 1. */
function columnIndex(names: readonly string[], key: string | number, place: string): number {
  if (typeof key === 'string') {
    const found = matching(names, key);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      const positions = found.map((index) => index + 1).join(' and ');
      throw inputError(`Columns ${positions} both match ${quoted(key)}. Rename one, or give its position.`, {
        place,
      });
    }
    if (!/^\d+$/.test(key)) {
      throw inputError(`There is no column ${quoted(key)}. ${suggest(key, names)}`, { place });
    }
  }
  const position = Number(key);
  if (Number.isInteger(position) && position >= 1 && position <= names.length) return position - 1;
  throw inputError(`There is no column ${key}. Give a position from 1 to ${names.length}.`, { place });
}

/** An array with axes has a row for each point. */
function flattened(block: Block, path: string): Block {
  const { axes, shape, name = 'value', values, imag, unit, notes } = block;
  if (!axes) return densified(block, path);
  const width = values.length / shape[0];
  return {
    ...longForm(axes, [{ name, values, imag, unit, role: 'value' }], path),
    notes,
    locate: (row) =>
      locate(block, path, Math.floor(row / width)) + (width > 1 ? `, column ${(row % width) + 1}` : ''),
  };
}

/** The block as a table. The imaginary parts of its complex columns follow as columns of their own. */
export function asTable(found: Block, path: string): Table {
  const block = flattened(found, path);
  const { shape, values, imag, roles, unordered, notes } = block;
  const [rows = 1, width = 1] = shape;
  const complex = block.complex ?? (imag ? [0] : []);
  if (shape.length > 2 || (width > 1 && (block.field || (imag && !block.complex)))) {
    const array = `${imag ? 'A complex' : 'An'} array of shape ${shape.join(' × ')}`;
    throw inputError(`${array} is not a table. Save one row per sample and one column per quantity.`, {
      place: path,
      code: 'not-a-table',
    });
  }
  const isVector = imag !== undefined && width === 1 && !block.names;
  const own = block.names ?? Array.from({ length: width }, (_, index) => String(index + 1));
  const names = [...own, ...complex.map((index) => (isVector ? '2' : `imag(${own[index]})`))];
  const units = own.map((name, index) => block.units?.[index] ?? block.unit ?? unitInName(name));

  const reader = (keepMissing: boolean) => (key: string | number) => {
    const index = columnIndex(names, key, path);
    const [part, start] = imag && index >= width ? [imag, complex[index - width]] : [values, index];
    const column = new Float64Array(rows);
    for (let row = 0, at = start; row < rows; row++, at += width) {
      const value = part[at];
      if (!Number.isFinite(value) && !(keepMissing && Number.isNaN(value)))
        throw badValue(block, path, at, value);
      column[row] = value;
    }
    return column;
  };
  return {
    names,
    hasHeader: block.names !== undefined,
    rows,
    complex: isVector,
    corner: Number.isFinite(values[0]) ? undefined : (block.corner ?? ''),
    position: (key) => columnIndex(names, key, path) + 1,
    holdsWords: (position) =>
      !!block.wordy?.has(position - 1) &&
      !values.some((value, at) => at % width === position - 1 && Number.isFinite(value)),
    locate: (row) => locate(block, path, row),
    column: reader(false),
    samples: reader(true),
    units: [...units, ...complex.map((index) => units[index])],
    ...{ roles, unordered, notes },
  };
}
