// Tikhonov regularization minimizes ‖Ax − b‖² + λ²‖L(x − x₀)‖². With L = I and no bounds, the singular value g has the filter
// factor g²/(g² + λ²). Any other L is brought to standard form, and bounds go to the penalized solver.

import {
  type APrioriInput,
  chain,
  cutModes,
  defineRegularizer,
  denseOperator,
  derivativeOperator,
  type Filter,
  filterPath,
  functionOption,
  inputError,
  lengthOf,
  type Method,
  type Model,
  type Modes,
  modesOption,
  numbersOption,
  type Operator,
  type Path,
  type Problem,
  parameterBetween,
  penalizedPath,
  rootWeights,
  type Space,
  sampleFunction,
  scaling,
  type Task,
} from '@wellposed/kit';
import { matrixByColumns, matrixFrom, multiplyEach, norm, unitVector } from '@wellposed/numerics';
import { z } from 'zod';
import {
  aroundPrior,
  boundOptions,
  boundsInOrder,
  boundsObjection,
  isBounded,
  pointwiseObjection,
} from './shared/options.js';
import { type GeneralizedModes, standardForm } from './shared/standard-form.js';

export const tikhonovOptions = z
  .object({
    derivative: z
      .int()
      .min(0)
      .max(4)
      .default(0)
      .describe(
        'Penalize the derivative of this order along each axis, or on a mesh of order 1 or 2. 0 penalizes the size.',
      ),
    ends: z
      .enum(['free', 'zero'])
      .default('free')
      .describe(
        'At the ends of the grid a derivative is left out (`free`), or taken with zeros beyond them (`zero`).',
      ),
    hilbertScale: z
      .number()
      .positive()
      .optional()
      .describe('Penalize each mode by its frequency to this power.'),
    weights: functionOption
      .optional()
      .describe('Penalize each value by this factor. Zero leaves it out of the penalty.'),
    penalty: z.array(numbersOption).min(1).optional().describe('Your own matrix L, as a list of rows.'),
    prior: functionOption.optional().describe('A guess x₀. The penalty acts on x − x₀.'),
    ...boundOptions,
    modes: modesOption,
  })
  .refine(...boundsInOrder)
  .refine(
    ({ derivative, hilbertScale, weights, penalty }) =>
      [derivative || undefined, hilbertScale, weights, penalty].filter((given) => given !== undefined)
        .length <= 1,
    'give only one of "derivative", "hilbertScale", "weights" and "penalty"',
  )
  .refine(({ derivative, ends }) => derivative > 0 || ends === 'free', {
    path: ['ends'],
    message: 'this needs a "derivative" of 1 or more',
  })
  .refine(
    (options) => !isBounded(options) || (options.modes === undefined && options.hilbertScale === undefined),
    {
      message:
        'bounds act on values and cannot be combined with "modes" or "hilbertScale". Use a "derivative" penalty',
    },
  );

type TikhonovOptions = z.output<typeof tikhonovOptions>;

/** λ beyond the spectrum by this factor leaves the filter within 1e-6 of 0 or 1. */
const MARGIN = 1e3;

/** The method gains nothing from smoothness beyond p = 4. */
const plainAPriori = ({ noise, bound, smoothness = 2 }: APrioriInput) =>
  (noise / bound) ** (2 / (Math.min(smoothness, 4) + 2));

export function tikhonovFilter({ largestGain, smallestGain }: Modes): Filter {
  const factor = (gain: number, lambda: number) => 1 / (1 + (lambda / gain) ** 2);
  return {
    parameter: parameterBetween('lambda', largestGain, smallestGain, MARGIN),
    factor,
    ofGain: factor,
    aPriori: plainAPriori,
  };
}

/**
 * The modes of the problem in u = Lx, where L multiplies each mode by its frequency to some power: each singular value is divided
 * by that weight. A mode of frequency 0 is not penalized.
 */
