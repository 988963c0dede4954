// Product integration: w_j = ∫ K(t)·φ_j(t) dt, with φ_j the multilinear function that is 1 at node j and 0 at the others.
// Σ w_j·x(t_j) is then ∫ K·x to second order in the step, whatever jumps and integrable singularities K has.
import { type Grid, isWellposedError, readPoint, type Task } from '@wellposed/kit';
import { allFinite, type Steps, sizeOf } from '@wellposed/numerics';
import { cellIntegrator } from './cell-integrals.js';
import type { Integrand } from './roughness.js';

/** Cells where K is below this share of its typical size need no relative accuracy. */
const FLOOR = 1e-3;
/** The cells between two chances to cancel. */
const BATCH = 256;

export const isNotFinite = (error: unknown) => isWellposedError(error) && error.code === 'not-finite';

/** What a formula gives, or NaN where it has no finite value. */
export function orNaN<Input>(formula: (input: Input) => number) {
  return (input: Input): number => {
    try {
      return formula(input);
    } catch (error) {
      if (isNotFinite(error)) return Number.NaN;
      throw error;
    }
  };
}

/** The weights on the nodes of a product grid. There are none if K has no integral. */
export function* productWeights(
  integrand: Integrand,
  grid: Grid,
  size: number,
  onUnsettled: () => void,
): Steps<Float64Array | undefined> {
  const { shape } = grid;
  const integrate = cellIntegrator(integrand, shape.length);
  const strides = shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
  const corners = strides.reduce((all, stride) => all.flatMap((corner) => [corner, corner + stride]), [0]);
  const [lower, upper] = [new Float64Array(shape.length), new Float64Array(shape.length)];
  const weights = new Float64Array(grid.size);
  for (let node = 0; node < grid.size; node++) {
    if (shape.some((length, axis) => Math.floor(node / strides[axis]) % length === length - 1)) continue;
    readPoint(grid, node, lower);
    const integrals = integrate(
      lower,
      readPoint(grid, node + corners[corners.length - 1], upper),
      FLOOR * size,
    );
    if (integrate.outcome === 'divergent') return undefined;
    for (let corner = 0; corner < corners.length; corner++)
      weights[node + corners[corner]] += integrals[corner];
    if (node % BATCH === 0) yield node / grid.size;
  }
  if (integrate.outcome === 'unsettled') onUnsettled();
  return allFinite(weights) ? weights : undefined;
}

/** A size of some values of K that a few near a singularity do not sway: (mean √|K|)². */
export function typicalSize(values: Float64Array): number {
  return (values.reduce((sum, value) => sum + (Math.sqrt(Math.abs(value)) || 0), 0) / values.length) ** 2;
}

/** The node at which some values of K are largest, or else not finite. */
export function peakOf(values: Float64Array): number {
  let [peak, largest] = [0, 0];
  for (let node = 0; node < values.length; node++) {
    if (Math.abs(values[node]) <= largest) continue;
    if (Number.isNaN(values[node])) return node;
    peak = node;
    largest = Math.abs(values[node]);
  }
  return peak;
}

export function warnOfUnsettled(what: string, task: Task): void {
  task.warn(
    'under-resolved',
    `The ${what} changes too often within a step for its integrals over the cells to settle. Use a finer grid.`,
  );
}

export function warnOfDivergence(what: string, task: Task): void {
  task.warn(
    'under-resolved',
    `The ${what} has no integral over some cell, so it was sampled at the nodes, and the answer depends on the grid. ` +
      'Check the formula, or set "quadrature: trapezoid" if that is meant.',
  );
}
