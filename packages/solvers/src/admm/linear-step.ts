// The linear step of ADMM: y ← y + (κ·BᵀB + ρ·M + β)⁻¹(Bᵀ·pull + force), for any M ≥ LᵀL. Where B has modes,
// M is diagonal in them and the step is exact however small the gains. Otherwise M = LᵀL, and conjugate gradients do it.
import type { Circulant, Steps, Workspace } from '@wellposed/numerics';
import {
  addScaled,
  dot,
  gather,
  hartleyTransform,
  maxAbs,
  multiplyEach,
  scaled,
  unitVector,
} from '@wellposed/numerics';
import type { Space } from '@wellposed/operators';
import { lengthOf, planesOf, rootWeights } from '@wellposed/operators';
import { multiplierOf, nodeMap } from '../penalized/convolution.js';
import type { Diagonalization, Layout } from '../penalized/layout.js';
import type { Penalty } from '../penalized/penalty.js';

export type Couplings = Record<'kappa' | 'rho' | 'beta', number>;

/**
 * `pull` and `force` make up the right-hand side: the part of the misfit, in the range, and that of the other terms, in
 * the domain. A step changes y and its fit B·y in place, and may overwrite the others.
 */
export type Vectors = Record<'y' | 'fit' | 'pull' | 'force', Float64Array>;

export interface LinearStep {
  /** What a workspace needs to take the step itself. */
  readonly circulant?: Circulant;
  /** Given `data`, the pull is always data − B·y: the step then finds it by itself, and need not keep up the fit. */
  on(vectors: Vectors, passes: Workspace, data?: Float64Array): (couplings: Couplings) => Steps<void>;
}

/** Conjugate gradients end once a step adds less than this share of the mean gain so far, or after so many. */
const INNER = { shrinking: { share: 0.5, most: 20 }, quadratic: { share: 1e-3, most: 400 } };

/** What a map would multiply each Fourier mode by, if it acted everywhere as it does in the middle of the grid. */
function symbolOf(map: (y: Float64Array) => Float64Array, domain: Space, taper: boolean): Float64Array {
  const { shape } = domain.grid;
  const centred = nodeMap(shape, shape, (at, axis) => at + (shape[axis] >> 1));
  const response = gather(map(unitVector(lengthOf(domain), centred[0])), centred);
  for (let axis = shape.length - 1, stride = 1; taper && axis >= 0; stride *= shape[axis--]) {
    const window = Float64Array.from(
      { length: shape[axis] },
      (_, at) => Math.cos((Math.PI * at) / shape[axis]) ** 4,
    );
    for (let node = 0; node < response.length; node++)
      response[node] *= window[Math.floor(node / stride) % window.length];
  }
  const { real, imag } = multiplierOf(response, shape);
  for (let mode = 0; mode < real.length; mode++) real[mode] = Math.sqrt(real[mode] ** 2 + imag[mode] ** 2);
  return real;
}

function stiffnessSymbol({ map }: Penalty, domain: Space): Float64Array {
  return map
    ? symbolOf((y) => map.adjoint(map.apply(y)), domain, false)
    : new Float64Array(domain.grid.size).fill(1);
}

/** Divides each coefficient by its mode's κ·square + ρ·stiffness + β. */
function divide(
  moves: Float64Array,
  squares: Float64Array,
  stiffness: Float64Array,
  { kappa, rho, beta }: Couplings,
) {
  for (let mode = 0; mode < moves.length; mode++)
    moves[mode] /= kappa * squares[mode] + rho * stiffness[mode] + beta;
}

