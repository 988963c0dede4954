// p(θ | data) ∝ p(θ)·p(data | θ), for a few constants θ of the operator. The evidence p(data | θ) has the unknown
// integrated out.
import { add, subtract } from '@wellposed/numerics';
import type { Interval } from '../quantities/intervals.js';
import type { Probe } from './density.js';
import { explore, highest, localMaxima, MARGIN, quantilesOf, towardsMass } from './density.js';
import { conditionedOn, moved } from './newton.js';
import { locateMaximum, logistic, logit, profilesOf } from './profile.js';

/** Even over a range, or over its logarithm, and times a normal density if the constant is known roughly. */
export interface ConstantPrior {
  readonly from: number;
  readonly to: number;
  readonly logarithmic?: boolean;
  readonly normal?: { readonly mean: number; readonly sigma: number };
}

/** Why an estimate should not be taken at its word. */
export type Doubt =
  | { readonly kind: 'undetermined' }
  | { readonly kind: 'at-end'; readonly end: 'from' | 'to' }
  | { readonly kind: 'second-optimum'; readonly at: number };

export interface FittedConstant extends Interval {
  readonly value: number;
  readonly doubt?: Doubt;
  /** The logarithm of the evidence at each value tried, from the greatest. */
  readonly curve: { readonly values: number[]; readonly logEvidence: number[] };
}

export interface ConstantsFit {
  readonly constants: readonly FittedConstant[];
  /** For each independent direction in which the constants are uncertain, their values at both ends of its 95 % interval. */
  readonly extremes: readonly (readonly Float64Array[])[];
}

/** Falls in the logarithm of the density from its highest point. */
const FALL = { interval: 1.92, optimum: 0.5, rival: 3, valley: 2 };
/** An interval over this share of the range says too little to be told from the effect of the priors on the unknown. */
const UNDETERMINED = 0.5;

/** The same priors can tilt the evidence by about this much across all that a constant may be. */
const TILT = 8;

/** The value at a share of the range. */
export function valueAt({ from, to, logarithmic }: ConstantPrior, share: number): number {
  return logarithmic ? from * (to / from) ** share : from + share * (to - from);
}

const logPrior = ({ normal }: ConstantPrior, value: number) =>
  normal ? -(((value - normal.mean) / normal.sigma) ** 2) / 2 : 0;

/** Another maximum that is nearly as high, with a valley between. */
function rivalOf(probes: readonly Probe[]): Probe | undefined {
  const [best, ...others] = localMaxima(probes);
  const rival = others.find((other) => {
    const { height } = probes[other];
    const between = probes.slice(Math.min(best, other), Math.max(best, other));
    return (
      height > probes[best].height - FALL.rival &&
      between.some((probe) => probe.height < height - FALL.valley)
    );
  });
  return rival === undefined ? undefined : probes[rival];
}

/** The 95 % interval as shares of the range, which reaches any end that fits well. */
function judge(prior: ConstantPrior, probes: readonly Probe[]): { shares: number[]; doubt?: Doubt } {
  const best = highest(probes);
  const [low, high] = quantilesOf(probes, [0.025, 0.975]);
  const falls = [MARGIN, 1 - MARGIN].map(
    (end) => best.height - (probes.find(({ at }) => at === end)?.height ?? -Infinity),
  );
  const rival = rivalOf(probes);
  const held = [best.at, rival?.at ?? best.at];
  const shares = [
    falls[0] < FALL.interval ? 0 : Math.min(low, ...held),
    falls[1] < FALL.interval ? 1 : Math.max(high, ...held),
  ];
  if (rival) return { shares, doubt: { kind: 'second-optimum', at: valueAt(prior, rival.at) } };
  const isFlat = probes.every(({ height }) => height > best.height - TILT);
  if (!prior.normal && (isFlat || shares[1] - shares[0] > UNDETERMINED))
    return { shares: [0, 1], doubt: { kind: 'undetermined' } };
  if (Math.min(...falls) > FALL.optimum) return { shares };
  return { shares, doubt: { kind: 'at-end', end: falls[0] < falls[1] ? 'from' : 'to' } };
}

function curveOf(prior: ConstantPrior, probes: readonly Probe[]): FittedConstant['curve'] {
  const tried = probes.filter(({ height }) => height > -Infinity);
  const values = tried.map(({ at }) => valueAt(prior, at));
  const logs = tried.map(({ height }, index) => height - logPrior(prior, values[index]));
  return { values, logEvidence: logs.map((log) => log - Math.max(...logs)) };
}

