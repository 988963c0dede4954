// −L by second-order differences on the interior nodes, from the energy ∫ ∇u·a∇u − c·u². That is a sum of springs
// k·(u_p − u_q)² between neighbours. Along each axis, with the step h, they give
//   (−Lu)_i = [a_{i−½}·(u_i − u_{i−1}) + a_{i+½}·(u_i − u_{i+1})]/h² − c_i·u_i.
// A tensor's energy in a cell is its mean over the one-sided gradients at the corners, which adds springs across the
// cell. No flux crosses a side whose nodes are free. The matrix acts on u times the root of each node's share of a cell,
// which keeps it symmetric.

import type { Basis } from '@wellposed/kit';
import {
  maxAbs,
  multiplyTransposed,
  multiplyVector,
  overAxes,
  type Steps,
  sizeOf,
  svdSteps,
  tridiagonalEigenSteps,
  zeroMatrix,
} from '@wellposed/numerics';
import { type Box, type Side, shareOf } from './box.js';
import type { Coupling, Varying } from './coefficients.js';
import { firstFree, interiorShape } from './interior.js';
import { wavenumbersOf } from './waves.js';

/** A symmetric banded matrix. */
export interface Stencil {
  readonly diagonal: Float64Array;
  /** The entries (i, i + stride), the widest stride first. They are 0 where the two are no neighbours. */
  readonly bands: readonly { readonly stride: number; readonly entries: Float64Array }[];
  /** No eigenvalue lies outside these. */
  readonly lowest: number;
  readonly highest: number;
  /** Where every side is insulated, an amount that lifts the eigenvalue 0 to the size of the next. Otherwise 0. */
  readonly lift: number;
}

/** Joins two nodes, each given by its number along every axis. */
type Spring = (p: readonly number[], q: readonly number[], stiffness: number) => void;

const least = (values: Float64Array) => values.reduce((a, b) => Math.min(a, b));
const stepOf = ({ from, to, intervals }: Side) => (to - from) / intervals;
const moved = (node: readonly number[], axis: number, by: number) => node.with(axis, node[axis] + by);

/** Visits the nodes of a block that begins at `starts`, last axis fastest. */
function eachNode(
  shape: readonly number[],
  starts: readonly number[],
  visit: (node: readonly number[], index: number) => void,
): void {
  const node = [...starts];
  for (let index = 0, size = sizeOf(shape); index < size; index++) {
    visit(node, index);
    for (let axis = shape.length - 1; axis >= 0 && ++node[axis] === starts[axis] + shape[axis]; axis--)
      node[axis] = starts[axis];
  }
}

function joinAlongAxes(box: Box, a: Varying['a'], spring: Spring): void {
  const { sides } = box;
  sides.forEach((side, axis) => {
    const perSquare = stepOf(side) ** -2;
    eachNode(
      interiorShape(box).with(axis, side.intervals),
      sides.map(firstFree).with(axis, 0),
      (node, edge) => {
        const share = sides.reduce(
          (all, other, along) => (along === axis ? all : all * shareOf(other, node[along])),
          1,
        );
        spring(node, moved(node, axis, 1), share * a[axis][edge] * perSquare);
      },
    );
  });
}

function joinWithinCells({ sides }: Box, a: Varying['a'], { pairs }: Coupling, spring: Spring): void {
  const [steps, corners, share] = [sides.map(stepOf), sides.map(() => 2), 0.5 ** sides.length];
  eachNode(
    sides.map(({ intervals }) => intervals),
    sides.map(() => 0),
    (origin, cell) =>
      eachNode(corners, origin, (corner) => {
        const inward = corner.map((node, axis) => (node === origin[axis] ? 1 : -1));
        const next = inward.map((by, axis) => moved(corner, axis, by));
        for (const [axis, step] of steps.entries())
          spring(corner, next[axis], (share * a[axis][cell]) / step ** 2);
        for (const {
          axes: [i, j],
          values,
        } of pairs)
          spring(next[i], next[j], (-share * inward[i] * inward[j] * values[cell]) / (steps[i] * steps[j]));
      }),
  );
}

