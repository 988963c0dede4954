// Sums Σ F(g) and Σ c²·F(g) over very many modes, for any smooth F of the gain g. Each octave of gain is cut into cells,
// in which F is a polynomial to about 1e-11 of its size, so a few weighted nodes stand for all the modes of a cell.

import { instancesOf } from '../wasm.js';
import { SIMD_BINARY } from './simd-binary.js';

// Cells of gain, 32 to an octave, numbered by the leading bits of a number.

/** Of the 20 bits of fraction in a level, the first 5 number the cell. */
const SHIFT = 15;

const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** The high word of a positive number, which rises nearly as its logarithm does and costs far less. */
export function levelOf(value: number): number {
  bits.setFloat64(0, value);
  return bits.getInt32(0);
}

const cellOf = (value: number) => levelOf(value) >> SHIFT;

/** The least number in a cell. */
function startOf(cell: number): number {
  bits.setInt32(0, cell << SHIFT);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}

// For each cell of gain and k < 6, the pair Σ tᵏ and Σ c²tᵏ over its modes, where t runs from −1 to 1 across the cell.

/** Modes to be pooled. Those of zero gain, or of at least `stableGain`, are left out. */
interface PooledModes {
  readonly gains: Float64Array;
  readonly coefficients: Float64Array;
  readonly largestGain: number;
  readonly stableGain?: number;
}

const POWERS = 6;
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
function cellMoments(modes: PooledModes, dataUnit: number): Float64Array | undefined {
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

/** Gains at which to evaluate F, and what each value weighs in the two sums. A weight may be negative. */
interface GainNodes {
  readonly gains: Float64Array;
  readonly counts: Float64Array;
  readonly energies: Float64Array;
}

/** Chebyshev's nodes on [−1, 1], each with the coefficients of its Lagrange polynomial, lowest power first. */
function lagrangeBasis(): { node: number; powers: number[] }[] {
  const nodes = Array.from({ length: POWERS }, (_, index) => Math.cos((Math.PI * (index + 0.5)) / POWERS));
  return nodes.map((node) => ({
    node,
    powers: nodes
      .filter((other) => other !== node)
      .reduce(
        (p, other) => p.concat(0).map((own, k) => ((p[k - 1] ?? 0) - other * own) / (node - other)),
        [1],
      ),
  }));
}

/**
 * The nodes for the modes of gain between 0 and `stableGain`, with coefficients in units of `dataUnit`. Nothing if the
 * gains are too far apart.
 */
export function gainNodes(modes: PooledModes, dataUnit: number): GainNodes | undefined {
  const moments = cellMoments(modes, dataUnit);
  if (!moments) return undefined;
  const basis = lagrangeBasis();
  const first = cellOf(1) + 1 - moments.length / (2 * POWERS);
  const filled: number[] = [];
  for (let cell = 0; 2 * POWERS * cell < moments.length; cell++)
    if (moments[2 * POWERS * cell] !== 0) filled.push(cell);
  const [gains, counts, energies] = [0, 1, 2].map(() => new Float64Array(POWERS * filled.length));
  for (let index = 0; index < gains.length; index++) {
    const cell = filled[Math.floor(index / POWERS)];
    const { node, powers } = basis[index % POWERS];
    const start = startOf(first + cell);
    gains[index] = modes.largestGain * (start + ((node + 1) / 2) * (startOf(first + cell + 1) - start));
    for (let k = 0, at = 2 * POWERS * cell; k < POWERS; k++, at += 2) {
      counts[index] += powers[k] * moments[at];
      energies[index] += powers[k] * moments[at + 1];
    }
  }
  return { gains, counts, energies };
}
