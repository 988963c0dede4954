// Brent's methods. For f(x) = 0: inverse quadratic or secant steps inside a bracket, or else bisection. For min f(x): steps
// to the vertex of the parabola through the three best points, or else golden sections. The slow step is taken whenever the
// quick one leaves the bracket or shrinks too slowly. Brent, Algorithms for Minimization without Derivatives (1973).
import { requireFinite } from '../linalg/checks.js';

/** A search along a line: it yields each argument it wants tried and is sent the function's value there. */
type Search<Result> = Generator<number, Result, number>;

/** Options of root finding and minimization. */
export interface SearchOptions {
  /** Absolute accuracy in the argument. By default, as fine as rounding allows. */
  tolerance?: number;
}

/** Enough to narrow the widest interval of doubles to the narrowest several times over. */
const MAX_EVALUATIONS = 10_000;

/** Refuses an interval or a tolerance that no search can use. */
function requireSearchable(low: number, high: number, tolerance: number): void {
  requireFinite('The ends of a search interval and its width', [low, high, high - low]);
  if (low > high) throw new RangeError(`A search interval needs low ≤ high; got ${low} and ${high}.`);
  if (!(tolerance >= 0)) throw new RangeError(`A search tolerance must be 0 or more; got ${tolerance}.`);
}

function defined(value: number, at: number): number {
  if (Number.isNaN(value)) {
    throw new RangeError(`The function is NaN at ${at}; search an interval on which it is defined.`);
  }
  return value;
}

/** Runs a search on a function. */
function runSearch<Result>(search: Search<Result>, f: (x: number) => number): Result {
  let step = search.next();
  while (!step.done) step = search.next(defined(f(step.value), step.value));
  return step.value;
}

/** Runs a search on a function that may answer later. */
async function runSearchAsync<Result>(
  search: Search<Result>,
  f: (x: number) => number | Promise<number>,
): Promise<Result> {
  let step = search.next();
  while (!step.done) step = search.next(defined(await f(step.value), step.value));
  return step.value;
}

type Point = { x: number; f: number };

/** The step from `best` to the zero of the interpolant x(f), or NaN where a value is infinite. */
function interpolatedStep(best: Point, previous: Point, opposite: Point): number {
  if (!Number.isFinite(previous.f) || !Number.isFinite(opposite.f)) return Number.NaN;
  const secant = (to: Point) => (to.x - best.x) * (best.f / (best.f - to.f));
  if (previous === opposite) return secant(previous);
  const weight = opposite.f / (opposite.f - previous.f);
  return weight * secant(previous) + (1 - weight) * secant(opposite);
}

function* searchRoot(low: number, high: number, { tolerance = 0 }: SearchOptions): Search<number> {
  requireSearchable(low, high, tolerance);
  let previous = { x: low, f: yield low };
  if (previous.f === 0) return low;
  let best = { x: high, f: yield high };
  if (Math.sign(previous.f) === Math.sign(best.f)) {
    throw new RangeError(
      `Root finding needs a sign change, but f(${low}) = ${previous.f} and f(${high}) = ${best.f}; widen the interval.`,
    );
  }
  let opposite = best;
  let step = 0;
  let olderStep = 0;
  for (let count = 0; count < MAX_EVALUATIONS; count++) {
    if (Math.sign(best.f) === Math.sign(opposite.f)) {
      opposite = previous;
      step = olderStep = best.x - previous.x;
    }
    if (Math.abs(opposite.f) < Math.abs(best.f)) [previous, best, opposite] = [best, opposite, best];
    const least = Number.EPSILON * Math.abs(best.x) + tolerance / 2 + Number.MIN_VALUE;
    const half = (opposite.x - best.x) / 2;
    if (best.f === 0 || Math.abs(half) <= least) return best.x;

    const improving = Math.abs(olderStep) >= least && Math.abs(best.f) < Math.abs(previous.f);
    const trial = improving ? interpolatedStep(best, previous, opposite) : Number.NaN;
    const longest = Math.min(1.5 * Math.abs(half) - least / 2, Math.abs(olderStep) / 2);
    [olderStep, step] = trial / half >= 0 && Math.abs(trial) < longest ? [step, trial] : [half, half];
    const x = best.x + (Math.abs(step) > least ? step : Math.sign(half) * least);
    previous = best;
    best = { x, f: yield x };
  }
  throw new RangeError(`No root was isolated in [${low}, ${high}]; give a larger tolerance.`);
}

