// Lays a problem out so that as much as possible of B is diagonal in known modes.
// What is not diagonal, such as weights, holes and the crop of a padded grid, goes into the misfit.
import type { Limits } from '@wellposed/numerics';
import {
  accelerated,
  add,
  matrixByRows,
  maxAbs,
  multiplyEach,
  multiplyTransposed,
  multiplyVector,
  operatorNorm,
  subtract,
  svdSteps,
  unitVector,
} from '@wellposed/numerics';
import type { Operator, Task } from '@wellposed/operators';
import { chain, formOf, lengthOf, MOST_ENTRIES, rootWeights } from '@wellposed/operators';
import { isBounded, systemBox } from '../bounds.js';
import type { LinearProblem } from '../problem.js';
import { CLEAR_OF_ROUNDING } from '../spectral/modes.js';
import { convolutionOf } from './convolution.js';
import type { Diagonalization, Layout } from './layout.js';

/** A matrix is factored up to this many multiplications, and an operator that has none up to this many modes. */
const [DENSE_WORK, FEW_MODES] = [2e9, 400];

/** The operator before a last step that only picks entries, each at most once, and those entries. */
export function beforeRestriction(operator: Operator): { inner: Operator; picked?: Int32Array } {
  const form = formOf(operator);
  const parts = form?.kind === 'chain' ? form.parts : [];
  const last = parts.length > 0 ? formOf(parts[parts.length - 1]) : undefined;
  if (last?.kind !== 'restriction') return { inner: operator };
  const [inner, picked] = [chain(...parts.slice(0, -1)), last.indices];
  const isTaken = new Uint8Array(lengthOf(inner.range));
  for (let at = 0; at < picked.length; at++) if (isTaken[picked[at]]++) return { inner: operator };
  return { inner, picked };
}

/** The data less the fit of any guess, and for counts what was taken off them and the variance of a sample of weight 1. */
function departureOf({ operator, system, data, offset, likelihood, noise }: LinearProblem) {
  const guess = system.toUnknown(new Float64Array(system.columns));
  const known = maxAbs(guess) > 0 ? operator.apply(guess) : new Float64Array(data.length);
  const rest = subtract(data, known);
  if (likelihood !== 'poisson') return { rest };
  const base = offset ? add(known, offset) : known;
  const mean = add(rest, base).reduce((sum, count) => sum + count / data.length, 0);
  return { rest, base, variance: noise ? noise.sigma ** 2 : mean || 1 };
}

/** The problem's own system, with its weights and free columns inside B. */
export async function plainLayout(problem: LinearProblem, limits: Limits, task: Task): Promise<Layout> {
  const { system, operator, weighting } = problem;
  const box = isBounded(limits) ? systemBox(system, limits) : undefined;
  const { rest, base, variance = 1 } = departureOf(problem);
  const ones = (length: number) => new Float64Array(length).fill(1);
  const counts = base && {
    base: weighting.whiten(base),
    unit: weighting.whiten(ones(rest.length)),
    scale: weighting.whiten(ones(rest.length)).map((factor) => variance / factor),
  };
  return {
    domain: operator.domain,
    apply: system.apply,
    adjoint: system.adjoint,
    gain: (await task.run('measuring the operator', operatorNorm(system, system.columns))) || 1,
    misfit: counts
      ? { data: weighting.whiten(rest), weights: ones(system.rows), counts }
      : { data: system.data },
    project: weighting.free?.remove,
    box,
    toUnknown: (box ?? system).toUnknown,
    fromUnknown: system.fromUnknown,
  };
}

/** Whether a solver should factor the problem's matrix. */
export function isDense({ operator, system }: LinearProblem): boolean {
  const [short, long] = [system.rows, system.columns].sort((a, b) => a - b);
  return (
    short * short * long <= DENSE_WORK &&
    short * long <= MOST_ENTRIES &&
    (!!operator.matrix || short <= FEW_MODES)
  );
}

