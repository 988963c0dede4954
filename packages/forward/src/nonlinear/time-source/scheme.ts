// Finite elements in space and L1 steps in time:  (K + a₀·S)·Uⁿ = K·Hⁿ + a₀·(rₙ·K·p + Fⁿ),  Eₙ = w·Uⁿ,
// where K is the mass matrix, S the stiffness matrix, w = ∫ψ·φ over the window, and Fⁿ is taken at Uⁿ⁻¹.
import {
  checkGridSize,
  type FunctionOption,
  functionOf,
  type Grid,
  inputError,
  productGrid,
  sampleFunction,
} from '@wellposed/kit';
import { addScaled, dot, multiplyEach, norm, portion, type Steps } from '@wellposed/numerics';
import { addProduct, type Banded, factorBanded } from '../../common/banded.js';
import { l1Stepping, type Stepping } from '../caputo.js';
import type { Layout } from './layout.js';
import { type Mesh, meshOf, quadratureOn } from './mesh.js';
import type { TimeSourceOptions } from './options.js';
import { type Reaction, reactionOf } from './reaction.js';
import { stiffnessOf } from './stiffness.js';

/** c counts as zero below this share of the largest value that it could have for these norms of p and ψ. */
const CANCELLED = 1e-9;

export interface Scheme {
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
