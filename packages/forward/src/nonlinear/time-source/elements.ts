// Linear elements on an interval, or their products on a rectangle, with three Gauss points per element and axis.

import { type FunctionOption, functionOf, inputError, isWellposedError } from '@wellposed/kit';
import { type Banded, gaussLegendre, linspace, type Steps, zeroBanded } from '@wellposed/numerics';
import type { Interval } from '../../common/intervals.js';
import { inadmissible } from '../../common/nonlinear.js';
import { shown } from '../../common/shown.js';

/** A Gauss point along one axis: its place, its weight, its element, and how far across that it lies. */
interface Abscissa {
  readonly at: number;
  readonly weight: number;
  readonly element: number;
  readonly across: number;
}

/** The one point of an axis that is not there. */
const ABSENT: readonly Abscissa[] = [{ at: 0, weight: 1, element: 0, across: 0 }];

export interface Mesh {
  /** The nodes of each axis, ends included. Nodal vectors run last axis fastest. */
  readonly axes: readonly Float64Array[];
  /** The distance in a nodal vector between neighbours along x and along y; 0 where there is no y. */
  readonly strides: readonly [number, number];
  readonly size: number;
  isBoundary(node: number): boolean;
  /** A zero matrix with room for the couplings within an element. */
  matrix(): Banded;
}

export function meshOf(domain: readonly Interval[], cells: number): Mesh {
  const row = cells + 1;
  const size = row ** domain.length;
  const isFlat = domain.length === 2;
  return {
    axes: domain.map(([from, to]) => linspace(from, to, row)),
    strides: isFlat ? [row, 1] : [1, 0],
    size,
    isBoundary: (node) => (node % row) % cells === 0 || (isFlat && Math.floor(node / row) % cells === 0),
    matrix: () => zeroBanded(size, isFlat ? [0, 1, row - 1, row, row + 1] : [0, 1]),
  };
}

/** Adds value·vvᵀ to a matrix, where v has these entries at these nodes. */
function addOuter(matrix: Banded, value: number, nodes: ArrayLike<number>, entries: ArrayLike<number>): void {
  for (let i = 0; i < nodes.length; i++) {
    for (let j = 0; j <= i; j++) {
      const diagonal = matrix.diagonals[matrix.offsets.indexOf(Math.abs(nodes[i] - nodes[j]))];
      diagonal[Math.max(nodes[i], nodes[j])] += value * entries[i] * entries[j];
    }
  }
}

/** The Gauss points along an axis, with the elements cut off at the ends of an interval. */
function abscissae(nodes: Float64Array | undefined, within?: Interval): readonly Abscissa[] {
  if (!nodes) return ABSENT;
  return Array.from(nodes.subarray(1)).flatMap((right, element) => {
    const left = nodes[element];
    const [from, to] = within ? [Math.max(left, within[0]), Math.min(right, within[1])] : [left, right];
    if (!(to > from)) return [];
    const rule = gaussLegendre(3, from, to);
    return Array.from(rule.nodes, (at, point) => ({
      at,
      weight: rule.weights[point],
      element,
      across: (at - left) / (right - left),
    }));
  });
}

/** A function of place, and of a nodal vector's value there. */
type Integrand = (x: number, y: number, u: number) => number;

interface Quadrature {
  /** ∫ f·φⱼ for every hat function φⱼ. */
  load(f: Integrand, state?: Float64Array): Float64Array;
  /** ∫ f·φᵢ·φⱼ. */
  mass(f: Integrand, state?: Float64Array): Banded;
}

export function quadratureOn(mesh: Mesh, region?: readonly Interval[]): Quadrature {
  const [xs, ys] = [0, 1].map((axis) => abscissae(mesh.axes[axis], region?.[axis]));
  const [alongX, alongY] = mesh.strides;
  const nodes = new Int32Array(alongY ? 4 : 2);
  const hats = new Float64Array(nodes.length);
  /** Calls `visit` at each point with weight × f, having set the `nodes` and `hats` of its element. */
  const eachPoint = (f: Integrand, state: Float64Array | undefined, visit: (value: number) => void) => {
    for (const x of xs) {
      for (const y of ys) {
        let u = 0;
        for (let corner = 0; corner < nodes.length; corner++) {
          nodes[corner] = (x.element + (corner & 1)) * alongX + (y.element + (corner >> 1)) * alongY;
          hats[corner] = (corner & 1 ? x.across : 1 - x.across) * (corner >> 1 ? y.across : 1 - y.across);
          if (state) u += hats[corner] * state[nodes[corner]];
        }
        visit(x.weight * y.weight * f(x.at, y.at, u));
      }
    }
  };
  return {
    load(f, state) {
      const load = new Float64Array(mesh.size);
      eachPoint(f, state, (value) => {
        for (let corner = 0; corner < nodes.length; corner++) load[nodes[corner]] += value * hats[corner];
      });
      return load;
    },
    mass(f, state) {
      const matrix = mesh.matrix();
      eachPoint(f, state, (value) => addOuter(matrix, value, nodes, hats));
      return matrix;
    },
  };
}

