// A complex array that lies in a WebAssembly memory, where it is transformed in place along every axis.
import { sizeOf } from '../linalg/assemble.js';
import type { WasmFunction } from '../wasm.js';
import { isFastLength } from './lengths.js';
import { cached } from './plans.js';
import { rootTable } from './roots.js';

/** Lines lie a cache line further apart than their length, so that those of a column do not compete for one cache set. */
const SLACK = 8;
/** So many lines are transformed together. */
const BATCH = 32;

/** The n-th roots of unity. */
export const circle = cached('circle', (n, allocate) => rootTable(n, n, 1, allocate));

export interface Table {
  /** The address of a line along the last axis. */
  at(line: number): number;
  /** The forward FFT, unscaled. */
  transform(): void;
}

const spareFor = (shape: readonly number[]) =>
  2 * Math.min(sizeOf(shape), BATCH * Math.max(...shape)) + SLACK;

/** The numbers that a table of this shape takes, or Infinity if it has a length that the kernels cannot transform. */
export function tableLength(shape: readonly number[]): number {
  if (!shape.every(isFastLength)) return Infinity;
  const roots = 2 * shape.reduce((sum, length) => sum + length);
  return 2 * sizeOf(shape) + SLACK * sizeOf(shape.slice(0, -1)) + 2 * spareFor(shape) + roots;
}

/**
 * Lays a table of up to three axes out in `room`, a part of the kernels' memory of `tableLength` numbers. An entry takes
 * 16 bytes, which `transformLines` reads as one complex number or as two in single precision.
 */
export function tableIn(transformLines: WasmFunction, room: Float64Array, shape: readonly number[]): Table {
  const [columns, rows = 1, layers = 1] = shape.toReversed();
  const [lines, pitch] = [rows * layers, 8 * (2 * columns + SLACK)];
  const at = (line: number) => room.byteOffset + line * pitch;
  const [one, other] = [at(lines), at(lines) + 8 * spareFor(shape)];
  let end = room.length;
  const [across, down, through] = shape.toReversed().map((length) => {
    end -= 2 * length;
    room.set(circle(length), end);
    return room.byteOffset + 8 * end;
  });
  const along = (start: number, n: number, step: number, count: number, lane: number, roots: number) => {
    for (let first = 0; n > 1 && first < count; first += BATCH)
      transformLines(start + first * lane, step, lane, n, Math.min(BATCH, count - first), roots, one, other);
  };
  return {
    at,
    transform() {
      for (let first = 0; first < lines; first += rows) {
        along(at(first), columns, 16, rows, pitch, across);
        along(at(first), rows, pitch, columns, 16, down);
      }
      for (let row = 0; layers > 1 && row < rows; row++)
        along(at(row), layers, rows * pitch, columns, 16, through);
    },
  };
}
