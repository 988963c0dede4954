// The WebAssembly FFT, for lengths with no prime factor but 2, 3 and 5. All plans share one memory, through which
// lines pass a block at a time, so that the passes run in the cache however large the array is.
import { instancesOf, type WasmFunction } from '../wasm.js';
import { isFastLength } from './lengths.js';
import type { Roots } from './roots.js';
import { SIMD_BINARY } from './simd-binary.js';

/** The exports of assembly/fourier.ts. */
export interface Kernels
  extends Record<
    'transformLines' | 'transformLinePairs' | 'untangle' | 'pack' | 'addParts' | 'divideModes',
    WasmFunction
  > {
  twist(x: number, y: number, n: number, batch: number, first: number, fine: number, coarse: number): void;
  separate(x: number, n: number, batch: number, scale: number): void;
  transpose(x: number, y: number, rows: number, columns: number): void;
  copyRuns(x: number, xStride: number, y: number, yStride: number, rows: number, width: number): void;
}

/** Instances of that module. */
export const fourierKernels = /* @__PURE__ */ instancesOf<Kernels>(SIMD_BINARY);

/** The longest line, and the most complex lines in a block. */
export const LONGEST = 8192;
export const BATCH = 64;
/** A run this long repays the view that a native copy needs. */
const LEAST_COPIED = 32;

// Places in the memory, counted in doubles.
const BLOCK = 2 * LONGEST * BATCH;
const SPARE = 2 * BLOCK;
const ROOTS = 3 * BLOCK;
const FINE = ROOTS + 2 * LONGEST;
const COARSE = FINE + 2 * 1024;
const STAGE = COARSE + (2 * LONGEST * LONGEST) / 1024;
/** Pages cost memory only once they are written to, and then for good, so the stage holds no more than this. */
const STAGE_LENGTH = 2 ** 22;

/** A block of interleaved lines in that memory. Each step acts on what the one before it left. */
class Block {
  readonly heap: Float64Array;
  /** Where the block starts in `heap`. */
  start = 0;
  readonly kernels: Kernels;
  #roots: Float64Array | undefined;

  constructor(kernels: Kernels, buffer: ArrayBuffer) {
    this.kernels = kernels;
    this.heap = new Float64Array(buffer);
  }

  /**
   * Room within the memory for an array of this length, if there is enough. Runs move between it and the block about
   * twice as fast as from outside. There is one such place, so its user must be done before anything else transforms.
   */
  stage(length: number): Float64Array | undefined {
    return length <= STAGE_LENGTH ? this.heap.subarray(STAGE, STAGE + length) : undefined;
  }

  /** Takes in `rows` runs of `width` numbers that lie `stride` apart, and lays them `pitch` apart. */
  read(source: Float64Array, from: number, rows: number, width: number, stride = width, pitch = width): void {
    if (pitch > width) this.heap.fill(0, this.start, this.start + rows * pitch);
    if (source.buffer === this.heap.buffer)
      this.kernels.copyRuns(source.byteOffset + 8 * from, stride, 8 * this.start, pitch, rows, width);
    else copyRuns(source, from, stride, this.heap, this.start, pitch, rows, width);
  }

  /** The reverse of `read`. */
  write(target: Float64Array, to: number, rows: number, width: number, stride = width, pitch = width): void {
    if (target.buffer === this.heap.buffer)
      this.kernels.copyRuns(8 * this.start, pitch, target.byteOffset + 8 * to, stride, rows, width);
    else copyRuns(this.heap, this.start, pitch, target, to, stride, rows, width);
  }

  /** The FFT of each line, whose length is the number of `roots`. */
  transform(roots: Float64Array, batch: number): void {
    if (this.#roots !== roots) this.heap.set(roots, ROOTS);
    this.#roots = roots;
    const [lines, free] = [8 * this.start, 8 * (BLOCK - this.start)];
    this.kernels.transformLines(lines, 16 * batch, 16, roots.length / 2, batch, 8 * ROOTS, free, 8 * SPARE);
  }

  /** Sets the roots that `twist` uses. */
  twistBy({ fine, coarse }: Roots): void {
    this.heap.set(fine, FINE);
    this.heap.set(coarse, COARSE);
  }

  twist(n: number, batch: number, first: number): void {
    this.kernels.twist(8 * this.start, this.#flip(), n, batch, first, 8 * FINE, 8 * COARSE);
  }

  separate(n: number, batch: number, scale: number): void {
    this.kernels.separate(8 * this.start, n, batch, scale);
  }

  transpose(rows: number, columns: number): void {
    this.kernels.transpose(8 * this.start, this.#flip(), rows, columns);
  }

  /** Moves to the other of the two buffers, and returns its address. */
  #flip(): number {
    this.start = BLOCK - this.start;
    return 8 * this.start;
  }
}

function copyRuns(
  source: Float64Array,
  from: number,
  sourceStride: number,
  target: Float64Array,
  to: number,
  targetStride: number,
  rows: number,
  width: number,
): void {
  if (rows === 1 || (sourceStride === width && targetStride === width)) {
    target.set(source.subarray(from, from + rows * width), to);
    return;
  }
  for (let row = 0, i = from | 0, o = to | 0; row < rows; row++, i += sourceStride, o += targetStride) {
    if (width >= LEAST_COPIED) target.set(source.subarray(i, i + width), o);
    else for (let entry = 0; entry < width; entry++) target[o + entry] = source[i + entry];
  }
}

let shared: Block | false | undefined;

/** The block, if it can transform this length. There is none where WebAssembly or its SIMD is absent or forbidden. */
export function blockFor(n: number): Block | undefined {
  if (n > LONGEST || !isFastLength(n)) return undefined;
  if (shared === undefined) {
    const instance = fourierKernels(8 * (STAGE + STAGE_LENGTH));
    shared = instance ? new Block(instance[0], instance[1]) : false;
  }
  return shared || undefined;
}
