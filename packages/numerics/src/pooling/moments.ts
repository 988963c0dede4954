// For each cell of gain and k < 6, the pair Σ tᵏ and Σ c²tᵏ over its modes, where t runs from −1 to 1 across the cell.

import { instancesOf } from '../wasm.js';
import { cellOf, startOf } from './cells.js';
import { SIMD_BINARY } from './simd-binary.js';

/** Modes to be pooled. Those of zero gain, or of at least `stableGain`, are left out. */
export interface PooledModes {
  readonly gains: Float64Array;
  readonly coefficients: Float64Array;
  readonly largestGain: number;
  readonly stableGain?: number;
}

export const POWERS = 6;
/** Gains further below the largest than this would overflow 1/g². */
const FAINTEST = 1e-150;
/** The cells of gain/largestGain. */
const FIRST_CELL = /* @__PURE__ */ cellOf(FAINTEST);
const CELLS = /* @__PURE__ */ cellOf(1) - FIRST_CELL + 1;
const LENGTH = 2 * POWERS * CELLS;
/** Modes pass through the kernel's memory this many at a time. */
const CHUNK = 4096;

/** The exports of assembly/moments.ts. */
interface Kernels {
  addMoments(...args: number[]): number;
}

const instantiate = /* @__PURE__ */ instancesOf<Kernels>(SIMD_BINARY);

function plainMoments(modes: Required<PooledModes>, perData: number): Float64Array | undefined {
  const { gains, coefficients, largestGain, stableGain } = modes;
  const sums = new Float64Array(LENGTH);
  for (let mode = 0; mode < gains.length; mode++) {
    if (gains[mode] === 0 || gains[mode] >= stableGain) continue;
    const share = gains[mode] / largestGain;
    const cell = cellOf(share);
    if (cell < FIRST_CELL || cell >= FIRST_CELL + CELLS) return undefined;
    const start = startOf(cell);
    const t = (2 * (share - start)) / (startOf(cell + 1) - start) - 1;
    const energy = (coefficients[mode] * perData) ** 2;
    for (let k = 0, at = 2 * POWERS * (cell - FIRST_CELL), power = 1; k < POWERS; k++, at += 2, power *= t) {
      sums[at] += power;
      sums[at + 1] += energy * power;
    }
  }
  return sums;
}

/** The sums of every cell from some one up to that of 1, with coefficients in units of `dataUnit`. Nothing if a mode lies in none. */
export function cellMoments(modes: PooledModes, dataUnit: number): Float64Array | undefined {
  const { gains, coefficients, largestGain, stableGain = Number.POSITIVE_INFINITY } = modes;
  const [kernels, buffer] = instantiate(8 * (2 * CHUNK + LENGTH)) ?? [];
  if (!kernels || !buffer)
    return plainMoments({ gains, coefficients, largestGain, stableGain }, 1 / dataUnit);
  const heap = new Float64Array(buffer);
  let lowest = CELLS;
  for (let start = 0; start < gains.length; start += CHUNK) {
    const count = Math.min(CHUNK, gains.length - start);
    heap.set(gains.subarray(start, start + count));
    heap.set(coefficients.subarray(start, start + count), CHUNK);
    const places = [0, 8 * CHUNK, count, 16 * CHUNK, FIRST_CELL, CELLS];
    lowest = Math.min(lowest, kernels.addMoments(...places, largestGain, stableGain, 1 / dataUnit));
    if (lowest < 0) return undefined;
  }
  return heap.subarray(2 * CHUNK + 2 * POWERS * lowest, 2 * CHUNK + LENGTH);
}