/** Bounds on the eigenvalues, from those of constant coefficients. */
function boundsOf({ sides }: Box, { a, c, coupling }: Varying): Omit<Stencil, 'diagonal' | 'bands'> {
  const [weakest, strongest] = coupling?.range ?? [1, 1];
  const floors = (mode: number) =>
    sides.map((side, axis) => {
      const step = stepOf(side);
      return (
        weakest *
        least(a[axis]) *
        ((2 * Math.sin((wavenumbersOf(side, mode + 1)[mode] * step) / 2)) / step) ** 2
      );
    });
  const floor = floors(0).reduce((sum, own) => sum + own);
  return {
    lowest: floor + least(c.map((value) => -value)),
    highest: sides.reduce(
      (sum, side, axis) => sum + (4 * strongest * maxAbs(a[axis])) / stepOf(side) ** 2,
      maxAbs(c),
    ),
    lift: floor === 0 ? Math.min(...floors(1)) : 0,
  };
}

export function stencilOf(box: Box, coefficients: Varying): Stencil {
  const { a, c, coupling } = coefficients;
  const [shape, starts] = [interiorShape(box), box.sides.map(firstFree)];
  const shares = overAxes(
    box.sides.map((side, axis) =>
      new Float64Array(shape[axis]).map((_, node) => shareOf(side, starts[axis] + node)),
    ),
  );
  const diagonal = c.map((value) => -value);
  const bands = new Map([[1, new Float64Array(diagonal.length - 1)]]);
  // A node that is held has the index −1.
  const indexOf = (node: readonly number[]) =>
    node.reduce((outer, own, axis) => {
      const along = own - starts[axis];
      return outer < 0 || along < 0 || along >= shape[axis] ? -1 : outer * shape[axis] + along;
    }, 0);
  const spring: Spring = (one, other, stiffness) => {
    const [p, q] = [indexOf(one), indexOf(other)];
    if (p >= 0) diagonal[p] += stiffness / shares[p];
    if (q >= 0) diagonal[q] += stiffness / shares[q];
    if (p < 0 || q < 0) return;
    const stride = Math.abs(p - q);
    const entries = bands.get(stride) ?? new Float64Array(diagonal.length - stride);
    entries[Math.min(p, q)] -= stiffness / Math.sqrt(shares[p] * shares[q]);
    bands.set(stride, entries);
  };
  if (coupling) joinWithinCells(box, a, coupling, spring);
  else joinAlongAxes(box, a, spring);
  return {
    diagonal,
    bands: Array.from(bands, ([stride, entries]) => ({ stride, entries })).sort(
      (p, q) => q.stride - p.stride,
    ),
    ...boundsOf(box, coefficients),
  };
}

/** Writes the product of the matrix and `u` into `product`. */
export function applyStencil({ diagonal, bands }: Stencil, u: Float64Array, product: Float64Array): void {
  for (let node = 0; node < u.length; node++) product[node] = diagonal[node] * u[node];
  for (const { stride, entries } of bands) {
    const { length } = entries;
    for (let node = 0; node < Math.min(stride, length); node++) {
      product[node] += entries[node] * u[node + stride];
      product[u.length - 1 - node] += entries[length - 1 - node] * u[length - 1 - node];
    }
    for (let node = stride; node < length; node++)
      product[node] += entries[node] * u[node + stride] + entries[node - stride] * u[node - stride];
  }
}

/** All the eigenpairs, on the interior nodes. The eigenvalues ascend. */
export function* stencilModes(stencil: Stencil): Steps<{ eigenvalues: Float64Array; basis: Basis }> {
  const { diagonal, bands, lowest, lift } = stencil;
  if (bands.length === 1) {
    const { values, vectors } = yield* tridiagonalEigenSteps(diagonal, bands[0].entries);
    const basis: Basis = {
      analyze: (inner) => multiplyVector(vectors, inner),
      synthesize: (coefficients) => multiplyTransposed(vectors, coefficients),
    };
    return { eigenvalues: values, basis };
  }
  // Shifted to be positive definite, the matrix has its eigenpairs as its SVD, which runs in steps and forms no vectors.
  const shift = Math.max(0, -2 * lowest) + lift;
  const size = diagonal.length;
  const matrix = zeroMatrix(size, size);
  diagonal.forEach((value, node) => {
    matrix.values[node * size + node] = value + shift;
  });
  for (const { stride, entries } of bands) {
    entries.forEach((value, node) => {
      matrix.values[node * size + node + stride] += value;
      matrix.values[(node + stride) * size + node] += value;
    });
  }
  const svd = yield* svdSteps(matrix);
  return {
    eigenvalues: svd.values.map((value) => value - shift).reverse(),
    basis: {
      analyze: (inner) => svd.projectRight(inner).reverse(),
      synthesize: (coefficients) => svd.expandRight(coefficients.slice().reverse()),
    },
  };
}
