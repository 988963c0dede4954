// Samples far from the fit to the others, in units of the noise near them. The worst are left out first, and the fit is made
// again, so that a gross one neither hides the rest nor drags its neighbours with it.
import { addScaled, maxAbs, multiplyEach, norm, subtract } from '@wellposed/numerics';
import type { Space } from '@wellposed/operators';
import { notSignal } from './not-signal.js';
import { gapsIn, imputed, joinSmoothers, type Pilot, type Smoother, startOf } from './pilot.js';
import { EXACT, medianScale, rareDeviation, spreadOver, studentWeight } from './scale.js';
import { FEWEST, spikesIn } from './screen.js';
import { whittaker } from './whittaker.js';

const MOST_ROUNDS = 16;
/** A fit must leave this share of the noise in its residual. */
const LEAST_KEPT = 0.4;
/** Where more than this share of the samples seem bad, it is the fit that is wrong. */
const MOST_SHARE = 0.35;
/** A round takes no sample that is off by less than this share of the worst. */
const OF_WORST = 0.4;
/** The noise near a sample is judged from this many on each side, in place and in the size of the signal, and its fit from fewer. */
const NEAR = { place: 15, level: 8, score: 4 };

/** Samples to be searched. */
export interface Searched {
  readonly space: Space;
  readonly values: Float64Array;
  /** The typical noise over each entry's own, and 0 where it is missing. */
  readonly weights: Float64Array;
  /** The noise in an entry of weight 1, if known. */
  readonly sigma?: number;
  /** Counts, whose upper tail is longer than a Gaussian's. */
  readonly counts?: boolean;
}

/** An entry that is far from the fit, and what the fit has there. */
export interface Stray {
  readonly entry: number;
  readonly fit: number;
}

/** The noise in the weighted residual of each plane. */
function scalesOf(
  { space, weights, sigma = 0 }: Searched,
  filled: Float64Array,
  weighted: Float64Array,
  kept: number,
) {
  const { size } = space.grid;
  return Array.from({ length: filled.length / size }, (_, plane) => {
    const entries = Array.from(spreadOver(plane * size, (plane + 1) * size, 4096)).filter(
      (entry) => weights[entry],
    );
    const signal = entries.reduce(
      (most, entry) => Math.max(most, Math.abs(filled[entry] * weights[entry])),
      0,
    );
    if (entries.length < FEWEST) return Infinity;
    return (
      Math.max(
        medianScale(entries.map((entry) => weighted[entry])) / Math.sqrt(kept),
        sigma,
        EXACT * signal,
      ) || Infinity
    );
  });
}

/** The fit without all samples that may be outliers. `filled` has it in their place. */
async function trimmedFit(pilot: Pilot, searched: Searched, limit: number) {
  const { space, values, weights } = searched;
  const [data, gaps] = [startOf(pilot, values, weights), gapsIn(weights)];
  // Under a mild operator the fit would follow a spike, so the first one is made without them.
  const missing = gaps.length > 0 ? Uint8Array.from(weights, (weight) => Number(!weight)) : undefined;
  const spikes = spikesIn(space.grid, data, missing);
  let suspects = [...spikes.keys()];
  let filled: Float64Array = data.slice();
  for (const [entry, guess] of spikes) filled[entry] = guess;
  for (let round = 1; ; round++) {
    const smoother = await pilot.smoother(filled, weights);
    const before = filled;
    filled = await imputed(smoother, filled, [...gaps, ...suspects], pilot.task);
    const residual = smoother.rest(filled);
    for (const entry of suspects) residual[entry] = data[entry] - filled[entry];
    const weighted = multiplyEach(weights, residual);
    const scales = scalesOf(searched, filled, weighted, Math.max(smoother.kept, 0.01));
    const inScales = (sizes: Float64Array) =>
      sizes.map((size, entry) => Math.abs(size) / scales[Math.floor(entry / space.grid.size)]);
    const sizes = inScales(weighted);
    const cleared = suspects.filter((entry) => sizes[entry] < limit);
    const still = suspects.filter((entry) => sizes[entry] >= limit);
    for (const entry of suspects) sizes[entry] = 0;
    const least = Math.max(limit, OF_WORST * maxAbs(sizes));
    const fresh: number[] = [];
    for (let entry = 0; entry < sizes.length; entry++) if (sizes[entry] >= least) fresh.push(entry);
    const isSettled =
      fresh.length + cleared.length === 0 &&
      maxAbs(inScales(multiplyEach(weights, subtract(filled, before)))) < 1;
    if (isSettled || round === MOST_ROUNDS)
      return { data, filled, suspects: still, weighted, scales, smoother };
    suspects = [...still, ...fresh];
    if (suspects.length > MOST_SHARE * (values.length - gaps.length)) return undefined;
    filled = filled.slice();
    for (const entry of cleared) filled[entry] = data[entry];
    filled = await imputed(smoother, filled, [...gaps, ...suspects], pilot.task);
  }
}

