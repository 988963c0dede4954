import type { Grid, Task } from '@wellposed/kit';
import { standsOutAtEdge } from '../../common/edge.js';

/** Warns if values that should vanish on the edge of their grid stand clear of their noise there. */
export function checkVanishes(values: Float64Array, grid: Grid, task: Task): void {
  if (!standsOutAtEdge(values, grid, 0.05)) return;
  task.warn(
    'sides-mismatch',
    'The data do not vanish on the edge of the face, as "sides: dirichlet" takes them to. Use "sides: neumann" for ' +
      'insulated or rigid sides, give the "domain" if the data lack its ends, or use "cauchy-slab" for an open region.',
  );
}
