// The Galerkin matrix of I − P, for the Calderón projector P, on continuous piecewise linear functions:
//   A = [[K + M/2, −S], [T, M/2 − Kᵀ]],   A·(u, ∂u/∂n) = 0 for every solution of Δu + k²u = 0 inside,
//   Sᵢⱼ = ∬ Φ φᵢφⱼ,   Kᵢⱼ = ∬ ∂Φ/∂n(y) φᵢφⱼ,   Tᵢⱼ = ∬ Φ (k² n(x)·n(y) φᵢφⱼ − curl φᵢ·curl φⱼ).

import { checkMatrixSize } from '@wellposed/kit';
import { addScaled, type Matrix, multiplyVector, rowOf, type Steps, zeroMatrix } from '@wellposed/numerics';
import { inner } from './mesh/vector.js';
import { hatMoment, type Panel } from './panel.js';
import { DOUBLE, IMAG, potentials, RESULTS, SINGLE } from './potentials.js';

/** A matrix as its real part and, where k² > 0, its imaginary part. */
type Block = readonly Matrix[];

/** The blocks of A, by equation and then by channel. */
export type Calderon = readonly (readonly Block[])[];

/** Gives a function that adds the rows of one panel to the real and any imaginary part of S, K and T. */
function rowAdder(parts: Matrix[][], panels: readonly Panel[], k2: number): (outer: Panel) => void {
  const evaluate = potentials(k2);
  const atNodes = [0, 1, 2].map(() => new Float64Array(RESULTS));
  const [first, second, third] = atNodes;
  const curls = new Float64Array(9);
  // Some module loaders look an import up at each use, which would dominate this loop.
  const [moment, dot] = [hatMoment, inner];
  const size = parts[0][0].columns;
  const targets = parts.map(([single, double, hypersingular], part) => ({
    single: single.values,
    double: double.values,
    hypersingular: hypersingular.values,
    s: part * IMAG + SINGLE,
    d: part * IMAG + DOUBLE,
  }));
  const total = (at: number) => first[at] + second[at] + third[at];
  return ({ nodes, normal, area, vertices, slopes, tangents }) => {
    for (const source of panels) {
      for (let i = 0; i < 3; i++) {
        evaluate(source, nodes[i], atNodes[i]);
        for (let j = 0; j < 3; j++)
          curls[3 * i + j] = slopes[i] * source.slopes[j] * dot(tangents[i], source.tangents[j]);
      }
      const aligned = k2 * dot(normal, source.normal);
      for (const { single, double, hypersingular, s, d } of targets) {
        const whole = (area / 3) * (total(s) + total(s + 1) + total(s + 2));
        for (let j = 0; j < 3; j++) {
          const singleSum = total(s + j);
          const doubleSum = total(d + j);
          for (let i = 0; i < 3; i++) {
            const at = vertices[i] * size + source.vertices[j];
            const weak = area * moment(atNodes[i][s + j], singleSum);
            single[at] += weak;
            double[at] += area * moment(atNodes[i][d + j], doubleSum);
            hypersingular[at] += aligned * weak - curls[3 * i + j] * whole;
          }
        }
      }
    }
  };
}

/** Makes row i and column i, up to the diagonal, of −S and T symmetric and of −Kᵀ complete. */
function finishRow([single, double, hypersingular, adjoint]: Matrix[], i: number): void {
  for (let j = 0; j <= i; j++) {
    const at = i * single.columns + j;
    const mirror = j * single.columns + i;
    single.values[at] = -(single.values[at] + single.values[mirror]) / 2;
    single.values[mirror] = single.values[at];
    hypersingular.values[at] = (hypersingular.values[at] + hypersingular.values[mirror]) / 2;
    hypersingular.values[mirror] = hypersingular.values[at];
    adjoint.values[at] = -double.values[mirror];
    adjoint.values[mirror] = -double.values[at];
  }
}

