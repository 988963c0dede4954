// data ≈ operator(unknown) + free columns + noise, and its modes by the cheapest solver that the operator allows: its own
// spectrum, the SVD of its matrix, or a Golub-Kahan projection. All three solve the same problem.
import { add, areEqual, finish, norm, subtract, writtenOut } from '@wellposed/numerics';
import type { LinearSystem, Modes, Noise, Operator } from '@wellposed/operators';
import { lengthOf, once } from '@wellposed/operators';
import { startKrylov } from './golub-kahan/krylov.js';
import { krylovModes } from './golub-kahan/krylov-modes.js';
import { factorSystem, splitIsometry } from './spectral/factor.js';
import type { Fit, LatestExpansion } from './spectral/latest-expansion.js';
import { latestExpansion } from './spectral/latest-expansion.js';
import { modesOf, svdModes } from './spectral/modes.js';
import { roughnessOf } from './spectral/roughness.js';
import type { Resources } from './system.js';
import { linearSystem } from './system.js';
import type { Weighting } from './weighting.js';

/** An operator with no matrix of its own is factored whole up to this many multiplications, rows × columns × rank. */
const DENSE_WORK = 2e9;
/** The singular vectors of a matrix with up to so many entries are written out without a pause, in under a second. */
const WRITTEN_AT_ONCE = 4e5;
/** The size of a projection, unless it is grown. */
export const KRYLOV_STEPS = 300;

/** An operator with what was measured through it. */
export interface Observation {
  readonly operator: Operator;
  /** Less any offset. */
  readonly data: Float64Array;
  /** For each entry, the typical noise over its own, or 0 where it is missing. Left out where all are alike. */
  readonly weights?: Float64Array;
  readonly weighting: Weighting;
  readonly noise?: Noise;
  /** The data are counts. The weights then come from a pilot fit, for the solvers that take noise as Gaussian. */
  readonly likelihood?: 'poisson';
  /** What was taken off the data. */
  readonly offset?: Float64Array;
  /** Marks the entries of the unknown that lie in padding. */
  padding?(): Uint8Array | undefined;
  /** The entries of `data` for each sample measured, which is above 1 where the samples were padded. */
  readonly paddingRatio?: number;
}

/** An observation, with the two forms that solvers work on. */
export interface LinearProblem extends Observation {
  readonly system: LinearSystem;
  modes(): Promise<Modes>;
  /** The fit of the latest solution that was built from the modes, if that is known without applying the operator. */
  knownFit(unknown: Float64Array): Promise<Fit | undefined>;
}

/** Modes that say by what factor they outnumber the samples. So many neighbours share their noise. */
export type PaddedModes = Modes & { readonly paddingRatio?: number };

/** Whether the SVD of an operator's matrix is affordable. */
export function isFactorable({
  domain,
  range,
  matrix,
}: Pick<Operator, 'domain' | 'range' | 'matrix'>): boolean {
  const [rows, columns] = [lengthOf(range), lengthOf(domain)];
  return !!matrix || rows * columns * Math.min(rows, columns) <= DENSE_WORK;
}

type Weighted = Pick<Observation, 'weights' | 'weighting'>;

/** Whether two observations through one operator have the same matrix, so that what is factored for one serves both. */
export function areWeightedAlike(a: Weighted, b: Weighted): boolean {
  const [own, other] = [a, b].map(({ weighting }) => Object.values(weighting.free?.columns ?? {}));
  return (
    areEqual(a.weights, b.weights) &&
    a.weighting.correlation === b.weighting.correlation &&
    own.length === other.length &&
    own.every((column, index) => areEqual(column, other[index]))
  );
}

const latest = { weighted: new WeakMap<Operator, Weighted>(), projected: new WeakMap<Operator, Weighted>() };

/** What a factorization is kept under. Beside an operator's own stay the latest with weights, and with free columns alone. */
function preparationOf({ operator, weights, weighting }: Observation): object {
  if (!weights && !weighting.free) return operator;
  const [owners, own] = [weights ? latest.weighted : latest.projected, { weights, weighting }];
  const kept = owners.get(operator);
  if (kept && areWeightedAlike(kept, own)) return kept;
  owners.set(operator, own);
  return own;
}

