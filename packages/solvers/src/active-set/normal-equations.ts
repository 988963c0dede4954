// min ‖Ay − b‖² in a box, by an active set on the Cholesky factor of AᵀA. That costs a tenth of a QR factorization, and
// frees many entries at a time. Gradients come from A itself, so that further steps mend the digits that AᵀA loses.
import { Cholesky, dot, type Steps } from '@wellposed/numerics';
import type { Box } from '../bounds.js';

/** A squared pivot below this share of its diagonal entry has too few digits left. */
const LEAST_PIVOT = 1e-13;
/** The minimum is reached when a step would gain less than this share of the objective, or `STALLED` if none gains any more. */
const [SETTLED, STALLED] = [1e-18, 1e-11];
const STEPS_PER_NODE = 10;

interface NormalEquations {
  /** An entry of AᵀA. */
  entry(row: number, column: number): number;
  /** Aᵀ(b − Ay), and ‖b − Ay‖². */
  descent(y: Float64Array): { downhill: Float64Array; objective: number };
  /** The rounding error of the objective. */
  readonly floor: number;
  readonly box: Box;
}

/** The free entries, with the factor of AᵀA on them. */
class FreeSet {
  readonly nodes: number[] = [];
  readonly factor = new Cholesky();
  private readonly work: Float64Array;

  constructor(
    private readonly entry: NormalEquations['entry'],
    size: number,
  ) {
    this.work = new Float64Array(2 * size);
  }

  /** Each of these is false if rounding hides an entry behind the others. */
  start(nodes: readonly number[]): boolean {
    const packed = new Float64Array((nodes.length * (nodes.length + 1)) / 2);
    for (let row = 0, at = 0; row < nodes.length; row++)
      for (let column = 0; column <= row; column++) packed[at++] = this.entry(nodes[row], nodes[column]);
    this.nodes.push(...nodes);
    const least = Float64Array.from(nodes, (node) => LEAST_PIVOT * this.entry(node, node));
    return this.factor.factor(packed, nodes.length, 0, least);
  }

  add(node: number): boolean {
    const { nodes, factor, entry } = this;
    const line = this.work.subarray(0, nodes.length);
    for (let at = 0; at < nodes.length; at++) line[at] = entry(node, nodes[at]);
    factor.forward(line);
    const pivot = entry(node, node) - dot(line, line);
    if (!(pivot > LEAST_PIVOT * entry(node, node))) return false;
    factor.append(line, Math.sqrt(pivot));
    nodes.push(node);
    return true;
  }

  remove(place: number): void {
    this.factor.remove(place, this.work);
    this.nodes.splice(place, 1);
  }

  /** L⁻¹ times the free entries of a vector. */
  whiten(values: Float64Array): Float64Array {
    const own = new Float64Array(this.nodes.length);
    for (let at = 0; at < own.length; at++) own[at] = values[this.nodes[at]];
    this.factor.forward(own);
    return own;
  }
}

/** Moves the free entries along their Newton step until a bound stops them, and holds those that it stops. True if none did. */
function advance(y: Float64Array, step: Float64Array, free: FreeSet, { lower, upper }: Box): boolean {
  const ends = step.map((change, at) => (change < 0 ? lower : upper)[free.nodes[at]]);
  const reaches = step.map((change, at) => (change ? (ends[at] - y[free.nodes[at]]) / change : Infinity));
  const length = reaches.reduce((a, b) => Math.min(a, b), 1);
  for (let at = step.length - 1; at >= 0; at--) {
    const node = free.nodes[at];
    y[node] = Math.min(upper[node], Math.max(lower[node], y[node] + length * step[at]));
    if (reaches[at] > length) continue;
    y[node] = ends[at];
    free.remove(at);
  }
  return length === 1;
}

/**
 * Moves `y`, which lies in the box, to the minimum, and gives the map that whitens its free entries. Where the normal
 * equations are too ill-conditioned it gives nothing, and leaves `y` as far as it came.
 */
export function* minimizeByCholesky(
  { entry, descent, floor, box }: NormalEquations,
  y: Float64Array,
): Steps<((values: Float64Array) => Float64Array) | undefined> {
  const { lower, upper } = box;
  const free = new FreeSet(entry, y.length);
  if (!free.start([...y.keys()].filter((node) => y[node] > lower[node] && y[node] < upper[node])))
    return undefined;
  let before = Infinity;
  for (let count = 0, hasArrived = false; count < STEPS_PER_NODE * y.length + 10; count++) {
    const { downhill, objective } = descent(y);
    if (hasArrived) {
      const isFree = new Set(free.nodes);
      const wanted = [...y.keys()]
        .filter(
          (node) =>
            !isFree.has(node) && downhill[node] * ((downhill[node] > 0 ? upper : lower)[node] - y[node]) > 0,
        )
        .sort((a, b) => Math.abs(downhill[b]) - Math.abs(downhill[a]));
      if (wanted.filter((node) => free.add(node)).length === 0 && wanted.length > 0) return undefined;
    }
    const step = free.whiten(downhill);
    if (hasArrived) {
      const isStalled = !(objective < before);
      if (dot(step, step) <= (isStalled ? STALLED : SETTLED) * objective + floor)
        return (values) => free.whiten(values);
      if (isStalled) break;
      before = objective;
    }
    free.factor.backward(step);
    hasArrived = advance(y, step, free, box);
    yield count / (count + y.length);
  }
  return undefined;
}
