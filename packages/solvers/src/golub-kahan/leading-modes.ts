// The leading singular triplets of a dense matrix, by Golub–Kahan bidiagonalization from the data: two products for each.
// The first Ritz triplets are the operator's own. Each later one stands for all those of about its singular value and holds
// all their noise, so its energy tells how many they are. In the tail, what is left of the data is spread evenly over the
// remaining modes, whose singular values go on falling by a power of the rank.
import { createRandom, multiplyEach, norm, randomVector, type Steps, subtract } from '@wellposed/numerics';
import type { LinearSystem, Modes, Space } from '@wellposed/operators';
import { CLEAR_OF_ROUNDING, svdModes } from '../spectral/modes.js';
import { roughnessOf } from '../spectral/roughness.js';
import { copiesOf, wholeCounts } from './copies.js';
import { type Projection, startKrylov } from './krylov.js';

/** A projected mode is one of the operator's own once no more than this of it lies along the newest direction. */
const RESOLVED = 1e-2;
/** With this many random vectors, the estimate of what is missed is under half the truth about once in 50 times at worst. */
const PROBES = 8;
/** The modes counted for one gain may add up to this many times the estimate of all that the projection misses. */
const SLACK = 2;
/** Gains fall at least by this power of the rank, so that their squares would have a finite sum. */
const SLOWEST_FALL = 0.6;

/** The modes of a system as far as a projection of some size shows them. */
export interface LeadingModes {
  readonly modes: Modes;
  /** All that the data hold above rounding error has been found. */
  readonly exhausted: boolean;
  /** The share of a solution that lies in the newest directions. */
  edgeShare(coefficients: Float64Array): number;
  /** About the most degrees of freedom that a filter could have in modes that were missed. It needs the tail. */
  uncounted(factors: Float64Array): number;
}

/**
 * Gives the leading modes of a system at growing sizes, or nothing if the data reach no mode at all. Without the tail
 * they are those of the projection, whose residuals and solutions converge fastest. With it they are filled up to the
 * whole number, for whatever counts degrees of freedom or weighs the noise.
 */
export type LeadingSource = (size: number, withTail: boolean) => Steps<LeadingModes | undefined>;

/** A mode that stands still below most of those that do not is a tight cluster at the foot of the spectrum. */
function resolvedModes({ newest }: Projection): boolean[] {
  const moving = [...newest.keys()].filter((mode) => Math.abs(newest[mode]) > RESOLVED);
  const foot = moving[moving.length >> 1] ?? newest.length;
  return Array.from(newest, (share, mode) => mode < foot && Math.abs(share) <= RESOLVED);
}

/** Estimates ‖A − USVᵀ‖_F from random vectors. Subtracting from ‖A‖_F² instead would lose half the digits. */
function missedPart(system: LinearSystem): (projection: Projection) => Steps<number> {
  const random = createRandom(0);
  const probes = Array.from({ length: PROBES }, () => randomVector(system.columns, random));
  const images: Float64Array[] = [];
  return function* (projection) {
    const sizes: number[] = [];
    for (const [index, probe] of probes.entries()) {
      images[index] ??= system.apply(probe);
      const caught = projection.expandLeft(multiplyEach(projection.values, projection.projectRight(probe)));
      sizes.push(norm(subtract(images[index], caught)));
      yield index / PROBES;
    }
    return Math.hypot(...sizes) / Math.sqrt(PROBES);
  };
}

/**
 * How many of the `rank` modes of the operator each projected mode stands for. `missed` is the Frobenius norm of what
 * the projection leaves out. It caps each count, so that a strong signal in one mode does not pass for noise in many.
 */
function countsByEnergy(modes: Modes, resolved: readonly boolean[], rank: number, missed: number): number[] {
  const { gains, coefficients } = modes;
  const rest = Math.hypot(modes.outside, ...coefficients.filter((_, mode) => !resolved[mode]));
  const sigma = rest / Math.sqrt(modes.samples - modes.unpenalized - resolved.filter(Boolean).length);
  const shares = gains.map((gain, mode) =>
    resolved[mode] || gain === 0 || sigma === 0
      ? 0
      : Math.min((coefficients[mode] / sigma) ** 2 - 1, SLACK * (missed / gain) ** 2),
  );
  // One mode is left over for the data outside the projection.
  return wholeCounts(shares, rank - gains.length - 1);
}