/** The noise at an entry: that of its plane, or of the samples near it or of like size if they are clearly noisier. */
function localScales(
  { space, weights }: Searched,
  levels: Float64Array,
  weighted: Float64Array,
  scales: readonly number[],
) {
  const { size } = space.grid;
  const sorted = scales.map((_, plane) =>
    Array.from(spreadOver(plane * size, (plane + 1) * size, 4096))
      .filter((entry) => weights[entry])
      .sort((a, b) => Math.abs(levels[a]) - Math.abs(levels[b])),
  );
  return (entry: number) => {
    const plane = Math.floor(entry / size);
    const [ranked, level] = [sorted[plane], Math.abs(levels[entry])];
    const rank = ranked.findLastIndex((other) => Math.abs(levels[other]) <= level);
    const near = spreadOver(
      Math.max(plane * size, entry - NEAR.place),
      Math.min((plane + 1) * size, entry + NEAR.place + 1),
      Infinity,
    );
    const alike = ranked.slice(Math.max(0, rank - NEAR.level), rank + NEAR.level + 1);
    const [byPlace, byLevel, beside] = [
      Array.from(near),
      alike,
      [entry - 2, entry - 1, entry + 1, entry + 2],
    ].map((some) =>
      medianScale(some.filter((other) => other !== entry && weights[other]).map((other) => weighted[other])),
    );
    // Noise that goes with the level would show in the next samples too.
    const local = Math.max(byPlace, Math.min(byLevel, 4 * beside));
    // Few samples give a rough scale, so where it matters it is taken with a margin.
    return local > 1.7 * scales[plane] ? 1.5 * local : Math.max(scales[plane], 0.8 * local);
  };
}

/**
 * The entries that are still far from a fit that sees all other samples, sharp signals included. Each is measured against
 * its neighbours by its score (P·b)ᵢ, which is what would have to be small.
 */
async function confirmed(
  pilot: Pilot,
  { weights }: Searched,
  start: Float64Array,
  entries: number[],
  data: Float64Array,
  limit: number,
) {
  if (entries.length === 0) return entries;
  const smoother = await pilot.smoother(start, weights);
  const filled = await imputed(smoother, start, [...gapsIn(weights), ...entries], pilot.task);
  const others = multiplyEach(weights, smoother.rest(filled));
  // Alternating signs keep the entries of a run from cancelling.
  const offsets = new Float64Array(data.length);
  for (const entry of entries) offsets[entry] = (entry % 2 ? -1 : 1) * Math.abs(data[entry] - filled[entry]);
  const own = multiplyEach(weights, smoother.rest(offsets));
  return entries.filter((entry) => {
    const near = others.subarray(Math.max(0, entry - NEAR.score), entry + NEAR.score + 1);
    return Math.abs(own[entry]) > ((limit - 1) * norm(near)) / Math.sqrt(near.length - 1);
  });
}

