import type { Table } from '@wellposed/core';
import { inputError } from '@wellposed/operators';
import { functionOf } from './function-option.js';

/** What a formula calls each column: `Wall temp (°C)` is `Wall_temp` and `|Z|` is `abs_Z`, unless another column would be too. */
function variablesOf({ names }: Table): string[] {
  const short = names.map((name) =>
    name
      .replace(/\s*(?:\([^()]*\)|\[[^[\]]*\])$/, '')
      .replace(/\s+/g, '_')
      .replace(/^\|(\w+)\|$/, 'abs_$1'),
  );
  return short.map((name, at) =>
    name && short.indexOf(name) === short.lastIndexOf(name) ? name : names[at],
  );
}

/** The columns of a table that a formula names. */
function columnsIn(table: Table, formula: string): string[] {
  const words = new Set(formula.match(/[A-Za-z_]\w*\b(?!\s*\()/g));
  const variables = variablesOf(table);
  return table.names.filter((_, at) => words.has(variables[at]));
}

/** A formula in the column names, row by row: NaN where one of them is. Other columns may hold anything. There is none if it names no column. */
export function formulaColumn(table: Table, formula: string, place: string): Float64Array | undefined {
  const used = columnsIn(table, formula);
  if (used.length === 0) return undefined;
  const columns = used.map((name) => table.column(name));
  const variables = variablesOf(table);
  const named = used.map((name) => variables[table.names.indexOf(name)]);
  const at = functionOf(formula, [...named, ...variables.filter((name) => !named.includes(name))], place);
  return new Float64Array(table.rows).map((_, row) => {
    const point = columns.map((column) => column[row]);
    return point.some(Number.isNaN) ? Number.NaN : at(...point);
  });
}

function rowsMeeting(table: Table, condition: string, place: string): Int32Array {
  const test =
    formulaColumn(table, condition, place) ??
    new Float64Array(table.rows).fill(functionOf(condition, variablesOf(table), place)());
  const rows = new Int32Array(table.rows).map((_, row) => row).filter((row) => Boolean(test[row]));
  if (rows.length === 0) throw inputError('no row meets this condition. Loosen it.', { place });
  return rows;
}

/** The same table with only some rows: those for which a formula in the column names is true, or those listed, from 0. */
export function rowsWhere(table: Table, where: string | Int32Array | undefined, place: string): Table {
  if (where === undefined) return table;
  const rows = typeof where === 'string' ? rowsMeeting(table, where, place) : where;
  const picked = (column: Float64Array) => Float64Array.from(rows, (row) => column[row]);
  const { samples } = table;
  return {
    ...table,
    rows: rows.length,
    column: (key) => picked(table.column(key)),
    samples: samples && ((key) => picked(samples(key))),
    locate: (row) => table.locate(rows[row]),
  };
}
