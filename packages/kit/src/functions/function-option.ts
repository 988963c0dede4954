import type { FunctionOption, Point } from '@wellposed/core';
import { allFinite } from '@wellposed/numerics';
import { describePoint, type Grid, inputError, interpolant, readPoint } from '@wellposed/operators';
import { compileFormula, type Variables } from './formula.js';
import { along, LONGEST_RUN } from './runs.js';
import type { Evaluator } from './vocabulary.js';

/** Whether a function was given by its values on a grid. */
export function isTabulated(
  option: FunctionOption | undefined,
): option is Exclude<ArrayLike<number>, string> {
  return typeof option === 'object';
}

function variablesOf(names: readonly string[]): Variables {
  const variables = new Map<string, number[]>();
  for (const [slot, name] of names.entries()) variables.set(name, [...(variables.get(name) ?? []), slot]);
  return variables;
}

function evaluatorOf(
  option: FunctionOption,
  variables: Variables,
  place: string,
  grid: Grid | undefined,
): Evaluator {
  if (typeof option === 'number') return () => option;
  if (typeof option === 'string') return compileFormula(option, variables, place);
  if (typeof option === 'function') {
    const names = [...variables.keys()];
    const slots = [...variables.values()].map((namesakes) => namesakes[namesakes.length - 1]);
    return (at) => {
      const point: Record<string, number> = {};
      for (let index = 0; index < names.length; index++) point[names[index]] = at[slots[index]];
      return option(point as Point);
    };
  }
  if (!grid || grid.scattered) throw inputError('give a number or a formula here, not an array.', { place });
  checkLength(option, grid, place);
  return interpolant(grid, option);
}

function checkLength(values: ArrayLike<number>, grid: Grid, place: string): void {
  if (values.length === grid.size) return;
  throw inputError(
    `the array has ${values.length} values, and the grid has ${grid.shape.join(' × ')} points. ` +
      'Give one value per point, last axis fastest, or a formula.',
    { place, code: 'shape-mismatch' },
  );
}

function notFinite(option: FunctionOption, value: unknown, where: string, place: string): Error {
  const cure =
    typeof option === 'function'
      ? 'It receives one object of coordinates, as in ({ x }) => …, and must return a finite number.'
      : 'Make it finite at every point; "test ? a : b" treats a point apart.';
  return inputError(`the function is ${value} at ${where}. ${cure}`, { place, code: 'not-finite' });
}

/**
 * An option as a function of the named variables, in their order. An array is interpolated on `grid`, whose axes
 * are the first variables. A value that is not finite is an input error at `place`, such as `forward.kernel`.
 */
export function functionOf(
  option: FunctionOption,
  variables: readonly string[],
  place: string,
  grid?: Grid,
): (...coordinates: number[]) => number {
  const evaluate = evaluatorOf(option, variablesOf(variables), place, grid);
  const point = new Float64Array(variables.length);
  return (...coordinates) => {
    for (let slot = 0; slot < point.length; slot++) point[slot] = coordinates[slot];
    const value = evaluate(point);
    if (Number.isFinite(value)) return value;
    throw notFinite(
      option,
      value,
      variables.map((name, slot) => `${name} = ${point[slot]}`).join(', '),
      place,
    );
  };
}

/** As `functionOf`, but integrated over the last variable by a rule, and so a function of those before it. */
export function integralOf(
  option: FunctionOption,
  variables: readonly string[],
  place: string,
  { nodes, weights }: { readonly nodes: Float64Array; readonly weights: Float64Array },
): (...coordinates: number[]) => number {
  const [at, last] = [functionOf(option, variables, place), variables.length - 1];
  const evaluateRun = along(evaluatorOf(option, variablesOf(variables), place, undefined), last);
  const point = new Float64Array(variables.length);
  return (...coordinates) => {
    point.set(coordinates);
    let sum = 0;
    for (let start = 0; start < nodes.length; start += LONGEST_RUN) {
      const run = nodes.subarray(start, start + LONGEST_RUN);
      const values = evaluateRun(point, run);
      for (let node = 0; node < run.length; node++)
        sum += weights[start + node] * (typeof values === 'number' ? values : values[node]);
    }
    // A value that is not finite is named by taking the nodes one by one.
    if (!Number.isFinite(sum)) for (const node of nodes) at(...coordinates, node);
    return sum;
  };
}

/** The options of `sampleFunction`. */
export interface SampleOptions {
  /** The grid that an array is given on, where that is not the grid sampled. */
  readonly givenOn?: Grid;
  /** Further variables, held at these values. */
  readonly fixed?: Readonly<Record<string, number>>;
}

/** The values on a product grid, run by run along its last axis. */
function sampleInRuns(evaluate: Evaluator, grid: Grid, point: Float64Array): Float64Array {
  const slot = grid.axes.length - 1;
  const line = grid.axes[slot].values;
  const evaluateRun = along(evaluate, slot);
  const values = new Float64Array(grid.size);
  for (let start = 0; start < grid.size; ) {
    const nodes = line.subarray(start % line.length, (start % line.length) + LONGEST_RUN);
    const run = evaluateRun(readPoint(grid, start, point), nodes);
    if (typeof run === 'number') values.fill(run, start, start + nodes.length);
    else values.set(run.subarray(0, nodes.length), start);
    start += nodes.length;
  }
  return values;
}

/** An option's values at every point of a grid. The axes go by their own names, and in order by x, y and z. */
export function sampleFunction(
  option: FunctionOption,
  grid: Grid,
  place: string,
  { givenOn = grid, fixed = {} }: SampleOptions = {},
): Float64Array {
  if (typeof option === 'number') return new Float64Array(grid.size).fill(option);
  if (isTabulated(option) && givenOn === grid) {
    checkLength(option, grid, place);
    return new Float64Array(option);
  }
  const { embedding = [] } = grid;
  const names = [...[...grid.axes, ...embedding].map((axis) => axis.name), ...Object.keys(fixed)];
  const variables: Variables = new Map([
    ...variablesOf(['x', 'y', 'z'].slice(0, grid.axes.length)),
    ...variablesOf(names),
  ]);
  const evaluate = evaluatorOf(option, variables, place, givenOn);
  const point = new Float64Array(names.length);
  point.set(Object.values(fixed), grid.axes.length + embedding.length);
  if (typeof option === 'string' && grid.size > LONGEST_RUN && !grid.scattered && embedding.length === 0) {
    // A value that is not finite is left for the loop below to name.
    const sampled = sampleInRuns(evaluate, grid, point);
    if (allFinite(sampled)) return sampled;
  }
  const values = new Float64Array(grid.size);
  for (let index = 0; index < grid.size; index++) {
    for (let extra = 0; extra < embedding.length; extra++) {
      point[grid.axes.length + extra] = embedding[extra].values[index];
    }
    const value = evaluate(readPoint(grid, index, point));
    if (!Number.isFinite(value)) throw notFinite(option, value, describePoint(grid, index), place);
    values[index] = value;
  }
  return values;
}
