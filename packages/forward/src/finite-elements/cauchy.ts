// The Cauchy problem as the alternating method sees it. The measured part of the boundary is the nodes nearest to the
// sensors, and the hidden part those of the unknown value. Once the field of all that is known has been taken off, the
// flux on the measured part is zero. The Dirichlet-to-Neumann map is the Schur complement of K on both parts, over the
// measure of each node.

import {
  type BoundaryMap,
  checkMatrixSize,
  computationError,
  inputError,
  type SplitBoundary,
} from '@wellposed/kit';
import {
  add,
  finish,
  lumpedMeasures,
  type Matrix,
  matrixByColumns,
  multiplySparse,
  multiplyVector,
  norm,
  rangeOf,
  type Simplices,
  type Steps,
  simplexGeometry,
  sparseMatrix,
  subtract,
  unitVector,
} from '@wellposed/numerics';
import { type Body, ON_BOUNDARY } from './body.js';
import { boundaryFinder } from './mesh/locate.js';
import {
  centroidOf,
  cornersOf,
  countOf,
  distance,
  edgesOf,
  extentOf,
  facetsOf,
  indicesWhere,
  type Mesh,
  picked,
  piecesOf,
  pointOf,
} from './mesh/mesh.js';
import type { Equation } from './options.js';
import type { Readings } from './readings.js';
import { directFactoring } from './solve.js';
import { type Coefficient, stiffnessOf } from './stiffness.js';

/** The weight of a difference between neighbours, beside a reading's misfit. It keeps two close sensors from tilting an edge. */
const SMOOTHING = 0.02;
const MOST_SENSORS = 4000;

/** The measured nodes, and the matrix that fits their values to the readings. There are none if a sensor lies elsewhere. */
function measuredPart(
  { mesh, parts, fixedBy }: Body,
  { boundary }: Equation,
  { points, sensorOf }: Readings,
) {
  const open = picked(
    mesh.facets,
    indicesWhere(parts.length, (facet) => boundary[parts[facet]]?.value === undefined),
  );
  if (open.nodes.length === 0 || sensorOf.length > MOST_SENSORS) return undefined;
  const nearest = boundaryFinder({ ...mesh, facets: open });
  const feet: ReturnType<typeof nearest>[] = [];
  for (const sensor of sensorOf) {
    const foot = nearest(points[sensor]);
    if (foot.gap > ON_BOUNDARY * Math.max(mesh.size, foot.length)) return undefined;
    feet.push(foot);
  }
  const closest = feet.map(({ nodes, weights }) => nodes[weights.indexOf(Math.max(...weights))]);
  const nodes = Int32Array.from(new Set(closest)).filter((node) => fixedBy[node] < 0);
  if (nodes.length === 0) return undefined;

  const { from, to } = edgesOf(fixedBy.length, open);
  const all = Int32Array.from(new Set(open.nodes));
  const equations = [
    ...feet,
    ...Array.from(from, (node, edge) => ({
      nodes: [node, to[edge]],
      weights: [1, -1].map((sign) => sign * Math.sqrt(SMOOTHING)),
    })),
    ...Array.from(all, (node) => ({ nodes: [node], weights: [1e-6] })),
  ];
  const entries = equations.flatMap(({ nodes: own, weights }) =>
    weights.flatMap((left, i) => weights.map((right, j) => [own[i], own[j], left * right])),
  );
  const [rows, columns, values] = [0, 1, 2].map((part) => entries.map((entry) => entry[part]));
  const factors = finish(
    directFactoring(
      mesh.coordinates,
      all,
    )(sparseMatrix(fixedBy.length, fixedBy.length, { rows, columns, values })),
  );
  if (!factors) return undefined;
  const fit = finish(
    matrixByColumns(nodes.length, feet.length, (reading) => {
      const side = new Float64Array(fixedBy.length);
      for (const [at, node] of feet[reading].nodes.entries()) side[node] = feet[reading].weights[at];
      const [solution] = factors.solve([side]);
      return Float64Array.from(nodes, (node) => solution[node]);
    }),
  );
  return { nodes, fit };
}

/** The elements that are left once a core is removed: those within 1 − core of the greatest depth, or on the boundary. */
function stripOf(mesh: Mesh, core: number): Int32Array {
  const [nearest, outer] = [boundaryFinder(mesh), new Set(mesh.facets.nodes)];
  const depths = new Float64Array(countOf(mesh.elements)).map((_, element) => {
    const corners = cornersOf(mesh.elements, element);
    return corners.some((node) => outer.has(node)) ? 0 : nearest(centroidOf(mesh, corners)).gap;
  });
  const deepest = rangeOf(depths)[1];
  if (deepest > 0) return indicesWhere(depths.length, (element) => depths[element] <= (1 - core) * deepest);
  throw inputError(
    'every element touches the boundary, so there is no core to remove. Use a smaller "size".',
    { place: 'regularizer.core' },
  );
}