function hilbertScaleModes(modes: Modes, power: number): Modes {
  const { gains, coefficients, frequencies = gains, stableGain = Number.POSITIVE_INFINITY } = modes;
  const isFree = (mode: number) => gains[mode] > 0 && (frequencies[mode] === 0 || gains[mode] >= stableGain);
  const scaledGains = gains.map((gain, mode) =>
    gain === 0 || isFree(mode) ? 0 : gain / frequencies[mode] ** power,
  );
  const largestGain = scaledGains.reduce((a, b) => Math.max(a, b));
  const usable = scaledGains.filter((gain, mode) => gain > 0 && gains[mode] >= modes.smallestGain);
  return {
    ...modes,
    gains: scaledGains,
    largestGain,
    smallestGain: usable.reduce((a, b) => Math.min(a, b), largestGain),
    stableGain: undefined,
    basis: undefined,
    coefficients: coefficients.map((coefficient, mode) => (isFree(mode) ? 0 : coefficient)),
    unpenalized: gains.reduce((count, _, mode) => count + Number(isFree(mode)), modes.unpenalized),
    unknown: (u) =>
      modes.unknown(
        u.map((value, mode) =>
          isFree(mode) ? coefficients[mode] / gains[mode] : value && value / frequencies[mode] ** power,
        ),
      ),
  };
}

function ownPenalty(rows: readonly ArrayLike<number>[], domain: Space): Operator {
  const columns = lengthOf(domain);
  const wrong = rows.findIndex((row) => row.length !== columns);
  if (wrong >= 0) {
    throw inputError(
      `this row has ${rows[wrong].length} entries, and the unknown has ${columns}. Give one for each.`,
      {
        place: `regularizer.penalty[${wrong}]`,
        code: 'shape-mismatch',
      },
    );
  }
  return denseOperator(
    matrixFrom(rows.length, columns, (row, column) => rows[row][column]),
    domain,
  );
}

/** L in the coordinates of the problem's system, unless it is the identity or acts on modes. */
export function penaltyOf(
  { derivative, ends, weights, penalty }: TikhonovOptions,
  domain: Space,
): Operator | undefined {
  const size = lengthOf(domain);
  if (weights !== undefined) {
    const factors = sampleFunction(weights, domain.grid, 'regularizer.weights');
    return scaling(
      domain,
      new Float64Array(size).map((_, index) => factors[index % factors.length]),
    );
  }
  if (!penalty && derivative === 0) return undefined;
  const plain = penalty ? ownPenalty(penalty, domain) : derivativeOperator(domain, derivative, ends);
  const unweigh = rootWeights(domain)?.map((root) => 1 / root);
  return unweigh ? chain(scaling(domain, unweigh), plain) : plain;
}

/** A penalty is brought to standard form up to this many unknowns. */
const DENSE_PENALTY = 5000;

export type TikhonovDetails = {
  /** The steps of the last solve, where it takes an iteration. */
  readonly iterations?: number;
  /** Never set: λ is chosen with the bounds at every size. */
  readonly choseWithoutBounds?: true;
};

function objection(model: Model, options: TikhonovOptions): string | undefined {
  const { derivative, prior } = options;
  const { domain } = model;
  if (domain.grid.elements && (derivative > 2 || options.ends === 'zero'))
    return 'on a mesh, a "derivative" is 1 or 2, and its "ends" are free.';
  if (derivative > 0 && domain.grid.scattered && !domain.grid.elements)
    return 'a "derivative" needs a grid or a mesh, and this unknown lies on scattered points.';
  if (
    options.modes !== undefined &&
    (derivative || options.weights || options.penalty) &&
    lengthOf(domain) > DENSE_PENALTY
  )
    return `with a penalty, "modes" needs a dense matrix, of at most ${DENSE_PENALTY} unknowns. Leave it out, or use "hilbertScale".`;
  const pointwise = derivative > 0 || prior !== undefined;
  return (
    boundsObjection(model, options) ??
    (pointwise ? pointwiseObjection(model, '"derivative" and "prior"') : undefined)
  );
}

