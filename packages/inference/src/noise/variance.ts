// Noise whose size differs between samples, found by turns: a fit gives the sizes, and those weigh the next fit. Sizes come
// from the fitted mean and never from a sample itself, which would favour the low ones and lose a part of the total.
import { createRandom, dot, maxAbs, multiplyEach, norm } from '@wellposed/numerics';
import { planesOf, type Space, splitAmong } from '@wellposed/operators';
import { fitOf, type Pilot } from './pilot.js';
import { EXACT, spreadOver, studentCost } from './scale.js';

/** No count is taken to have a mean below this, or below this share of itself, which only a poor fit would give it. */
const LEAST_MEAN = { count: 0.25, share: 0.2 };
const ROUNDS = 3;
/** Where sigmas differ by less than this factor, the unweighted fit gives the mean best. */
const MILD = 10;
const MOST_SAMPLES = 2048;
const PROBES = 12;
/** The floors that are tried, each √10 times below the last. */
const FLOORS = 18;
/**
 * Growth needs these odds, in a residual that keeps this share of the noise. If weighting makes the residual rise by more
 * than this factor, it was a peak of the signal that passed for noise.
 */
const CONVINCING = { logOdds: 12, kept: 0.35, rise: 1.4 };

/** Samples, with a weight of 1 for each that is present and 0 for the rest. */
export interface Present {
  readonly space: Space;
  readonly values: Float64Array;
  readonly present: Float64Array;
}

function weightsFor(present: Float64Array, sigmas: Float64Array): Float64Array {
  const typical = norm(sigmas) / Math.sqrt(sigmas.length);
  return present.map((weight, entry) => (weight * typical) / sigmas[entry]);
}

/** The root of the fitted mean of each count. Values that are not whole are multiples of an unknown unit. */
export async function countSigmas(
  pilot: Pilot,
  { values, present }: Present,
  whole: boolean,
): Promise<Float64Array> {
  let [weights, unit, sigmas] = [present, 1, present];
  for (let round = 0; round < (pilot.weighs ? ROUNDS : 1); round++) {
    const { mean, residual } = await fitOf(pilot, values, weights);
    if (!whole)
      unit =
        Math.max(
          dot(present, multiplyEach(residual, residual)) / dot(present, values),
          EXACT * maxAbs(values),
        ) || 1;
    const least = LEAST_MEAN.count * unit;
    sigmas = mean.map((level, entry) => Math.sqrt(Math.max(level, least, LEAST_MEAN.share * values[entry])));
    weights = weightsFor(present, sigmas);
    if (maxAbs(weights) * maxAbs(sigmas) < MILD * (norm(sigmas) / Math.sqrt(sigmas.length))) break;
  }
  return sigmas;
}

/** The size of each entry's sample: of a complex one, the modulus. */
function levelsOf(space: Space, mean: Float64Array): Float64Array {
  if (!space.complex) return mean.map(Math.abs);
  const [planes, { size }] = [planesOf(space, mean), space.grid];
  return mean.map((value, entry) => Math.hypot(value, planes[Math.floor(entry / size) ^ 1][entry % size]));
}

/** Noise that grows with the signal μ as (μ² + floor²)^(power/2). */
export interface Growth {
  readonly power: number;
  /** Only their ratios count. */
  readonly sigmas: Float64Array;
  /** The data leave no doubt of it. */
  readonly isConvincing: boolean;
}

