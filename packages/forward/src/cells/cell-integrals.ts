// ∫ K(t)·φ(t) dt over one cell of a grid, for the multilinear function φ of each corner. The axes are nested, each with a
// Lobatto–Kronrod pair of 4 and 7 points on panels that are halved. A panel that never settles holds a point c near which
// K ≈ A·|t − c|^−α on either side, with α = 0 at a jump, and that is integrated in closed form.
import { matrixFrom } from '@wellposed/numerics';
import { bisectRoughest, type Integrand } from './roughness.js';

/** The ends lie just inside, so that a jump on a panel's edge is seen from the panel's own side. */
const END = 1 - 1e-9;
const NODES = [-END, -Math.sqrt(2 / 3), -Math.sqrt(1 / 5), 0, Math.sqrt(1 / 5), Math.sqrt(2 / 3), END];
const KRONROD = [77, 432, 625, 672, 625, 432, 77].map((weight) => weight / 2940);
const LOBATTO = [1, 0, 5, 0, 5, 0, 1].map((weight) => weight / 12);

/** Simpson's weights times the hat function of the lower end, and of the upper. */
const SIMPSON = [
  [1 / 6, 1 / 3, 0],
  [0, 1 / 3, 1 / 6],
];
/** They serve where every second difference is below this share of K. */
const SMOOTH = 5e-3;

/** The error allowed in a cell, as a share of the integral of |K| there, in 1, 2 and 3 dimensions. */
const TOLERANCES = [1e-7, 1e-3, 1e-2];
/** The most halvings along the innermost axis and along the others, and the most panels along an axis. */
const [DEEPEST, DEEPEST_OUTER, MOST_PANELS] = [20, 11, 2000];
/** A singularity with a larger α is taken to have no integral. */
const STRONGEST = 0.995;

/** How an integral came out. */
type Outcome = 'settled' | 'unsettled' | 'divergent';

/** Integrates over cells. The corners run last axis fastest, and the array of their integrals is reused. */
interface CellIntegrator {
  (lower: Float64Array, upper: Float64Array, floor: number): Float64Array;
  /** The worst of all so far. */
  outcome: Outcome;
}

/** Simpson's rule on 3 × 3 or 3 × 3 × 3 points, for the many cells over which K hardly bends. It gives nothing for others. */
function simpsonCells(integrand: Integrand, dimensions: number) {
  const strides = Array.from({ length: dimensions }, (_, axis) => 3 ** (dimensions - axis - 1));
  const places = Array.from({ length: 3 ** dimensions }, (_, node) =>
    strides.map((stride) => Math.floor(node / stride) % 3),
  );
  const shares = matrixFrom(2 ** dimensions, places.length, (corner, node) =>
    places[node].reduce(
      (share, place, axis) => share * SIMPSON[(corner >> (dimensions - axis - 1)) & 1][place],
      1,
    ),
  );
  const [point, values] = [new Float64Array(dimensions), new Float64Array(places.length)];
  const sums = new Float64Array(shares.rows);
  return (lower: Float64Array, upper: Float64Array, floor: number) => {
    for (let node = 0; node < values.length; node++) {
      for (let axis = 0; axis < dimensions; axis++)
        point[axis] =
          (lower[axis] + upper[axis] + (places[node][axis] - 1) * END * (upper[axis] - lower[axis])) / 2;
      values[node] = integrand(point);
      for (let axis = 0; axis < dimensions; axis++) {
        if (places[node][axis] < 2) continue;
        const middle = values[node - strides[axis]];
        const bend = values[node] - 2 * middle + values[node - 2 * strides[axis]];
        if (!(Math.abs(bend) <= SMOOTH * Math.max(Math.abs(middle), floor))) return undefined;
      }
    }
    let volume = 1;
    for (let axis = 0; axis < dimensions; axis++) volume *= upper[axis] - lower[axis];
    for (let corner = 0; corner < sums.length; corner++) {
      let sum = 0;
      for (let node = 0; node < values.length; node++)
        sum += shares.values[corner * values.length + node] * values[node];
      sums[corner] = volume * sum;
    }
    return sums;
  };
}

