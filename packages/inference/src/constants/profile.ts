// The posterior of each constant, as the density along the ridge on which the others fit best. A constant's share u of its
// range is searched as z = ln(u/(1 − u)), with the Jacobian u·(1 − u), so that every optimum lies inside and none is flat.

import type { Probe } from './density.js';
import { explore, highest, quantilesOf, towardsMass, towardsMaximum } from './density.js';
import type { Maximum } from './newton.js';
import { conditionedOn, maximize, moved } from './newton.js';

/** The logarithm of the posterior density, at a share of each range. */
export type Density = (shares: Float64Array) => Promise<number>;

export interface Profile {
  readonly probes: readonly Probe[];
  /** The point of the ridge, in z, at which this constant has a share of its range. */
  pointAt(share: number): Promise<Float64Array>;
}

export const logit = (share: number) => Math.log(share / (1 - share));
export const logistic = (z: number) => 1 / (1 + Math.exp(-z));

/** The ridge counts as bent if leaving the straight line gains this much at an end of the interval. */
const BENT = 0.7;
const MOST = { line: 48, sweep: 20, profile: 26, steps: 25, corrections: 6, restarts: 2 };

const inLogits = (density: Density) => async (point: Float64Array) => {
  const shares = point.map(logistic);
  return shares.reduce((sum, share) => sum + Math.log(share * (1 - share)), await density(shares));
};

/** A start for Newton's method: each constant in turn is moved to the best of its whole range. */
async function sweep(density: Density, scans: readonly (readonly number[])[]): Promise<Maximum> {
  const shares = new Float64Array(scans.length).fill(0.5);
  const frame: Float64Array[] = [];
  for (const [index, scan] of scans.entries()) {
    const probes = await explore((at) => density(shares.with(index, at)), scan, towardsMaximum, MOST.sweep);
    const best = highest(probes);
    if (best.height > -Infinity) shares[index] = Math.min(0.98, Math.max(0.02, best.at));
    const [low, high] = quantilesOf(probes, [0.16, 0.84]).map(logit);
    frame.push(new Float64Array(scans.length).with(index, Math.min(1, (high - low) / 2) || 0.1));
  }
  const point = shares.map(logit);
  return { point, height: await inLogits(density)(point), frame };
}

async function profileOf(density: Density, maximum: Maximum, index: number, scan: readonly number[]) {
  const f = inLogits(density);
  const { slope, deviation, rest } = conditionedOn(maximum.frame, index);
  const centre = maximum.point[index];
  const near = [0, -1.6, 1.6, -3.7, 3.7].map((steps) => logistic(centre + steps * deviation));
  const far = scan.filter((share) => Math.abs(logit(share) - centre) > 5 * deviation);
  const along = async (pointAt: Profile['pointAt'], seeds: readonly number[]): Promise<Profile> => {
    const height = async (share: number) => density((await pointAt(share)).map(logistic));
    return { pointAt, probes: await explore(height, seeds, towardsMass, MOST.profile) };
  };
  const straight = await along(
    async (share) => moved(maximum.point, [slope], [logit(share) - centre]),
    [...near, ...far],
  );
  let isBent = false;
  for (const share of quantilesOf(straight.probes, [0.025, 0.975])) {
    const point = await straight.pointAt(share);
    const height = await f(point);
    isBent ||= (await maximize(f, { point, height, frame: rest }, 1)).height > height + BENT;
  }
  if (!isBent) return straight;

  // Each point starts on the line through the two nearest that are known.
  const ridge: Maximum[] = [{ ...maximum, frame: rest }];
  const followed = async (share: number) => {
    const z = logit(share);
    const distance = ({ point }: Maximum) => Math.abs(point[index] - z);
    const [first, second] = ridge.toSorted((a, b) => distance(a) - distance(b));
    if (distance(first) < 1e-12) return first.point;
    const heading = second
      ? first.point.map((own, at) => (own - second.point[at]) / (first.point[index] - second.point[index]))
      : slope;
    const point = moved(first.point, [heading], [z - first.point[index]]);
    const height = await f(point);
    if (height === -Infinity) return point;
    ridge.push(await maximize(f, { point, height, frame: first.frame }, MOST.corrections));
    return ridge[ridge.length - 1].point;
  };
  return along(followed, near);
}

/** The highest point of a density alone. `profilesOf` asks for the same values first. */
export async function locateMaximum(
  density: Density,
  scans: readonly (readonly number[])[],
): Promise<Float64Array> {
  if (scans.length > 1) {
    const start = await sweep(density, scans);
    const { point } = start.height > -Infinity ? await maximize(inLogits(density), start, MOST.steps) : start;
    return point.map(logistic);
  }
  const probes = await explore((at) => density(Float64Array.of(at)), scans[0], towardsMaximum, MOST.line);
  return Float64Array.of(highest(probes).at);
}

/** The highest point of a density, and the profile of each coordinate. `scans` are the shares that each is first tried at. */
export async function profilesOf(
  density: Density,
  scans: readonly (readonly number[])[],
): Promise<{ maximum: Maximum; profiles: Profile[] }> {
  if (scans.length === 1) {
    const probes = await explore((at) => density(Float64Array.of(at)), scans[0], towardsMass, MOST.line);
    const pointAt = async (share: number) => Float64Array.of(logit(share));
    const { at, height } = highest(probes);
    return {
      maximum: { point: await pointAt(at), height, frame: [Float64Array.of(1)] },
      profiles: [{ probes, pointAt }],
    };
  }
  const f = inLogits(density);
  let start = await sweep(density, scans);
  if (start.height === -Infinity) return { maximum: start, profiles: [] };
  for (let restarts = 0; ; restarts++) {
    const maximum = await maximize(f, start, MOST.steps);
    const profiles: Profile[] = [];
    start = maximum;
    for (const [index, scan] of scans.entries()) {
      profiles.push(await profileOf(density, maximum, index, scan));
      const point = await profiles[index].pointAt(highest(profiles[index].probes).at);
      const height = await f(point);
      if (restarts === MOST.restarts || height < maximum.height + 1) continue;
      start = { ...maximum, point, height };
      break;
    }
    if (start === maximum) return { maximum, profiles };
  }
}
