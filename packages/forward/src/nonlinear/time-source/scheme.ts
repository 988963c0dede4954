// Finite elements in space and L1 steps in time:  (K + a₀·S)·Uⁿ = K·Hⁿ + a₀·(rₙ·K·p + Fⁿ),  Eₙ = w·Uⁿ,
// where K is the mass matrix, S the stiffness matrix, w = ∫ψ·φ over the window, and Fⁿ is taken at Uⁿ⁻¹.

import {
  checkGridSize,
  checkMatrixSize,
  type FunctionOption,
  functionOf,
  type Grid,
  inputError,
  isInadmissible,
  productGrid,
  sampleFunction,
} from '@wellposed/kit';
import {
  addProduct,
  addScaled,
  allFinite,
  type Banded,
  dot,
  factorBanded,
  type Matrix,
  maxAbs,
  multiplyEach,
  norm,
  portion,
  type Steps,
  scaled,
  zeroMatrix,
} from '@wellposed/numerics';
import { inadmissible } from '../../common/nonlinear.js';
import { shown } from '../../common/shown.js';
import { l1Stepping, type Stepping } from '../../fractional/l1-scheme.js';
import { type Mesh, meshOf, quadratureOn, type Reaction, reactionOf, stiffnessOf } from './elements.js';
import type { Layout, TimeSourceOptions } from './options.js';

/** c counts as zero below this share of the largest value that it could have for these norms of p and ψ. */
const CANCELLED = 1e-9;

interface Scheme {
  readonly stepping: Stepping;
  readonly grid: Grid;
  readonly initial: Float64Array;
  /** w, z = K⁻¹w, and S·z. */
  readonly weights: Float64Array;
  readonly projected: Float64Array;
  readonly stiffened: Float64Array;
  /** K·p. */
  readonly profile: Float64Array;
  /** c = z·K·p, the integral of p·ψ. */
  readonly overlap: number;
  /** The load of the known source at the steps 1 … N, if there is one. */
  readonly loads: readonly Float64Array[];
  readonly reaction: Reaction | undefined;
  /** Uⁿ, from the states before it and the load rₙ·K·p + Fⁿ. */
  advance(earlier: readonly Float64Array[], load: Float64Array): Float64Array;
}

/** Solves with a matrix on the inner nodes, with zeros on the boundary. */
function* innerSolver(
  mesh: Mesh,
  inner: Float64Array,
  matrix: Banded,
): Steps<(b: Float64Array) => Float64Array> {
  const diagonals = matrix.diagonals.map((diagonal, k) => {
    const offset = matrix.offsets[k];
    return diagonal.map((entry, node) =>
      mesh.isBoundary(node) || mesh.isBoundary(node - offset) ? Number(k === 0) : entry,
    );
  });
  const solve = yield* factorBanded({ ...matrix, diagonals });
  return (b) => solve(multiplyEach(b, inner));
}

function coefficientsOf({ a }: TimeSourceOptions, dimensions: number): FunctionOption[] {
  if (!Array.isArray(a)) return [a, a];
  if (a.length === 2 && dimensions === 2) return a;
  throw inputError('give a number or a formula, or on a rectangle a list of two.', { place: 'forward.a' });
}

export function* schemeOf(options: TimeSourceOptions, layout: Layout): Steps<Scheme> {
  const { domain, window, cells, T, time, lead } = layout;
  const steps = time.values.length - lead;
  const shape = domain.map(() => cells + 1);
  checkGridSize([...shape, Math.max(steps, shape[1] ?? 0)], 'forward.cells');
  const stepping = l1Stepping(options.alpha, T, steps);
  const mesh = meshOf(domain, cells);
  const names = ['x', 'y'].slice(0, domain.length);
  const grid = productGrid(mesh.axes.map((values, axis) => ({ name: names[axis], values })));
  const inner = new Float64Array(mesh.size).map((_, node) => Number(!mesh.isBoundary(node)));
  const whole = quadratureOn(mesh);

  const mass = whole.mass(() => 1);
  const a = coefficientsOf(options, domain.length).map((option) => functionOf(option, names, 'forward.a'));
  const stiffness = yield* portion(stiffnessOf(mesh, a, options.conductance === 'harmonic'), 0, 0.1);
  const implicit = { ...mass, diagonals: mass.diagonals.map((diagonal) => diagonal.slice()) };
  for (const [k, diagonal] of implicit.diagonals.entries())
    addScaled(diagonal, stepping.scale, stiffness.diagonals[k]);
  const solve = yield* portion(innerSolver(mesh, inner, implicit), 0.1, 0.2);
  const project = yield* portion(innerSolver(mesh, inner, mass), 0.2, 0.3);
  const times = (matrix: Banded, values: Float64Array) =>
    addProduct(new Float64Array(mesh.size), 1, matrix, values);

  const bubble = (...point: number[]) =>
    window.reduce((product, [from, to], axis) => product * (point[axis] - from) * (point[axis] - to), 1);
  const weight = options.weight === undefined ? bubble : functionOf(options.weight, names, 'forward.weight');
  const weights = quadratureOn(mesh, window).load(weight);
  const projected = project(weights);
  const profile = times(mass, sampleFunction(options.profile, grid, 'forward.profile'));
  const overlap = dot(projected, profile);
  if (!(Math.abs(overlap) > CANCELLED * norm(projected) * norm(profile))) {
    throw inputError(
      'the integral of "profile" times "weight" over the window is zero, so the measurement does not respond to the ' +
        'source directly. Move the window, or change the weight.',
      { place: 'forward.window' },
    );
  }

  const source = functionOf(options.source, ['t', ...names], 'forward.source');
  const loads: Float64Array[] = [];
  for (let step = 1; options.source !== 0 && step <= steps; step++) {
    const t = stepping.timeOf(step);
    loads.push(whole.load((x, y) => source(t, x, y)));
    yield 0.3 + (0.7 * step) / steps;
  }
  const { nonlinearity } = options;
  return {
    stepping,
    grid,
    initial: multiplyEach(sampleFunction(options.initialValue, grid, 'forward.initialValue'), inner),
    weights,
    projected,
    stiffened: times(stiffness, projected),
    profile,
    overlap,
    loads,
    reaction: nonlinearity === undefined ? undefined : reactionOf(nonlinearity, names, whole),
    advance(earlier, load) {
      const known = times(mass, stepping.history(earlier));
      addScaled(known, stepping.scale, load);
      return solve(known);
    },
  };
}

// The scheme run forward: for a given source, for a change of it, and for the source that the data suggest.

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
