import { defineStructure } from '@wellposed/core/contracts';
import type { Grid } from '@wellposed/operators';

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
