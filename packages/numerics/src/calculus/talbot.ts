// f(t) = (1/2πi) ∫ e^{zt} F(z) dz by the midpoint rule in θ ∈ (−π, π) on Weideman's optimized Talbot contour
//   z = (N/t) (0.5017 θ cot(0.6407 θ) − 0.6122 + 0.2645 iθ).
// The error falls like 3.89^−N while rounding grows like e^{0.171 N}. For real f the upper half suffices.
// Weideman, SIAM J. Numer. Anal. 44 (2006) 2342.

/** Complex nodes z_j and weights w_j of a quadrature rule. */
export interface Contour {
  re: Float64Array;
  im: Float64Array;
  weightRe: Float64Array;
  weightIm: Float64Array;
}

const N = 28;

/**
 * Nodes and weights with f(time) ≈ Σ Re(w_j F(z_j)) to about 1e-13 of the scale of f, for the Laplace
 * transform F of a real f that is singular only on the negative real axis and at 0.
 */
export function talbotContour(time: number): Contour {
  if (!(time > 0 && Number.isFinite(time))) {
    throw new RangeError(`Laplace inversion needs a positive, finite time; got ${time}.`);
  }
  const [re, im, weightRe, weightIm] = Array.from({ length: 4 }, () => new Float64Array(N / 2));
  for (let j = 0; j < N / 2; j++) {
    const theta = ((2 * j + 1) * Math.PI) / N;
    const angle = 0.6407 * theta;
    const x = N * ((0.5017 * theta) / Math.tan(angle) - 0.6122);
    const y = N * 0.2645 * theta;
    const tangentRe = (0.5017 * (Math.sin(2 * angle) / 2 - angle)) / Math.sin(angle) ** 2;
    const tangentIm = 0.2645;
    const size = (2 * Math.exp(x)) / time;
    re[j] = x / time;
    im[j] = y / time;
    weightRe[j] = size * (Math.cos(y) * tangentIm + Math.sin(y) * tangentRe);
    weightIm[j] = size * (Math.sin(y) * tangentIm - Math.cos(y) * tangentRe);
  }
  return { re, im, weightRe, weightIm };
}
