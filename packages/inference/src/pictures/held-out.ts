// A tenth of the samples is held out, and a fit to the others is judged by how well it predicts them.
import { createRandom, norm, subtract, sumOf, unitVector } from '@wellposed/numerics';
import type { Layout, Misfit } from '@wellposed/solvers';

const SHARE = 0.1;
const SEED = 0x4e1d;
/** The longest run of neighbouring samples that is held out together, where more than so many see a point. */
const [LONGEST_RUN, MANY_SEEING] = [12, 16];
/** No count is expected to be rarer than this, so that one stray photon does not decide. */
const LEAST_COUNT = 0.05;
const MOST_MOVES = 10;

export interface Fold {
  /** The misfit of the samples that are not held out. */
  readonly training: Misfit;
  /** At each entry held out, the squared weighted error of a fit, or for counts its deviance. */
  losses(fit: Float64Array): Float64Array;
}

/** Which samples may be held out, and how many neighbours go together. */
export interface Holding {
  eligible(entry: number): boolean;
  readonly run: number;
}

/** The response to a point in the middle of the grid. */
export function pointResponse({ domain: { grid }, apply }: Layout): Float64Array {
  return apply(
    unitVector(
      grid.size,
      grid.shape.reduce((node, length) => node * length + (length >> 1), 0),
    ),
  );
}

/** Where many samples see each point and no convolution ties them, they go in runs: neighbouring rays share their model's error. */
export function runFor(layout: Layout): number {
  if (layout.modes?.fourier) return 1;
  const response = pointResponse(layout);
  const seeing = (response.reduce((sum, value) => sum + Math.abs(value), 0) / norm(response)) ** 2;
  return seeing > MANY_SEEING ? Math.min(LONGEST_RUN, Math.ceil(Math.sqrt(response.length) / 3)) : 1;
}

export function foldOf({ misfit }: Layout, { eligible, run }: Holding): Fold {
  const { data, weights = data.map(() => 1), counts } = misfit;
  const random = createRandom(SEED);
  const entries: number[] = [];
  // One run of every ten, so that the share is right for few samples too.
  for (let block = 0; block < data.length; block += run / SHARE) {
    const first = block + run * Math.floor(random.uniform() / SHARE);
    for (let entry = first; entry < first + run; entry++)
      if (weights[entry] > 0 && eligible(entry)) entries.push(entry);
  }
  const without = (values: Float64Array) => {
    const rest = values.slice();
    for (const entry of entries) rest[entry] = 0;
    return rest;
  };
  const loss = (entry: number, fit: number) => {
    if (!counts) return weights[entry] * (data[entry] - fit) ** 2;
    const count = Math.max(0, data[entry] + counts.base[entry]);
    const mean = Math.max(fit + counts.base[entry], LEAST_COUNT * counts.unit[entry]);
    return 2 * counts.scale[entry] * (mean - count + (count && count * Math.log(count / mean)));
  };
  return {
    training: {
      data,
      weights: without(weights),
      counts: counts && { ...counts, scale: without(counts.scale) },
    },
    losses: (fit) => Float64Array.from(entries, (entry) => loss(entry, fit[entry])),
  };
}

export const meanOf = (values: Float64Array) => sumOf(values) / values.length;

/** Whether one fit predicts better than another by some standard errors. */
export function isLess(losses: Float64Array, than: Float64Array, by: number): boolean {
  const gains = subtract(than, losses);
  const mean = meanOf(gains);
  return mean > (by * norm(gains.map((gain) => gain - mean))) / gains.length;
}

/**
 * Walks from 0 along the integers, downwards first, until the loss rises, and gives the least of a parabola through the
 * last three. It gives up once the loss falls too slowly to come below `rival`.
 */
export async function leastLoss(lossesAt: (move: number) => Promise<Float64Array>, rival: number) {
  const tried = new Map<number, Float64Array>();
  const lossAt = async (move: number) => {
    const losses = tried.get(move) ?? (await lossesAt(move));
    tried.set(move, losses);
    return meanOf(losses);
  };
  const direction = (await lossAt(0)) > (await lossAt(-1)) ? -1 : 1;
  let best = Math.min(0, direction);
  while (Math.abs(best) < MOST_MOVES) {
    const [before, own] = [await lossAt(best - direction), await lossAt(best)];
    if (own - 2 * (before - own) > rival || !((await lossAt(best + direction)) < own)) break;
    best += direction;
  }
  const [below, losses, above] = [best - 1, best, best + 1].map(
    (move) => tried.get(move) ?? Float64Array.of(Number.NaN),
  );
  const [low, loss, high] = [below, losses, above].map(meanOf);
  const vertex = (low - high) / (2 * (low - 2 * loss + high));
  return { move: best + (Math.abs(vertex) <= 0.5 ? vertex : 0), loss, losses };
}