/** A point of [low, high] where `f` changes sign. The ends must differ in sign; `f` may be infinite. */
export function findRoot(
  f: (x: number) => number,
  low: number,
  high: number,
  options: SearchOptions = {},
): number {
  return runSearch(searchRoot(low, high, options), f);
}

/** {@link findRoot} for a function that may return a promise. */
export function findRootAsync(
  f: (x: number) => number | Promise<number>,
  low: number,
  high: number,
  options: SearchOptions = {},
): Promise<number> {
  return runSearchAsync(searchRoot(low, high, options), f);
}

/** Where a function is least, and its value there. */
export interface Minimum {
  at: number;
  value: number;
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
const PROBES = 63;

/** The step from `best` to the parabola's vertex; not finite if there is none. */
function parabolicStep(best: Minimum, second: Minimum, third: Minimum): number {
  const r = (best.at - second.at) * (best.value - third.value);
  const q = (best.at - third.at) * (best.value - second.value);
  return ((best.at - second.at) * r - (best.at - third.at) * q) / (2 * (q - r));
}

/** A starting point. An infinite plateau shows no way down, so ever finer grids are tried to leave it. */
function* startingPoint(low: number, high: number): Search<Minimum> {
  const fractions = [GOLDEN_SECTION, 0, 1];
  for (let parts = 2; parts <= PROBES + 1; parts *= 2) {
    for (let odd = 1; odd < parts; odd += 2) fractions.push(odd / parts);
  }
  for (const fraction of fractions) {
    const at = fraction === 1 ? high : low + fraction * (high - low);
    const value = yield at;
    if (value < Infinity) return { at, value };
  }
  return { at: low + (high - low) / 2, value: Infinity };
}

function* searchMinimum(from: number, to: number, { tolerance = 0 }: SearchOptions): Search<Minimum> {
  requireSearchable(from, to, tolerance);
  const floor = (tolerance || Number.EPSILON * (to - from)) / 2 + Number.MIN_VALUE;
  let [low, high] = [from, to];
  let best = yield* startingPoint(low, high);
  let [second, third] = [best, best];
  let [step, olderStep] = [0, 0];
  for (let count = 0; count < MAX_EVALUATIONS; count++) {
    const least = Number.EPSILON * Math.abs(best.at) + floor;
    const longerSide = high - best.at > best.at - low ? high - best.at : low - best.at;
    if (Math.abs(longerSide) <= 2 * least || !Number.isFinite(best.value)) return best;

    const trial = Math.abs(olderStep) > least ? parabolicStep(best, second, third) : Number.NaN;
    const clearance = Math.min(best.at + trial - low, high - best.at - trial);
    if (Math.abs(trial) < Math.abs(olderStep) / 2 && clearance > 0) {
      [olderStep, step] = [step, clearance < 2 * least ? Math.sign(longerSide) * least : trial];
    } else {
      [olderStep, step] = [longerSide, GOLDEN_SECTION * longerSide];
    }
    const at = best.at + (Math.abs(step) >= least ? step : Math.sign(step || longerSide) * least);
    const point = { at, value: yield at };

    if (point.value < best.value) {
      if (at < best.at) high = best.at;
      else low = best.at;
      [best, second, third] = [point, best, second];
      continue;
    }
    if (at < best.at) low = at;
    else high = at;
    if (point.value <= second.value || second === best) [second, third] = [point, second];
    else if (point.value <= third.value || third === best || third === second) third = point;
  }
  throw new RangeError(`No minimum was isolated in [${from}, ${to}]; give a larger tolerance.`);
}

/**
 * A local minimum of `f` on [low, high]. Rounding in `f` limits the position of a smooth minimum to about
 * eight digits. `f` may return a promise, and may be infinite; the value is +Infinity if no finite one was met.
 */
export function findMinimumAsync(
  f: (x: number) => number | Promise<number>,
  low: number,
  high: number,
  options: SearchOptions = {},
): Promise<Minimum> {
  return runSearchAsync(searchMinimum(low, high, options), f);
}
