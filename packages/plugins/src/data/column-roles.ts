// Which columns are coordinates and which is measured, where the user has not said.
import { inputError, type Table, type Task } from '@wellposed/kit';
import { isEven } from '@wellposed/numerics';
import { gridOfRows } from './arrange.js';

/** Columns by position from 1. */
export interface Roles {
  readonly values: readonly number[];
  readonly axes: readonly number[];
}

const UNIT = /\s*[([].*$/;
/** A capital T alone is more often a temperature. */
const isCoordinate = (name: string) =>
  /^(?:[xyzr]|time|depth)$/i.test(name.replace(UNIT, '')) || name.replace(UNIT, '') === 't';
/** These name the measured column as often as a coordinate. */
const isOrdinate = (name: string) => /^[yz]$/i.test(name.replace(UNIT, ''));

/** Names that go with others of their kind to give a place: `east_m`, `lat`, `x2`. */
const isPlace = (name: string) =>
  isCoordinate(name) ||
  /^(?:[xyzt]\d?|east(?:ing)?|north(?:ing)?|lat(?:itude)?|lon(?:g|gitude)?|height|elevation|altitude|depth|time)(?![a-z])/i.test(
    name,
  );

/** Quantities that are swept far more often than they are measured. */
const isSwept = (name: string) =>
  /^(?:[tf]|tau|times?|lag|delay|pos(?:ition)?|dist(?:ance)?|depth|radius|angle|theta|freq(?:uency)?|omega|wavelength|wavenumber|energy)(?![a-z])/.test(
    name.length > 1 ? name.toLowerCase() : name,
  ) && !/^\w_/.test(name);

const listed = ({ names }: Table, positions: readonly number[]) =>
  positions.map((position) => `"${names[position - 1]}"`).join(', ');

/** How much some columns look like coordinates: 2 for an even grid, 1 for an uneven one, and 0 for neither. */
function regularity(table: Table, positions: readonly number[]): number {
  const read = positions.map((position) => table.column(position));
  const columns = read.map((values, axis) => ({
    name: String(axis),
    values: values.filter((_, row) => !read.some((column) => Number.isNaN(column[row]))),
  }));
  const rows = columns[0].values.length;
  const grid = rows > 0 ? gridOfRows(columns, table.locate) : undefined;
  if (!grid || grid.scattered) return 0;
  if (grid.axes.every(({ values }) => isEven(values))) return 2;
  // Any distinct numbers make an axis once they are sorted, so it counts only if they came in order.
  const isReversed = grid.givenOrder?.every((position, row) => position === rows - 1 - row);
  return positions.length > 1 || (isReversed ?? true) ? 1 : 0;
}

function runsEvenly(column: Float64Array): boolean {
  const step = (column[column.length - 1] - column[0]) / (column.length - 1);
  return (
    step !== 0 &&
    column.every((value, row) => Math.abs(value - column[0] - row * step) < 1e-3 * Math.abs(step))
  );
}

function doubt(table: Table, { values, axes }: Roles, task: Task, cure = ''): void {
  task.warn(
    'layout-guessed',
    `Column ${listed(table, values)} was taken as the measured value, and ${listed(table, axes)} as its coordinates. ` +
      `Set "value" and "axes" in the data stage to confirm or change this${cure}.`,
  );
}

/** The value last and the coordinates before it, unless both the names and the numbers show the reverse. */
function guess(table: Table, free: readonly number[], task: Task): Roles {
  const nameOf = (position: number) => table.names[position - 1];
  const usual = { values: free.slice(-1), axes: free.slice(0, -1) };
  const [first, ...rest] = free;
  if (rest.length === 0 && isCoordinate(nameOf(first)) && table.rows > 2 && regularity(table, free) === 2) {
    throw inputError(
      `the only column, ${listed(table, free)}, holds evenly spaced coordinates. Add the measured column, or if this is it, name it here.`,
      { place: 'data.value' },
    );
  }
  if (rest.length === 0 || rest.length > 3) return usual;
  const opensWithValue =
    !isCoordinate(nameOf(first)) || (isOrdinate(nameOf(first)) && !isOrdinate(nameOf(rest[rest.length - 1])));
  if (
    opensWithValue &&
    rest.map(nameOf).every(isCoordinate) &&
    !(rest.length === 1 && isOrdinate(nameOf(rest[0])))
  ) {
    const lead = regularity(table, rest) - regularity(table, usual.axes);
    if (lead > 0) return { values: [first], axes: rest };
    if (lead === 0) doubt(table, usual, task);
  } else if (rest.length === 1 && table.rows > 7 && !isCoordinate(nameOf(first)) && !isSwept(nameOf(first))) {
    // No measurement runs in exact steps down a file whose coordinate does not.
    const own = regularity(table, [first]);
    if (own === 2 || !runsEvenly(table.column(rest[0]))) return usual;
    const roles = own === 0 ? { values: [first], axes: rest } : usual;
    doubt(table, roles, task);
    return roles;
  } else if (rest.length > 1 && !usual.axes.map(nameOf).every(isCoordinate)) {
    // One coordinate is enough to tell the rows apart, so the second column may be measured too.
    if (regularity(table, [first]) > 0)
      doubt(table, usual, task, ', or "layout: matrix" for a plain block of values');
  }
  return usual;
}

/** The only column that can be the value. */
function soleValue(table: Table, others: readonly number[]): readonly number[] {
  if (others.length === 1) return others;
  const reason =
    others.length === 0
      ? 'no column is left to be the value. Name it.'
      : `any of ${listed(table, others.slice(0, 40))} may be the measurement. Name one here, or list them in "each".`;
  throw inputError(reason, { place: 'data.value', code: others.length > 1 ? 'ambiguous-file' : undefined });
}

/** Among variables in no order, the one that is the axis. It runs one way; then its name counts, then even steps or ratios. */
function soleAxis(table: Table, free: readonly number[]): number | undefined {
  const isGeometric = (values: Float64Array) =>
    values.every((value) => value > 0) && isEven(values.map(Math.log).sort());
  const scores = free.map((position) => {
    const name = table.names[position - 1];
    const score = regularity(table, [position]);
    if (score > 0 && isCoordinate(name) && !isOrdinate(name)) return 6 + score;
    return (
      (score === 1 && isGeometric(table.column(position)) ? 1.5 : score) +
      (score > 0 && isSwept(name) ? 0.25 : 0)
    );
  });
  const best = Math.max(0, ...scores);
  return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best)
    ? free[scores.indexOf(best)]
    : undefined;
}

/** The roles among the variables of a workspace, unless their order may be trusted after all. */
function amongVariables(
  table: Table,
  free: readonly number[],
  values: Roles['values'] | undefined,
  task: Task,
): Roles | undefined {
  const before = values ? free.filter((position) => position < Math.min(...values)) : free.slice(0, -1);
  const places = free.filter((position) => isPlace(table.names[position - 1]));
  const isGrid = (axes: readonly number[]) =>
    axes.length > 1 && axes.length <= 3 && regularity(table, axes) > 0;
  if (before.length > 1 && (before.every((position) => places.includes(position)) || isGrid(before)))
    return undefined;
  const rest = (axes: readonly number[]) => ({
    axes,
    values:
      values ??
      soleValue(
        table,
        free.filter((position) => !axes.includes(position)),
      ),
  });
  if (
    places.length > 1 &&
    (values || places.length < free.length) &&
    (isGrid(places) || regularity(table, places.slice(0, 1)) === 0)
  )
    return rest(places);
  if (values && isGrid(free)) return rest(free);
  const axis = soleAxis(table, free);
  const keepsOrder =
    before.length === 1 &&
    isCoordinate(table.names[before[0] - 1]) &&
    !isOrdinate(table.names[before[0] - 1]);
  if (keepsOrder && axis !== before[0] && (values || free.length === 2)) return undefined;
  if (axis !== undefined && (values || free.length > 1)) return rest([axis]);
  // A lone vector beside a named value is its axis, whichever was saved first.
  if (values && free.length === 1 && isCoordinate(table.names[free[0] - 1])) return rest(free);
  // Three or more with no value named are doubted in any table.
  const isOpen = values ? before.length > 0 && free.length > 1 : free.length === 2;
  if (isOpen && !places.includes(before[0]))
    doubt(table, { axes: before, values: values ?? free.slice(-1) }, task);
  return undefined;
}

/** What is known of the roles before any guess. */
export interface Given extends Partial<Roles> {
  /** The columns of real parts that have imaginary ones. */
  readonly complex: readonly number[];
  /** Whether all the columns but the axes are values. */
  readonly each: boolean;
}

/** Fills in the roles that were not given from the `free` columns. Remarks and the labels of rows are passed over. */
export function defaultRoles(table: Table, free: readonly number[], given: Given, task: Task): Roles {
  if (given.values && given.axes) return { values: given.values, axes: given.axes };
  const having = (role: string) => free.filter((position) => table.roles?.[position - 1] === role);
  const unlabelled = free.filter((position) => table.roles?.[position - 1] !== 'label');
  const numeric = unlabelled.filter((position) => !table.holdsWords(position));
  // Passing over a column must not leave the samples without their coordinates.
  const isEnough = numeric.length >= (given.values || given.axes ? 1 : 2);
  const usable = isEnough ? numeric : unlabelled.length > 0 ? unlabelled : free;
  const stated = having('axis');
  const others = usable.filter((position) => !stated.includes(position));

  if (given.each) {
    const leading = usable.filter(
      (_, at) =>
        at === 0 || usable.slice(0, at + 1).every((position) => isCoordinate(table.names[position - 1])),
    );
    const found = table.unordered
      ? [soleAxis(table, usable) ?? usable[0]]
      : regularity(table, leading.slice(0, 1)) > 0
        ? leading.slice(0, 1)
        : leading;
    const axes = given.axes ?? (stated.length > 0 ? stated : found);
    const values = others.filter((position) => !axes.includes(position));
    return { axes, values: values.length > 0 ? values : soleValue(table, []) };
  }
  if (stated.length > 0 && table.unordered) {
    const values = given.values ?? soleValue(table, having('value').length > 0 ? having('value') : others);
    return { values, axes: given.axes ?? stated };
  }
  const complex = usable.filter((position) => given.complex.includes(position));
  const favoured =
    having('value').length > 0
      ? having('value')
      : complex.length === 1 && complex[0] !== usable[0]
        ? complex
        : undefined;
  const values =
    given.values ?? favoured ?? soleValue(table, (others.length > 0 ? others : usable).slice(-1));
  if (given.axes) {
    if (table.unordered && !favoured && others.length > 1) doubt(table, { values, axes: given.axes }, task);
    return { values, axes: given.axes };
  }
  const found = table.unordered ? amongVariables(table, usable, given.values, task) : undefined;
  if (found) return found;
  const before = usable.filter((position) => position < Math.min(...values));
  // An analyser writes its frequency first, then its settings, and somewhere the two parts.
  if (!given.values && favoured && before.length > 3 && regularity(table, before.slice(0, 1)) > 0) {
    doubt(table, { values, axes: before.slice(0, 1) }, task);
    return { values, axes: before.slice(0, 1) };
  }
  if (!given.values && values[0] === usable.at(-1)) return guess(table, usable, task);
  const named = usable.filter(
    (position) => !values.includes(position) && isCoordinate(table.names[position - 1]),
  );
  if (before.length > 0) return { values, axes: before };
  return { values, axes: named.length > 0 && regularity(table, named) > 0 ? named : stated.slice(0, 1) };
}
