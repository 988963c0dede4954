// The unknown on a body: where it lives, and how it drives the field.
import {
  type Axis,
  type Grid,
  inputError,
  pointGrid,
  productGrid,
  type Space,
  spaceOn,
} from '@wellposed/kit';
import type { Simplices } from '@wellposed/numerics';
import { overAxes } from '@wellposed/numerics';
import { trapezoidWeights } from '../common/intervals.js';
import type { Body } from './body.js';
import {
  boundarySupport,
  type Forcing,
  type Support,
  sourceAmounts,
  sourceCourse,
  varyingForcings,
  volumeSupport,
} from './forcing.js';
import { AXES, cornersOf, countOf, indicesWhere, type Mesh, picked } from './mesh/mesh.js';
import type { Refined } from './mesh/refine.js';
import type { Equation, Sought } from './options.js';
import type { Course } from './propagator.js';

export interface Unknown {
  readonly space: Space;
  readonly support: Support;
  /** For q, the amounts of the source that it multiplies. Otherwise there is a value for each node of the support. */
  readonly shape?: Float64Array;
  /** Where it varies in time, it has values at these knots, time fastest. */
  readonly knots?: Float64Array;
  readonly course: Course;
  forcings(values: Float64Array): Forcing[];
}

/** The nodes of a support as a grid, with those of some elements or facets that lie wholly among them. */
export function gridOf(mesh: Mesh, { nodes, measures }: Support, among: Simplices): Grid {
  const numbers = new Int32Array(mesh.coordinates[0].length).fill(-1);
  for (const [at, node] of nodes.entries()) numbers[node] = at;
  const axes = mesh.coordinates.map((along, axis) => ({
    name: AXES[axis],
    values: Float64Array.from(nodes, (node) => along[node]),
  }));
  if (axes.length === 1) return productGrid(axes, measures);
  const renumbered = { corners: among.corners, nodes: among.nodes.map((node) => numbers[node]) };
  const whole = indicesWhere(countOf(among), (index) => !cornersOf(renumbered, index).includes(-1));
  return { ...pointGrid(axes, measures), ...(whole.length > 0 && { elements: picked(renumbered, whole) }) };
}

/** The same support with its nodes in order along an axis, or along a boundary in the plane. */
export function inOrder(mesh: Mesh, support: Support, among: Simplices): Support {
  const { nodes, measures } = support;
  const places = new Map(Array.from(nodes, (node, at) => [node, at]));
  let order = Array.from(nodes);
  if (mesh.coordinates.length === 1) order.sort((a, b) => mesh.coordinates[0][a] - mesh.coordinates[0][b]);
  else if (among.corners === 2) {
    const neighbours = new Map(order.map((node) => [node, [] as number[]]));
    for (const [at, node] of among.nodes.entries())
      if (places.has(among.nodes[at ^ 1])) neighbours.get(node)?.push(among.nodes[at ^ 1]);
    const walked = new Set<number>();
    for (const start of [...order.filter((node) => neighbours.get(node)?.length !== 2), ...order]) {
      let node: number | undefined = start;
      for (
        ;
        node !== undefined && !walked.has(node);
        node = neighbours.get(node)?.find((next) => !walked.has(next))
      )
        walked.add(node);
    }
    order = [...walked];
  }
  return {
    ...support,
    nodes: Int32Array.from(order),
    measures: Float64Array.from(order, (node) => measures[places.get(node) as number]),
  };
}

