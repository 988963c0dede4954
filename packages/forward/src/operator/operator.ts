// data = apply(unknown) + offset, for a map that the user gives in code: linear, nonlinear, or a whole `Operator`.

import {
  chain,
  checkMatrixSize,
  checkSpacesMeet,
  defineForward,
  inputError,
  isInadmissible,
  isTabulated,
  type LinearMap,
  type LinearModel,
  lengthOf,
  type Model,
  matrixMap,
  type NonlinearModel,
  type Operator,
  restriction,
  type Space,
  sampleFunction,
  type Task,
} from '@wellposed/kit';
import { add, rowOf, zeroMatrix } from '@wellposed/numerics';
import { rowOrder } from '../dense/dense-model.js';
import {
  domainOf,
  handOver,
  mapBetween,
  measuredRange,
  numbersOf,
  ownGrid,
  receive,
  type Side,
  syntheticRange,
} from './calls.js';
import { checkDerivative, checkLinearMap } from './checks.js';
import { type Jacobian, type OperatorOptions, operatorOptions } from './options.js';

const places = { apply: 'forward.apply', adjoint: 'forward.adjoint' };

/** A space that only counts its entries takes the coordinates of another, and keeps its weights. */
function located(own: Space, other: Space | undefined): Space {
  if (!other || !own.grid.counted || lengthOf(own) !== lengthOf(other)) return own;
  return own.grid.weights && own.grid.size !== other.grid.size
    ? own
    : { ...other, grid: { ...other.grid, weights: own.grid.weights } };
}

/** An `Operator` as a model. It is kept whole, so that its matrix, its spectrum and its form reach the solvers. */
async function givenOperator(
  given: OperatorOptions,
  data: Space | undefined,
  task: Task,
): Promise<LinearModel<never>> {
  const { domain, range, apply, adjoint, matrix, spectrum } = given as OperatorOptions & Operator;
  const [from, to] = [{ space: domain }, { space: range }];
  const guarded = {
    apply: mapBetween(from, to, apply, places.apply),
    adjoint: mapBetween(to, from, adjoint, places.adjoint),
  };
  await checkLinearMap(guarded, lengthOf(domain), given.tolerance, places, task);

  const grid = ownGrid(given);
  const stated = grid && { ...domain, grid };
  if (stated) checkSpacesMeet(domain, stated, ['the operator takes', 'the options describe'], 'forward');
  // Real data under a complex operator gain their imaginary part later.
  const measured = data && { ...data, complex: data.complex || range.complex };
  if (measured) checkSpacesMeet(range, measured, ['the operator gives', 'the data are'], 'forward');
  const spaces = { domain: located(domain, stated), range: located(range, measured) };
  const whole: Operator = { ...spaces, apply, adjoint, matrix, spectrum };

  // Rows with no coordinates of their own belong to the samples in the order in which those were given.
  const order = range.grid.counted && data ? rowOrder(data.grid) : undefined;
  const side = { space: spaces.range, order };
  const offset = given.offset && receive(given.offset, side, 'forward.offset');
  if (!order) return { ...whole, offset };
  const rows = receive(
    new Float64Array(lengthOf(range)).map((_, row) => row),
    side,
    'forward',
  );
  return { ...chain(whole, restriction(spaces.range, rows, spaces.range)), offset };
}

const JACOBIAN = 'forward.jacobian';

function actionOfRows(rows: readonly unknown[], domain: Side, range: Side): LinearMap {
  const [height, width] = [lengthOf(range.space), lengthOf(domain.space)];
  if (rows.length !== height || typeof rows[0] !== 'object') {
    throw inputError(
      `this must give ${height} rows of ${width} numbers each: one row for each value of "apply".`,
      {
        place: JACOBIAN,
        code: 'shape-mismatch',
      },
    );
  }
  checkMatrixSize(height, width, JACOBIAN, 'Return { apply, adjoint } in place of rows.');
  const matrix = zeroMatrix(height, width);
  const positions = handOver(
    new Float64Array(height).map((_, row) => row),
    range,
  );
  for (const [row, values] of rows.entries())
    rowOf(matrix, positions[row]).set(receive(values, domain, JACOBIAN));
  return matrixMap(matrix);
}

function derivativeOf(given: Jacobian, domain: Side, range: Side): LinearMap {
  if (Array.isArray(given)) return actionOfRows(given, domain, range);
  if (typeof given !== 'object' || given === null || !('apply' in given)) {
    throw inputError('this must return a list of rows, or { apply, adjoint }.', {
      place: JACOBIAN,
      code: 'not-an-array',
    });
  }
  return {
    apply: mapBetween(domain, range, (values) => given.apply(values), JACOBIAN),
    adjoint: given.adjoint && mapBetween(range, domain, (values) => given.adjoint?.(values), JACOBIAN),
  };
}

/** The user's nonlinear map, tested at its start. A result that is not finite tells a method to take a shorter step. */
async function nonlinearModel(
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
    await checkLinearMap(derivative, start.length, tolerance, { apply: JACOBIAN, adjoint: JACOBIAN }, task);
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

function startOf({ start = 0 }: OperatorOptions, domain: Side): Float64Array {
  if (isTabulated(start)) return receive(start, domain, 'forward.start');
  const unknown = new Float64Array(lengthOf(domain.space));
  unknown.set(sampleFunction(start, domain.space.grid, 'forward.start'));
  return unknown;
}

/** data = apply(unknown) + offset for a map of your own, with plain Euclidean norms. */
export const operator = defineForward({
  id: 'operator',
  summary: 'Your own map in code, as functions or an operator: matrix-free or nonlinear, real or complex',
  options: operatorOptions,
  async create(given, { data, task }): Promise<Model<never>> {
    if (given.domain) return givenOperator(given, data, task);
    const domain = domainOf(given, data);
    const start = startOf(given, domain);
    const resultLength = async () => {
      const result = given.apply(handOver(start, domain));
      return numbersOf(given.nonlinear ? await result : result, places.apply).length;
    };
    const range = data
      ? measuredRange(given, data)
      : syntheticRange(given, domain.space, await resultLength());
    if (range.order && range.space.grid.axes.length > 1) {
      task.warn(
        'rows-unsorted',
        'The samples do not run last axis fastest, and "apply" is taken to follow them in the order given. Sort them if it does not.',
      );
    }
    const offset = given.offset && receive(given.offset, range, 'forward.offset');
    if (given.nonlinear) return nonlinearModel(given, [domain, range], { start, offset }, task);
    const map = {
      apply: mapBetween(domain, range, given.apply, places.apply),
      adjoint: given.adjoint && mapBetween(range, domain, given.adjoint, places.adjoint),
    };
    await checkLinearMap(map, start.length, given.tolerance, places, task);
    return { domain: domain.space, range: range.space, offset, ...map };
  },
});
