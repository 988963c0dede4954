// The two problems of a sweep, on the boundary. Λ is split by the measured nodes (0) and all others (1).
//   B: ∂v/∂ν + σv = g + σf where measured, v = φ elsewhere:   v − f = (Λ₀₀ + σ)⁻¹(g − Λ₀₀f − Λ₀₁φ).
//   A: u = f where measured, ∂u/∂ν + μu = ∂v/∂ν + μv elsewhere:   u − φ = (Λ₁₁ + μ)⁻¹Λ₁₀(v − f).
// A sweep multiplies the misfit by I − T, with T = (Λ₀₀ + σ)⁻¹Λ₀₁(Λ₁₁ + μ)⁻¹Λ₁₀. So the sweeps converge if and only if
// every eigenvalue s² of T lies between 0 and 2. Arnoldi's process finds the outermost for the price of a few sweeps.
import type { BoundaryMap, Iterate, SplitBoundary } from '@wellposed/kit';
import {
  add,
  addScaled,
  createRandom,
  dot,
  eigenvalues,
  joinPlanes,
  luSteps,
  type Matrix,
  matrixByColumns,
  matrixFrom,
  multiplyVector,
  norm,
  randomVector,
  rowOf,
  type Steps,
  scaled,
  subtract,
  unitVector,
  zeroMatrix,
} from '@wellposed/numerics';

export type Constants = {
  /** μ. Where there is a rim, it acts there alone. */
  readonly hiddenRobin: number;
  /** σ */
  readonly measuredRobin: number;
};

export interface MixedProblems {
  readonly measured: number;
  /** Λ₀₀f */
  ownSlope(values: Float64Array): Float64Array;
  /** Λ₀₁φ */
  slopeFrom(hidden: Float64Array): Float64Array;
  /** Problem B: the misfit in the values that makes up for one in their derivative. */
  misfit(slope: Float64Array): Float64Array;
  /** Problem A: the change of φ that answers a misfit. */
  correction(misfit: Float64Array): Float64Array;
}

type Span = readonly [from: number, to: number];

function block(matrix: Matrix, [top, bottom]: Span, [left, right]: Span): Matrix {
  const part = zeroMatrix(bottom - top, right - left);
  for (let row = top; row < bottom; row++)
    rowOf(part, row - top).set(rowOf(matrix, row).subarray(left, right));
  return part;
}

function withRobin(square: Matrix, constant: number, from: number): Matrix {
  for (let node = from; node < square.rows; node++) square.values[node * (square.rows + 1)] += constant;
  return square;
}

/** Factors both problems, unless one of them is singular. */
export function* mixedProblems(
  { matrix, rim }: BoundaryMap,
  measured: number,
  { hiddenRobin, measuredRobin }: Constants,
): Steps<MixedProblems | undefined> {
  const [near, far]: Span[] = [
    [0, measured],
    [measured, matrix.rows],
  ];
  const first = yield* luSteps(withRobin(block(matrix, near, near), measuredRobin, 0));
  const second = yield* luSteps(
    withRobin(block(matrix, far, far), hiddenRobin, rim && matrix.rows - measured - rim),
  );
  if (first.singular || second.singular) return undefined;
  const [own, coupling, back] = [
    block(matrix, near, near),
    block(matrix, near, far),
    block(matrix, far, near),
  ];
  return {
    measured,
    ownSlope: (values) => multiplyVector(own, values),
    slopeFrom: (hidden) => multiplyVector(coupling, hidden),
    misfit: (slope) => first.solve(slope),
    correction: (misfit) => second.solve(multiplyVector(back, misfit)),
  };
}

/** The least and the greatest s². */
export type Rates = readonly [least: number, greatest: number];

const ARNOLDI_STEPS = 40;
/** An eigenvalue counts once it has moved by less than this share over the last few steps. */
const SETTLED = 0.01;
/** An s² nearer to zero than this has no effect in a million sweeps. */
const NEGLIGIBLE = 1e-7;

