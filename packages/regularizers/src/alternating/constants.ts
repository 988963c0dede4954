import { type BoundaryMap, inputError } from '@wellposed/kit';
import type { Steps } from '@wellposed/numerics';
import { type Constants, type MixedProblems, mixedProblems } from './mixed-problems.js';
import { type AlternatingOptions, CONSTANTS } from './options.js';
import { type Rates, ratesOf } from './rates.js';

export interface Sweeper {
  readonly constants: Constants;
  readonly problems: MixedProblems;
  readonly rates: Rates;
}

/** The constants that are tried, in units of one over the domain's size. Larger ones converge more slowly. */
const LADDER = [0, ...Array.from({ length: 16 }, (_, rung) => 2 ** (rung - 3))];
/** Up to this s², the oscillating part of the error at least halves with each sweep. */
const GREATEST_RATE = 1.5;

/** Sets up the sweeps. Constants that were left out take the first value on the ladder that converges well. */
export function* sweeperOf(
  map: BoundaryMap,
  measured: number,
  scale: number,
  given: AlternatingOptions,
): Steps<Sweeper> {
  const open = [...CONSTANTS[given.variant]].filter((name) => given[name] === undefined);
  for (const rung of open.length > 0 ? LADDER : [0]) {
    const constants = { hiddenRobin: given.hiddenRobin ?? 0, measuredRobin: given.measuredRobin ?? 0 };
    for (const name of open) constants[name] = rung * scale;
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

export function cureOf({ variant, hiddenRobin, measuredRobin }: AlternatingOptions): string {
  return variant === 'robin-both' && (hiddenRobin ?? measuredRobin) === undefined
    ? 'Use a method that does not alternate, such as "tikhonov".'
    : 'Use "variant: robin-both" and leave its constants out, so that they are chosen to converge.';
}
