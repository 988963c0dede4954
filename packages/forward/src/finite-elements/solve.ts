// Linear systems on the free nodes of a mesh.
import { inputError } from '@wellposed/kit';
import {
  add,
  addScaled,
  createRandom,
  dissectionOrder,
  dot,
  type Elimination,
  eliminationOf,
  multiplyEach,
  multiplySparse,
  type SparseMatrix,
  type Steps,
  scaled,
  sparseLdlSteps,
  subtract,
  tridiagonalEigen,
} from '@wellposed/numerics';

/** Solves for several right-hand sides. Those are not read at the fixed nodes, where the solutions are zero. */
export type Solve = (sides: readonly Float64Array[]) => Float64Array[];

/** Prepares the solves of any matrix of one pattern. There are none if it is singular. */
export type Factoring = (matrix: SparseMatrix) => Steps<{ solve: Solve; negative: number } | undefined>;

/** A factor of this many entries takes 720 MB. */
const MOST_ENTRIES = 6e7;
const LANCZOS = { steps: 60, tolerance: 1e-7 };

/** By L·D·Lᵀ. The order of elimination is found once. */
export function directFactoring(coordinates: readonly Float64Array[], free: Int32Array): Factoring {
  let elimination: Elimination | undefined;
  return function* (matrix) {
    elimination ??= eliminationOf(matrix, dissectionOrder(matrix, coordinates, free));
    if (elimination.entries > MOST_ENTRIES)
      throw inputError(
        `the factor of this mesh's matrix has ${elimination.entries} entries, and the limit is ${MOST_ENTRIES}. Use larger elements.`,
        {
          place: 'forward.region',
          code: 'too-large',
        },
      );
    const factors = yield* sparseLdlSteps(matrix, elimination);
    if (!factors) return undefined;
    const negative = factors.pivots.filter((pivot) => pivot < 0).length;
    // With no pivoting, an indefinite matrix can lose digits. One step of refinement wins them back.
    const refined: Solve = (sides) => {
      const first = factors.solve(sides);
      const residuals = sides.map((side, index) => subtract(side, multiplySparse(matrix, first[index])));
      return factors.solve(residuals).map((correction, index) => add(first[index], correction));
    };
    return { solve: negative > 0 ? refined : factors.solve, negative };
  };
}

/** The μ nearest to zero in A·v = μ·M·v, by Lanczos's process on A⁻¹M. It is never nearer than the true one. */
export function* nearestEigenvalue(solve: Solve, mass: Float64Array): Steps<number> {
  const random = createRandom(0);
  let [next] = solve([mass.map((own) => own * (1 + random.normal()))]);
  let previous: Float64Array = new Float64Array(mass.length);
  const [diagonal, lengths]: number[][] = [[], []];
  let largest = 0;
  for (let step = 0; step < LANCZOS.steps; step++) {
    const length = Math.sqrt(dot(next, multiplyEach(mass, next)));
    if (step > 0 && length <= LANCZOS.tolerance * Math.abs(largest)) break;
    const vector = scaled(next, 1 / length);
    const weighted = multiplyEach(mass, vector);
    [next] = solve([weighted]);
    diagonal.push(dot(next, weighted));
    addScaled(next, -diagonal[step], vector);
    if (step > 0) addScaled(next, -length, previous);
    if (step > 0) lengths.push(length);
    previous = vector;
    const { values } = tridiagonalEigen(Float64Array.from(diagonal), Float64Array.from(lengths));
    const before = largest;
    largest = values[step] > -values[0] ? values[step] : values[0];
    if (Math.abs(largest - before) <= LANCZOS.tolerance * Math.abs(largest)) break;
    yield step / LANCZOS.steps;
  }
  return 1 / largest;
}