/** On an evenly noisy line, a fit that follows nearly every sample shows no noise to judge by. The neighbours then take its place for good. */
function seeingNoise(pilot: Pilot, { space: { grid }, weights }: Searched): Pilot {
  if (grid.axes.length > 1 || grid.scattered || new Set(weights.filter(Boolean)).size > 1) return pilot;
  let local: Smoother | undefined;
  return {
    ...pilot,
    async smoother(data, weights) {
      const own = local ?? (await pilot.smoother(data, weights));
      if (own.kept < LEAST_KEPT)
        local = joinSmoothers(new Array(data.length / grid.size).fill(whittaker(grid.size)));
      return local ?? own;
    },
  };
}

/** The samples that neither the noise nor any sharp feature of the unknown explains. */
export async function findOutliers(given: Pilot, searched: Searched): Promise<Stray[]> {
  const { values, weights, counts } = searched;
  const pilot = seeingNoise(given, searched);
  const limit = rareDeviation(values.length);
  const trimmed = await trimmedFit(pilot, searched, limit - 1);
  if (!trimmed?.suspects.length) return [];
  const { data, filled, weighted, scales, smoother } = trimmed;
  const fit = subtract(filled, smoother.rest(filled));
  if (pilot.offset) addScaled(fit, 1, pilot.offset);
  const scaleAt = localScales(searched, fit, weighted, scales);
  const suspects = trimmed.suspects.map((entry) => {
    const [deviation, sigma] = [data[entry] - filled[entry], scaleAt(entry) / weights[entry]];
    // Bernstein's bound on the upper tail of a count.
    return { entry, deviation, sigma: counts ? Math.sqrt(sigma ** 2 + Math.max(0, deviation) / 3) : sigma };
  });
  if (!suspects.some(({ deviation, sigma }) => Math.abs(deviation) > limit * sigma)) return [];
  const bad = new Set(await notSignal(pilot, smoother, searched.space.grid, filled, suspects, limit));
  const signal = suspects.filter(
    ({ entry, deviation, sigma }) => Math.abs(deviation) > limit * sigma && !bad.has(entry),
  );
  // What adjoins a sharp signal is a part of it.
  for (const queue = signal.map(({ entry }) => entry); queue.length > 0; ) {
    const entry = queue.pop() as number;
    for (const step of [-2, -1, 1, 2]) if (bad.delete(entry + step)) queue.push(entry + step);
  }
  const entries = await confirmed(
    pilot,
    searched,
    data.map((value, entry) => (bad.has(entry) || !weights[entry] ? filled[entry] : value)),
    [...bad].sort((a, b) => a - b),
    data,
    limit,
  );
  return entries.map((entry) => ({ entry, fit: fit[entry] }));
}

/** Reweighted least squares with one fit throughout: each sample is drawn towards it by its weight. */
function studentResidual(
  smoother: Smoother,
  data: Float64Array,
  sizes: (residual: Float64Array) => Float64Array,
) {
  let residual = smoother.rest(data);
  for (let step = 0; step < 12; step++) {
    const z = sizes(residual);
    const drawn = residual.map((rest, entry) => rest * (1 - studentWeight(z[entry]) / studentWeight(0)));
    residual = smoother.rest(subtract(data, drawn));
    addScaled(residual, 1, drawn);
  }
  return residual;
}

/** The fit under Student's t: the outliers, and for every other entry the factor by which its noise is taken larger. */
export async function studentFit(
  pilot: Pilot,
  searched: Searched,
): Promise<{ strays: Stray[]; factors: Float64Array }> {
  const { space, values, weights } = searched;
  const trimmed = await trimmedFit(pilot, searched, rareDeviation(values.length) - 0.5);
  if (!trimmed) return { strays: [], factors: values.map(() => 1) };
  const { filled, suspects, scales, smoother } = trimmed;
  const sizes = (residual: Float64Array) =>
    residual.map((rest, entry) => (rest * weights[entry]) / scales[Math.floor(entry / space.grid.size)]);
  return {
    strays: suspects
      .sort((a, b) => a - b)
      .map((entry) => ({ entry, fit: filled[entry] + (pilot.offset?.[entry] ?? 0) })),
    factors: sizes(studentResidual(smoother, filled, sizes)).map((z) => studentWeight(z) ** -0.5),
  };
}