function modalStep(layout: Layout, modes: Diagonalization, penalty: Penalty): LinearStep {
  const { squares, analyze, synthesize, fourier } = modes;
  const { domain } = layout;
  const lightest = (penalty.map && rootWeights(domain)?.reduce((a, b) => Math.min(a, b, 1))) ?? 1;
  const top = penalty.stiffness / lightest ** 2;
  const stiffness = fourier ? stiffnessSymbol(penalty, domain) : squares.map(() => top);
  const on: LinearStep['on'] = (vectors, { circulantStep }, data) => {
    const { y, fit, pull, force } = vectors;
    const unfitted = data && analyze(layout.adjoint(data));
    if (unfitted) addScaled(unfitted, -1, multiplyEach(squares, analyze(y.slice())));
    return function* (couplings) {
      if (circulantStep) {
        circulantStep(vectors, couplings);
        yield 0;
        return;
      }
      if (!data) addScaled(force, 1, layout.adjoint(pull));
      const rest =
        squares.length < y.length ? scaled(force, 1 / (couplings.rho * top + couplings.beta)) : undefined;
      const moves = analyze(force);
      const seen = rest && scaled(moves, 1 / (couplings.rho * top + couplings.beta));
      if (unfitted) addScaled(moves, 1, unfitted);
      divide(moves, squares, stiffness, couplings);
      if (unfitted)
        for (let mode = 0; mode < moves.length; mode++) unfitted[mode] -= squares[mode] * moves[mode];
      if (seen) addScaled(moves, -1, seen);
      const change = synthesize(moves);
      if (rest) addScaled(change, 1, rest);
      addScaled(y, 1, change);
      if (!data) addScaled(fit, 1, layout.apply(change));
      yield 0;
    };
  };
  return {
    on,
    circulant: fourier && layout.misfit.weights && { shape: domain.grid.shape, ...fourier, stiffness },
  };
}

/** The preconditioner is circulant. The iteration is written out, since it updates the fit and skips its last adjoint. */
function gradientStep({ domain, apply, adjoint }: Layout, penalty: Penalty): LinearStep {
  const { shape, scattered } = domain.grid;
  const [squares, stiffness] = [
    symbolOf((y) => adjoint(apply(y)), domain, true),
    stiffnessSymbol(penalty, domain),
  ];
  if (scattered) for (const symbol of [squares, stiffness]) symbol.fill(maxAbs(symbol));
  const { share, most } = penalty.weights || penalty.rough ? INNER.shrinking : INNER.quadratic;
  const { map } = penalty;
  const on: LinearStep['on'] = ({ y, fit, pull, force }, _, data) => {
    const [guided, direction] = [0, 1].map(() => new Float64Array(y.length));
    const slopes = new Float64Array(map?.rows ?? 0);
    return function* (couplings) {
      const { kappa, rho, beta } = couplings;
      if (data) for (let i = 0; i < pull.length; i++) pull[i] = data[i] - fit[i];
      addScaled(force, 1, adjoint(pull));
      for (let step = 1, before = Infinity, gained = 0; ; step++) {
        guided.set(force);
        for (const plane of planesOf(domain, guided)) {
          divide(hartleyTransform(plane, shape, plane), squares, stiffness, couplings);
          hartleyTransform(plane, shape, plane);
        }
        const slope = dot(force, guided);
        for (let i = 0; i < y.length; i++) direction[i] = guided[i] + (slope / before) * direction[i];
        const [image, bend] = [apply(direction), map?.apply(direction, slopes) ?? direction];
        const length =
          slope / (kappa * dot(image, image) + rho * dot(bend, bend) + beta * dot(direction, direction));
        yield 0;
        if (!(length > 0 && length < Infinity)) return;
        addScaled(y, length, direction);
        addScaled(fit, length, image);
        gained += length * slope;
        if (step === most || step * length * slope < share * gained) return;
        addScaled(force, -length * kappa, adjoint(image));
        addScaled(force, -length * rho, map?.adjoint(bend, guided) ?? bend);
        addScaled(force, -length * beta, direction);
        before = slope;
      }
    };
  };
  return { on };
}

/** A quadratic penalty's L is solved for and not bounded, since no multiplier makes up for the difference. */
export function linearStep(layout: Layout, penalty: Penalty): LinearStep {
  const isDiagonal = penalty.weights || !penalty.map || (penalty.rough && layout.modes?.fourier);
  return layout.modes && isDiagonal
    ? modalStep(layout, layout.modes, penalty)
    : gradientStep(layout, penalty);
}