export function* ratesOf(problems: MixedProblems): Steps<Rates> {
  const start = randomVector(problems.measured, createRandom(0));
  const basis = [scaled(start, 1 / norm(start))];
  const columns: Float64Array[] = [];
  while (columns.length < Math.min(basis.length, ARNOLDI_STEPS)) {
    const next = problems.misfit(problems.slopeFrom(problems.correction(basis[columns.length])));
    const column = new Float64Array(ARNOLDI_STEPS + 1);
    for (const [row, known] of [...basis.entries(), ...basis.entries()]) {
      const share = dot(known, next);
      column[row] += share;
      addScaled(next, -share, known);
    }
    const left = norm(next);
    column[basis.length] = left;
    columns.push(column);
    if (left > 1e-13 * norm(columns[0]) && basis.length < problems.measured)
      basis.push(scaled(next, 1 / left));
    yield columns.length / ARNOLDI_STEPS;
  }
  const estimates = (size: number) =>
    eigenvalues(matrixFrom(size, size, (row, column) => columns[column][row])).re;
  const isWhole = basis.length === columns.length;
  const earlier = estimates(isWhole ? columns.length : ARNOLDI_STEPS - 5);
  const settled = estimates(columns.length).filter(
    (rate) => Math.abs(rate) > NEGLIGIBLE && earlier.some((other) => Math.abs(other / rate - 1) < SETTLED),
  );
  return [Math.min(0, ...settled), Math.max(0, ...settled)];
}

/** The s² that makes the sweeps diverge, if there is one. */
export function divergentRate([least, greatest]: Rates): number | undefined {
  if (least < 0 && -least > greatest - 2) return least;
  return greatest > 2 ? greatest : undefined;
}

/** The noise in v − f counts as that in f while their expected norms are within this factor. */
const LEEWAY = 1.1;

/**
 * What ‖v − f‖ is divided by, so that a rule that looks at the problem's noise compares it with the noise in f. Where
 * the noise in g, or a large σ, takes that far from the noise in v − f, the unit makes up for it.
 */
export function* misfitUnit(
  problems: MixedProblems,
  [inValues, inSlopes]: SplitBoundary['noiseShares'],
): Steps<number> {
  const { measured } = problems;
  let total = 0;
  for (let node = 0; node < measured; node++) {
    const impulse = unitVector(measured, node);
    const [byValue, bySlope] = [problems.ownSlope(impulse), impulse].map((slope) =>
      norm(problems.misfit(slope)),
    );
    total += byValue ** 2 + ((inSlopes / inValues) * bySlope) ** 2;
    yield node / measured;
  }
  const ratio = Math.sqrt(total / measured);
  return (inValues * ratio) / Math.min(LEEWAY, Math.max(1 / LEEWAY, ratio));
}

/**
 * Prepares the sweeps, which yield the start and then each φ, after the solution v of problem B on the measured part.
 * A sweep is linear in v − f, so both problems are solved once for each measured node and never again.
 */
export function* prepareSweeps(
  map: BoundaryMap,
  problems: MixedProblems,
  [values, slopes]: readonly Float64Array[],
  start: 'zero' | 'spline',
  unit: number,
): Steps<() => Generator<Iterate>> {
  const { measured } = problems;
  const nodes = map.matrix.rows - map.rim;
  const onBoundary = (misfit: Float64Array, sought: Float64Array) =>
    joinPlanes([misfit, sought.subarray(0, nodes - measured)]);
  const change = yield* matrixByColumns(nodes, measured, (node) => {
    const correction = problems.correction(unitVector(measured, node));
    return onBoundary(scaled(problems.misfit(problems.slopeFrom(correction)), -1), correction);
  });
  const first = start === 'spline' ? map.continued(values) : scaled(problems.correction(values), -1);
  const unexplained = subtract(slopes, add(problems.ownSlope(values), problems.slopeFrom(first)));
  return function* () {
    const state = onBoundary(problems.misfit(unexplained), first);
    const [misfit, hidden] = [state.subarray(0, measured), state.subarray(measured)];
    for (;;) {
      const unknown = joinPlanes([add(values, misfit), hidden]);
      yield { unknown, residualNorm: norm(misfit) / unit, solutionNorm: norm(hidden) };
      addScaled(state, 1, multiplyVector(change, misfit));
    }
  };
}
