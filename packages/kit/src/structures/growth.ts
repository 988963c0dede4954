import { defineStructure } from '@wellposed/core/contracts';

/** Inverting the model multiplies a mode of frequency ω by about exp(depth·√(ω² − k2)). */
export interface ExponentialGrowth {
  readonly depth: number;
  /** The square of the frequency at which growth sets in. It is negative where even the constant grows. */
  readonly k2: number;
}

/** For a priori formulas that are written in terms of the rate of growth. */
export const exponentialGrowth = defineStructure<ExponentialGrowth>(
  'exponential-growth',
  'a model whose inverse grows exponentially with the frequency',
);
