// The inner structures that built-in models offer to the methods that need more than an operator. See `defineStructure`.

import { defineStructure } from '@wellposed/core/contracts';
import type { Matrix } from '@wellposed/numerics';
import type { Field, Grid, Task } from '@wellposed/operators';

/** The data as periodic signals. Without `channels`, they are the planes of the model's range, less any offset. */
export interface PeriodicData {
  /** One period, evenly sampled, without its repeated end. */
  readonly grid: Grid;
  /** For a linear model that merges several signals into its range. */
  readonly channels?: {
    /** Each measured channel on the periodic grid. */
    extend(measured: Float64Array): Float64Array[];
    /** From such signals to the model's range. Linear. */
    merge(signals: readonly Float64Array[]): Float64Array;
  };
}

/** For methods that act on the data in a way that is not diagonal in the modes. */
export const periodicData = defineStructure<PeriodicData>(
  'periodic-data',
  'a Fourier model that offers its data as periodic signals',
);

/** Inverting the model multiplies a mode of frequency ω by about exp(depth·√(ω² − k2)). */
export interface ExponentialGrowth {
  readonly depth: number;
  /** The square of the frequency at which growth sets in. It is negative where even the constant grows. */
  readonly k2: number;
}

/** For a priori formulas that are written in terms of the rate of growth. */
export const exponentialGrowth = defineStructure<ExponentialGrowth>(
  'exponential-growth',
  'a model whose inverse grows exponentially with the frequency',
);

/**
 * An equation u_t + Lu = f in which L multiplies each Fourier mode by its symbol l(ξ). The model's input modes are
 * cos(ξ·x) + sin(ξ·x), on which a multiplier a + ib takes the coefficients c(ξ) to a·c(ξ) − b·c(−ξ).
 */
export interface Evolution {
  /** |l| grows like |ξ| to this power. */
  readonly order: number;
  /** The model's gains fall like 1/|l|, and not exponentially. */
  readonly algebraic: boolean;
  /** For each mode, the number of the mode at −ξ. Absent where the symbol is real. */
  readonly opposite?: Int32Array;
  /** The multiplier that the model would have at a mode, with `share` times the symbol in place of the symbol. */
  multiplier(mode: number, share: number): { readonly re: number; readonly im: number };
}

/** For methods that change the equation itself. */
export const evolution = defineStructure<Evolution>(
  'evolution',
  'a Fourier model of an equation in time, whose spatial operator can be modified',
);

/** Every boundary value problem of a domain, reduced to its boundary. */
export interface BoundaryMap {
  /** From values to outward derivatives. The nodes run: measured, hidden, then those on the rim of a removed core. */
  readonly matrix: Matrix;
  /** The number of nodes on the rim. */
  readonly rim: number;
  /** The values and the outward derivatives at the measured nodes, where those are not the two channels of the data. */
  cauchyData?(measured: Float64Array): readonly [values: Float64Array, slopes: Float64Array];
  /** Values at all the other nodes that continue those at the measured ones smoothly. */
  continued(values: Float64Array): Float64Array;
  /** The model's unknown, from the values at the measured and the hidden nodes. */
  unknown(trace: Float64Array): Float64Array;
}

/** A boundary with a hidden part and a measured one, on which a solution and its outward derivative are known. */
export interface SplitBoundary {
  /** A typical ratio of a derivative to a value: one over the size of the domain. */
  readonly scale: number;
  /** The norm of the noise in each channel, as a multiple of the problem's noise norm. The first is above zero. */
  readonly noiseShares: readonly [values: number, slopes: number];
  /** The map of the whole domain, or of what is left once a core of this share of its size is removed. */
  map(core: number | undefined, task: Task): Promise<BoundaryMap>;
}

/** For a Cauchy problem whose mixed boundary value problems can be solved. */
export const splitBoundary = defineStructure<SplitBoundary>(
  'split-boundary',
  'a model that can solve mixed problems on the measured and the hidden part of its boundary',
);

/** The normal derivative that belongs to an estimate's boundary values. */
export interface NeumannSolution {
  /** On the whole boundary. */
  readonly derivative: Field;
  /** The estimate's unknown, with this derivative in place of its own. */
  readonly unknown: Float64Array;
}

/** The map from a solution's values on a boundary to its normal derivative there, ready to be applied. */
export interface DirichletToNeumann {
  /**
   * The largest factor by which the solve multiplies an error in its equation. It is about 2 where all is well, and
   * grows without bound towards an eigenvalue of the Dirichlet problem.
   */
  readonly amplification: number;
  /** Joins the measured values to the estimated ones, and solves for their derivative. */
  solve(unknown: Float64Array, measured: Float64Array): NeumannSolution;
}

/** For a model whose unknown holds both a solution and its normal derivative on part of a boundary. */
export const dirichletToNeumann = defineStructure<(task: Task) => Promise<DirichletToNeumann>>(
  'dirichlet-to-neumann',
  'a model that can solve for the normal derivative from the values on its boundary',
);
