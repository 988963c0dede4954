// A linear problem as the solvers of penalties see it: B·y ≈ data within a box, where every norm is Euclidean.
import { add, subtract } from '@wellposed/numerics';
import type { Space } from '@wellposed/operators';
import type { Box } from '../bounds.js';

/** ½·Σ weights·(u − data)² of the fit u, or for counts Σ scale·(U − D·ln U) with U = u + base and D = data + base. */
export interface Misfit {
  readonly data: Float64Array;
  /** Left out where all are 1 and the noise is Gaussian. For counts they only measure the residual. */
  readonly weights?: Float64Array;
  /** `unit` is what one count adds to the data. */
  readonly counts?: Readonly<Record<'base' | 'scale' | 'unit', Float64Array>>;
}

/** BᵀB = V·diag(squares)·Vᵀ for orthonormal columns V. The transforms may overwrite their argument. */
export interface Diagonalization {
  readonly squares: Float64Array;
  analyze(y: Float64Array): Float64Array;
  synthesize(coefficients: Float64Array): Float64Array;
  /** For Fourier modes, the multiplier of B. */
  readonly fourier?: Readonly<Record<'real' | 'imag', Float64Array>>;
}

export interface Layout {
  readonly domain: Space;
  apply(y: Float64Array): Float64Array;
  adjoint(values: Float64Array): Float64Array;
  /** ‖B‖, or 1 for a zero operator. */
  readonly gain: number;
  readonly misfit: Misfit;
  /** Takes out of a residual all that the free columns can fit. */
  project?(residual: Float64Array): Float64Array;
  readonly box?: Box;
  readonly modes?: Diagonalization;
  toUnknown(y: Float64Array): Float64Array;
  fromUnknown(unknown: Float64Array): Float64Array;
}

/** The weighted residual of a fit. */
export function residualOf({ project }: Layout, { data, weights }: Misfit, fit: Float64Array): Float64Array {
  const residual = subtract(data, fit);
  if (weights) for (let i = 0; i < residual.length; i++) residual[i] *= Math.sqrt(weights[i]);
  return project?.(residual) ?? residual;
}

/** The same misfit with `noise` added to its weighted data. */
export function perturbed(misfit: Misfit, noise: Float64Array): Misfit {
  const { data, weights } = misfit;
  const moved = data.slice();
  for (let i = 0; i < moved.length; i++)
    moved[i] += weights ? weights[i] && noise[i] / Math.sqrt(weights[i]) : noise[i];
  return { ...misfit, data: moved };
}

/** The misfit of what is left once a part of the fit is known. */
export function shifted({ data, weights, counts }: Misfit, known: Float64Array): Misfit {
  return {
    data: subtract(data, known),
    weights,
    counts: counts && { ...counts, base: add(counts.base, known) },
  };
}

/** The same problem with y measured from a centre, towards which a penalty then pulls. */
export function about(layout: Layout, centre: Float64Array): Layout {
  const { misfit, box } = layout;
  return {
    ...layout,
    misfit: shifted(misfit, layout.apply(centre)),
    box: box && { lower: subtract(box.lower, centre), upper: subtract(box.upper, centre) },
    toUnknown: (y) => layout.toUnknown(add(y, centre)),
    fromUnknown: (unknown) => subtract(layout.fromUnknown(unknown), centre),
  };
}