async function computedModes(
  observation: Observation,
  system: LinearSystem,
  multiplicity: number,
  resources: Resources,
): Promise<Modes> {
  const { task, cache, leading, sharers = 0 } = resources;
  const split = splitIsometry(observation.operator, observation.weighting, observation.weights);
  const isAffordable = isFactorable(split?.inner ?? observation.operator);
  const part = await leading?.(system, multiplicity, isAffordable);
  if (part) return part;
  if (!isAffordable) {
    const krylov = startKrylov(system);
    await task.run('projecting on a Krylov subspace', krylov.grow(KRYLOV_STEPS));
    return task.run('counting the modes', krylovModes(system, krylov));
  }
  const owner = preparationOf(observation);
  const held = await cache.remember(owner, 'svd', () => factorSystem(system, split, resources));
  // Writing the singular vectors out costs as much as using them once for each, and makes every later use far quicker.
  const factors =
    2 * sharers < held.values.length
      ? held
      : await cache.remember(owner, 'vectors', () => task.run('factoring the matrix', writtenOut(held)));
  // An iteration on the modes gains in the same way, once it has used them that often.
  let [current, uses] = [factors, 0];
  const mayWrite = factors === held && system.rows * system.columns <= WRITTEN_AT_ONCE;
  const vectors = () => {
    if (mayWrite && ++uses === 2 * held.values.length) current = finish(writtenOut(held));
    return current;
  };
  const { domain } = observation.operator;
  const { data, toUnknown, fromUnknown, unpenalized } = system;
  return {
    ...svdModes(factors, data, toUnknown, { multiplicity, unpenalized }),
    basis: {
      analyze: (unknown) => vectors().projectRight(fromUnknown(unknown)),
      synthesize: (coefficients) => toUnknown(vectors().expandRight(coefficients)),
    },
    roughness: domain.grid.scattered ? undefined : () => roughnessOf(held, domain),
  };
}

/** Poses an observation for the solvers. Whatever does not depend on its data is kept in the cache. */
export function linearProblem(observation: Observation, resources: Resources): LinearProblem {
  const { operator, data, weights, weighting, padding, paddingRatio } = observation;
  const system = { ...linearSystem(operator, data, weighting, resources), padding };
  const multiplicity = operator.domain.complex && operator.range.complex ? 2 : 1;
  let expansion: LatestExpansion | undefined;
  const modes = once(async (): Promise<PaddedModes> => {
    const spectrum =
      weights || weighting.free
        ? undefined
        : await resources.cache.remember(operator, 'spectrum', () => operator.spectrum?.(resources.task));
    if (!spectrum) return computedModes(observation, system, multiplicity, resources);
    expansion = latestExpansion(spectrum);
    const measure = (values: Float64Array) => norm(weighting.weigh(values));
    return {
      ...modesOf({ spectrum, data, unknown: expansion.unknown, measure, multiplicity }),
      basis: spectrum.input,
      paddingRatio,
    };
  });
  return {
    ...observation,
    system,
    modes,
    knownFit: async (unknown) => expansion?.fitOf(unknown, data, await modes()),
  };
}

/** The same problem with its solutions measured from a guess, so that regularization pulls towards that. */
export function aroundGuess(
  observation: Observation,
  guess: Float64Array,
  resources: Resources,
): LinearProblem {
  const departure = linearProblem(
    { ...observation, data: subtract(observation.data, observation.operator.apply(guess)) },
    resources,
  );
  const { system } = departure;
  return {
    ...observation,
    system: {
      ...system,
      toUnknown: (y) => add(system.toUnknown(y), guess),
      fromUnknown: (unknown) => system.fromUnknown(subtract(unknown, guess)),
    },
    modes: once(async () => {
      const modes = await departure.modes();
      return { ...modes, unknown: (coefficients: Float64Array) => add(modes.unknown(coefficients), guess) };
    }),
    knownFit: async () => undefined,
  };
}
