// A long line whose data resolve little is the broken line through every so many of its nodes.

export interface Knots {
  readonly nodes: Int32Array;
  /** From values at the knots, plane after plane, to those at all nodes. */
  interpolate(values: Float64Array): Float64Array;
  /** Its transpose. */
  gather(values: Float64Array): Float64Array;
}

/** Every `stride`-th of `size` nodes, and the last. */
export function knotsOf(size: number, stride: number, planes: number): Knots {
  const count = Math.ceil((size - 1) / stride) + 1;
  const nodes = new Int32Array(count).map((_, knot) => Math.min(size - 1, knot * stride));
  if (stride === 1) return { nodes, interpolate: (same) => same, gather: (same) => same };
  const knotBefore = new Int32Array(planes * size);
  const shares = new Float64Array(planes * size).map((_, entry) => {
    const node = entry % size;
    const knot = Math.min(count - 2, Math.floor(node / stride));
    knotBefore[entry] = Math.floor(entry / size) * count + knot;
    return (node - nodes[knot]) / (nodes[knot + 1] - nodes[knot]);
  });
  return {
    nodes,
    interpolate(values) {
      const all = new Float64Array(shares.length);
      for (let entry = 0; entry < all.length; entry++) {
        const knot = knotBefore[entry];
        all[entry] = values[knot] + shares[entry] * (values[knot + 1] - values[knot]);
      }
      return all;
    },
    gather(values) {
      const sums = new Float64Array(planes * count);
      for (let entry = 0; entry < shares.length; entry++) {
        sums[knotBefore[entry]] += (1 - shares[entry]) * values[entry];
        sums[knotBefore[entry] + 1] += shares[entry] * values[entry];
      }
      return sums;
    },
  };
}
