// Whether a choice made on the leading modes of a matrix can be trusted.

import type { ModalSolution, Path } from '@wellposed/core';
import { norm, subtract } from '@wellposed/numerics';
import { computationError } from '@wellposed/operators';
import type { LeadingModes } from '@wellposed/solvers';
import { filteredCoefficients } from '@wellposed/solvers';

/** How much the answer and the parameter may have moved in the last round. */
const SETTLED = { answer: 1e-3, parameter: 1e-2 };
/** The share of a filtered solution that may lie in the newest directions, with the tail estimated and without. */
const EDGE = { withTail: 1e-4, without: 1e-8 };
/** The degrees of freedom that may lie in modes that were missed. */
const UNCOUNTED = 0.05;
/** While the parameter moves by more than this share, one round says little about the next. */
const STEADY = 0.2;

/** What one number of modes gave. */
export interface Round {
  /** Left out where a whole range of values gives the same answer. */
  readonly parameter?: number;
  readonly unknown: Float64Array;
  /** How much the answer leans on what was not computed, as a multiple of what is allowed. */
  readonly shortfall: number;
  readonly modesNeeded: number;
}

export function roundOf(path: Path, parameter: number, leading: LeadingModes, withTail: boolean): Round {
  const { spectral } = path;
  const modal: ModalSolution | undefined = spectral
    ? { modes: spectral.modes, factors: spectral.factors(parameter) }
    : path.modal?.(parameter);
  if (!modal) {
    throw computationError('a method that declares "filters" must give a path with "spectral" or "modal".', {
      place: 'regularizer',
    });
  }
  const { modes, factors, modesNeeded = 0 } = modal;
  const solved = filteredCoefficients(modes, factors);
  return {
    modesNeeded,
    parameter: path.parameter.stepwise ? undefined : parameter,
    // The basis leaves out any prior guess, beside which a change would look small.
    unknown: (modes.basis?.synthesize ?? modes.unknown)(solved),
    shortfall: Math.max(
      withTail ? leading.uncounted(factors) / UNCOUNTED : 0,
      // Only a filter that is a function of the gain converges with the subspace.
      spectral ? leading.edgeShare(solved) / (withTail ? EDGE.withTail : EDGE.without) : 0,
    ),
  };
}

function isParameterWithin(
  share: number,
  { parameter = 0 }: Round,
  { parameter: before = 0 }: Round,
): boolean {
  return Math.abs(parameter - before) <= share * Math.abs(parameter);
}

export function isSettled(latest: Round, before: Round): boolean {
  return (
    isParameterWithin(SETTLED.parameter, latest, before) &&
    norm(subtract(latest.unknown, before.unknown)) <= SETTLED.answer * norm(latest.unknown)
  );
}

/** Whether the rounds left would not do, even if each gained twice as many digits as the last. */
export function isHopeless(latest: Round, before: Round, roundsLeft: number): boolean {
  const rate = Math.min(1, latest.shortfall / before.shortfall);
  return isParameterWithin(STEADY, latest, before) && latest.shortfall * rate ** (2 * roundsLeft) > 1;
}
