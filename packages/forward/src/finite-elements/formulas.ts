// Formulas on a mesh. Besides the coordinates they may hold the name of a physical group, which is 1 within it.
import { type FunctionOption, functionOf } from '@wellposed/kit';
import type { Simplices } from '@wellposed/numerics';
import { AXES, type Mesh } from './mesh/mesh.js';

/** A formula at a point of some element or facet, and at a time. */
export type Formula = (point: readonly number[], index: number, time?: number) => number;

export type Scope = Pick<Mesh, 'groups'> & { readonly coordinates: { readonly length: number } };

/** `kind` says what the index counts. Without it the formula is for nodes, which belong to no group. */
export function formulaOn(
  { coordinates, groups }: Scope,
  option: FunctionOption,
  place: string,
  kind?: 'elements' | 'facets',
  isTimed = false,
): Formula {
  if (typeof option === 'number') return () => option;
  const variables: string[] = [...AXES.slice(0, coordinates.length), ...(isTimed ? ['t'] : [])];
  const named = groups.filter(
    (group) => kind && group[kind] && /^[a-z_]\w*$/i.test(group.name) && !variables.includes(group.name),
  );
  const members = named.map((group) => group[kind ?? 'elements'] as Uint8Array);
  const evaluate = functionOf(option, [...variables, ...named.map(({ name }) => name)], place);
  if (!isTimed && named.length === 0) return (point) => evaluate(...point);
  return (point, index, time = 0) =>
    evaluate(...point, ...(isTimed ? [time] : []), ...members.map((own) => own[index]));
}

/**
 * ∫ f·φ over some simplices, for the hat function φ of each of `count` nodes. The rule has a point for each corner, is
 * of degree 2, and keeps off the edges, where f may jump.
 */
export function loadOf(
  coordinates: Mesh['coordinates'],
  { corners, nodes }: Simplices,
  measures: Float64Array,
  f: (point: readonly number[], index: number) => number,
): Float64Array {
  const far = (1 - 1 / Math.sqrt(corners + 1)) / corners;
  const excess = 1 - corners * far;
  const load = new Float64Array(coordinates[0].length);
  const [sums, point] = [coordinates.map(() => 0), coordinates.map(() => 0)];
  for (let index = 0; index < measures.length; index++) {
    const [first, end] = [index * corners, (index + 1) * corners];
    sums.fill(0);
    for (let at = first; at < end; at++)
      for (let axis = 0; axis < sums.length; axis++) sums[axis] += coordinates[axis][nodes[at]];
    let total = 0;
    for (let at = first; at < end; at++) {
      for (let axis = 0; axis < sums.length; axis++)
        point[axis] = far * sums[axis] + excess * coordinates[axis][nodes[at]];
      const share = (f(point, index) * measures[index]) / corners;
      load[nodes[at]] += excess * share;
      total += share;
    }
    for (let at = first; at < end; at++) load[nodes[at]] += far * total;
  }
  return load;
}
