// Miller's downward recurrence, on the ratios r_n = C_n/C_{n−1} = x / (2n ∓ x·r_{n+1}) so that nothing overflows
// (− for J, + for I). The scale comes from 1 = J₀ + 2 Σ J_{2k} and e^x = I₀ + 2 Σ I_k.
import { requireCount } from '../linalg/checks.js';

/** The recurrence takes about max(order, |x|) steps. */
export const MAX_STEPS = 1e7;
const MAX_EXPONENT = 709;

/** An order beyond which J_n(x) and I_n(x) are below rounding, compared with all orders up to `order`. */
export function negligibleOrder(order: number, x: number): number {
  return Math.ceil(Math.max(order, Math.abs(x)) + 14 * Math.cbrt(Math.abs(x))) + 16;
}

function recurDownward(kind: 'J' | 'I', maxOrder: number, x: number): Float64Array {
  requireCount('The highest Bessel order', maxOrder, 0);
  if (!(Math.max(maxOrder, Math.abs(x)) <= MAX_STEPS)) {
    throw new RangeError(
      `A Bessel sequence needs order and |x| up to ${MAX_STEPS}; got ${maxOrder} and ${x}.`,
    );
  }
  const signedX = kind === 'J' ? -x : x;
  const values = new Float64Array(maxOrder + 1);
  let ratio = 0;
  let tail = 0;
  for (let n = negligibleOrder(maxOrder, x); n >= 1; n--) {
    // At a zero of J_{n−1} the denominator may round to 0; any value of rounding size serves.
    ratio = x / (2 * n + signedX * ratio || n * Number.EPSILON);
    if (kind === 'I') tail = Math.abs(ratio) * (tail + 2);
    else tail = ratio * (n % 2 === 0 ? tail + 2 : tail);
    if (n <= maxOrder) values[n] = ratio;
  }
  values[0] = (kind === 'J' ? 1 : Math.exp(Math.abs(x))) / (1 + tail);
  for (let n = 1; n <= maxOrder; n++) values[n] *= values[n - 1];
  return values;
}

/** The Bessel functions J₀(x), …, J_maxOrder(x). */
export function besselJSequence(maxOrder: number, x: number): Float64Array {
  return recurDownward('J', maxOrder, x);
}

/** The modified Bessel functions I₀(x), …, I_maxOrder(x), for |x| ≤ 709. */
export function besselISequence(maxOrder: number, x: number): Float64Array {
  if (Math.abs(x) > MAX_EXPONENT) {
    throw new RangeError(
      `Modified Bessel functions grow like e^|x| and need |x| ≤ ${MAX_EXPONENT}; got ${x}.`,
    );
  }
  return recurDownward('I', maxOrder, x);
}
