// The alternating iteration of Kozlov and Maz'ya, with the variants of "Robin–Dirichlet algorithms for the Cauchy problem
// for the Helmholtz equation" (2017), and the choice of Robin constants that converge.

import {
  type BoundaryMap,
  computationError,
  defineRegularizer,
  inputError,
  iterationPath,
  type Path,
  planesOf,
  splitBoundary,
} from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { z } from 'zod';
import {
  type Constants,
  divergentRate,
  type MixedProblems,
  misfitUnit,
  mixedProblems,
  prepareSweeps,
  type Rates,
  ratesOf,
} from './mixed-problems.js';

/** The Robin constants that each variant has. */
const CONSTANTS = {
  classic: [],
  'robin-hidden': ['hiddenRobin'],
  'robin-measured': ['measuredRobin'],
  'robin-both': ['hiddenRobin', 'measuredRobin'],
  strip: ['hiddenRobin'],
} as const;

const DEFAULT_CORE = 0.25;

const alternatingOptions = z
  .object({
    variant: z
      .enum(['classic', 'robin-hidden', 'robin-measured', 'robin-both', 'strip'])
      .default('robin-both')
      .describe(
        'Where a Robin condition replaces the Neumann one: nowhere, on the hidden part, on the measured part, on both, or on the rim of a removed core.',
      ),
    hiddenRobin: z
      .number()
      .min(0)
      .optional()
      .describe(
        'μ in ∂u/∂ν + μu on the hidden part or the rim. By default, about the least that converges well.',
      ),
    measuredRobin: z
      .number()
      .min(0)
      .optional()
      .describe('σ in ∂u/∂ν + σu on the measured part. By default, about the least that converges well.'),
    core: z
      .number()
      .min(0.01)
      .max(0.99)
      .optional()
      .describe(
        `The size of the core that \`strip\` removes, as a share of the domain's. ${DEFAULT_CORE} by default.`,
      ),
    start: z
      .enum(['zero', 'spline'])
      .default('zero')
      .describe(
        'Start from a zero Robin datum, or from the cubic spline that continues the measured values.',
      ),
    maxIterations: z.int().min(1).max(1e6).default(5000).describe('The most sweeps, each of two solves.'),
  })
  .superRefine((given, context) => {
    const used: readonly string[] =
      given.variant === 'strip' ? [...CONSTANTS.strip, 'core'] : CONSTANTS[given.variant];
    for (const name of ['hiddenRobin', 'measuredRobin', 'core'] as const) {
      if (given[name] === undefined || used.includes(name)) continue;
      const message = `the variant "${given.variant}" has no use for this. Leave it out, or choose another "variant"`;
      context.addIssue({ code: 'custom', path: [name], message });
    }
  });

type AlternatingOptions = z.output<typeof alternatingOptions>;

interface Sweeper {
  readonly constants: Constants;
  readonly problems: MixedProblems;
  readonly rates: Rates;
}

/** The constants that are tried, in units of one over the domain's size. Larger ones converge more slowly. */
const CANDIDATES = [0, ...Array.from({ length: 16 }, (_, index) => 2 ** (index - 3))];
/** Up to this s², the oscillating part of the error at least halves with each sweep. */
const GREATEST_RATE = 1.5;

/** Sets up the sweeps. Constants that were left out take the first candidate that converges well. */
function* sweeperOf(
  map: BoundaryMap,
  measured: number,
  scale: number,
  given: AlternatingOptions,
): Steps<Sweeper> {
  const open = [...CONSTANTS[given.variant]].filter((name) => given[name] === undefined);
  for (const candidate of open.length > 0 ? CANDIDATES : [0]) {
    const constants = { hiddenRobin: given.hiddenRobin ?? 0, measuredRobin: given.measuredRobin ?? 0 };
    for (const name of open) constants[name] = candidate * scale;
    const problems = yield* mixedProblems(map, measured, constants);
    if (!problems) continue;
    const rates = yield* ratesOf(problems);
    if (open.length === 0 || (rates[0] >= 0 && rates[1] <= GREATEST_RATE))
      return { constants, problems, rates };
  }
  const fault =
    open.length > 0
      ? `no value of "${open.join('" and "')}" makes this variant converge here`
      : 'one of the mixed problems is singular with these constants';
  throw inputError(`${fault}. ${cureOf(given)}`, { place: 'regularizer.variant', code: 'incompatible' });
}

function cureOf({ variant, hiddenRobin, measuredRobin }: AlternatingOptions): string {
  return variant === 'robin-both' && (hiddenRobin ?? measuredRobin) === undefined
    ? 'Use a method that does not alternate, such as "tikhonov".'
    : 'Use "variant: robin-both" and leave its constants out, so that they are chosen to converge.';
}

type AlternatingDetails = Constants & {
  /** The least and the greatest eigenvalue s² of a sweep. It converges if both lie from 0 to 2. */
  readonly rates: Rates;
  /** The path's residual is ‖v − f‖ over this. */
  readonly misfitUnit: number;
};

/** The same path, for sweeps that are known to diverge: every solution is the best so far, and says why. */
function diverging(path: Path<AlternatingDetails>, rate: number, cure: string): Path<AlternatingDetails> {
  return {
    ...path,
    async solve(count) {
      const reached = (await path.at(count)).parameter;
      let best = await path.at(0);
      for (let sweep = 1; sweep <= reached; sweep++) {
        const point = await path.at(sweep);
        if (point.residualNorm < best.residualNorm) best = point;
      }
      const message =
        `The sweeps diverge: each multiplies a part of the error by ${Number((1 - rate).toPrecision(5))}. The answer is sweep ` +
        `${best.parameter}, whose residual was least. ${cure}`;
      return { ...(await path.solve(best.parameter)), trouble: { status: 'diverged', message } };
    },
  };
}

/** The alternating iteration of Kozlov and Maz'ya for a Cauchy problem, with its Robin variants, stopped early. */
export const alternating = defineRegularizer({
  id: 'alternating',
  summary: 'Alternates between two mixed boundary value problems: classic, Robin or in a strip',
  options: alternatingOptions,
  create: (given, { task }) => ({
    needs: [splitBoundary],
    async path({ model, measured, noise }): Promise<Path<AlternatingDetails>> {
      const boundary = splitBoundary.of(model);
      if (!boundary) throw computationError(`this method needs ${splitBoundary.description}.`);
      const { variant, core = DEFAULT_CORE, start, maxIterations } = given;
      const map = await boundary.map(variant === 'strip' ? core : undefined, task);
      const channels = map.cauchyData?.(measured.values) ?? planesOf(measured.space, measured.values);
      const samples = channels[0].length;
      const { constants, problems, rates } = await task.run(
        'factoring the mixed problems',
        sweeperOf(map, samples, boundary.scale, given),
      );
      const unit = noise?.norm
        ? await task.run('following the noise', misfitUnit(problems, boundary.noiseShares))
        : 1;
      const steps = await task.run(
        'solving the mixed problems',
        prepareSweeps(map, problems, channels, start, unit),
      );
      const cure = cureOf(given);
      const traces = iterationPath(
        {
          steps,
          maxIterations,
          samples,
          cure,
          findings: () => ({ ...constants, rates, misfitUnit: unit }),
        },
        task,
      );
      const path: Path<AlternatingDetails> = {
        ...traces,
        async solve(count) {
          const solution = await traces.solve(count);
          return { ...solution, unknown: map.unknown(solution.unknown) };
        },
      };
      const rate = divergentRate(rates);
      return rate === undefined ? path : diverging(path, rate, cure);
    },
  }),
});
