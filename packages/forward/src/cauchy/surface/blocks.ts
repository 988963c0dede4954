// Complex blocks acting on real vectors. A field on the mesh is a list of planes: its real part, then any imaginary part.
import { checkMatrixSize } from '@wellposed/kit';
import { addScaled, type Matrix, multiplyVector, rowOf, type Steps, zeroMatrix } from '@wellposed/numerics';
import type { Block, Calderon } from './assemble.js';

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

/** The real matrix of the columns at some vertices, for fields of `parts` planes, in the layout of core's vectors. */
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
