// S = ∫ a·∇φᵢ·∇φⱼ. Along each line through an element, a is replaced by its mean, or by its harmonic mean.
// Where heat flows through a zero of a that is like x^η, the mean converges only as h^(1−η). For −(√x·u′)′ = 1 on 100
// elements it is 2.2 % off at the middle, and the harmonic mean 0.05 %.
import { inputError } from '@wellposed/kit';
import { gaussLegendre, type Steps } from '@wellposed/numerics';
import type { Banded } from '../../common/banded.js';
import { shown } from '../../common/shown.js';
import { abscissae, addOuter, type Mesh } from './mesh.js';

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
