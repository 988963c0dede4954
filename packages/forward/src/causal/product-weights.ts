// Product integration of ∫ k(τ)·f(t − τ) dτ, for an f that is linear between nodes. k may be singular at τ = 0.

import { gaussLegendre } from '@wellposed/numerics';

/** On a panel that ends at twice its start, this rule integrates a power of τ to about 10⁻⁹. */
const { nodes, weights } = gaussLegendre(6, 0, 1);
/** How often the panel next to τ = 0 is halved. The panels that remain form a geometric series. */
const HALVINGS = 60;
/** A series whose terms shrink less than this is taken to diverge. τ^(−0.999) has 0.9993. */
const DIVERGENT = 0.9999;

/**
 * What the two ends of the cell `from` ≤ τ ≤ `to` contribute, for each unit of f: the recent end, and the early one.
 * The first is infinite if k cannot be integrated.
 */
export function cellWeights(kernel: (lag: number) => number, from: number, to: number): [number, number] {
  let [total, early, latest, before] = [0, 0, 0, 0];
  let high = to;
  for (let panel = 0; high > from && panel < HALVINGS; panel++) {
    const low = Math.max(from, high / 2);
    [before, latest] = [latest, 0];
    for (let point = 0; point < nodes.length; point++) {
      const lag = low + nodes[point] * (high - low);
      const part = weights[point] * (high - low) * kernel(lag);
      latest += part;
      early += (part * (lag - from)) / (to - from);
    }
    total += latest;
    high = low;
  }
  if (high > from && Math.abs(latest) > Number.EPSILON * Math.abs(total)) {
    const ratio = latest / before;
    total += Math.abs(ratio) < DIVERGENT ? (latest * ratio) / (1 - ratio) : Number.POSITIVE_INFINITY;
  }
  return [total - early, early];
}
