// The forcing terms: sources, initial states, boundary values and fluxes. Each is some amounts at the nodes of its support,
// times a course in time.

import { type FunctionOption, functionOf, productGrid } from '@wellposed/kit';
import { lumpedMeasures, maxAbs } from '@wellposed/numerics';
import type { Body } from './body.js';
import { formulaOn, loadOf } from './formulas.js';
import { type History, lowRankParts, sampled } from './history.js';
import { indicesWhere, pointOf } from './mesh/mesh.js';
import { type Equation, UNKNOWN } from './options.js';
import type { Course } from './propagator.js';

export interface Support {
  readonly nodes: Int32Array;
  /** The measure that belongs to each node. An amount times this is its load, unless it is a boundary value. */
  readonly measures: Float64Array;
  readonly isValue?: boolean;
}

export interface Forcing {
  readonly support: Support;
  readonly amounts: Float64Array;
  readonly course: Course;
}

export const volumeSupport = ({ mass }: Body): Support => ({
  nodes: indicesWhere(mass.length, () => true),
  measures: mass,
});

/** The nodes of the boundary condition at an index: for a value, those that no condition before it has fixed. */
export function boundarySupport({ sides, fixedBy }: Body, { boundary }: Equation, index: number): Support {
  const all = lumpedMeasures(fixedBy.length, sides[index].facets, sides[index].measures);
  const isValue = boundary[index].value !== undefined;
  const nodes = indicesWhere(all.length, (node) => (isValue ? fixedBy[node] === index : all[node] > 0));
  return { nodes, measures: Float64Array.from(nodes, (node) => all[node]), isValue };
}

const isKnown = (option: FunctionOption | undefined): option is FunctionOption =>
  !!option && option !== UNKNOWN;

/** The amounts of a source that is known. */
export function sourceAmounts({ mesh, geometry, mass }: Body, source: FunctionOption): Float64Array {
  const formula = formulaOn(mesh, source, 'forward.source', 'elements');
  return loadOf(mesh.coordinates, mesh.elements, geometry.measures, formula).map(
    (load, node) => load / mass[node],
  );
}

/** The course of the source. A list gives q at the times of the readings. */
export function sourceCourse({ transient }: Equation, times: Float64Array): 'step' | History {
  const q = transient?.q;
  if (q === undefined || q === 1 || q === UNKNOWN) return 'step';
  const factor = functionOf(q, ['t'], 'forward.q', productGrid([{ name: 't', values: times }]));
  const { knots, fields } = sampled((time) => Float64Array.of(factor(time)), times);
  return { knots, values: Float64Array.from(fields, ([value]) => value) };
}

/** The forcing terms of a field that is given at some knots. */
export const varyingForcings = (
  support: Support,
  knots: Float64Array,
  fields: readonly Float64Array[],
): Forcing[] =>
  lowRankParts(knots, fields).map(({ shape, history }) => ({ support, amounts: shape, course: history }));

function boundaryForcings(body: Body, equation: Equation, index: number, times: Float64Array): Forcing[] {
  const { mesh, sides } = body;
  const { value, flux } = equation.boundary[index];
  const option = value ?? flux;
  const support = boundarySupport(body, equation, index);
  if (!isKnown(option) || support.nodes.length === 0) return [];
  const place = `forward.boundary[${index}].${support.isValue ? 'value' : 'flux'}`;
  const formula = formulaOn(
    mesh,
    option,
    place,
    support.isValue ? undefined : 'facets',
    !!equation.transient,
  );
  const { indices, facets, measures } = sides[index];
  const amountsAt = (time: number) => {
    if (support.isValue)
      return Float64Array.from(support.nodes, (node) => formula(pointOf(mesh, node), node, time));
    const load = loadOf(mesh.coordinates, facets, measures, (point, facet) =>
      formula(point, indices[facet], time),
    );
    return support.measures.map((measure, at) => load[support.nodes[at]] / measure);
  };
  if (!equation.transient || (typeof option !== 'function' && !/\bt\b/.test(String(option))))
    return [{ support, amounts: amountsAt(0), course: 'step' }];
  const { knots, fields } = sampled(amountsAt, times);
  return varyingForcings(support, knots, fields);
}

/** All that the options give. */
export function knownForcings(body: Body, equation: Equation, times: Float64Array): Forcing[] {
  const { source, transient, boundary } = equation;
  const support = volumeSupport(body);
  const forcings = boundary.flatMap((_, index) => boundaryForcings(body, equation, index, times));
  if (isKnown(source) && transient?.q !== UNKNOWN)
    forcings.push({ support, amounts: sourceAmounts(body, source), course: sourceCourse(equation, times) });
  for (const [name, course] of [
    ['initialValue', 'value'],
    ['initialVelocity', 'velocity'],
  ] as const) {
    const option = transient?.[name];
    if (!isKnown(option)) continue;
    const formula = formulaOn(body.mesh, option, `forward.${name}`);
    forcings.push({
      support,
      amounts: body.mass.map((_, node) => formula(pointOf(body.mesh, node), node)),
      course,
    });
  }
  return forcings.filter(({ amounts }) => maxAbs(amounts) > 0);
}
