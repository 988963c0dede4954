// ∫ f ≈ Σ w_i f(x_i) on [−1, 1], with P_n(x_i) = 0 found by Newton's method and w_i = 2 / ((1 − x_i²) P_n′(x_i)²).
import { requireCount, requireFinite } from '../linalg/checks.js';

function legendre(degree: number, x: number): { value: number; slope: number } {
  let value = 1;
  let lower = 0;
  for (let k = 1; k <= degree; k++) {
    const next = ((2 * k - 1) * x * value - (k - 1) * lower) / k;
    lower = value;
    value = next;
  }
  return { value, slope: (degree * (lower - x * value)) / ((1 - x) * (1 + x)) };
}

/** The Gauss–Legendre rule, exact up to degree 2·points − 1. Nodes run from `from` to `to`. */
export function gaussLegendre(
  points: number,
  from = -1,
  to = 1,
): { nodes: Float64Array; weights: Float64Array } {
  requireCount('The number of quadrature points', points, 1);
  requireFinite('The limits of integration', [from, to]);
  const nodes = new Float64Array(points);
  const weights = new Float64Array(points);
  const middle = (from + to) / 2;
  const radius = (to - from) / 2;
  for (let i = 0; 2 * i < points; i++) {
    let x = Math.sin((Math.PI * (points - 1 - 2 * i)) / (2 * points + 1));
    for (let iteration = 0; iteration < 20; iteration++) {
      const { value, slope } = legendre(points, x);
      x -= value / slope;
      if (Math.abs(value / slope) < 1e-15) break;
    }
    nodes[i] = middle - radius * x;
    nodes[points - 1 - i] = middle + radius * x;
    weights[i] = weights[points - 1 - i] =
      (2 * radius) / ((1 - x) * (1 + x) * legendre(points, x).slope ** 2);
  }
  return { nodes, weights };
}
