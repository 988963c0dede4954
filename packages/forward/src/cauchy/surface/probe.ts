// The mesh's error for a field like the measured one. An exact solution is fitted to the data from the nine of lowest
// degree, pₙ(x)·₀F₁(n + 3/2; −k²r²/4) for harmonic polynomials pₙ. What A leaves of it is due to the mesh alone.
import {
  addScaled,
  allFinite,
  joinPlanes,
  leastSquares,
  matrixFrom,
  type Steps,
  scaled,
} from '@wellposed/numerics';
import { applyBlocks, type Planes } from './blocks.js';
import type { Boundary } from './boundary.js';
import { type CauchyData, valuesAt } from './layout.js';
import { inner } from './mesh/vector.js';
import { type Field, sampleSlope } from './simulate.js';

const HARMONICS: readonly (readonly Field[])[] = [
  [() => 1],
  [([x]) => x, ([, y]) => y, ([, , z]) => z],
  [
    ([x, y]) => x * y,
    ([, y, z]) => y * z,
    ([x, , z]) => z * x,
    ([x, y]) => x * x - y * y,
    ([x, , z]) => x * x - z * z,
  ],
];

function radialFactor(degree: number, argument: number): number {
  let [sum, term] = [1, 1];
  for (let m = 1; m < 60 && Math.abs(term) > 1e-17; m++) {
    term *= argument / (m * (m + degree + 0.5));
    sum += term;
  }
  return sum;
}

/** u and radius·∂u/∂n of each of the nine solutions. */
export function* lowSolutions(boundary: Boundary): Steps<Float64Array[][]> {
  const { mesh, scale, k2, radius } = boundary;
  const solutions: Float64Array[][] = [];
  for (const [degree, polynomials] of HARMONICS.entries()) {
    for (const polynomial of polynomials) {
      const field: Field = (given) => {
        const point = scale(given);
        return polynomial(point) * radialFactor(degree, (-k2 * radius ** 2 * inner(point, point)) / 4);
      };
      solutions.push([Float64Array.from(mesh.vertices, field), yield* sampleSlope(field, boundary)]);
      yield solutions.length / 9;
    }
  }
  return solutions;
}

/** An estimate of −A·(u, ∂u/∂n) for the exact field behind some data. It misses what a rough field adds. */
export function probeMeshError(
  boundary: Boundary,
  solutions: readonly Planes[],
  known: readonly number[],
  [value, slope]: CauchyData,
): Float64Array | undefined {
  const columns = solutions.map((solution) => valuesAt(known, solution));
  if (!columns.every(allFinite)) return undefined;
  const basis = matrixFrom(2 * known.length, columns.length, (row, column) => columns[column][row]);
  const coefficients = value.map((plane, part) => leastSquares(basis, valuesAt(known, [plane, slope[part]])));
  const fitted = [0, 1].map((channel) =>
    coefficients.map((weights) => {
      const plane = new Float64Array(boundary.mesh.vertices.length);
      for (const [index, solution] of solutions.entries())
        addScaled(plane, weights[index], solution[channel]);
      return plane;
    }),
  );
  return scaled(joinPlanes(boundary.equations.flatMap((blocks) => applyBlocks(blocks, fitted))), -1);
}