/** Assembles A on a mesh of `count` vertices. */
export function* assemble(panels: readonly Panel[], count: number, k2: number): Steps<Calderon> {
  const parts: Matrix[][] = k2 > 0 ? [[], []] : [[]];
  for (const layers of parts) {
    for (let layer = 0; layer < 4; layer++) {
      yield 0;
      layers.push(zeroMatrix(count, count));
    }
  }
  const addRow = rowAdder(parts, panels, k2);
  for (const [done, outer] of panels.entries()) {
    addRow(outer);
    yield (0.98 * done) / panels.length;
  }
  for (let row = 0; row < count; row++) {
    for (const layers of parts) finishRow(layers, row);
    yield 0.98 + (0.02 * row) / count;
  }
  const [single, double, hypersingular, adjoint] = [0, 1, 2, 3].map((layer) =>
    parts.map((layers) => layers[layer]),
  );
  for (const { vertices, area } of panels) {
    for (const i of vertices) {
      for (const j of vertices) {
        for (const [real] of [double, adjoint]) real.values[i * count + j] += area / (i === j ? 12 : 24);
      }
    }
  }
  return [
    [double, single],
    [hypersingular, adjoint],
  ];
}

// Complex blocks acting on real vectors. A field on the mesh is a list of planes: its real part, then any imaginary part.

/** One value per vertex: the real part, and for a complex field the imaginary part. */
export type Planes = readonly Float64Array[];

/** Part `from` of a vector reaches part `to` of a product through this part of the matrix, with this sign. */
const route = (from: number, to: number) => ({ part: from ^ to, sign: from > to ? -1 : 1 });

/** Σ blocks[c]·fields[c], which is complex if either is. */
export function applyBlocks(blocks: readonly Block[], fields: readonly Planes[]): Float64Array[] {
  return Array.from({ length: Math.max(blocks[0].length, fields[0].length) }, (_, to) => {
    const sum = new Float64Array(blocks[0][0].rows);
    for (const [channel, block] of blocks.entries()) {
      for (const [from, plane] of fields[channel].entries()) {
        const { part, sign } = route(from, to);
        if (block[part]) addScaled(sum, sign, multiplyVector(block[part], plane));
      }
    }
    return sum;
  });
}

/** The real matrix of the columns at some vertices, for fields of `parts` planes, laid out as a model's vectors are. */
export function* columnsAt(equations: Calderon, vertices: readonly number[], parts: number): Steps<Matrix> {
  const [[sample]] = equations;
  const [count, rowParts] = [sample[0].rows, Math.max(sample.length, parts)];
  const [rows, columns] = [
    equations.length * rowParts * count,
    equations[0].length * parts * vertices.length,
  ];
  checkMatrixSize(rows, columns, 'forward', 'Use a coarser mesh, or a smaller missing part.');
  const matrix = zeroMatrix(rows, columns);
  for (let row = 0; row < rows; row++) {
    const plane = Math.floor(row / count);
    const target = rowOf(matrix, row);
    for (const [channel, block] of equations[Math.floor(plane / rowParts)].entries()) {
      for (let from = 0; from < parts; from++) {
        const { part, sign } = route(from, plane % rowParts);
        if (!block[part]) continue;
        const [source, start] = [rowOf(block[part], row % count), (channel * parts + from) * vertices.length];
        for (let at = 0; at < vertices.length; at++) target[start + at] = sign * source[vertices[at]];
      }
    }
    yield row / rows;
  }
  return matrix;
}

/** For each channel, the Frobenius norm of the columns at some vertices: what noise of unit size there grows to. */
export function* columnNorms(equations: Calderon, vertices: readonly number[]): Steps<number[]> {
  const squares = [0, 0];
  const count = equations[0][0][0].rows;
  for (let row = 0; row < count; row++) {
    for (const channel of squares.keys()) {
      for (const matrix of equations.flatMap((blocks) => blocks[channel])) {
        const entries = rowOf(matrix, row);
        squares[channel] += vertices.reduce((sum, vertex) => sum + entries[vertex] * entries[vertex], 0);
      }
    }
    yield row / count;
  }
  return squares.map(Math.sqrt);
}
