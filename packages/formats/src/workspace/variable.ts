import type { FileColumn } from '@wellposed/kit';
import type { Block } from '../block.js';
import { densified } from '../sparse.js';

/** A named array whose values have not been read yet. */
export interface Variable {
  /** With the groups or structs that it lies in: `run5/raw/x`, `shot.model.A`. */
  readonly name: string;
  /** That name without its last step. */
  readonly group?: string;
  /** Absent unless the variable holds numbers. Reading any other gives an error with the cure. */
  readonly shape?: readonly number[];
  /** Whether it is a table in itself. */
  readonly hasColumns?: boolean;
  /** The name of each side, where the file states them. A vector of that name holds the side's coordinates. */
  readonly dimensions?: readonly string[];
  read(): Block | Promise<Block>;
  /** The fields of a struct, which may have to be unpacked to be listed. */
  members?(): Promise<readonly Variable[]>;
}

/** The number of its values. */
export const sizeOf = ({ shape }: Variable) => shape?.reduce((a, b) => a * b, 1) ?? 0;

/** MATLAB has no arrays of one axis, so a row is a vector too. */
export const isVector = ({ shape = [], hasColumns }: Variable) =>
  !hasColumns && (shape.length === 1 || (shape.length === 2 && shape.includes(1)));

/** Its name within its group. */
export const shortName = ({ name, group }: Variable) => (group ? name.slice(group.length + 1) : name);

/** Its values, in a row. */
export async function columnOf(variable: Variable, path: string): Promise<FileColumn> {
  const { values, imag, unit } = densified(await variable.read(), path);
  return { name: shortName(variable), values, imag, unit };
}

/** Things in sets that share a key, in the order of their first members. */
export function setsOf<Thing>(things: readonly Thing[], keyOf: (thing: Thing) => unknown): Thing[][] {
  const sets = new Map<string, Thing[]>();
  for (const thing of things) {
    const key = String(keyOf(thing));
    if (!sets.get(key)?.push(thing)) sets.set(key, [thing]);
  }
  return [...sets.values()];
}