/** A grid at each of some times. Along a boundary in the plane, that is a strip of triangles. */
function overTime(grid: Grid | undefined, knots: Float64Array): Grid {
  const [timeAxis, weights] = [
    { name: 't', values: knots },
    knots.length > 1 ? trapezoidWeights(knots) : Float64Array.of(1),
  ];
  if (!grid || grid.size === 1) return productGrid([timeAxis], weights);
  const both = overAxes([grid.weights as Float64Array, weights]);
  if (!grid.scattered) return productGrid([...grid.axes, timeAxis], both);
  const spread = ({ name, values }: Axis) => ({ name, values: overAxes([values, knots], (own) => own) });
  const strip = Array.from({ length: grid.elements ? countOf(grid.elements) : 0 }, (_, facet) => {
    const [a, b] = cornersOf(grid.elements as Simplices, facet).map((node) => node * knots.length);
    return Array.from(knots.subarray(1), (_, at) => [a, b, b + 1, a, b + 1, a + 1].map((node) => node + at));
  }).flat(2);
  return {
    ...pointGrid(
      [
        ...grid.axes.map(spread),
        { name: 't', values: overAxes([grid.axes[0].values, knots], (_, time) => time) },
      ],
      both,
    ),
    ...(strip.length > 0 && { elements: { corners: 3, nodes: Int32Array.from(strip) } }),
  };
}

export function unknownOf(
  body: Body,
  equation: Equation,
  sought: Sought,
  times: Float64Array,
  knots = times,
): Unknown {
  const { mesh } = body;
  if (sought === 'q') {
    const [support, shape] = [volumeSupport(body), sourceAmounts(body, equation.source ?? 0)];
    const forcings = (values: Float64Array) => [{ support, amounts: shape, course: { knots, values } }];
    return { space: spaceOn(overTime(undefined, knots)), support, shape, knots, course: 'step', forcings };
  }
  const isOnBoundary = typeof sought === 'number';
  const among = isOnBoundary ? body.sides[sought].facets : mesh.elements;
  const support = inOrder(
    mesh,
    isOnBoundary ? boundarySupport(body, equation, sought) : volumeSupport(body),
    among,
  );
  const place = `forward.boundary[${sought}]`;
  if (support.nodes.length === 0)
    throw inputError(
      'the conditions before this one fix all of its nodes. Use a smaller "size", or put it first.',
      { place, code: 'empty-selection' },
    );
  const grid = gridOf(mesh, support, among);
  if (
    isOnBoundary &&
    equation.transient &&
    (equation.boundary[sought].overTime ?? mesh.coordinates.length === 1)
  ) {
    if (mesh.coordinates.length === 3)
      throw inputError(
        'an answer has at most three axes, so on a surface it cannot vary in time. Leave this out.',
        { place: `${place}.overTime` },
      );
    const fieldAt = (values: Float64Array, knot: number) =>
      support.measures.map((_, at) => values[at * knots.length + knot]);
    const forcings = (values: Float64Array) =>
      varyingForcings(
        support,
        knots,
        Array.from(knots, (_, knot) => fieldAt(values, knot)),
      );
    return { space: spaceOn(overTime(grid, knots)), support, knots, course: 'step', forcings };
  }
  const initial = sought === 'initialValue' ? 'value' : sought === 'initialVelocity' ? 'velocity' : 'step';
  const course = sought === 'source' ? sourceCourse(equation, times) : initial;
  return { space: spaceOn(grid), support, course, forcings: (amounts) => [{ support, amounts, course }] };
}

/** The values of an unknown on the refined mesh, with the same knots: linear between the nodes that it has. */
export function prolonged(
  values: Float64Array,
  coarse: Unknown,
  fine: Unknown,
  { parents, coordinates }: Refined,
): Float64Array {
  if (coarse.shape) return values;
  const [count, old] = [coarse.knots?.length ?? 1, coordinates[0].length - parents.from.length];
  const places = new Map(Array.from(coarse.support.nodes, (node, at) => [node, at * count]));
  const result = new Float64Array(fine.support.nodes.length * count);
  for (const [at, node] of fine.support.nodes.entries()) {
    const ends = (node < old ? [node] : [parents.from[node - old], parents.to[node - old]]).flatMap(
      (end) => places.get(end) ?? [],
    );
    for (let knot = 0; knot < count; knot++)
      result[at * count + knot] = ends.reduce((sum, end) => sum + values[end + knot] / ends.length, 0);
  }
  return result;
}
