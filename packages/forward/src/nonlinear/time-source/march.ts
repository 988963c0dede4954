// The scheme run forward: for a given source, for a change of it, and for the source that the data suggest.

import { checkMatrixSize, isInadmissible } from '@wellposed/kit';
import {
  addScaled,
  allFinite,
  dot,
  type Matrix,
  maxAbs,
  type Steps,
  scaled,
  zeroMatrix,
} from '@wellposed/numerics';
import { addProduct, type Banded } from '../../common/banded.js';
import { shown } from '../../common/shown.js';
import { inadmissible } from '../inadmissible.js';
import type { Scheme } from './scheme.js';

/** The lagged march has blown up once it misses the data by this many times their size. */
const BLOW_UP = 100;

/** rₙ, which may depend on Uⁿ⁻¹ and Fⁿ. */
type Source = (step: number, previous: Float64Array, load: Float64Array) => number;

/** U at the steps 0 … N. */
export function* march(scheme: Scheme, source: Source): Steps<Float64Array[]> {
  const { stepping, loads, reaction, profile } = scheme;
  const states = [scheme.initial];
  for (let step = 1; step <= stepping.steps; step++) {
    const [previous, t] = [states[step - 1], stepping.timeOf(step)];
    const load = reaction?.load(previous, t) ?? new Float64Array(previous.length);
    if (loads.length > 0) addScaled(load, 1, loads[step - 1]);
    addScaled(load, source(step, previous, load), profile);
    states.push(scheme.advance(states, load));
    if (!allFinite(states[step])) throw inadmissible(`with this source u overflows at t = ${shown(t)}.`);
    yield step / stepping.steps;
  }
  return states;
}

/** E at each state. */
export function measure({ weights }: Scheme, states: readonly Float64Array[]): Float64Array {
  return Float64Array.from(states, (state) => dot(weights, state));
}

/** The change of E at the steps k … N for a unit change of rₖ, where `slopes` holds ∂Fⁿ/∂Uⁿ⁻¹ for n = k + 1 … N. */
function* response(
  scheme: Scheme,
  count: number,
  slopes: readonly Banded[],
  done: number,
): Steps<Float64Array> {
  const zero = new Float64Array(scheme.profile.length);
  const changes = [zero, scheme.advance([zero], scheme.profile)];
  for (let step = 1; step < count; step++) {
    const load = slopes.length > 0 ? addProduct(zero.slice(), 1, slopes[step - 1], changes[step]) : zero;
    changes.push(scheme.advance(changes, load));
    // Reading the clock at every step of a small mesh would cost as much as the step.
    if (zero.length > 500 || step % 32 === 0) yield done;
  }
  return measure(scheme, changes.slice(1));
}

/**
 * ∂E/∂r, below `lead` rows of zeros. It is lower triangular, and every column shares the one factored matrix. Without
 * a nonlinearity it is Toeplitz, so one march gives it all.
 */
export function* jacobian(scheme: Scheme, lead: number, states: readonly Float64Array[] = []): Steps<Matrix> {
  const { stepping, reaction } = scheme;
  const { steps } = stepping;
  checkMatrixSize(lead + steps, steps, 'forward', 'Use fewer samples.');
  const typical = Math.max(0, ...states.map(maxAbs)) || 1;
  const slopes: Banded[] = [];
  for (let step = 2; reaction && step <= steps; step++) {
    slopes.push(reaction.slope(states[step - 1], stepping.timeOf(step), typical));
    yield 0;
  }
  const matrix = zeroMatrix(lead + steps, steps);
  let column: Float64Array = new Float64Array(0);
  for (let k = 0; k < steps; k++) {
    const done = 1 - (1 - k / steps) ** 3;
    if (reaction || k === 0) column = yield* response(scheme, steps - k, slopes.slice(k), done);
    for (let row = k; row < steps; row++) matrix.values[(lead + row) * steps + k] = column[row - k];
    yield done;
  }
  return matrix;
}

/** B·v = D^α v/c, which undoes the model as far as diffusion can be neglected. */
export function differentiate({ stepping, overlap }: Scheme, values: Float64Array): Float64Array {
  return scaled(stepping.derivative(values), 1 / overlap);
}

/** One march with rₙ = (D^α Eₙ + z·S·Uⁿ⁻¹ − z·Fⁿ)/c, or zero if that blows up. */
export function* laggedSource(scheme: Scheme, data: Float64Array): Steps<Float64Array> {
  const { projected, stiffened, overlap } = scheme;
  const initial = dot(scheme.weights, scheme.initial);
  const source = differentiate(
    scheme,
    data.map((value) => value - initial),
  );
  try {
    const states = yield* march(scheme, (step, previous, load) => {
      source[step - 1] += (dot(stiffened, previous) - dot(projected, load)) / overlap;
      return source[step - 1];
    });
    if (maxAbs(measure(scheme, states.slice(1))) <= BLOW_UP * Math.max(maxAbs(data), Math.abs(initial)))
      return source;
  } catch (error) {
    if (!isInadmissible(error)) throw error;
  }
  return source.fill(0);
}
