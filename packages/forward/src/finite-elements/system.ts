// The assembled and factored equations. The field of a load b is Σₖ cₖ·Tₖ(X)·R·b; a steady equation has the one term K⁻¹b.

import { inputError } from '@wellposed/kit';
import { addScaled, matrixFrom, multiplyEach, type SparseMatrix, type Steps } from '@wellposed/numerics';
import type { Body } from './body.js';
import { type Propagator, propagatorOf, type Series, type Timing } from './propagator.js';
import { nearestEigenvalue, type Solve } from './solve.js';
import { type Coefficient, shifted, stiffnessOf } from './stiffness.js';

export interface System {
  readonly body: Body;
  readonly stiffness: SparseMatrix;
  readonly series: Series | Propagator;
  /** R. It is the same function for as long as the states are the same. */
  readonly solve: Solve;
  /** The number of negative eigenvalues of R. */
  readonly negative: number;
}

const STEADY: Series = {
  ...{ terms: 1, shift: 0, scale: 0, centre: 0 },
  *weights() {
    yield 1;
    return matrixFrom(1, 1, () => 1);
  },
};

/** The least eigenvalue of K·v = λ·M·v, and Gershgorin's bound on the greatest. */
function* spectrumOf(body: Body, stiffness: SparseMatrix): Steps<[lowest: number, highest: number]> {
  const { mass, fixedBy, reaction } = body;
  const { starts, values } = stiffness;
  let highest = 0;
  for (let node = 0; node < mass.length; node++) {
    let sum = 0;
    for (let k = starts[node]; k < starts[node + 1]; k++) sum += Math.abs(values[k]);
    if (fixedBy[node] < 0) highest = Math.max(highest, sum / mass[node]);
  }
  const shift = reaction.reduce((most, rate) => Math.max(most, rate), 0) + 1e-6 * highest;
  const above = yield* nearestEigenvalue((yield* factored(body, stiffness, shift)).solve, mass);
  return [0.9999 * above - shift, highest];
}

function* factored(body: Body, stiffness: SparseMatrix, shift: number) {
  const factors = yield* body.factor(shifted(stiffness, body.mass, shift));
  if (factors) return factors;
  throw inputError(
    'the equation is singular: k² is an eigenvalue of this region. Change it, or the "size".',
    { place: 'forward.k2', code: 'resonance' },
  );
}

/** The system for any timing. What does not depend on that is done once, and the last two factorizations are kept. */
export function* systemsOf(
  body: Body,
  coefficient: Coefficient,
): Steps<(timing: Timing | undefined) => Steps<System>> {
  const stiffness = stiffnessOf(body.mesh.elements, body.geometry, coefficient, body.reaction, body.transfer);
  yield 1;
  const kept = new Map<number, { solve: Solve; negative: number }>();
  let spectrum: [number, number] | undefined;
  return function* (timing) {
    if (timing) spectrum ??= yield* spectrumOf(body, stiffness);
    const series = timing && spectrum ? yield* propagatorOf(...spectrum, timing) : STEADY;
    const factors = kept.get(series.shift) ?? (yield* factored(body, stiffness, series.shift));
    kept.set(series.shift, factors);
    for (const shift of [...kept.keys()].slice(0, -2)) kept.delete(shift);
    return { body, stiffness, series, ...factors };
  };
}

/** Tₖ(X)·R·b for k = 0, 1, … and each load b, or with `secondKind` the same of Uₖ. */
export function* statesOf(
  { body, series, solve }: System,
  loads: readonly Float64Array[],
  secondKind = false,
): Generator<Float64Array[], never> {
  const { scale, centre } = series;
  let states = solve(loads);
  let earlier: Float64Array[] | undefined;
  for (;;) {
    yield states;
    const factor = earlier || secondKind ? 2 : 1;
    const next = solve(states.map((state) => multiplyEach(state, body.mass)));
    for (const [index, own] of next.entries()) {
      const state = states[index];
      for (let node = 0; node < own.length; node++)
        own[node] = factor * (scale * own[node] - centre * state[node]);
      if (earlier) addScaled(own, -1, earlier[index]);
    }
    [earlier, states] = [states, next];
  }
}

/** Σₖ Tₖ(X)·R·load(k), by Clenshaw's recurrence. */
export function sumOf({ body, series, solve }: System, load: (term: number) => Float64Array): Float64Array {
  const { terms, scale, centre } = series;
  let [sum, later]: Float64Array[] = [new Float64Array(body.mass.length), new Float64Array(body.mass.length)];
  for (let term = terms - 1; term >= 0; term--) {
    const factor = term ? 2 : 1;
    const side = load(term);
    addScaled(side, factor * scale, multiplyEach(sum, body.mass));
    const [next] = solve([side]);
    addScaled(next, -factor * centre, sum);
    addScaled(next, -1, later);
    [later, sum] = [sum, next];
  }
  return sum;
}
