import {
  countingGrid,
  type Dataset,
  formulaColumn,
  inputError,
  isWellposedError,
  rowsWhere,
  type Table,
  type Task,
} from '@wellposed/kit';
import { gridOfRows } from './arrange.js';
import { assemble } from './assemble.js';
import { defaultRoles, type Roles } from './column-roles.js';
import { imaginaryPartners } from './complex-pairs.js';
import { isTotal, placesOf, withoutMarks, withoutSentinels } from './missing.js';

type Column = string | number;

export interface ColumnChoice {
  readonly axes?: Column | Column[];
  readonly value?: Column | Column[];
  readonly imag?: Column | Column[];
  readonly sigma?: Column | Column[];
  readonly truth?: Column;
  readonly where?: string;
  readonly each?: boolean | Column[];
  /** The numbers that mark a missing sample, if the user has said. */
  readonly missing?: readonly number[];
}

/** With what each column, by its position from 1, was taken for. `wellposed inspect` shows it. */
type TableDataset = Dataset<never> & { readonly roles: Readonly<Record<number, string>> };

function isColumn(table: Table, key: string): boolean {
  try {
    return table.position(key) > 0;
  } catch {
    // A name that two columns share is no formula either, and is refused when it is read.
    return table.names.some((name) => name.toLowerCase() === key.trim().toLowerCase());
  }
}

/** The same table with a further column for each value, imaginary part or sigma that is a formula in the others. */
function withFormulas(table: Table, choice: ColumnChoice): Table {
  const computed = new Map<string, Float64Array>();
  for (const option of ['value', 'imag', 'sigma'] as const) {
    for (const key of [choice[option]].flat()) {
      if (typeof key !== 'string' || isColumn(table, key)) continue;
      const column = formulaColumn(table, key, `data.${option}`);
      if (!column) continue;
      computed.set(key, column);
      if (option === 'value' && choice.axes === undefined)
        throw inputError('where the value is a formula, name the coordinate columns.', {
          place: 'data.axes',
        });
    }
  }
  const names = [...table.names, ...computed.keys()];
  const column = (key: Column) =>
    computed.get(typeof key === 'number' ? names[key - 1] : key) ?? table.column(key);
  const position = (key: Column) =>
    typeof key === 'string' && computed.has(key) ? names.indexOf(key) + 1 : table.position(key);
  return { ...table, names, column, position };
}

/** The same table, whose columns have NaN where a sample is missing. */
function withMissing(table: Table, marks: readonly number[] = []): Table {
  const read = table.samples ?? table.column;
  return { ...table, samples: undefined, column: (key) => withoutMarks(read.call(table, key), marks) };
}

/** The rows that are samples: all but a row of totals, and those that have no coordinate. */
function sampleRows(
  table: Table,
  axes: readonly Float64Array[],
  values: readonly Float64Array[],
  mayGuess: boolean,
  task: Task,
): Int32Array | undefined {
  const last = table.rows - 1;
  const hasTotals = mayGuess && isTotal(axes, values);
  if (hasTotals) {
    const cure = 'If it is a sample, set "missing: []".';
    task.warn(
      'skipped-row',
      `${table.locate(last)}: This row holds the sum of those above it, and was left out. ${cure}`,
    );
  }
  if (!hasTotals && !axes.some((axis) => axis.includes(Number.NaN))) return undefined;
  const rows = new Int32Array(hasTotals ? last : table.rows).map((_, row) => row);
  const isPlaced = (row: number) => !axes.some((axis) => Number.isNaN(axis[row]));
  const unplaced = rows.filter((row) => !isPlaced(row));
  if (unplaced.length > 0)
    task.warn(
      'missing-samples',
      `Samples that lack a coordinate were left out: ${placesOf(unplaced, table.locate)}.`,
    );
  return rows.filter(isPlaced);
}

function axisNames(table: Table, axes: Roles['axes']): string[] {
  const stated = axes.map((position) => table.names[position - 1]);
  if (axes.length > 3) {
    throw inputError(
      `data have at most 3 axes, and these columns would be ${axes.length}: ${stated.join(', ')}. Name the coordinate columns in ` +
        '"axes" and the measured ones in "value", or set "layout: matrix" for a plain block of values.',
      { place: 'data.axes' },
    );
  }
  const twice = stated.find((name, axis) => stated.indexOf(name) !== axis);
  if (twice !== undefined)
    throw inputError(
      `two axes have the name "${twice}". Give each coordinate a column with a name of its own.`,
      { place: 'data.axes' },
    );
  return table.hasHeader ? stated : axes.map((_, axis) => 'xyz'[axis]);
}

