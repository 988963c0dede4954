import type { MapChart } from '../draw/chart.js';

/** A plane through the points, or a view of them. */
export interface View extends Pick<MapChart, 'x' | 'y' | 'nodes' | 'scattered' | 'triangles' | 'marks'> {
  readonly name?: string;
  /** The values that it shows, in the order of drawing. */
  pick(values: ArrayLike<number>): number[];
}
