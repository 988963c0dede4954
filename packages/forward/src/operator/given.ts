// An `Operator` as a model. It is kept whole, so that its matrix, its spectrum and its form reach the solvers.
import {
  chain,
  checkSpacesMeet,
  type LinearModel,
  lengthOf,
  type Operator,
  restriction,
  type Space,
  type Task,
} from '@wellposed/kit';
import { rowOrder } from '../dense/row-order.js';
import { mapBetween, receive } from './calls.js';
import { checkLinearMap } from './checks.js';
import type { OperatorOptions } from './options.js';
import { ownGrid } from './sides.js';

const places = { apply: 'forward.apply', adjoint: 'forward.adjoint' };

/** A space that only counts its entries takes the coordinates of another, and keeps its weights. */
function located(own: Space, other: Space | undefined): Space {
  if (!other || !own.grid.counted || lengthOf(own) !== lengthOf(other)) return own;
  return own.grid.weights && own.grid.size !== other.grid.size
    ? own
    : { ...other, grid: { ...other.grid, weights: own.grid.weights } };
}

export async function givenOperator(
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
