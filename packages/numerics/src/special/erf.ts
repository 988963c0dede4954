// erf x = (2/√π) ∫₀^x e^{−t²} dt.
import stdlibErf from '@stdlib/math-base-special-erf';
import stdlibErfc from '@stdlib/math-base-special-erfc';
import { requireNumber } from './scalar.js';

/** The error function. */
export function erf(x: number): number {
  return stdlibErf(requireNumber('erf', x));
}

/** 1 − erf x, with full relative accuracy for large x. */
export function erfc(x: number): number {
  return stdlibErfc(requireNumber('erfc', x));
}

/** 95 % of a normal distribution lies within so many standard deviations: √2·erf⁻¹(0.95). */
export const QUANTILE_975 = 1.959963984540054;