/** The map on some boundary nodes and the rim of the elements kept, which follows them. */
function* schurComplement(
  body: Body,
  { entries }: Coefficient,
  kept: Int32Array,
  given: readonly number[],
): Steps<{ matrix: Matrix; nodes: number[] }> {
  const { mesh, fixedBy } = body;
  const elements: Simplices = picked(mesh.elements, kept);
  const pick = (values: Float64Array) => Float64Array.from(kept, (element) => values[element]);
  const stiffness = stiffnessOf(
    elements,
    simplexGeometry(mesh.coordinates, elements),
    { entries: entries.map(pick) },
    pick(body.reaction),
    body.transfer,
  );
  const [facets, outer] = [facetsOf(fixedBy.length, elements), new Set(mesh.facets.nodes)];
  const measures = lumpedMeasures(fixedBy.length, facets, simplexGeometry(mesh.coordinates, facets).measures);
  const nodes = [...given, ...new Set(facets.nodes.filter((node) => !outer.has(node)))];
  checkMatrixSize(nodes.length, nodes.length, 'regularizer', 'Use larger elements, or another method.');
  const held = new Set(nodes);
  const inner = Int32Array.from(new Set(elements.nodes)).filter(
    (node) => fixedBy[node] < 0 && !held.has(node),
  );
  const factors = yield* directFactoring(mesh.coordinates, inner)(stiffness);
  if (!factors)
    throw computationError('k² is a Dirichlet eigenvalue of the region. Change it.', {
      place: 'forward.k2',
      code: 'resonance',
    });
  const matrix = yield* matrixByColumns(nodes.length, nodes.length, (column) => {
    const unit = unitVector(fixedBy.length, nodes[column]);
    const flux = multiplySparse(
      stiffness,
      subtract(unit, factors.solve([multiplySparse(stiffness, unit)])[0]),
    );
    return Float64Array.from(nodes, (node) => flux[node] / measures[node]);
  });
  return { matrix, nodes };
}

/** The split of the boundary, if every sensor lies where the flux is known. `offset` is what they read of all that is known. */
export function splitOf(
  body: Body,
  equation: Equation,
  coefficient: Coefficient,
  readings: Readings,
  hidden: Int32Array,
  offset: Float64Array,
): SplitBoundary | undefined {
  const { mesh } = body;
  const measured = measuredPart(body, equation, readings);
  if (!measured) return undefined;
  const { nodes: near, fit } = measured;
  return {
    scale: (2 * rangeOf(coefficient.entries[0])[1]) / extentOf(mesh.coordinates),
    noiseShares: [norm(fit.values) / Math.sqrt(fit.columns), 0],
    async map(core, task): Promise<BoundaryMap> {
      const kept =
        core === undefined ? indicesWhere(countOf(mesh.elements), () => true) : stripOf(mesh, core);
      const pieces = piecesOf(body.mass.length, picked(mesh.elements, kept));
      const reached = new Set(near.map((node) => pieces[node]));
      if (core !== undefined && hidden.some((node) => !reached.has(pieces[node])))
        throw inputError(
          'without its core, the region falls apart between the sensors and the hidden part. Use another variant.',
          { place: 'regularizer.variant', code: 'incompatible' },
        );
      const { matrix, nodes } = await task.run(
        'forming the boundary map',
        schurComplement(body, coefficient, kept, [...near, ...hidden]),
      );
      return {
        matrix,
        rim: nodes.length - near.length - hidden.length,
        cauchyData: (values) => [
          multiplyVector(fit, subtract(values, offset)),
          new Float64Array(near.length),
        ],
        // A spline needs a curve. Weights that fall with the distance serve on any boundary.
        continued(values) {
          const whole = add(values, multiplyVector(fit, offset));
          return Float64Array.from(nodes.slice(near.length), (node) => {
            const weights = Array.from(
              near,
              (other) => distance(pointOf(mesh, node), pointOf(mesh, other)) ** -4,
            );
            return (
              weights.reduce((sum, weight, at) => sum + weight * whole[at], 0) /
              weights.reduce((a, b) => a + b)
            );
          });
        },
        unknown: (trace) => trace.slice(near.length),
      };
    },
  };
}
