// Vectors for an iteration, with the passes that act on them: in a WebAssembly memory where that pays, or else plain.
import { fourierKernels } from '../transforms/simd.js';
import { instancesOf, type WasmFunction } from '../wasm.js';
import {
  type Circulant,
  type CirculantStep,
  circulantStep,
  roughCirculantStep,
  roughStepLength,
} from './circulant.js';
import { confine, fitCounts, fitGaussian } from './passes.js';
import { SIMD_BINARY } from './simd-binary.js';

type Kernels = Record<
  'fitGaussian' | 'fitCounts' | 'confine' | 'shrinkGradient' | 'sparseTimes' | 'addSparseTransposed',
  WasmFunction
>;

/** The exports of assembly/proximal.ts, in a memory of so many bytes. */
export const proximalKernels = /* @__PURE__ */ instancesOf<Kernels>(SIMD_BINARY);

/** Fewer numbers than this gain less than a memory of their own costs. */
const LEAST = 2 ** 14;
/** Vectors lie this far apart, or those of a round length would all compete for the same cache sets. */
const STAGGER = 40;
const MOST_VECTORS = 64;

/**
 * A pass within a series of steps. It may hold the variable and the multiplier in a form of its own from the first step
 * of the series until the last.
 */
type InSeries<Pass extends (...given: never[]) => void> = (
  ...given: [...Parameters<Pass>, isFirst: boolean, isLast: boolean]
) => void;

export interface Workspace {
  /** Zeros, or a copy. */
  vector(like: number | Float64Array): Float64Array;
  readonly fitGaussian: InSeries<typeof fitGaussian>;
  readonly fitCounts: InSeries<typeof fitCounts>;
  readonly confine: InSeries<typeof confine>;
  /** For the convolutions that it was made for. */
  readonly circulantStep?: CirculantStep;
  readonly roughStep?: ReturnType<typeof roughCirculantStep>;
  /** The differences of an even number of nodes, `shrink` and the divergence in one sweep. See assembly/proximal.ts. */
  shrinkGradient?(...given: (Float64Array | number | boolean)[]): void;
}

/** Room for vectors of so many numbers in all. What is never used takes no memory. */
export function workspace(numbers: number, circulant?: Circulant): Workspace {
  const table = circulant ? roughStepLength(circulant.shape) : Infinity;
  const room = numbers + (table < Infinity ? table : 0) + MOST_VECTORS * (STAGGER + 1);
  const [kernels, buffer, memory] = (numbers >= LEAST && proximalKernels(8 * room)) || [];
  let used = 0;
  const vector = (like: number | Float64Array) => {
    const length = typeof like === 'number' ? like : like.length;
    const made = buffer ? new Float64Array(buffer, 8 * used, length) : new Float64Array(length);
    used += length + (length % 2) + STAGGER;
    if (typeof like !== 'number') made.set(like);
    return made;
  };
  const plain = { vector, circulantStep: circulant && circulantStep(circulant) };
  if (!kernels) return { ...plain, fitGaussian, fitCounts, confine };
  const [fourier] = (memory && table < Infinity && fourierKernels(memory)) || [];
  const calling =
    (kernel: WasmFunction) =>
    (...given: (Float64Array | number | boolean)[]) =>
      kernel(
        ...given.map((each) => (typeof each === 'object' ? each.byteOffset : Number(each))),
        (given[0] as Float64Array).length,
      );
  return {
    ...plain,
    roughStep: circulant && fourier && roughCirculantStep(circulant, fourier, vector),
    fitGaussian: calling(kernels.fitGaussian),
    fitCounts: calling(kernels.fitCounts),
    confine: calling(kernels.confine),
    shrinkGradient: calling(kernels.shrinkGradient),
  };
}
