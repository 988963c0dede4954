// The misfit of a residual r is ‖P·W·r‖. W scales each sample by its weight and leaves out those of weight zero, and P
// takes out all that the free columns can fit.

import { multiplyEach } from '@wellposed/numerics';
import type { Operator, Space } from '@wellposed/operators';
import { lengthOf, restriction, rootWeights, scaling } from '@wellposed/operators';
import type { FreeFit } from './free-columns.js';
import { freeFit } from './free-columns.js';

/** How residuals are measured. */
export interface Weighting {
  /** W and then P, as far as either does anything. */
  readonly operators: readonly Operator[];
  /** The number of samples that count. */
  readonly rows: number;
  readonly free: FreeFit | undefined;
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
  const whiten = (residual: Float64Array) => whitening.reduce((values, part) => part.apply(values), residual);
  const space = whitening.at(-1)?.range ?? range;
  const free = freeFit(freeColumns, whiten);
  const projection = free ? [{ domain: space, range: space, apply: free.remove, adjoint: free.remove }] : [];
  return {
    operators: [...whitening, ...projection],
    rows: lengthOf(space),
    free,
    whiten,
    weigh: (residual) => free?.remove(whiten(residual)) ?? whiten(residual),
  };
}
