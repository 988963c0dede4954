import {
  checkMatrixSize,
  inputError,
  isInadmissible,
  type LinearMap,
  lengthOf,
  matrixMap,
  type NonlinearModel,
  type Task,
} from '@wellposed/kit';
import { add, rowOf, zeroMatrix } from '@wellposed/numerics';
import { handOver, mapBetween, receive, type Side } from './calls.js';
import { checkDerivative, checkLinearMap } from './checks.js';
import type { Jacobian, OperatorOptions } from './options.js';

const place = 'forward.jacobian';

function actionOfRows(rows: readonly unknown[], domain: Side, range: Side): LinearMap {
  const [height, width] = [lengthOf(range.space), lengthOf(domain.space)];
  if (rows.length !== height || typeof rows[0] !== 'object') {
    throw inputError(
      `this must give ${height} rows of ${width} numbers each: one row for each value of "apply".`,
      {
        place,
        code: 'shape-mismatch',
      },
    );
  }
  checkMatrixSize(height, width, place, 'Return { apply, adjoint } in place of rows.');
  const matrix = zeroMatrix(height, width);
  const positions = handOver(
    new Float64Array(height).map((_, row) => row),
    range,
  );
  for (const [row, values] of rows.entries())
    rowOf(matrix, positions[row]).set(receive(values, domain, place));
  return matrixMap(matrix);
}

function derivativeOf(given: Jacobian, domain: Side, range: Side): LinearMap {
  if (Array.isArray(given)) return actionOfRows(given, domain, range);
  if (typeof given !== 'object' || given === null || !('apply' in given)) {
    throw inputError('this must return a list of rows, or { apply, adjoint }.', {
      place,
      code: 'not-an-array',
    });
  }
  return {
    apply: mapBetween(domain, range, (values) => given.apply(values), place),
    adjoint: given.adjoint && mapBetween(range, domain, (values) => given.adjoint?.(values), place),
  };
}

/** The user's nonlinear map, tested at its start. A result that is not finite tells a method to take a shorter step. */
export async function nonlinearModel(
  { apply: map, jacobian, tolerance }: OperatorOptions,
  [domain, range]: readonly Side[],
  { start, offset }: { readonly start: Float64Array; readonly offset?: Float64Array },
  task: Task,
): Promise<NonlinearModel<never>> {
  const apply = async (unknown: Float64Array) => {
    const values = receive(await map(handOver(unknown, domain)), range, 'forward.apply', 'inadmissible');
    return offset ? add(values, offset) : values;
  };
  await apply(start).catch((cause: unknown) => {
    if (!isInadmissible(cause)) throw cause;
    throw inputError(
      '"apply" is not finite at the start, which is zero unless given. Give a start where it is.',
      {
        place: 'forward.start',
        code: 'not-finite',
        cause,
      },
    );
  });
  const linearize =
    jacobian &&
    (async (at: Float64Array) => derivativeOf(await jacobian(handOver(at, domain)), domain, range));
  if (linearize) {
    const derivative = await linearize(start);
    await checkLinearMap(derivative, start.length, tolerance, { apply: place, adjoint: place }, task);
    await checkDerivative(apply, derivative, start, task);
  }
  return {
    nonlinear: true,
    domain: domain.space,
    range: range.space,
    apply,
    linearize,
    start: () => start.slice(),
  };
}
