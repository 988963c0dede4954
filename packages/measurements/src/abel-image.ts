// The image of a body Σ bₙ(r)·cos²ⁿθ is Σ mₙ(ρ)·cos²ⁿφ, with mₙ = ρ²ⁿ·A₀ and A₀ the Abel transform of bₙ/r²ⁿ. Expanding
// r²ⁿ = (ρ² + (r² − ρ²))ⁿ gives the transform of bₙ itself as Σₖ C(n, k)·ρ²⁽ⁿ⁻ᵏ⁾·Aₖ, where Aₖ(ρ) = (2k − 1)·∫ u·Aₖ₋₁(u) du over
// u > ρ. The mean of cos²ⁿθ over a sphere is 1/(2n + 1). So the projection of the spherical mean follows with no inversion.

import { type Dataset, inputError } from '@wellposed/kit';
import { dot, leastSquares, matrixFrom, multiplyEach, quantile, rangeOf } from '@wellposed/numerics';
import { spaceAlong } from './shared/samples.js';

/** The point about which an image is most nearly symmetric: half the place of the peak of each marginal's convolution with itself. */
export function centerOf({ space: { grid }, values }: Dataset): number[] {
  const marginals = grid.shape.map((length) => new Float64Array(length));
  for (let at = 0; at < values.length; at++) {
    marginals[0][Math.floor(at / grid.shape[1])] += values[at];
    marginals[1][at % grid.shape[1]] += values[at];
  }
  return marginals.map((marginal, axis) => {
    const [[floor], nodes] = [rangeOf(marginal), grid.axes[axis].values];
    const net = marginal.map((value) => value - floor);
    const overlap = new Float64Array(2 * net.length).map((_, twice) =>
      net.reduce((sum, value, at) => sum + value * (net[twice - at] ?? 0), 0),
    );
    const top = overlap.indexOf(rangeOf(overlap)[1]);
    const [rise, fall] = [-1, 1].map((side) => overlap[top] - (overlap[top + side] ?? 0));
    return nodes[0] + ((nodes[1] - nodes[0]) * (top + ((rise - fall) / (rise + fall) || 0) / 2)) / 2;
  });
}

/** Calls `visit` with the ring, the radius, cos²φ and the value of each pixel in rings 1 to `count`. */
function eachPixel(
  { space, values, missing }: Dataset,
  center: readonly number[],
  step: number,
  count: number,
  visit: (ring: number, radius: number, square: number, value: number) => void,
): void {
  const [along, across] = space.grid.axes.map((axis, index) =>
    axis.values.map((at) => (at - center[index]) ** 2),
  );
  for (let row = 0, at = 0; row < along.length; row++) {
    for (let column = 0; column < across.length; column++, at++) {
      const radius = Math.sqrt(along[row] + across[column]);
      const ring = Math.round(radius / step) - 1;
      if (ring >= 0 && ring < count && !missing?.[at])
        visit(ring, radius, along[row] / (radius * radius), values[at]);
    }
  }
}

function polynomial(coefficients: Float64Array, at: number): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = sum * at + coefficients[power];
  return sum;
}

/** Second differences, and 0 at the ends. */
const bendsOf = (values: Float64Array) =>
  values.map((value, at) =>
    at > 0 && at < values.length - 1 ? values[at - 1] - 2 * value + values[at + 1] : 0,
  );

/** The projection of a body's mean over spheres, from its image, with the noise that the scatter in each ring shows. */
export function isotropicProfile(image: Dataset, center: readonly number[], order: number): Dataset {
  const { axes } = image.space.grid;
  const extents = axes.map(({ values }) => rangeOf(values));
  const step = Math.max(...extents.map(([from, to], axis) => (to - from) / (axes[axis].values.length - 1)));
  const count = Math.floor(
    Math.min(...extents.map(([from, to], axis) => Math.max(center[axis] - from, to - center[axis]))) / step,
  );
  if (
    !(count >= 4) ||
    extents.some(([from, to], axis) => center[axis] < from - step || center[axis] > to + step)
  )
    throw inputError('this must lie within an image of at least 9 × 9 pixels.', { place: 'forward.center' });
  const all = Array.from({ length: count }, (_, ring) => {
    const terms = 1 + Math.min(order / 2, ring >> 1);
    return {
      terms,
      radius: 0,
      variance: 0,
      moments: new Float64Array(2 * terms - 1),
      sums: new Float64Array(terms),
    };
  });
  eachPixel(image, center, step, count, (index, radius, square, value) => {
    const ring = all[index];
    ring.radius += radius;
    for (let power = 0, term = 1; power < ring.moments.length; power++, term *= square) {
      ring.moments[power] += term;
      if (power < ring.terms) ring.sums[power] += term * value;
    }
  });
  const fits = all.map(({ terms, moments, sums }) => {
    const normal = matrixFrom(terms, terms, (row, column) => moments[row + column]);
    const spherical = sums.map((_, n) => 1 / (2 * n + 1));
    return { spherical, terms: leastSquares(normal, sums), weights: leastSquares(normal, spherical) };
  });
  eachPixel(image, center, step, count, (ring, _, square, value) => {
    const { terms, weights } = fits[ring];
    all[ring].variance += (polynomial(weights, square) * (value - polynomial(terms, square))) ** 2;
  });
  const rings = all
    .map(({ radius, variance, terms, moments: [pixels] }, index) => ({
      ...fits[index],
      pixels,
      radius: radius / pixels,
      variance: (variance * pixels) / (pixels - terms),
    }))
    .filter(({ pixels, terms }) => pixels > terms.length);

  const values = Float64Array.from(rings, ({ terms, spherical }) => dot(terms, spherical));
  const radii = Float64Array.from(rings, ({ radius }) => radius);
  for (let n = 1; n <= order / 2; n++) {
    const means = radii.map((_, at) => rings[at].terms[n] ?? 0);
    // A ring's mean exceeds the value at its middle by a 24th of the second difference.
    let level = bendsOf(means).map((bend, at) => (means[at] - bend / 24) / radii[at] ** (2 * n));
    for (let k = 1, binomial = n; k <= n; binomial *= (n - k) / (k + 1), k++) {
      const next = new Float64Array(radii.length);
      const integrand = multiplyEach(radii, level);
      const bends = bendsOf(integrand);
      for (let at = radii.length - 2; at >= 0; at--) {
        const mean = (integrand[at] + integrand[at + 1]) / 2 - (bends[at] + bends[at + 1]) / 24;
        next[at] = next[at + 1] + (2 * k - 1) * mean * (radii[at + 1] - radii[at]);
        values[at] += (binomial * radii[at] ** (2 * (n - k)) * next[at]) / (2 * n + 1);
      }
      level = next;
    }
  }
  // A ring with little scatter, as where nothing was counted, must not outweigh the others.
  const variances = Float64Array.from(rings, ({ variance }) => variance);
  const floor = Math.max(quantile(variances, 0.5) / 4, 1e-4 * rangeOf(variances)[1]);
  const sigma = floor > 0 ? [variances.map((variance) => Math.sqrt(Math.max(variance, floor)))] : undefined;
  return { space: spaceAlong({ radius: radii }), values, sigma, settings: image.settings };
}