/** A list lengthened by a formula of the rank, which counts from 1. */
function continued(values: Float64Array, length: number, next: (rank: number) => number): Float64Array {
  return new Float64Array(length).map((_, mode) => (mode < values.length ? values[mode] : next(mode + 1)));
}

/** The gain at a rank beyond the list, by the power law through the later half of the first `known`. */
function fallingGains(gains: Float64Array, known: number): (rank: number) => number {
  const [last, least] = [Math.max(1, known), gains[gains.length - 1]];
  const middle = Math.ceil(last / 2);
  const fall = Math.log(gains[middle - 1] / gains[last - 1]) / Math.log(last / middle);
  const power = Math.max(SLOWEST_FALL, last > middle ? fall : 0);
  return (rank) => Math.min(least, gains[last - 1] * (last / rank) ** power);
}

export function leadingModes(system: LinearSystem, domain: Space, multiplicity: number): LeadingSource {
  const { rows, columns, data, toUnknown, unpenalized = 0 } = system;
  const krylov = startKrylov(system);
  const missedBy = missedPart(system);

  return function* (size, withTail) {
    yield* krylov.grow(size);
    if (krylov.size === 0) return undefined;
    const projection = yield* krylov.factor();
    const own = svdModes(projection, data, toUnknown, { multiplicity, unpenalized });
    const exhausted = krylov.complete || own.gains.includes(0);
    const resolved = exhausted ? Array.from(own.gains, () => true) : resolvedModes(projection);
    const known = resolved.filter(Boolean).length;

    const missed = withTail ? yield* missedBy(projection) : Number.NaN;
    const rank = withTail ? Math.min(rows - unpenalized, columns) : own.gains.length;
    const copies = copiesOf(withTail ? countsByEnergy(own, resolved, rank, missed) : resolved.map(() => 1));
    const near = copies.each(own.gains);
    const beyond = exhausted ? () => 0 : fallingGains(near, known);
    const gains = continued(near, rank, beyond);
    const noise = own.outside / Math.sqrt(rows - unpenalized - near.length);
    const unknown = (coefficients: Float64Array) => own.unknown(copies.merge(coefficients));
    const roughness = () => {
      const found = copies.each(roughnessOf(projection, domain)).subarray(0, Math.max(1, known));
      const axes = domain.grid.shape.length;
      return continued(found, rank, (later) =>
        Math.min(2 * Math.sqrt(axes), found[found.length - 1] * (later / found.length) ** (1 / axes)),
      );
    };
    const modes: Modes = {
      ...own,
      gains,
      smallestGain: Math.min(
        own.smallestGain,
        Math.max(gains[rank - 1] || Infinity, CLEAR_OF_ROUNDING * own.largestGain),
      ),
      coefficients: continued(copies.split(own.coefficients), rank, () => noise),
      outside: noise * Math.sqrt(rows - unpenalized - rank),
      unknown,
      basis: {
        analyze: (values) =>
          continued(copies.split(projection.projectRight(system.fromUnknown(values))), rank, () => 0),
        synthesize: unknown,
      },
      roughness: domain.grid.scattered ? undefined : roughness,
      tail: {
        from: known,
        spread: (variance) => toUnknown(new Float64Array(columns).fill(Math.sqrt(variance / columns))),
      },
    };
    return {
      modes,
      exhausted,
      edgeShare: (coefficients) => (exhausted ? 0 : projection.edgeShare(copies.merge(coefficients))),
      uncounted: (factors) =>
        near.reduce(
          (most, gain, mode) => Math.max(most, factors[mode] && factors[mode] * (missed / gain) ** 2),
          0,
        ),
    };
  };
}
