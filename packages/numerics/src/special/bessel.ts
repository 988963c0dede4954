// J_n and Y_n from orders 0 and 1 by C_{n+1} = (2n/x) C_n − C_{n−1}, which is stable for Y, and for J while n < x.
// Otherwise Miller's downward recurrence, on the ratios r_n = C_n/C_{n−1} = x / (2n ∓ x·r_{n+1}) so that nothing overflows
// (− for J, + for I). The scale comes from 1 = J₀ + 2 Σ J_{2k} and e^x = I₀ + 2 Σ I_k.
// The `bessel` package errs by up to 2e-8. @stdlib has only orders 0 and 1: no more accurate than those here
// (7e-16 against mpmath), and its four packages add 16 ms to every start.
import { requireCount, requireFinite } from '../linalg/checks.js';
import { type ComplexValue, complexExp, times } from './complex.js';

const EULER_GAMMA = 0.5772156649015329;
const ASYMPTOTIC_FROM = 20;
/** A recurrence takes about max(order, |x|) steps. */
const MAX_STEPS = 1e7;
const MAX_EXPONENT = 709;

/** An order beyond which J_n(x) and I_n(x) are below rounding, compared with all orders up to `order`. */
function negligibleOrder(order: number, x: number): number {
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

/** J_n + iY_n ≈ √(2/πx) e^{i(x − nπ/2 − π/4)} Σ_k Π_{j≤k} i (4n² − (2j − 1)²)/(8jx), for large x. */
function hankel(n: 0 | 1, x: number): ComplexValue {
  let term = { re: n === 0 ? 1 : -1, im: -1 };
  const sum = { ...term };
  for (let j = 1; j <= 2 * ASYMPTOTIC_FROM && Math.abs(term.re) > 1e-17; j++) {
    term = times(term, { re: 0, im: (4 * n * n - (2 * j - 1) ** 2) / (8 * j * x) });
    sum.re += term.re;
    sum.im += term.im;
  }
  return times(sum, complexExp(-Math.log(Math.sqrt(Math.PI) * Math.sqrt(x)), x));
}

/** Y₀ = (2/π) ((log(x/2) + γ) J₀ − 2 Σ (−1)^k J_{2k}/k), Neumann's series, and Y₁ = −Y₀′. */
function neumann(x: number): [number, number] {
  const j = besselJSequence(negligibleOrder(1, x), x);
  const logarithm = Math.log(x) - Math.LN2 + EULER_GAMMA;
  let y0 = logarithm * j[0];
  let y1 = logarithm * j[1] - j[0] / x;
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    y0 -= 2 * weight * j[2 * k];
    y1 += weight * (j[2 * k - 1] - j[2 * k + 1]);
  }
  return [(2 / Math.PI) * y0, (2 / Math.PI) * y1];
}

function recurUpward(order: number, x: number, zeroth: number, first: number): number {
  let lower = zeroth;
  let value = first;
  for (let n = 1; n < order && Number.isFinite(value); n++) {
    const next = ((2 * n) / x) * value - lower;
    lower = value;
    value = next;
  }
  return order === 0 ? zeroth : value;
}

function requireArguments(n: number, x: number): void {
  if (!Number.isInteger(n) || Math.abs(n) > MAX_STEPS) {
    throw new RangeError(`A Bessel order must be an integer of size up to ${MAX_STEPS}; got ${n}.`);
  }
  requireFinite('The argument of a Bessel function', [x]);
}

const parity = (n: number) => (n % 2 === 0 ? 1 : -1);

/** The Bessel function of the first kind J_n(x), for integer n. */
export function besselJ(n: number, x: number): number {
  requireArguments(n, x);
  if (n < 0) return parity(n) * besselJ(-n, x);
  if (x < 0) return parity(n) * besselJ(n, -x);
  if (x < ASYMPTOTIC_FROM || x < n) return besselJSequence(n, x)[n];
  return recurUpward(n, x, hankel(0, x).re, hankel(1, x).re);
}

/** The Bessel function of the second kind Y_n(x), for integer n and x > 0. It overflows to ±Infinity. */
export function besselY(n: number, x: number): number {
  requireArguments(n, x);
  if (x <= 0) throw new RangeError(`Y_n(x) is real and finite only for x > 0; got ${x}.`);
  if (n < 0) return parity(n) * besselY(-n, x);
  const [y0, y1] = x < ASYMPTOTIC_FROM ? neumann(x) : [hankel(0, x).im, hankel(1, x).im];
  return recurUpward(n, x, y0, y1);
}