/** The plain layout, with the singular vectors of its matrix. */
async function factoredLayout(problem: LinearProblem, limits: Limits, task: Task): Promise<Layout> {
  const { system } = problem;
  const { values, expandRight } = await task.run('factoring the matrix', svdSteps(await system.matrix()));
  const gains = values.filter((gain, mode) => mode === 0 || gain > CLEAR_OF_ROUNDING * values[0]);
  const rows = matrixByRows(gains.length, system.columns, (mode) =>
    expandRight(unitVector(values.length, mode)),
  );
  const vectors = accelerated(await task.run('factoring the matrix', rows));
  const modes: Diagonalization = {
    squares: multiplyEach(gains, gains),
    analyze: (y) => multiplyVector(vectors, y),
    synthesize: (coefficients) => multiplyTransposed(vectors, coefficients),
  };
  return { ...(await plainLayout(problem, limits, task)), modes };
}

/** The layout of an operator that has a spectrum of its own, but for a last restriction. */
async function spectralLayout(problem: LinearProblem, limits: Limits, crop: boolean, task: Task) {
  const { system, operator, weighting } = problem;
  await task.checkpoint();
  const { inner, picked } = beforeRestriction(operator);
  await task.checkpoint();
  const spectrum = weighting.free || weighting.correlation ? undefined : await inner.spectrum?.(task);
  if (!spectrum) return undefined;
  const [roots, rangeRoots] = [rootWeights(inner.domain), rootWeights(inner.range)];
  const inverses = roots?.map((root) => 1 / root);
  const times = (values: Float64Array, factors?: Float64Array) =>
    factors ? multiplyEach(values, factors) : values;
  const placed = (values: Float64Array) => {
    const whole = new Float64Array(lengthOf(inner.range));
    for (let at = 0; at < values.length; at++) whole[picked ? picked[at] : at] = values[at];
    return whole;
  };
  const { rest, base, variance = 1 } = departureOf(problem);
  const factors = times(times(rest.slice().fill(1), problem.weights), rootWeights(operator.range));
  let isEqual = factors.length === lengthOf(inner.range);
  for (let at = 0; at < factors.length; at++) {
    factors[at] = (rangeRoots ? factors[at] / rangeRoots[picked ? picked[at] : at] : factors[at]) ** 2;
    isEqual &&= factors[at] === 1;
  }
  const weights = placed(factors);
  const counts = base && {
    base: times(placed(base), rangeRoots),
    unit: rangeRoots ?? weights.map(() => 1),
    scale: weights.map((weight, at) => weight && variance / (rangeRoots?.[at] ?? 1)),
  };
  const box = isBounded(limits) ? systemBox(system, limits) : undefined;
  const layout: Layout = {
    domain: inner.domain,
    apply: (y) => times(inner.apply(times(y, inverses)), rangeRoots),
    adjoint: (values) => times(inner.adjoint(times(values, rangeRoots)), inverses),
    gain: maxAbs(spectrum.gains) || 1,
    misfit: {
      data: times(placed(rest), rangeRoots),
      weights: counts || !isEqual ? weights : undefined,
      counts,
    },
    box,
    toUnknown: (box ?? system).toUnknown,
    fromUnknown: system.fromUnknown,
  };
  const isEven = spectrum.wavenumbers && !roots && weights.length === system.columns;
  const convolution = isEven && (await convolutionOf(layout, crop, task));
  if (convolution) return convolution;
  const modes: Diagonalization = {
    squares: multiplyEach(spectrum.gains, spectrum.gains),
    analyze: (y) => spectrum.input.analyze(times(y, inverses)),
    synthesize: (coefficients) => times(spectrum.input.synthesize(coefficients), roots),
  };
  return { ...layout, modes };
}

/**
 * The layout with the cheapest linear step: the operator's own spectrum, the SVD of a matrix that is held whole or is
 * small, or none. With `crop`, the grid of a convolution ends where the samples stop seeing it.
 */
export async function diagonalLayout(
  problem: LinearProblem,
  limits: Limits,
  crop: boolean,
  task: Task,
): Promise<Layout> {
  return (
    (await spectralLayout(problem, limits, crop, task)) ??
    (isDense(problem) ? factoredLayout : plainLayout)(problem, limits, task)
  );
}
