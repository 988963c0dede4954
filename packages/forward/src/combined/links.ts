// A model works on its domain, and its user speaks of its answer. The two differ where the unknown is padded or is a set
// of coefficients, so a model that is fed by another needs a map from such values to its domain.
import {
  answerSpace,
  checkMatrixSize,
  denseOperator,
  type Grid,
  inputError,
  isPointwise,
  lengthOf,
  type Model,
  measuredSpace,
  type Operator,
  periodicData,
  productGrid,
  resample,
  type Space,
  spaceOn,
  sparseOperator,
  type Task,
} from '@wellposed/kit';
import {
  matrixByColumns,
  maxAbs,
  scaled,
  sparseMatrix,
  subtract,
  svdSteps,
  unitVector,
} from '@wellposed/numerics';
import type { ModelMap } from './maps.js';

/** Below this share of the largest, a singular value of an answer's map is rounding error. */
const ROUNDING = 1e-12;

/** For each node of `to` along an axis, its place among those of `from`, counted from 0. */
function placesOf(from: Grid, to: Grid, axis: number): Float64Array {
  const [source, target] = [from, to].map(({ axes }) => productGrid([axes[axis]]));
  const values = source.axes[0].values.map((_, node) => node);
  return resample({ space: spaceOn(source), values }, target).map((place) =>
    Math.abs(place - Math.round(place)) < 1e-6 ? Math.round(place) : place,
  );
}

/** Multilinear interpolation between product grids, which holds the last value beyond each end. */
export function interpolation(domain: Space, range: Space): Operator {
  const [from, to] = [domain.grid, range.grid];
  const places = to.axes.map((_, axis) => placesOf(from, to, axis));
  const [rows, columns, values]: number[][] = [[], [], []];
  const descend = (axis: number, row: number, column: number, weight: number) => {
    if (axis === places.length) {
      rows.push(row);
      columns.push(column);
      values.push(weight);
      return;
    }
    for (const [node, place] of places[axis].entries()) {
      const [below, share] = [Math.floor(place), place % 1];
      const [own, other] = [row * to.shape[axis] + node, column * from.shape[axis] + below];
      descend(axis + 1, own, other, weight * (1 - share));
      if (share > 0) descend(axis + 1, own, other + 1, weight * share);
    }
  };
  for (let plane = 0; plane < lengthOf(range) / to.size; plane++) descend(0, plane, plane, 1);
  const matrix = sparseMatrix(lengthOf(range), lengthOf(domain), { rows, columns, values });
  return sparseOperator(matrix, domain, range);
}

/** Whether a model's unknown holds its answer's own values on a product of the same axes. */
export function isOnGrid(model: Model): boolean {
  const [own, answer] = [model.domain.grid, answerSpace(model).grid];
  const isPlain = ({ scattered, counted }: Grid) => !scattered && !counted;
  return isPointwise(model) && isPlain(own) && isPlain(answer) && own.axes.length === answer.axes.length;
}

const holdsMore = (place: string) =>
  inputError(
    'the data of this model depend on more than its answer, so another model cannot supply its unknown. Combine it only with models of its own kind.',
    { place },
  );

/** The map to the domain of a model that is on a grid. Only padding may lie more than a node beyond the values given. */
export function spreadOver(given: Space, model: Model, place: string): Operator {
  const isCovered = model.domain.grid.axes.every(({ values }, axis) => {
    const own = given.grid.axes[axis].values;
    return values.length < 3 || (values[1] >= own[0] && values[values.length - 2] <= own[own.length - 1]);
  });
  if (!isCovered && !periodicData.of(model)) throw holdsMore(place);
  return interpolation(given, model.domain);
}

/** The unknown whose answer comes nearest to some values. */
async function inverseOfAnswer(model: Model, place: string, task: Task): Promise<ModelMap> {
  const [domain, range] = [answerSpace(model), model.domain];
  const [rows, columns] = [lengthOf(domain), lengthOf(range)];
  checkMatrixSize(rows, columns, place);
  const none = new Float64Array(lengthOf(measuredSpace(model)));
  const from = (unknown: Float64Array, measured = none) => model.answer?.from(unknown, measured) ?? unknown;
  const base = from(new Float64Array(columns));
  const moved = from(
    new Float64Array(columns),
    none.map((_, entry) => Math.sin(entry + 1)),
  );
  if (maxAbs(subtract(moved, base)) > 0) {
    throw inputError(
      "part of the answer of this model comes from its data, so it cannot take another model's values. Put it first.",
      { place },
    );
  }
  const matrix = await task.run(
    'forming the matrix',
    matrixByColumns(rows, columns, (column) => subtract(from(unitVector(columns, column)), base)),
  );
  const {
    values: gains,
    projectLeft,
    expandRight,
  } = await task.run('factoring the matrix', svdSteps(matrix));
  if (rows < columns) throw holdsMore(place);
  const solve = (values: Float64Array) =>
    expandRight(
      projectLeft(values).map((value, mode) => (gains[mode] > ROUNDING * gains[0] ? value / gains[mode] : 0)),
    );
  const inverse = await task.run(
    'forming the matrix',
    matrixByColumns(columns, rows, (row) => solve(unitVector(rows, row))),
  );
  return { ...denseOperator(inverse, domain, range), offset: solve(scaled(base, -1)) };
}

/** The map from values of a model's answer to its domain. There is none where the two are one. */
export async function linkTo(model: Model, place: string, task: Task): Promise<ModelMap | undefined> {
  if (!model.answer) return undefined;
  if (isOnGrid(model)) return spreadOver(model.answer.space, model, place);
  return inverseOfAnswer(model, place, task);
}
