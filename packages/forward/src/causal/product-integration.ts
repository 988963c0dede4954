// g(t) = ∫ k(t − s, t)·f(s) ds from the first node to t, by product integration: f is linear between nodes, and k, which may
// be singular at the lag 0, is integrated over each cell.

import { checkMatrixSize, matrixMap, type Operator } from '@wellposed/kit';
import {
  dot,
  fft,
  gaussLegendre,
  inverseFft,
  matrixByRows,
  nextFastLength,
  type Steps,
} from '@wellposed/numerics';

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

type CausalMap = Pick<Operator, 'apply' | 'adjoint' | 'matrix'>;

/** The weights of the recent and the early end of the cell between two lags, as seen at a time. */
export type Cell = (from: number, to: number, time: number) => readonly [number, number];

const CELLS_PER_STEP = 4096;

/** On any nodes, as a matrix. `seen` are the nodes at which g is wanted. */
export function* causalMatrix(cell: Cell, times: Float64Array, seen: Int32Array): Steps<CausalMap> {
  checkMatrixSize(seen.length, times.length, 'data', 'Use fewer samples.');
  const rowAt = (sample: number) => {
    const [row, now] = [new Float64Array(times.length), times[seen[sample]]];
    for (let node = seen[sample]; node > 0; node--) {
      const [recent, early] = cell(now - times[node], now - times[node - 1], now);
      row[node] += recent;
      row[node - 1] += early;
    }
    return row;
  };
  return matrixMap(yield* matrixByRows(seen.length, times.length, rowAt));
}

/** On even nodes, for a kernel of the lag alone: a convolution, less the cell that would lie before the first node. */
export function* causalConvolution(cell: Cell, times: Float64Array, seen: Int32Array): Steps<CausalMap> {
  const count = times.length;
  const step = (times[count - 1] - times[0]) / (count - 1);
  const length = nextFastLength(2 * count);
  const [re, im, surplus] = [new Float64Array(length), new Float64Array(length), new Float64Array(count)];
  for (let lag = 0; lag < count - 1; lag++) {
    const [recent, early] = cell(lag * step, (lag + 1) * step, times[count - 1]);
    re[lag] += recent;
    re[lag + 1] += early;
    surplus[lag] = recent;
    if (lag % CELLS_PER_STEP === 0) yield lag / count;
  }
  fft(re, im);
  /** With the sign −1 it correlates. */
  const convolve = (values: Float64Array, sign: number) => {
    const [real, imag] = [new Float64Array(length), new Float64Array(length)];
    real.set(values);
    fft(real, imag);
    for (let mode = 0; mode < length; mode++) {
      const product = real[mode] * re[mode] - sign * imag[mode] * im[mode];
      imag[mode] = imag[mode] * re[mode] + sign * real[mode] * im[mode];
      real[mode] = product;
    }
    inverseFft(real, imag);
    return real.slice(0, count);
  };
  return {
    apply(input) {
      const all = convolve(input, 1);
      return Float64Array.from(seen, (node) => all[node] - surplus[node] * input[0]);
    },
    adjoint(values) {
      const all = new Float64Array(count);
      for (let sample = 0; sample < seen.length; sample++) all[seen[sample]] = values[sample];
      const input = convolve(all, -1);
      input[0] -= dot(surplus, all);
      return input;
    },
  };
}
