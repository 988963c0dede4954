// The leading modes of a dense matrix, by Golub-Kahan bidiagonalization from the data: two products for each.
import { createRandom, multiplyEach, norm, randomVector, type Steps, subtract } from '@wellposed/numerics';
import type { LinearSystem, Modes, Space } from '@wellposed/operators';
import { CLEAR_OF_ROUNDING, svdModes } from '../spectral/modes.js';
import { roughnessOf } from '../spectral/roughness.js';
import { copiesOf } from './copies.js';
import { type Projection, startKrylov } from './krylov.js';
import { continued, countsByEnergy, fallingGains } from './tail.js';

/** A projected mode is one of the operator's own once no more than this of it lies along the newest direction. */
const RESOLVED = 1e-2;
/** With this many random vectors, the estimate of what is missed is under half the truth about once in 50 times at worst. */
const PROBES = 8;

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
