import { defineStructure } from '@wellposed/core/contracts';
import type { Field, Task } from '@wellposed/operators';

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
