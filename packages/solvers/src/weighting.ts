// The misfit of a residual r is ‖P·W·r‖. W scales each sample by its weight and leaves out those of weight zero, and undoes
// any correlation of their noise. P takes out all that the free columns can fit.

import { type Matrix, multiplyEach } from '@wellposed/numerics';
import type { Operator, Space } from '@wellposed/operators';
import { lengthOf, restriction, rootWeights, scaling } from '@wellposed/operators';
import { decorrelation } from './decorrelation.js';
import type { FreeFit } from './free-columns.js';
import { freeFit } from './free-columns.js';

/** How residuals are measured. */
export interface Weighting {
  /** W and then P, as far as either does anything. */
  readonly operators: readonly Operator[];
  /** The number of samples that count. */
  readonly rows: number;
  readonly free: FreeFit | undefined;
  /** The correlation of the noise. Where there is one, W is not diagonal. */
  readonly correlation?: Matrix;
  /** The diagonal part of W alone, which gives the size that a sample's noise has in W·r. */
  scale(values: Float64Array): Float64Array;
  /** W·r. */
  whiten(residual: Float64Array): Float64Array;
  /** P·W·r. */
  weigh(residual: Float64Array): Float64Array;
}

/** The weighting in a space: by its quadrature, and by one more factor for each entry if those are given. */
export function weightingOf(
  range: Space,
  weights: Float64Array | undefined,
  freeColumns?: Readonly<Record<string, Float64Array>>,
  correlation?: Matrix,
): Weighting {
  const quadrature = rootWeights(range);
  const factors = weights && quadrature ? multiplyEach(weights, quadrature) : (weights ?? quadrature);
  const whitening = factors ? [scaling(range, factors)] : [];
  if (weights?.includes(0))
    whitening.push(
      restriction(
        range,
        Int32Array.from(weights.keys()).filter((entry) => weights[entry] > 0),
      ),
    );
  const space = whitening.at(-1)?.range ?? range;
  const through = (parts: readonly Operator[]) => (residual: Float64Array) =>
    parts.reduce((values, part) => part.apply(values), residual);
  const scale = through([...whitening]);
  if (correlation && weights) {
    // The correlation is that of the samples, so the quadrature weighs them after it is undone.
    const roots = quadrature?.filter((_, entry) => weights[entry] > 0);
    if (roots)
      whitening.push(
        scaling(
          space,
          roots.map((root) => 1 / root),
        ),
      );
    whitening.push(decorrelation(space, correlation, weights));
    if (roots) whitening.push(scaling(space, roots));
  }
  const whiten = through(whitening);
  const free = freeFit(freeColumns, whiten);
  const projection = free ? [{ domain: space, range: space, apply: free.remove, adjoint: free.remove }] : [];
  return {
    operators: [...whitening, ...projection],
    rows: lengthOf(space),
    free,
    correlation,
    scale,
    whiten,
    weigh: (residual) => free?.remove(whiten(residual)) ?? whiten(residual),
  };
}
