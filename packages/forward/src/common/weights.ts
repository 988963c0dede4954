// Quadrature weights along an axis, and on a product of axes.

/** The weights of the trapezoid rule from `start` to the last node. The value at a `start` that is no node is left out. */
export function trapezoidWeights(nodes: Float64Array, start = nodes[0]): Float64Array {
  return nodes.map((own, node) => ((nodes[node + 1] ?? own) - (nodes[node - 1] ?? start)) / 2);
}