// S = ∫ a·∇φᵢ·∇φⱼ. Along each line through an element, a is replaced by its mean, or by its harmonic mean.
// Where heat flows through a zero of a that is like x^η, the mean converges only as h^(1−η). For −(√x·u′)′ = 1 on 100
// elements it is 2.2 % off at the middle, and the harmonic mean 0.05 %.

const INNER = gaussLegendre(5, 0, 1);

/** The tanh-sinh rule on [0, 1], which integrates a power of the distance to either end, such as 1/√x. */
function endRule() {
  const step = 1 / 6;
  const levels = new Float64Array(73).map((_, index) => (index - 36) * step);
  const nodes = levels.map((s) => 1 / (1 + Math.exp(-Math.PI * Math.sinh(s))));
  return {
    nodes,
    weights: levels.map((s, k) => step * Math.PI * Math.cosh(s) * nodes[k] * nodes[levels.length - 1 - k]),
  };
}

/** The mean of f on an interval, from points that are distinct from its ends. */
function meanOf(
  f: (at: number) => number,
  from: number,
  to: number,
  { nodes, weights }: typeof INNER,
): number {
  return nodes.reduce((sum, node, point) => {
    const at = from + node * (to - from);
    return at > from && at < to && at - from > 1e-100 * (to - from) ? sum + weights[point] * f(at) : sum;
  }, 0);
}

export function* stiffnessOf(
  mesh: Mesh,
  coefficients: readonly ((x: number, y: number) => number)[],
  harmonic: boolean,
): Steps<Banded> {
  const matrix = mesh.matrix();
  const outer = endRule();
  for (const [axis, nodes] of mesh.axes.entries()) {
    const [along, aside] = [mesh.strides[axis], mesh.strides[1 - axis]];
    const lines = abscissae(mesh.axes[1 - axis]);
    for (const [index, line] of lines.entries()) {
      const integrand = (at: number) => {
        const [x, y] = axis === 0 ? [at, line.at] : [line.at, at];
        const a = coefficients[axis](x, y);
        if (a > 0) return harmonic ? 1 / a : a;
        const isEnd = Math.min(at - nodes[0], nodes[nodes.length - 1] - at) < 1e-9 * (nodes[1] - nodes[0]);
        if (isEnd) return 0;
        throw inputError(
          `the coefficient is ${shown(a)} at x = ${shown(x)}${aside ? `, y = ${shown(y)}` : ''}. It must be positive inside the domain.`,
          { place: 'forward.a' },
        );
      };
      for (let element = 0; element + 1 < nodes.length; element++) {
        const [from, to] = [nodes[element], nodes[element + 1]];
        const mean = meanOf(
          integrand,
          from,
          to,
          element === 0 || element + 2 === nodes.length ? outer : INNER,
        );
        const conductance = (harmonic ? 1 / mean : mean) / (to - from);
        const first = element * along + line.element * aside;
        const corners = [first, first + along, first + aside, first + along + aside].slice(0, aside ? 4 : 2);
        const [near, far] = [1 - line.across, line.across];
        addOuter(matrix, line.weight * conductance, corners, [-near, near, -far, far]);
      }
      yield (axis + index / lines.length) / mesh.axes.length;
    }
  }
  return matrix;
}

// The load ∫ F(u, x, t)·φ of a nonlinearity, and its derivative ∫ ∂F/∂u·φᵢ·φⱼ.

export interface Reaction {
  load(state: Float64Array, t: number): Float64Array;
  /** `typical` is the size of u, which sets the step of the difference that stands for ∂F/∂u. */
  slope(state: Float64Array, t: number, typical: number): Banded;
}

/** Where F is not finite, it is the source that drove u there that is at fault. */
function admitting<Value>(integrate: () => Value): Value {
  try {
    return integrate();
  } catch (error) {
    if (!isWellposedError(error) || error.code !== 'not-finite') throw error;
    throw inadmissible(`this source drives u to where the nonlinearity fails: ${error.reason}`);
  }
}

export function reactionOf(
  option: FunctionOption,
  axes: readonly string[],
  quadrature: Quadrature,
): Reaction {
  const F = functionOf(option, ['u', 't', ...axes], 'forward.nonlinearity');
  return {
    load: (state, t) => admitting(() => quadrature.load((x, y, u) => F(u, t, x, y), state)),
    slope(state, t, typical) {
      const size = Math.sqrt(Number.EPSILON) * typical;
      const difference = (x: number, y: number, u: number) => {
        // A step away from zero stays within the reach of a root or a logarithm.
        const moved = u < 0 ? u - size : u + size;
        return (F(moved, t, x, y) - F(u, t, x, y)) / (moved - u);
      };
      return admitting(() => quadrature.mass(difference, state));
    },
  };
}
