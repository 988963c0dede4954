// With K(u) = ∫₀ᵘ d the operator is ΔK(u). Differences on the nodes (ih, jh), i, j = 1 … M, with mirror nodes beyond the
// flux edges, and L1 steps in time give  W·(uⁿ − Hⁿ − a₀·sⁿ) + a₀·S·K(uⁿ) = 0.  W is the share of a cell that lies in
// the square, which makes S = −WΔ symmetric. The fluxes enter s as 2g/h.

import { checkGridSize, functionOf } from '@wellposed/kit';
import {
  add,
  addProduct,
  type Banded,
  factorBanded,
  gaussLegendre,
  maxAbs,
  multiplyEach,
  norm,
  portion,
  type Steps,
  scaled,
  subtract,
  zeroBanded,
} from '@wellposed/numerics';
import { inadmissible } from '../../common/nonlinear.js';
import { shown } from '../../common/shown.js';
import { l1Stepping, type Stepping } from '../../fractional/l1-scheme.js';
import type { DiffusivityOptions } from './options.js';
import type { Resolution } from './traces.js';

/** A diffusivity d(u). */
interface Law {
  at(u: number): number;
  /** ∫ d from one value of u to another. */
  integral(from: number, to: number): number;
}

function horner(coefficients: Float64Array, z: number): number {
  let sum = 0;
  for (let index = 0; index < coefficients.length; index++) sum = sum * z + coefficients[index];
  return sum;
}

/** A polynomial in u/unit, highest power first. */
export function polynomialLaw(coefficients: Float64Array, unit: number): Law {
  const integrated = coefficients.map((value, index) => value / (coefficients.length - index));
  return {
    at: (u) => horner(coefficients, u / unit),
    integral: (from, to) => to * horner(integrated, to / unit) - from * horner(integrated, from / unit),
  };
}

/** Any function. The solver integrates it only over the change of u in one Newton step, so four points suffice. */
export function generalLaw(at: (u: number) => number): Law {
  const { nodes, weights } = gaussLegendre(4, 0, 1);
  return {
    at,
    integral: (from, to) =>
      (to - from) *
      weights.reduce((sum, weight, point) => sum + weight * at(from + nodes[point] * (to - from)), 0),
  };
}

export interface Scheme {
  readonly stepping: Stepping;
  /** W. */
  readonly shares: Float64Array;
  /** a₀·S. */
  readonly diffusion: Banded;
  /** a₀·sⁿ for n = 1 … N. */
  readonly sources: readonly Float64Array[];
}

export function* schemeOf(options: DiffusivityOptions, { T, side, cells, steps }: Resolution): Steps<Scheme> {
  checkGridSize([cells, cells, Math.max(cells, steps)], 'forward.cells');
  const stepping = l1Stepping(options.alpha, T, steps);
  const h = side / cells;
  const share = (node: number) => (node === cells - 1 ? 0.5 : 1);
  const shares = new Float64Array(cells * cells);
  const diffusion = zeroBanded(shares.length, [0, 1, cells]);
  const coupling = stepping.scale / h ** 2;
  for (let node = 0; node < shares.length; node++) {
    const [i, j] = [Math.floor(node / cells), node % cells];
    shares[node] = share(i) * share(j);
    diffusion.diagonals[0][node] = 4 * coupling * shares[node];
    if (j > 0) diffusion.diagonals[1][node] = -coupling * share(i);
    if (i > 0) diffusion.diagonals[2][node] = -coupling * share(j);
  }

  const source = functionOf(options.source, ['x', 'y', 't'], 'forward.source');
  const top = functionOf(options.topFlux, ['x', 't'], 'forward.topFlux');
  const right = functionOf(options.rightFlux, ['y', 't'], 'forward.rightFlux');
  const sources: Float64Array[] = [];
  for (let step = 1; step <= steps; step++) {
    const t = stepping.timeOf(step);
    const values = shares.map((_, node) => {
      const [i, j] = [Math.floor(node / cells) + 1, (node % cells) + 1];
      const flux = (j === cells ? top(i * h, t) : 0) + (i === cells ? right(j * h, t) : 0);
      return source(i * h, j * h, t) + (2 * flux) / h;
    });
    sources.push(scaled(values, stepping.scale));
    yield step / steps;
  }
  return { stepping, shares, diffusion, sources };
}

/** Solves (W + a₀·S·diag d)·v = b in place, the derivative of a step. In w = d·v it is symmetric and positive definite. */
function* tangentSolver(
  { shares, diffusion }: Scheme,
  diffusivities: Float64Array,
  done: number,
): Steps<(b: Float64Array) => Float64Array> {
  const [main, ...others] = diffusion.diagonals;
  const shifted = main.slice();
  for (let node = 0; node < shifted.length; node++) shifted[node] += shares[node] / diffusivities[node];
  const solve = yield* portion(factorBanded({ ...diffusion, diagonals: [shifted, ...others] }), done, done);
  return (b) => {
    solve(b);
    for (let node = 0; node < b.length; node++) b[node] /= diffusivities[node];
    return b;
  };
}