/** The posterior of a constant that is known roughly, or its prior where the evidence is too weak to overrule that. */
async function trusted(prior: ConstantPrior, probes: readonly Probe[]): Promise<readonly Probe[]> {
  if (!prior.normal) return probes;
  const { mean, sigma } = prior.normal;
  const { values, logEvidence } = curveOf(prior, probes);
  const near = logEvidence.filter((_, index) => Math.abs(values[index] - mean) < 2.01 * sigma);
  if (near.length < 2 || Math.min(...near) < -TILT) return probes;
  return explore(async (share) => logPrior(prior, valueAt(prior, share)), scanOf(21), towardsMass, 40);
}

const scanOf = (count: number) => Array.from({ length: count }, (_, cell) => (cell + 0.5) / count);

/** The logarithm of the evidence at some values. It is −∞ where the model has no meaning. */
type LogEvidence = (values: Float64Array) => Promise<number>;

function searchOf(priors: readonly ConstantPrior[], logEvidence: LogEvidence) {
  const valuesAt = (shares: Float64Array) =>
    shares.map((share, index) => valueAt(priors[index], Math.min(1 - MARGIN, Math.max(MARGIN, share))));
  const known = new Map<string, number>();
  const density = async (shares: Float64Array) => {
    const values = valuesAt(shares);
    const key = Array.from(values, (value) => value.toPrecision(13)).join();
    const log = known.get(key) ?? (await logEvidence(values));
    known.set(key, log);
    return Number.isFinite(log)
      ? values.reduce((sum, value, index) => sum + logPrior(priors[index], value), log)
      : -Infinity;
  };
  const scans = priors.map(({ normal }) => scanOf(normal ? 5 : priors.length > 1 ? 7 : 9));
  return { valuesAt, density, scans };
}

/** The most probable values alone, from the first of the values that `fitConstants` tries. */
export async function locateConstants(
  priors: readonly ConstantPrior[],
  logEvidence: LogEvidence,
): Promise<Float64Array> {
  const { valuesAt, density, scans } = searchOf(priors, logEvidence);
  return valuesAt(await locateMaximum(density, scans));
}

/** Fits constants by their evidence. Undefined if there is none anywhere. */
export async function fitConstants(
  priors: readonly ConstantPrior[],
  logEvidence: LogEvidence,
): Promise<ConstantsFit | undefined> {
  const { valuesAt, density, scans } = searchOf(priors, logEvidence);
  const { maximum, profiles } = await profilesOf(density, scans);
  if (maximum.height === -Infinity) return undefined;
  const posteriors = await Promise.all(profiles.map(({ probes }, index) => trusted(priors[index], probes)));
  const judged = posteriors.map((probes, index) => judge(priors[index], probes));
  const width = (index: number) => judged[index].shares[1] - judged[index].shares[0];
  const order = [...priors.keys()].sort((a, b) => width(b) - width(a));

  // On a flat or lopsided density the median says more than the maximum, unless it lies in a valley.
  let centre = maximum.point;
  const top = await density(centre.map(logistic));
  for (const index of order) {
    const [probes, { pointAt }] = [posteriors[index], profiles[index]];
    const isPrior = probes !== profiles[index].probes;
    const [median, share] = [quantilesOf(probes, [0.5])[0], logistic(centre[index])];
    if (
      !isPrior &&
      (Math.abs(median - share) < 0.05 * width(index) || judged[index].doubt?.kind === 'second-optimum')
    )
      continue;
    const point = add(centre, subtract(await pointAt(median), await pointAt(share)));
    if (isPrior || (await density(point.map(logistic))) > top - FALL.interval) centre = point;
  }

  // The least known constant takes the others with it; each later one moves only as far as those before it leave it free.
  const extremes: Float64Array[][] = [];
  let { frame } = maximum;
  for (const index of order) {
    const { slope, deviation, rest } = conditionedOn(frame, index);
    const freedom = deviation / conditionedOn(maximum.frame, index).deviation;
    const inset = 0.025 * width(index);
    const ends: Float64Array[] = [];
    for (const end of judged[index].shares) {
      const share = end === 0 ? inset : end === 1 ? 1 - inset : end;
      const { pointAt } = profiles[index];
      const point =
        index === order[0]
          ? add(centre, subtract(await pointAt(share), await pointAt(logistic(centre[index]))))
          : moved(centre, [slope], [freedom * (logit(share) - centre[index])]);
      ends.push(valuesAt(point.map(logistic)));
    }
    extremes.push(ends);
    frame = rest;
  }

  const constants = Array.from(valuesAt(centre.map(logistic)), (value, index) => {
    const [prior, { shares, doubt }] = [priors[index], judged[index]];
    const [lower, upper] = shares.map((share) => (share === 1 ? prior.to : valueAt(prior, share)));
    const curve = curveOf(prior, profiles[index].probes);
    return { value, lower: Math.min(lower, value), upper: Math.max(upper, value), doubt, curve };
  });
  return { constants, extremes };
}
