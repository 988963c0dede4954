// A filter without the whole SVD. The rule chooses on the modes so far, and the path's `closer` adds more if it must.
//
// A large dense matrix gives its leading singular triplets, in rounds, until the choice stops changing. If that would take
// too many, it is factored whole. Nothing is cached, so an answer depends on its own run alone.
//
// An operator that cannot be factored at all is projected on a Golub–Kahan subspace, which doubles while the answer leans
// on its newest directions. `krylovPath` grows such a subspace too, but to the tolerance of a method that asks for one.

import type { HeldTask, Method, ModalSolution, Model, Path, Problem, Rule } from '@wellposed/core';
import { norm, subtract } from '@wellposed/numerics';
import { computationError, lengthOf } from '@wellposed/operators';
import {
  filteredCoefficients,
  isFactorable,
  KRYLOV_STEPS,
  type Krylov,
  krylovModes,
  type LeadingModes,
  type LeadingSource,
  leadingModes,
  startKrylov,
} from '@wellposed/solvers';
import { edgeWarnings } from '../paths/partial-spectrum.js';
import type { PosedProblem } from '../released/problem.js';

/** How much the answer and the parameter may have moved in the last round. */
const SETTLED = { answer: 1e-3, parameter: 1e-2 };
/** The share of a filtered solution that may lie in the newest directions, with the tail estimated and without. */
const EDGE = { withTail: 1e-4, without: 1e-8 };
/** The degrees of freedom that may lie in modes that were missed. */
const UNCOUNTED = 0.05;
/** While the parameter moves by more than this share, one round says little about the next. */
const STEADY = 0.2;

/** What one number of modes gave. */
interface Round {
  /** Left out where a whole range of values gives the same answer. */
  readonly parameter?: number;
  readonly unknown: Float64Array;
  /** How much the answer leans on what was not computed, as a multiple of what is allowed. */
  readonly shortfall: number;
  readonly modesNeeded: number;
}

function roundOf(path: Path, parameter: number, leading: LeadingModes, withTail: boolean): Round {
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

function isSettled(latest: Round, before: Round): boolean {
  return (
    isParameterWithin(SETTLED.parameter, latest, before) &&
    norm(subtract(latest.unknown, before.unknown)) <= SETTLED.answer * norm(latest.unknown)
  );
}

/** Whether the rounds left would not do, even if each gained twice as many digits as the last. */
function isHopeless(latest: Round, before: Round, roundsLeft: number): boolean {
  const rate = Math.min(1, latest.shortfall / before.shortfall);
  return isParameterWithin(STEADY, latest, before) && latest.shortfall * rate ** (2 * roundsLeft) > 1;
}

/** A matrix with a shorter side than this is factored whole in a fraction of a second. */
const LARGE = 800;
const FIRST_SIZE = 16;
/** Rounds with fewer modes than this are cheap, and too erratic to give up on. */
const TRIAL_SIZE = 50;
const GROWTH = 1.5;
/** A projection on this share of the modes costs about half of a whole factorization. */
const MOST_SHARE = 0.25;

/** The most modes that are worth computing in place of all. */
function mostModes(model: Model): number {
  if (model.nonlinear || !model.matrix || model.spectrum || model.answer || model.factorization === 'full')
    return 0;
  const side = Math.min(lengthOf(model.range), lengthOf(model.domain));
  return side < LARGE ? 0 : Math.floor(MOST_SHARE * side);
}

/** The same path, on which a choice raises its warnings only if no closer path takes its place. */
function provisional(path: Path, task: HeldTask): Path {
  if (!path.closer || path.channels) return path;
  task.hold();
  return {
    ...path,
    async closer(parameter, trouble) {
      const closer = await path.closer?.(parameter, trouble);
      if (!closer) return void task.release();
      task.discard();
      return provisional(closer, task);
    },
  };
}

/** The most vectors of a projection that stands in for the spectrum of an operator too large to factor. */
const MOST_PROJECTED = 1200;

/** Whether the modes of a problem can only be had by projection. */
function isProjected({ model, whitened }: Problem): boolean {
  if (model.nonlinear || !model.adjoint || isFactorable(model)) return false;
  return !model.spectrum || whitened || !!model.freeColumns;
}

/** The path on such a projection. It grows while the answer leans on its newest directions. */
async function projectedPath(
  method: Method,
  problem: PosedProblem,
  task: HeldTask,
  size = KRYLOV_STEPS,
  begun?: Krylov,
): Promise<Path> {
  let krylov = begun;
  const path = await method.path(
    problem.withModes(async (system, _multiplicity, isAffordable) => {
      if (isAffordable) return undefined;
      krylov ??= startKrylov(system);
      await task.run('projecting on a Krylov subspace', krylov.grow(size));
      return task.run('counting the modes', krylovModes(system, krylov));
    }),
  );
  const { spectral } = path;
  if (!spectral || !krylov || krylov.complete || size >= Math.min(MOST_PROJECTED, krylov.capacity))
    return path;
  return {
    ...path,
    closer: (parameter) =>
      edgeWarnings(spectral.modes, filteredCoefficients(spectral.modes, spectral.factors(parameter))) &&
      projectedPath(method, problem, task, 2 * size, krylov),
  };
}

/** A method's path. Where the leading modes may do, it is made from them, and its `closer` leads to more. A factorization that `isShared` by many runs is made whole. */
export async function pathOnFewestModes(
  method: Method,
  rule: Rule,
  problem: PosedProblem,
  task: HeldTask,
  isShared = false,
): Promise<Path> {
  const most = method.filters && !isShared && rule.reads !== 'whole-spectrum' ? mostModes(problem.model) : 0;
  if (method.filters && isProjected(problem))
    return provisional(await projectedPath(method, problem, task), task);
  if (most === 0) return provisional(await method.path(problem), task);
  let withTail = !(rule.reads === 'norms' && problem.noise);
  let source: LeadingSource | undefined;

  const pathWithin = async (size: number, before?: Round): Promise<Path> => {
    let found: LeadingModes | undefined;
    const path = await method.path(
      problem.withModes(async (system, multiplicity) => {
        source ??= leadingModes(system, problem.model.domain, multiplicity);
        found = await task.run('finding the leading modes', source(size, withTail));
        if (found) task.hold();
        return found?.modes;
      }),
    );
    const leading = found;
    if (!leading) return path;
    // Counting modes, as a truncation or a cut does, needs the assurance that none is missing.
    const { integer, stepwise } = path.parameter;
    if (!withTail && (integer || stepwise || path.spectral?.modes.gains !== leading.modes.gains)) {
      withTail = true;
      task.discard();
      return pathWithin(size);
    }
    return {
      ...path,
      closer(parameter, trouble) {
        const round = roundOf(path, parameter, leading, withTail);
        const isAmple = size >= most || (leading.modes.tail?.from ?? Infinity) >= round.modesNeeded;
        if (
          round.shortfall <= 1 &&
          (leading.exhausted || (!trouble && isAmple && before && isSettled(round, before)))
        )
          return void task.release();
        task.discard();
        const roundsLeft = Math.log(most / size) / Math.log(GROWTH);
        if (
          leading.exhausted ||
          size >= most ||
          (withTail && size >= TRIAL_SIZE && before && isHopeless(round, before, roundsLeft))
        )
          return method.path(problem);
        return pathWithin(Math.min(most, Math.ceil(GROWTH * size)), round);
      },
    };
  };
  return pathWithin(FIRST_SIZE);
}