/** The growth under which a residual is likeliest, and its odds against even noise. */
function likeliestGrowth(
  levels: Float64Array,
  residual: Float64Array,
  channels: readonly (readonly number[])[],
  powers: readonly number[],
) {
  const [top, entries] = [maxAbs(levels), channels.flat()];
  const misfit = (some: readonly number[], sigma: (entry: number) => number) =>
    studentCost(
      some.map((entry) => residual[entry] / top),
      (at) => sigma(some[at]),
    );
  const [{ power, sigma, cost }] = powers
    .flatMap((power) =>
      Array.from({ length: FLOORS }, (_, step) => {
        const sigma = (entry: number) => Math.hypot(levels[entry] / top, 10 ** (-(step + 1) / 2)) ** power;
        return { power, sigma, cost: misfit(entries, sigma) };
      }),
    )
    .sort((a, b) => a.cost - b.cost);
  if (!Number.isFinite(cost) || entries.length === 0) return undefined;
  // Channels may differ in their noise for any reason, so growth must show within them.
  const gain = (parts: readonly (readonly number[])[]) =>
    parts.reduce((sum, some) => sum + (misfit(some, () => 1) - misfit(some, sigma) || 0), 0);
  // Noise that only sets in above some level, as in data that were clipped, does not grow among the strong samples.
  const strong = channels.map((some) =>
    some.toSorted((a, b) => levels[a] - levels[b]).slice(some.length >> 1),
  );
  const isLikely = gain(channels) > CONVINCING.logOdds && gain(strong) > -2;
  return { power, sigmas: levels.map((_, entry) => sigma(entry)), isLikely };
}

/** The likeliest growth with one of some powers. Weights confirm themselves, so the unweighted fit must show it. */
export async function growthOfNoise(
  pilot: Pilot,
  { space, values, present }: Present,
  powers: readonly number[],
  isGuess = false,
): Promise<Growth> {
  // An exact zero was set, and not measured.
  const entries = Array.from(spreadOver(0, values.length, MOST_SAMPLES)).filter(
    (entry) => present[entry] && values[entry],
  );
  const channels = space.channels.map((_, channel, { length }) =>
    entries.filter((entry) => Math.floor((entry * length) / values.length) === channel),
  );
  let growth: Growth = { power: powers[0], sigmas: present.map(() => 1), isConvincing: false };
  let mostLeft = 0;
  for (let round = 0; round < (pilot.weighs ? 2 * ROUNDS : 1); round++) {
    const { mean, residual, smoother } = await fitOf(pilot, values, weightsFor(present, growth.sigmas));
    const best = likeliestGrowth(levelsOf(space, mean), residual, channels, powers);
    if (!best) break;
    const [before, left] = [growth.sigmas, norm(multiplyEach(present, residual))];
    if (round === 0 && best.isLikely && smoother.kept > CONVINCING.kept) mostLeft = CONVINCING.rise * left;
    growth = { power: best.power, sigmas: best.sigmas, isConvincing: left < mostLeft };
    if (isGuess && !growth.isConvincing) break;
    if (best.sigmas.every((sigma, entry) => Math.abs(Math.log(sigma / before[entry])) < 0.4)) break;
  }
  return growth;
}

/** The noise of a real entry in each set, from σ² = ‖r‖²/tr(I − S) over its own entries. Random signs give the trace. */
export async function setSigmas(
  pilot: Pilot,
  { values, present }: Present,
  sets: readonly Space[],
): Promise<number[]> {
  const own = (entries: Float64Array) => splitAmong(sets, entries);
  const floors = own(values).map((part) => 1e-8 * (maxAbs(part) || maxAbs(values) || 1));
  // Sets in different units start on an equal footing.
  let sigmas = floors;
  const each = new Float64Array(values.length);
  for (let round = 0; round < (pilot.weighs ? 3 * ROUNDS : 1); round++) {
    for (const [set, part] of own(each).entries()) part.fill(sigmas[set]);
    const { residual, smoother } = await fitOf(pilot, values, weightsFor(present, each));
    const random = createRandom(0);
    const traces = sets.map(() => 0);
    for (let probe = 0; probe < PROBES; probe++) {
      const signs = present.map((weight) => (random.uniform() < 0.5 ? -weight : weight));
      const rest = smoother.rest(multiplyEach(signs, each));
      for (const [set, part] of own(multiplyEach(signs, rest)).entries())
        traces[set] += part.reduce((a, b) => a + b, 0) / sigmas[set] / PROBES;
      await pilot.task.checkpoint();
    }
    const before = sigmas;
    sigmas = own(multiplyEach(present, residual)).map((part, set) =>
      part.some(Boolean)
        ? Math.max(floors[set], norm(part) / Math.sqrt(Math.max(1, traces[set])))
        : before[set],
    );
    const changes = sigmas.map((sigma, set) => sigma / before[set]);
    if (Math.max(...changes) < 1.05 * Math.min(...changes)) break;
  }
  return sigmas;
}