/** `floor` is a size of K below which errors do not matter. */
export function cellIntegrator(integrand: Integrand, dimensions: number): CellIntegrator {
  const point: Float64Array = new Float64Array(dimensions);
  const cell = { lower: point, upper: point, floor: 0 };
  const single = new Float64Array(1);

  /** The integrals along an axis and all that follow it, at the coordinates that `point` has on those before. */
  function along(axis: number): () => Float64Array {
    if (axis === dimensions) {
      return () => {
        single[0] = integrand(point);
        return single;
      };
    }
    const inner = along(axis + 1);
    const width = 2 ** (dimensions - axis - 1);
    const [sums, trial] = [new Float64Array(2 * width), new Float64Array(2 * width)];
    const deepest = axis === dimensions - 1 ? DEEPEST : DEEPEST_OUTER;
    let [from, length, allowed, panels] = [0, 0, 0, 0];
    let latest: Float64Array = single;

    const at = (x: number) => {
      point[axis] = x;
      latest = inner();
      let total = 0;
      for (let corner = 0; corner < width; corner++) total += latest[corner];
      return total;
    };
    const gather = (into: Float64Array, x: number, weight: number) => {
      const upper = (weight * (x - from)) / length;
      for (let corner = 0; corner < width; corner++) {
        into[corner] += (weight - upper) * latest[corner];
        into[width + corner] += upper * latest[corner];
      }
    };

    /** Adds `sign` times the integral from a singular point to `end`, by the power that fits `reach` away from it. */
    const fromPole = (pole: number, end: number, reach: number, sign: number) => {
      const distance = end - pole;
      if (Math.abs(distance) <= 1e-9 * reach + 8 * Number.EPSILON * Math.abs(pole)) return;
      const side = Math.sign(distance) * reach;
      const [near, far] = [at(pole + side / 2), at(pole + side)];
      const power = near / far > 0 ? Math.log2(near / far) : 0;
      if (Number.isNaN(near + far) || (axis === 0 && power > STRONGEST)) integrate.outcome = 'divergent';
      const rise = 1 - Math.min(power, STRONGEST);
      gather(sums, end, (sign * side * (distance / side) ** rise) / rise);
    };

    const panel = (a: number, b: number, depth: number) => {
      let [fine, coarse, largest, mass] = [0, 0, 0, 0];
      trial.fill(0);
      for (let node = 0; node < 7; node++) {
        const x = (a + b + NODES[node] * (b - a)) / 2;
        const value = (b - a) * at(x);
        gather(trial, x, (b - a) * KRONROD[node]);
        fine += KRONROD[node] * value;
        coarse += LOBATTO[node] * value;
        // The largest value may lie next to a singularity, and would loosen the tolerance, so the second largest counts.
        mass = Math.max(mass, Math.min(largest, Math.abs(value) || 0));
        largest = Math.max(largest, Math.abs(value) || 0);
      }
      if (depth === 0) {
        let volume = 1;
        for (let other = axis; other < dimensions; other++) volume *= cell.upper[other] - cell.lower[other];
        allowed = TOLERANCES[dimensions - 1] * Math.max(mass, cell.floor * volume);
      }
      const error = Math.abs(fine - coarse);
      const isSpent = ++panels > MOST_PANELS;
      if (isSpent && integrate.outcome === 'settled') integrate.outcome = 'unsettled';
      if (error <= allowed || isSpent || (depth === deepest && error <= 1e-3 * mass)) {
        for (let corner = 0; corner < sums.length; corner++) sums[corner] += trial[corner];
      } else if (depth < deepest) {
        panel(a, (a + b) / 2, depth + 1);
        if (integrate.outcome !== 'divergent') panel((a + b) / 2, b, depth + 1);
      } else {
        // The point may lie just beside the panel, but a formula may have no value beyond the end of its grid.
        const beside = (x: number, end: number) => (Number.isNaN(at(x)) ? end : x);
        const { place } = bisectRoughest(at, beside(2 * a - b, a), beside(2 * b - a, b), width > 1 ? 32 : 64);
        fromPole(place, b, b - a, 1);
        fromPole(place, a, b - a, -1);
      }
    };

    return () => {
      [from, length, panels] = [cell.lower[axis], cell.upper[axis] - cell.lower[axis], 0];
      sums.fill(0);
      panel(from, cell.upper[axis], 0);
      return sums;
    };
  }

  const whole = along(0);
  const simpson = dimensions > 1 ? simpsonCells(integrand, dimensions) : undefined;

  const integrate: CellIntegrator = Object.assign(
    (lower: Float64Array, upper: Float64Array, floor: number) => {
      cell.lower = lower;
      cell.upper = upper;
      cell.floor = floor;
      return simpson?.(lower, upper, floor) ?? whole();
    },
    { outcome: 'settled' as Outcome },
  );
  return integrate;
}