// Each time step by Newton's method. The derivative v = ∂u/∂c for the coefficient c of (u/unit)ᵏ solves
// (W + a₀·S·diag d(uⁿ))·vⁿ = W·H[v]ⁿ − a₀·S·uⁿ·(uⁿ/unit)ᵏ/(k + 1).

const MOST_NEWTON_STEPS = 40;
const MOST_HALVINGS = 20;
/** Newton's method stops once its update is below this share of u. What is left is far smaller. */
const TOLERANCE = 1e-8;
/** After an update below this share of u, the factored matrix serves again. */
const REFACTOR = 1e-3;

/** u with d(u) and K(u). */
interface State {
  readonly u: Float64Array;
  readonly d: Float64Array;
  readonly potential: Float64Array;
}

function moved(law: Law, from: State, update: Float64Array, length: number): State {
  const [u, d, potential] = [from.u.slice(), from.d.slice(), from.potential.slice()];
  for (let node = 0; node < u.length; node++) {
    u[node] += length * update[node];
    d[node] = law.at(u[node]);
    potential[node] += law.integral(from.u[node], u[node]);
  }
  return { u, d, potential };
}

/** The first node where d is not a positive number, or −1. */
function firstNonPositive({ d }: State): number {
  for (let node = 0; node < d.length; node++) if (!(d[node] > 0 && d[node] < Infinity)) return node;
  return -1;
}

function refusal(state: State): Error {
  const node = firstNonPositive(state);
  return inadmissible(
    `the diffusivity is ${shown(state.d[node])} at u = ${shown(state.u[node])}. It must be positive at every u that ` +
      'the solution reaches, or the diffusion runs backward.',
  );
}

function* implicitStep(
  scheme: Scheme,
  law: Law,
  guess: State,
  known: Float64Array,
  step: number,
): Steps<State> {
  const defectOf = ({ u, potential }: State) =>
    addProduct(multiplyEach(scheme.shares, subtract(known, u)), -1, scheme.diffusion, potential);
  const done = step / scheme.stepping.steps;
  let [state, defect] = [guess, defectOf(guess)];
  let backward: State | undefined;
  let solve: ((b: Float64Array) => Float64Array) | undefined;
  let change = 0;
  for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
    if (!solve || change > REFACTOR) solve = yield* tangentSolver(scheme, state.d, done);
    const update = solve(defect.slice());
    change = maxAbs(update) / maxAbs(state.u) || 0;
    const before = state;
    for (let halvings = 0; halvings <= MOST_HALVINGS && state === before; halvings++) {
      const trial = moved(law, before, update, 2 ** -halvings);
      if (firstNonPositive(trial) >= 0) backward = trial;
      else if (change <= TOLERANCE) return trial;
      else {
        const left = defectOf(trial);
        if (norm(left) < norm(defect)) [state, defect] = [trial, left];
      }
    }
    if (state === before) break;
    yield done;
  }
  if (backward) throw refusal(backward);
  throw inadmissible(
    `with this diffusivity the step to t = ${shown(scheme.stepping.timeOf(step))} does not converge. Use more "timeSteps".`,
  );
}

/** u at the steps 0 … N. */
export function* march(scheme: Scheme, law: Law): Steps<Float64Array[]> {
  const { stepping, sources, shares } = scheme;
  const zero = new Float64Array(shares.length);
  let state: State = { u: zero, d: zero.map(() => law.at(0)), potential: zero };
  if (firstNonPositive(state) >= 0) throw refusal(state);
  const states: Float64Array[] = [zero];
  for (let step = 1; step <= stepping.steps; step++) {
    const known = add(stepping.history(states), sources[step - 1]);
    const ahead = moved(law, state, subtract(state.u, states[step - 2] ?? zero), 1);
    state = yield* implicitStep(scheme, law, firstNonPositive(ahead) < 0 ? ahead : state, known, step);
    states.push(state.u);
    yield step / stepping.steps;
  }
  return states;
}

/** ∂u/∂c at the steps 0 … N for each coefficient, where `terms` holds ∂d/∂c. */
export function* sensitivities(
  scheme: Scheme,
  law: Law,
  states: readonly Float64Array[],
  terms: readonly Law[],
): Steps<Float64Array[][]> {
  const { stepping, shares, diffusion } = scheme;
  const slopes = terms.map(() => [states[0]]);
  for (let step = 1; step <= stepping.steps; step++) {
    const [u, done] = [states[step], step / stepping.steps];
    const solve = yield* tangentSolver(scheme, u.map(law.at), done);
    for (const [index, term] of terms.entries()) {
      const memory = multiplyEach(shares, stepping.history(slopes[index]));
      const potential = u.map((value) => term.integral(0, value));
      slopes[index].push(solve(addProduct(memory, -1, diffusion, potential)));
      yield done;
    }
  }
  return slopes;
}
