import { defineStructure } from '@wellposed/core/contracts';

/**
 * An equation u_t + Lu = f in which L multiplies each Fourier mode by its symbol l(ξ). The model's input modes are
 * cos(ξ·x) + sin(ξ·x), on which a multiplier a + ib takes the coefficients c(ξ) to a·c(ξ) − b·c(−ξ).
 */
export interface Evolution {
  /** |l| grows like |ξ| to this power. */
  readonly order: number;
  /** The model's gains fall like 1/|l|, and not exponentially. */
  readonly algebraic: boolean;
  /** For each mode, the number of the mode at −ξ. Absent where the symbol is real. */
  readonly opposite?: Int32Array;
  /** The multiplier that the model would have at a mode, with `share` times the symbol in place of the symbol. */
  multiplier(mode: number, share: number): { readonly re: number; readonly im: number };
}

/** For methods that change the equation itself. */
export const evolution = defineStructure<Evolution>(
  'evolution',
  'a Fourier model of an equation in time, whose spatial operator can be modified',
);
