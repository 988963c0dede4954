// A mode of the box obeys u″ − λu = f in the depth, with u(0) = φ and u′(0) = g. For λ = r² > 0 it splits into a part
// A·e^(rz) that grows, A = φ/2 + g/(2r), and the rest e^(−rz)(φ/2 − g/(2r)). Otherwise it is C·φ + S·g.

import { gaussLegendre, type Steps } from '@wellposed/numerics';
import { type Depth, deepestOf, depthsOf } from '../depths.js';
import { cauchySymbols } from '../symbols.js';

/**
 * A mode with r·depth below this is left whole. It amplifies noise by 3 % at most, while its two parts are large and
 * cancel, so that filtering one of them would do harm.
 */
const LEAST_GROWTH = 0.25;

/** How the modes of a face develop with depth. */
export interface Propagation {
  readonly depths: readonly number[];
  readonly deepest: number;
  readonly eigenvalues: Float64Array;
  /** r for a mode that is split, and 0 for one that is left whole. */
  readonly rates: Float64Array;
}

export function propagationOf(frequencies: Float64Array, k2: number, depth: Depth): Propagation {
  const deepest = deepestOf(depth);
  const [eigenvalues, rates] = [0, 1].map(() => new Float64Array(frequencies.length));
  for (let mode = 0; mode < rates.length; mode++) {
    eigenvalues[mode] = frequencies[mode] * frequencies[mode] - k2;
    if (eigenvalues[mode] * deepest ** 2 >= LEAST_GROWTH ** 2) rates[mode] = Math.sqrt(eigenvalues[mode]);
  }
  return { depths: depthsOf(depth), deepest, eigenvalues, rates };
}

/** C and S of a mode that is left whole. */
export function stableSymbols(eigenvalue: number, depth: number): { value: number; slope: number } {
  const { value, slope, growth } = cauchySymbols(eigenvalue, depth);
  return { value: value * Math.exp(growth), slope: slope * Math.exp(growth) };
}

// What the source f adds to a mode, by Gauss–Legendre quadrature between one depth and the next. With r = √λ and Z the
// greatest depth, a growing mode gains ∫₀^Z e^(−rs) f ds/(2r) in its amplitude and −∫₀^Z e^(−r|z − s|) f ds/(2r) at the
// depth z. Any other mode gains ∫₀^z S(z − s) f ds. No exponent is positive.

export interface SourceResponse {
  readonly amplitude: Float64Array;
  /** One set of coefficients per depth. */
  readonly layers: readonly Float64Array[];
}

/** The source's share of every mode. `coefficientsAt` gives its coefficients at a depth. */
export function* sourceResponse(
  { eigenvalues, rates, depths }: Propagation,
  coefficientsAt: (depth: number) => Float64Array,
  nodesPerLayer: number,
): Steps<SourceResponse> {
  const count = rates.length;
  const amplitude = new Float64Array(count);
  const layers = depths.map(() => new Float64Array(count));
  for (const [layer, end] of depths.entries()) {
    const start = layer > 0 ? depths[layer - 1] : 0;
    if (end === start) continue;
    // For a growing mode, the integrals as seen from the layer's two ends; otherwise u and u′ at its far end.
    const [first, second] = [new Float64Array(count), new Float64Array(count)];
    const { nodes, weights } = gaussLegendre(nodesPerLayer, start, end);
    for (const [node, at] of nodes.entries()) {
      const source = coefficientsAt(at);
      for (let mode = 0; mode < count; mode++) {
        const [rate, share] = [rates[mode], weights[node] * source[mode]];
        if (rate > 0) {
          first[mode] += (share * Math.exp(-rate * (at - start))) / (2 * rate);
          second[mode] += (share * Math.exp(-rate * (end - at))) / (2 * rate);
        } else {
          const { value, slope } = stableSymbols(eigenvalues[mode], end - at);
          first[mode] += share * slope;
          second[mode] += share * value;
        }
      }
      yield (layer + (node + 1) / nodesPerLayer) / depths.length;
    }
    for (let mode = 0; mode < count; mode++) {
      const rate = rates[mode];
      if (rate > 0) amplitude[mode] += Math.exp(-rate * start) * first[mode];
      for (let index = 0; index < depths.length; index++) {
        const depth = depths[index];
        if (rate > 0) {
          const seen = index < layer ? first[mode] : second[mode];
          layers[index][mode] -= Math.exp(-rate * Math.max(start - depth, depth - end)) * seen;
        } else if (index >= layer) {
          const { value, slope } = stableSymbols(eigenvalues[mode], depth - end);
          layers[index][mode] += value * first[mode] + slope * second[mode];
        }
      }
    }
  }
  return { amplitude, layers };
}
