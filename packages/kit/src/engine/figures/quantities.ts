// Formulas of an answer x: total(w) = ∫ w·x, mean(w) = total(w)/total(1), and at(p) = x(p).
import { measureOf, sampleWeight } from '@wellposed/inference';
import { dot, multiplyEach } from '@wellposed/numerics';
import { type Grid, inputError, interpolant, once, readPoint } from '@wellposed/operators';
import { type Calls, compileFormula, namesIn } from '../../functions/formula.js';
import { CONSTANTS, type Evaluator } from '../../functions/vocabulary.js';
import { shown, type Values } from '../constants/priors.js';

type Formulas = Readonly<Record<string, string>>;

const slotsOf = (names: readonly string[]) => new Map(names.map((name, slot) => [name, [slot]]));

/** Refuses what can be no quantity on any grid. */
export function checkQuantities(formulas: Formulas, taken: readonly string[]): void {
  const calls: Calls = new Map(['total', 'mean', 'at'].map((name) => [name, () => () => 0]));
  for (const [name, formula] of Object.entries(formulas)) {
    const place = `quantities.${name}`;
    if (taken.includes(name)) throw inputError('a constant has this name too. Rename one.', { place });
    compileFormula(formula, slotsOf(namesIn(formula)), place, calls);
  }
}

/** A formula without its sums over the grid. */
function outsideSums(formula: string): string {
  const start = formula.search(/\b(?:total|mean)\s*\(/);
  if (start < 0) return formula;
  let end = formula.indexOf('(', start) + 1;
  for (let depth = 1; depth > 0 && end < formula.length; end++)
    depth += Number(formula[end] === '(') - Number(formula[end] === ')');
  return `${formula.slice(0, start)} ${outsideSums(formula.slice(end))}`;
}

/** The value at a point: between nodes on the scale of each axis, or at the nearest of scattered points. */
function readerOf(grid: Grid, fail: (reason: string) => never) {
  const extents = grid.axes.map(({ values }) =>
    [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b))),
  );
  const scaled = (axis: number, value: number) => (grid.axes[axis].logarithmic ? Math.log(value) : value);
  const axes = grid.axes.map((axis, index) => ({
    ...axis,
    values: axis.values.map((node) => scaled(index, node)),
  }));
  return (answer: Float64Array, point: Float64Array) => {
    for (const [axis, [from, to]] of extents.entries()) {
      const slack = 1e-9 * (to - from);
      if (point[axis] < from - slack || point[axis] > to + slack)
        fail(
          `${shown(point[axis])} is outside the answer, whose "${axes[axis].name}" runs from ${shown(from)} to ${shown(to)}`,
        );
    }
    if (!grid.scattered)
      return interpolant({ ...grid, axes }, answer)(point.map((value, axis) => scaled(axis, value)));
    const node = new Float64Array(point.length);
    const distances = answer.map((_, at) =>
      Math.hypot(...readPoint(grid, at, node).map((own, axis) => own - point[axis])),
    );
    return answer[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
  };
}

function quantityOn(
  grid: Grid,
  measure: () => Float64Array,
  formula: string,
  known: readonly string[],
  place: string,
) {
  const { length } = grid.axes;
  const mentioned = namesIn(formula);
  const axes = grid.axes.map(({ name }) => name);
  const coordinates = new Map([...slotsOf(['x', 'y', 'z'].slice(0, length)), ...slotsOf(axes)]);
  const names = known.filter((name) => !axes.includes(name));
  const loose = namesIn(outsideSums(formula)).find(
    (word) => coordinates.has(word) && !names.includes(word) && !CONSTANTS.has(word),
  );
  if (loose)
    throw inputError(`"${loose}" has a meaning only within total(…) or mean(…), as in mean(${loose}).`, {
      place,
      code: 'invalid-formula',
    });

  let answer: Float64Array = new Float64Array(0);
  /** Counts the readings of the answer, so that a weight which depends on it is known. */
  let readings = 0;
  let round = 0;
  const total = (weight: Evaluator): Evaluator => {
    let kept: { key: string; weights: Float64Array; isFixed: boolean } | undefined;
    let last = { round: -1, sum: 0 };
    return (point) => {
      readings++;
      if (last.round === round) return last.sum;
      const key = point.subarray(length).join();
      if (!kept?.isFixed || kept.key !== key) {
        const [before, inner] = [readings, point.slice()];
        const at = (node: Float64Array) => {
          inner.set(node);
          return weight(inner);
        };
        const weights = multiplyEach(sampleWeight(grid, at, /[<>]/.test(formula)), measure());
        kept = { key, weights, isFixed: readings === before };
      }
      last = { round, sum: dot(kept.weights, answer) };
      return last.sum;
    };
  };
  const sum = (operands: Evaluator[], fail: (reason: string) => never) =>
    operands.length === 1 ? total(operands[0]) : fail('total and mean take one argument, as in total(1)');
  const calls: Calls = new Map([
    ['total', sum],
    [
      'mean',
      (operands, fail) => {
        const [weighted, whole] = [sum(operands, fail), total(() => 1)];
        return (point) => weighted(point) / whole(point);
      },
    ],
    [
      'at',
      (operands, fail) => {
        if (operands.length !== length) fail(`at takes one coordinate for each axis: at(${axes.join(', ')})`);
        const read = readerOf(grid, fail);
        return (point) => {
          readings++;
          return read(
            answer,
            Float64Array.from(operands, (operand) => operand(point)),
          );
        };
      },
    ],
  ]);
  const variables = new Map<string, readonly number[]>([
    ...coordinates,
    ...names.map((name, slot) => [name, [length + slot]] as const),
  ]);
  const evaluate = compileFormula(formula, variables, place, calls);
  return (given: Float64Array, values: Values) => {
    answer = given;
    round++;
    const point = new Float64Array(length + names.length);
    for (const [slot, name] of names.entries())
      if (mentioned.includes(name)) point[length + slot] = values[name];
    return evaluate(point);
  };
}

/** The quantities of any answer on a grid. Each may use the `known` names, and the quantities before it. */
export function quantitiesOn(grid: Grid, formulas: Formulas, known: readonly string[]) {
  const [measure, names] = [once(() => measureOf(grid)), Object.keys(formulas)];
  const quantities = names.map((name, index) =>
    quantityOn(grid, measure, formulas[name], [...known, ...names.slice(0, index)], `quantities.${name}`),
  );
  return (answer: Float64Array, values: Values): number[] => {
    const all = { ...values };
    return quantities.map((quantity, index) => {
      all[names[index]] = quantity(answer, all);
      return all[names[index]];
    });
  };
}
