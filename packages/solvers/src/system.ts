// P·W·A·C⁻¹·y ≈ P·W·b with y = C·x, where C holds the roots of the unknown's quadrature weights.

import type { Matrix } from '@wellposed/numerics';
import { firstNonFinite, multiplyEach } from '@wellposed/numerics';
import type { Cache, LinearSystem, Modes, Operator, Task } from '@wellposed/operators';
import { chain, inputError, lengthOf, matrixOf, rootWeights, scaling } from '@wellposed/operators';
import type { Weighting } from './weighting.js';

/** What the work on an operator takes. */
export interface Resources {
  readonly task: Task;
  readonly cache: Cache;
  /** How many runs are known to share the operator. */
  readonly sharers?: number;
  /** Supplies modes in place of the whole SVD, if it can. */
  readonly leading?: (
    system: LinearSystem,
    multiplicity: number,
    isAffordable: boolean,
  ) => Promise<Modes | undefined>;
}

const WITHOUT_MATRIX =
  'Use fewer points, or a method and options that need no matrix, such as plain "tikhonov" or "landweber".';

/** Refuses a NaN here, since the method that met it later would take the blame. */
export function checkedMatrix(matrix: Matrix): Matrix {
  const { values, columns } = matrix;
  const index = firstNonFinite(values);
  if (index < 0) return matrix;
  throw inputError(
    `the model's matrix holds ${values[index]} in row ${Math.floor(index / columns)} and column ${index % columns}, counted from 0. ` +
      'Check its options, and try a plugin with "wellposed check-plugin".',
    { place: 'forward', code: 'not-finite' },
  );
}

/** An operator and its data, in coordinates where every norm is Euclidean. */
export function linearSystem(
  operator: Operator,
  data: Float64Array,
  weighting: Weighting,
  { task, cache }: Resources,
): LinearSystem {
  const roots = rootWeights(operator.domain);
  const unscaling =
    roots &&
    scaling(
      operator.domain,
      roots.map((root) => 1 / root),
    );
  const held: Operator = {
    domain: operator.domain,
    range: operator.range,
    apply: (unknown) => operator.apply(unknown),
    adjoint: (values) => operator.adjoint(values),
    matrix: () =>
      cache.remember(operator, 'matrix', async () =>
        checkedMatrix(await matrixOf(operator, task, WITHOUT_MATRIX)),
      ),
  };
  const whole = chain(...(unscaling ? [unscaling] : []), held, ...weighting.operators);
  return {
    rows: weighting.rows,
    columns: lengthOf(operator.domain),
    unpenalized: weighting.free?.count,
    data: weighting.weigh(data),
    apply: whole.apply,
    adjoint: whole.adjoint,
    matrix: () => matrixOf(whole, task, WITHOUT_MATRIX),
    toUnknown: (y) => unscaling?.apply(y) ?? y,
    fromUnknown: (unknown) => (roots ? multiplyEach(unknown, roots) : unknown),
  };
}
