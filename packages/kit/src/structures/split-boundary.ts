import { defineStructure } from '@wellposed/core/contracts';
import type { Matrix } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';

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