/** The dataset in a table's columns. By default the last free column is the value, and those before it are the axes. */
export function datasetOfTable(whole: Table, given: ColumnChoice, task: Task): TableDataset {
  const { each, missing } = given;
  const choice = Array.isArray(each) ? { ...given, value: each } : given;
  const table = withFormulas(rowsWhere(withMissing(whole, missing), choice.where, 'data.where'), choice);
  const positionOf = (key: Column) => table.position(key);
  const listed = (keys: Column | Column[] | undefined) => (keys === undefined ? undefined : [keys].flat());
  const [named, stated, placed] = [choice.value, choice.imag, choice.axes].map((keys) =>
    listed(keys)?.map(positionOf),
  );
  const sigma = listed(choice.sigma);
  const others = [
    ...(sigma?.filter((entry) => typeof entry === 'string') ?? []),
    ...(listed(choice.truth) ?? []),
  ];
  const chosen = [named ?? [], stated ?? [], placed ?? [], others.map(positionOf)].flat();
  const pairs = stated ? [] : [...imaginaryPartners(table, !named)];
  const partners = new Map(pairs.filter(([, { position }]) => !chosen.includes(position)));
  const taken = new Set([...chosen, ...Array.from(partners.values(), ({ position }) => position)]);
  const free = table.names.map((_, index) => index + 1).filter((position) => !taken.has(position));
  const known = { values: named, axes: placed, complex: [...partners.keys()], each: each === true };
  const { values, axes } = defaultRoles(table, free, known, task);
  const paired = values.flatMap((position) => partners.get(position) ?? []);
  const imag = stated?.map((position) => ({ position, sign: 1 })) ?? (paired.length > 0 ? paired : undefined);
  const names = axisNames(table, axes);

  /** A column with no number at all is refused, in the words of its first cell. */
  function filled(position: number): Float64Array {
    const column = table.column(position);
    if (!column.every(Number.isNaN)) return column;
    if (position <= whole.names.length) whole.column(position);
    throw inputError(
      `every sample of "${table.names[position - 1]}" is missing. Choose another column, or correct "missing".`,
      { place: 'data' },
    );
  }
  const faults: Error[] = [];
  /** Of many traces, one that cannot be read is missing. */
  function trace(position: number): Float64Array {
    try {
      return filled(position);
    } catch (error) {
      if (!each || !isWellposedError(error)) throw error;
      faults.push(error);
      return new Float64Array(table.rows).fill(Number.NaN);
    }
  }
  const [coordinates, real] = [axes.map(filled), values.map(trace)];
  if (faults.length === values.length) throw faults[0];
  const imaginary = imag?.map(({ position, sign }) => trace(position).map((value) => sign * value + 0));
  for (const { message } of faults.slice(0, 10))
    task.warn('missing-samples', `A trace cannot be read, so all its samples count as missing. ${message}`);

  const rows = sampleRows(table, coordinates, real, !missing && !whole.unordered, task);
  const kept = (column: Float64Array) => (rows ? Float64Array.from(rows, (row) => column[row]) : column);
  const samples = rowsWhere(table, rows, 'data');
  const locate = (row: number) => samples.locate(row);
  const measured = (column: Float64Array) =>
    missing ? kept(column) : withoutSentinels(kept(column), locate, task);
  const truth = choice.truth === undefined ? undefined : samples.column(choice.truth);
  if (truth?.includes(Number.NaN))
    throw inputError('The truth is missing here. Fill it in.', {
      place: locate(truth.findIndex(Number.isNaN)),
      code: 'bad-value',
    });
  const grid =
    axes.length > 0
      ? gridOfRows(
          names.map((name, axis) => ({ name, values: kept(coordinates[axis]) })),
          locate,
        )
      : countingGrid([samples.rows]);
  const channels = values.map((position) => table.names[position - 1]);
  const dataset = assemble(
    grid,
    {
      names: channels,
      values: real.map(measured),
      imag: imaginary?.map(measured),
      sigma: sigma?.map((entry) => (typeof entry === 'number' ? entry : samples.column(entry))),
      truth,
      locate,
    },
    task,
  );
  const units = [...names, ...channels].flatMap((name, at) => {
    const unit = table.units?.[[...axes, ...values][at] - 1];
    return unit ? [[name, unit] as const] : [];
  });
  const taking = (role: string, positions: readonly number[]) =>
    positions.map((position) => [position, role]);
  const roles = [
    ...taking('axis', axes),
    ...taking('value', values),
    ...taking('imaginary part', imag?.map(({ position }) => position) ?? []),
    ...taking('sigma', sigma?.filter((entry) => typeof entry === 'string').map(positionOf) ?? []),
    ...taking('truth', listed(choice.truth)?.map(positionOf) ?? []),
  ];
  return {
    ...dataset,
    roles: Object.fromEntries(roles),
    ...(each && { each: true }),
    units: Object.fromEntries(units),
    settings: table.notes?.settings,
  };
}
