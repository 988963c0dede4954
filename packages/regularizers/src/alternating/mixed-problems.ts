// The two problems of a sweep, on the boundary. Λ is split by the measured nodes (0) and all others (1).
//   B: ∂v/∂ν + σv = g + σf where measured, v = φ elsewhere:   v − f = (Λ₀₀ + σ)⁻¹(g − Λ₀₀f − Λ₀₁φ).
//   A: u = f where measured, ∂u/∂ν + μu = ∂v/∂ν + μv elsewhere:   u − φ = (Λ₁₁ + μ)⁻¹Λ₁₀(v − f).

import type { BoundaryMap } from '@wellposed/kit';
import { luSteps, type Matrix, multiplyVector, rowOf, type Steps, zeroMatrix } from '@wellposed/numerics';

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