async function generalizedModes(
  problem: Problem,
  { domain, range, apply }: Operator,
  task: Task,
): Promise<GeneralizedModes> {
  const [rows, columns] = [lengthOf(range), lengthOf(domain)];
  const steps = matrixByColumns(rows, columns, (index) => apply(unitVector(columns, index)));
  const [system, penalty] = [await problem.system(), await task.run('forming the penalty', steps)];
  const modes = await standardForm(await system.matrix(), system.data, penalty, system.toUnknown, task);
  return { ...modes, unpenalized: modes.unpenalized + (system.unpenalized ?? 0) };
}

/** The same path, with a warning where noise passes into the solution through what the penalty leaves free. */
function mindingNullSpace(
  path: Path<never>,
  { nullSpaceNoise, unpenalized }: GeneralizedModes,
  problem: Problem,
): Path<never> {
  const roots = rootWeights(problem.model.domain);
  const message =
    `The penalty leaves ${unpenalized} directions free, and in those the noise alone would give a solution over half as large ` +
    'as this one, whatever lambda is. Penalize them too: give "weights" above 0, or a lower "derivative".';
  return {
    ...path,
    async solve(lambda) {
      const solution = await path.solve(lambda);
      const { residualNorm, degreesOfFreedom = 0 } = await path.at(lambda);
      const sigma = problem.noise
        ? problem.noise.norm / Math.sqrt(path.samples)
        : residualNorm / Math.sqrt(Math.max(1, path.samples - degreesOfFreedom));
      if (
        !(sigma * nullSpaceNoise > norm(roots ? multiplyEach(solution.unknown, roots) : solution.unknown) / 2)
      )
        return solution;
      return { ...solution, warnings: [...(solution.warnings ?? []), { code: 'noise-amplified', message }] };
    },
  };
}

async function pathOf(
  problem: Problem,
  options: TikhonovOptions,
  task: Task,
): Promise<Path<TikhonovDetails>> {
  const { derivative, hilbertScale, min, max } = options;
  const penalty = penaltyOf(options, problem.model.domain);
  // When the penalty is the very norm that is bounded by E, the two terms balance at λ = δ/E.
  const aPriori =
    hilbertScale || derivative ? ({ noise, bound }: APrioriInput) => noise / bound : plainAPriori;
  const size = lengthOf(problem.model.domain);
  const isLarge = penalty && Math.max(size, (size * problem.samples) / (4 * DENSE_PENALTY)) > DENSE_PENALTY;
  if (options.modes === undefined && !hilbertScale && (isBounded(options) || isLarge || problem.likelihood))
    return { ...(await penalizedPath(problem, { penalty: penalty ?? 'squares', min, max }, task)), aPriori };
  const general = penalty && (await generalizedModes(problem, penalty, task));
  const all = cutModes(general ?? (await problem.modes()), options.modes);
  const modes = hilbertScale ? hilbertScaleModes(all, hilbertScale) : all;
  const path = filterPath(modes, { ...tikhonovFilter(modes), aPriori });
  return general ? mindingNullSpace(path, general, problem) : path;
}

/** The method with its options set, for other methods to build on. */
export function tikhonovMethod(options: TikhonovOptions, task: Task): Method<TikhonovDetails> {
  return {
    needs: options.hilbertScale === undefined ? ['linear'] : ['linear', 'frequencies'],
    objection: (model) => objection(model, options),
    filters: !isBounded(options),
    offers: () => ['degrees-of-freedom', 'a-priori'],
    path: (problem) => pathOf(aroundPrior(problem, options.prior), options, task),
  };
}

/** Minimizes ‖Ax − b‖² + λ²‖L(x − x₀)‖², within bounds if they are given. */
export const tikhonov = defineRegularizer({
  id: 'tikhonov',
  summary: 'Least squares with a penalty on the size or roughness of the solution, and optional bounds',
  options: tikhonovOptions,
  create: (options, { task }) => tikhonovMethod(options, task),
});
