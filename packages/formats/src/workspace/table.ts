// The table that some variables make: vectors of one length, or fields with a vector of coordinates for each side.
import type { FileColumn, FormatFile } from '@wellposed/kit';
import type { Block } from '../block.js';
import { bestFitting, matching, namesOf, several } from '../choose.js';
import { joinColumns, longForm } from '../columns.js';
import { ambiguous } from '../errors.js';
import { checkedCount } from '../limits.js';
import { columnOf, isVector, setsOf, shortName, sizeOf, type Variable } from './variable.js';

async function columnsOf(variables: readonly Variable[], path: string): Promise<FileColumn[]> {
  checkedCount([sizeOf(variables[0]), variables.length], path);
  const columns: FileColumn[] = [];
  for (const variable of variables) columns.push(await columnOf(variable, path));
  return columns;
}

function isMonotonic({ values, imag }: FileColumn): boolean {
  const way = Math.sign(values[1] - values[0]);
  for (let at = 1; at < values.length; at++) if (!((values[at] - values[at - 1]) * way > 0)) return false;
  return !imag;
}

/** Whether an array changes along one of its sides only, as those of meshgrid do. */
function isMesh({ values }: FileColumn, shape: readonly number[]): boolean {
  let stride = values.length;
  return shape.some((length) => {
    stride /= length;
    for (let at = 0; at < values.length; at++)
      if (values[at] !== values[(Math.floor(at / stride) % length) * stride]) return false;
    return values[0] !== values[stride % values.length];
  });
}

/** Those that were asked for by name, in that order. */
function asked(variables: readonly Variable[], wanted: readonly string[] = []): Variable[] {
  const names = variables.map(shortName);
  return [...new Set(wanted.flatMap((key) => matching(names, key)))].map((at) => variables[at]);
}

const undecided = (variables: readonly Variable[], { path }: FormatFile) =>
  several('Several variables hold data.', namesOf(variables), path);

/** Fields on the dimensions that the file states. A side with no coordinates is counted from 0. */
async function onDimensions(
  fields: readonly Variable[],
  all: readonly Variable[],
  file: FormatFile,
): Promise<Block> {
  const picked = asked(fields, file.wanted?.values);
  const chosen = picked.length > 0 ? picked : fields;
  const [{ shape = [], dimensions = [] }] = chosen;
  if (
    setsOf(chosen, (one) => one.dimensions).length > 1 ||
    (chosen === fields && fields.length > 1 && shape.length > 1)
  )
    throw undecided(chosen, file);
  const axes: FileColumn[] = [];
  for (const [side, name] of dimensions.entries()) {
    const scale = all.find((one) => one.name === name && isVector(one) && sizeOf(one) === shape[side]);
    const counted = () => ({
      name: name.replace(/.*\//, '') || `axis${side + 1}`,
      values: new Float64Array(checkedCount([shape[side]], file.path)).map((_, at) => at),
    });
    axes.push(scale ? await columnOf(scale, file.path) : counted());
  }
  return longForm(axes, await columnsOf(chosen, file.path), file.path);
}

/** Fields with an ordered vector as long as each side, or with the arrays of meshgrid. */
async function onVectors(
  fields: readonly Variable[],
  vectors: readonly Variable[],
  file: FormatFile,
): Promise<Block | undefined> {
  const { path } = file;
  const shape = fields[0].shape?.filter((length) => length > 1) ?? [];
  if (setsOf(fields, (one) => one.shape).length === 1 && fields.length > shape.length) {
    const columns = await columnsOf(fields, path);
    const meshes = columns.filter((column) => isMesh(column, shape));
    if (meshes.length === shape.length)
      return joinColumns(
        columns.map((column) => (meshes.includes(column) ? { ...column, role: 'axis' } : column)),
        path,
      );
  }
  const picked = asked(fields, file.wanted?.values);
  const chosen = picked.length > 0 ? picked : fields;
  if (setsOf(chosen, (one) => one.shape).length > 1 || (chosen === fields && fields.length > 1))
    return undefined;
  const sides = chosen[0].shape?.filter((length) => length > 1) ?? [];
  const axes: FileColumn[] = [];
  for (const length of new Set(sides)) {
    const places = [...sides.keys()].filter((side) => sides[side] === length);
    const long = vectors.filter((one) => sizeOf(one) === length);
    const told = asked(long, file.wanted?.axes);
    if (long.length === 0) return undefined;
    const found =
      told.length > 0 ? await columnsOf(told, path) : (await columnsOf(long, path)).filter(isMonotonic);
    if (found.length < places.length) return undefined;
    if (found.length > places.length || (places.length > 1 && told.length === 0)) {
      const reason = `Any of ${namesOf(found).join(', ')} may belong to a side of ${chosen[0].name} that has ${length} values.`;
      throw ambiguous(path, `${reason} Name them in "axes", that of the rows first.`);
    }
    for (const [at, side] of places.entries()) axes[side] = found[at];
  }
  return longForm(axes, await columnsOf(chosen, path), path);
}

/** The table in some variables of one group. `all` are those of the file, among which their coordinates may be. */
export async function tableOfVariables(
  arrays: readonly Variable[],
  all: readonly Variable[],
  file: FormatFile,
): Promise<Block> {
  const { path, wanted, warn } = file;
  const isScale = ({ name, dimensions }: Variable) => dimensions?.length === 1 && dimensions[0] === name;
  const scales = new Set(namesOf(all.filter(isScale)));
  const placed = arrays.filter((one) => !isScale(one) && one.dimensions?.some((name) => scales.has(name)));
  if (placed.length > 0 && asked(arrays, wanted?.values).every((one) => isScale(one) || placed.includes(one)))
    return onDimensions(placed, all, file);
  if (arrays.length === 1) {
    const block = await arrays[0].read();
    return isVector(arrays[0]) && !block.entries ? { ...block, shape: [block.values.length] } : block;
  }
  const vectors = arrays.filter(isVector);
  const fields = arrays.filter((one) => !isVector(one));
  let sets = bestFitting(setsOf(vectors, sizeOf), (set) => set.map(shortName), wanted);
  if (fields.length > 0) {
    const isTold = asked(vectors, wanted?.values).length > 0 && asked(fields, wanted?.values).length === 0;
    const isPlain = !isTold && !fields.some(({ hasColumns }) => hasColumns);
    const block = isPlain ? await onVectors(fields, vectors, file) : undefined;
    if (block) return block;
    if (!isTold) throw undecided(arrays, file);
  }
  if (sets.length > 1) {
    sets = sets.filter(({ length }) => length > 1);
    if (sets.length !== 1) throw undecided(arrays, file);
    const [taken, left] = [sets[0], vectors.filter((one) => !sets[0].includes(one))].map((set) =>
      namesOf(set).join(', '),
    );
    warn?.(
      'layout-guessed',
      `${path}: The vectors ${taken} were taken for the table, as they are equally long, and not ${left}. Set "value" to confirm or change this.`,
    );
  }
  return { ...joinColumns(await columnsOf(sets[0], path), path), unordered: true };
}
