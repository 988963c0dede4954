// Finds the data among the named arrays of a .mat, .npz, HDF5 or NetCDF file.
import type { FormatFile } from '@wellposed/kit';
import { type Block, noted } from '../block.js';
import { bestFitting, named, namesOf, several, sole } from '../choose.js';
import { checkLimit } from '../limits.js';
import { tableOfVariables } from './table.js';
import { isVector, setsOf, shortName, sizeOf, type Variable } from './variable.js';

const isArray = (variable: Variable) => sizeOf(variable) > 1;
const MOST_DEPTH = 16;
const MOST_SETTINGS = 200;

/** The variables with the fields of their structs in place of those. */
async function expanded(variables: readonly Variable[], path: string, depth = 0): Promise<Variable[]> {
  const all: Variable[] = [];
  for (const variable of variables) {
    const members = depth < MOST_DEPTH ? await variable.members?.() : undefined;
    all.push(...(members ? await expanded(members, path, depth + 1) : [variable]));
    checkLimit('variables', all.length, 'The file has at least', path);
  }
  return all;
}

/** The variable of that name, or those in the group of that name. A name that is the only one so needs no group. */
function within(all: readonly Variable[], sheet: string, path: string): Variable[] {
  const key = sheet.replace(/^\/|\/$/g, '');
  const tests = [
    ({ name }: Variable) => name === key,
    ({ group = '' }: Variable) => group === key,
    ({ group }: Variable) => !!group?.startsWith(key) && /[./]/.test(group[key.length]),
  ];
  const found = tests.map((test) => all.filter(test)).find(({ length }) => length > 0);
  const short = all.filter((variable) => shortName(variable) === key);
  return found ?? (short.length === 1 ? short : [named(all, key, 'variable', path)]);
}

/** Scalars beside the data are its settings. */
async function settingsOf(variables: readonly Variable[]): Promise<Record<string, number>> {
  const settings: [string, number][] = [];
  for (const scalar of variables
    .filter((one) => sizeOf(one) === 1 && !one.hasColumns)
    .slice(0, MOST_SETTINGS)) {
    const { values, imag } = await scalar.read();
    if (!imag && Number.isFinite(values[0])) settings.push([shortName(scalar), values[0]]);
  }
  return Object.fromEntries(settings);
}

/** The variable or group that `sheet` names, or else the only one that can be meant. */
export async function readVariables(variables: readonly Variable[], file: FormatFile): Promise<Block> {
  const { path, sheet, as, wanted } = file;
  // A struct beside plain arrays is taken for their notes, and is not unpacked.
  const isPlain = variables.some((one) =>
    sheet === undefined ? isArray(one) : one.shape && one.name === sheet,
  );
  const all = isPlain ? variables : await expanded(variables, path);
  const scope = sheet === undefined ? all : within(all, sheet, path);
  let arrays = scope.filter(isArray);
  if (arrays.length === 0)
    arrays = scope.length === 1 ? [...scope] : scope.filter(({ shape }) => !shape).slice(0, 1);

  const matrices = arrays.filter((one) => !isVector(one) && !one.hasColumns);
  const groups = bestFitting(
    setsOf(arrays, ({ group }) => group),
    (set) => set.map(shortName),
    wanted,
  );
  if (as === 'table' && groups.length > 1) {
    const names = groups.flatMap((set) => (set.length > 1 ? [set[0].group || '/'] : namesOf(set)));
    throw several('Several groups of variables hold data.', names, path);
  }
  const chosen =
    as === 'table' && groups[0]
      ? groups[0]
      : [sole(matrices.length === 1 ? matrices : arrays, 'variable', path)];
  const block = as === 'table' ? await tableOfVariables(chosen, all, file) : await chosen[0].read();
  const beside = all.filter((one) => one.group === chosen[0].group && !chosen.includes(one));
  return noted(block, {
    settings: await settingsOf(beside),
    sheet: chosen.length === 1 ? chosen[0].name : chosen[0].group,
    sheets: namesOf(all.filter(isArray)),
  });
}
