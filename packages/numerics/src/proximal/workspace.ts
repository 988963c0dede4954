// Vectors for an iteration, with the passes that act on them: in a WebAssembly memory where that pays, or else plain.
import { sizeOf } from '../linalg/assemble.js';
import { fourierKernels } from '../transforms/simd.js';
import { tableLength } from '../transforms/table.js';
import { instancesOf } from '../wasm.js';
import { type Circulant, type CirculantStep, fusedCirculantStep, plainCirculantStep } from './circulant.js';
import { confine, fitCounts, fitGaussian } from './passes.js';
import { SIMD_BINARY } from './simd-binary.js';

type Kernel = (...given: number[]) => void;
type Kernels = Record<
  'fitGaussian' | 'fitCounts' | 'confine' | 'shrinkGradient' | 'sparseTimes' | 'addSparseTransposed',
  Kernel
>;

/** The exports of assembly/splitting.ts, in a memory of so many bytes. */
export const splittingKernels = /* @__PURE__ */ instancesOf<Kernels>(SIMD_BINARY);

/** Fewer numbers than this gain less than a memory of their own costs. */
const LEAST = 2 ** 14;
/** Vectors lie this far apart, or those of a round length would all compete for the same cache sets. */
const STAGGER = 40;
const MOST_VECTORS = 64;

export interface Workspace {
  /** Zeros, or a copy. */
  vector(like: number | Float64Array): Float64Array;
  readonly fitGaussian: typeof fitGaussian;
  readonly fitCounts: typeof fitCounts;
  readonly confine: typeof confine;
  /** For the convolutions that it was made for. */
  readonly circulantStep?: CirculantStep;
  /** The differences of an even number of nodes, `shrink` and the divergence in one sweep. See assembly/splitting.ts. */
  shrinkGradient?(...given: (Float64Array | number)[]): void;
}

/** Room for vectors of so many numbers in all. What is never used takes no memory. */
export function workspace(numbers: number, circulant?: Circulant): Workspace {
  const table = circulant ? tableLength(circulant.shape) + 3 * sizeOf(circulant.shape) : Infinity;
  const room = numbers + (table < Infinity ? table : 0) + MOST_VECTORS * (STAGGER + 1);
  const [kernels, buffer, memory] = (numbers >= LEAST && splittingKernels(8 * room)) || [];
  let used = 0;
  const vector = (like: number | Float64Array) => {
    const length = typeof like === 'number' ? like : like.length;
    const made = buffer ? new Float64Array(buffer, 8 * used, length) : new Float64Array(length);
    used += length + (length % 2) + STAGGER;
    if (typeof like !== 'number') made.set(like);
    return made;
  };
  const [fourier] = (memory && table < Infinity && fourierKernels(memory)) || [];
  const circulantStep =
    circulant && (fourier ? fusedCirculantStep(circulant, fourier, vector) : plainCirculantStep(circulant));
  if (!kernels) return { vector, circulantStep, fitGaussian, fitCounts, confine };
  const calling =
    (kernel: Kernel) =>
    (...given: (Float64Array | number)[]) =>
      kernel(
        ...given.map((each) => (typeof each === 'number' ? each : each.byteOffset)),
        (given[0] as Float64Array).length,
      );
  return {
    vector,
    circulantStep,
    fitGaussian: calling(kernels.fitGaussian),
    fitCounts: calling(kernels.fitCounts),
    confine: calling(kernels.confine),
    shrinkGradient: calling(kernels.shrinkGradient),
  };
}
