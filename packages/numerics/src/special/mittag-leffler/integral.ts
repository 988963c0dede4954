// E(z) as the inverse Laplace transform of s^{α−β} / (s^α − z) at time 1, for the arguments between the two series.
// Garrappa, SIAM J. Numer. Anal. 53 (2015) 1350, also inverts it on a parabola.
//
// The trapezoidal rule for (1/2πi) ∫ e^s s^{α−β} / (s^α − z) ds on the parabola s = μ(1 + iu)², u = (j + offset)·h.
// The branch cut maps to Im u = 1. A pole at u_p adds its residue times 1 / (1 − e^{−2πi(u_p/h − offset)}): that is
// 1 far outside the parabola, 0 deep inside, and between them undoes the rule's error. So one contour serves all z.
//
// With α near 1 and β near a whole m ≤ 1, E is close to z^{1−m} e^z, which on the left is far smaller than the
// integrand. There that function is split off, and only the difference of the two transforms is integrated:
//   s^{α−β}/(s^α − z) − s^{1−m}/(s − z) = s^{1−m} (s^α (s^{m−β} − 1) − z (s^{α−1+m−β} − 1)) / ((s^α − z)(s − z)).
import { addTo, type ComplexValue, complexExp, complexExpm1, times } from '../complex.js';
import { sinPi } from '../scalar.js';
import { type Pole, poleAt, polesOf } from './poles.js';

/** The vertex μ, the step h, the last u that matters, and the Im u beyond which a pole does no harm. */
interface Parabola {
  vertex: number;
  step: number;
  end: number;
  depth: number;
}

/** 0 puts a node at the vertex, and ½ puts the vertex between two nodes. */
type Offset = 0 | 0.5;

const LOG_ACCURACY = 41;

/** A parabola through the saddle of e^s s^{−β}, where the terms cancel least. */
function parabolaFor(alpha: number, beta: number): Parabola {
  const vertex = Math.max(1, beta - alpha / 2);
  let step = 0;
  let depth = 0;
  for (let d = 0.05; d < 0.96; d += 0.05) {
    const logGrowth = vertex * ((1 - d) ** 2 - 1) - 2 * Math.max(beta, 0) * Math.log(1 - d);
    const allowed = (2 * Math.PI * d) / (LOG_ACCURACY + Math.max(logGrowth, 0));
    if (allowed > step) [step, depth] = [allowed, d];
  }
  const logTerm = (u: number) => (alpha - beta + 0.5) * Math.log1p(u * u) - vertex * u * u;
  let end = 0;
  for (let peak = 0; logTerm(end) > peak - LOG_ACCURACY; end += step) peak = Math.max(peak, logTerm(end));
  return { vertex, step, end, depth };
}

/** The nodes with u ≥ 0, as log s and the weight h·s′(u)/(2πi); one on the axis has half its weight. */
function nodesOf({ vertex, step, end }: Parabola, offset: Offset) {
  return Array.from({ length: Math.ceil(end / step) }, (_, j) => {
    const u = (j + offset) * step;
    const scale = ((u === 0 ? 0.5 : 1) * vertex * step) / Math.PI;
    return {
      s: { re: vertex * (1 - u * u), im: 2 * vertex * u },
      log: { re: Math.log(vertex * (1 + u * u)), im: 2 * Math.atan(u) },
      weight: { re: scale, im: scale * u },
    };
  });
}

/** u_p/h. */
function positionOf({ vertex, step }: Parabola, { radius, angle }: Pole): ComplexValue {
  const root = Math.sqrt(radius / vertex);
  return { re: (root * sinPi(angle / 2)) / step, im: (1 - root * sinPi((1 - angle) / 2)) / step };
}

/** The offset that keeps the nodes farthest from the poles. */
function safestOffset(parabola: Parabola, poles: Pole[]): Offset {
  let whole = Infinity;
  let half = Infinity;
  for (const pole of poles) {
    const { re, im } = positionOf(parabola, pole);
    const gap = Math.abs(re - Math.round(re));
    whole = Math.min(whole, gap * gap + im * im);
    half = Math.min(half, (0.5 - gap) ** 2 + im * im);
  }
  return whole > half ? 0 : 0.5;
}

/** What the rule misses of a pole. With `side` −1, the rest of the residue: what the rule picks up. */
function poleShare(parabola: Parabola, offset: Offset, pole: Pole, side: 1 | -1): ComplexValue {
  const { re, im } = positionOf(parabola, pole);
  const deep = im * parabola.step > parabola.depth;
  if (deep || im < -8) return deep === side < 0 ? pole.residue : { re: 0, im: 0 };
  const gap = complexExpm1(2 * Math.PI * side * im, -2 * Math.PI * side * (re - offset));
  const norm = gap.re * gap.re + gap.im * gap.im;
  return times(pole.residue, { re: -gap.re / norm, im: gap.im / norm });
}

/** The sum over the upper half of the parabola. */
type HalfSum = (x: number, y: number) => ComplexValue;

const NEAR_EXPONENTIAL = 0.12;
const SPLIT_LEFT_OF = -3;

function plainSum(alpha: number, beta: number, parabola: Parabola, offset: Offset): HalfSum {
  const table = Float64Array.from(
    nodesOf(parabola, offset).flatMap(({ s, log, weight }) => {
      const power = complexExp(alpha * log.re, alpha * log.im);
      const top = times(weight, complexExp(s.re + (alpha - beta) * log.re, s.im + (alpha - beta) * log.im));
      return [power.re, power.im, top.re, top.im];
    }),
  );
  return (x, y) => {
    let re = 0;
    let im = 0;
    for (let j = 0; j < table.length; j += 4) {
      const bottomRe = table[j] - x;
      const bottomIm = table[j + 1] - y;
      const scale = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
      re += (table[j + 2] * bottomRe + table[j + 3] * bottomIm) * scale;
      im += (table[j + 3] * bottomRe - table[j + 2] * bottomIm) * scale;
    }
    return { re, im };
  };
}

function differenceSum(alpha: number, beta: number, parabola: Parabola, offset: Offset): HalfSum {
  const m = Math.round(beta);
  const drift = alpha - 1 + (m - beta);
  const table = Float64Array.from(
    nodesOf(parabola, offset).flatMap(({ s, log, weight }) => {
      const power = complexExp(alpha * log.re, alpha * log.im);
      const common = times(weight, complexExp(s.re + (1 - m) * log.re, s.im + (1 - m) * log.im));
      const constant = times(times(common, power), complexExpm1((m - beta) * log.re, (m - beta) * log.im));
      const slope = times(common, complexExpm1(drift * log.re, drift * log.im));
      return [power, s, constant, slope].flatMap(({ re, im }) => [re, im]);
    }),
  );
  return (x, y) => {
    let re = 0;
    let im = 0;
    for (let j = 0; j < table.length; j += 8) {
      const bottomRe = (table[j] - x) * (table[j + 2] - x) - (table[j + 1] - y) * (table[j + 3] - y);
      const bottomIm = (table[j] - x) * (table[j + 3] - y) + (table[j + 1] - y) * (table[j + 2] - x);
      const topRe = table[j + 4] - x * table[j + 6] + y * table[j + 7];
      const topIm = table[j + 5] - x * table[j + 7] - y * table[j + 6];
      const scale = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
      re += (topRe * bottomRe + topIm * bottomIm) * scale;
      im += (topIm * bottomRe - topRe * bottomIm) * scale;
    }
    return { re, im };
  };
}

/** E by contour integration. Each table of nodes is built when first needed. */
export function contourIntegral(alpha: number, beta: number) {
  const parabola = parabolaFor(alpha, beta);
  const m = Math.round(beta);
  const nearExponential = m <= 1 && Math.max(Math.abs(alpha - 1), Math.abs(beta - m)) < NEAR_EXPONENTIAL;
  const plain: HalfSum[] = [];
  const difference: HalfSum[] = [];

  function halfSum(split: boolean, offset: Offset): HalfSum {
    const sums = split ? difference : plain;
    sums[2 * offset] ??= (split ? differenceSum : plainSum)(alpha, beta, parabola, offset);
    return sums[2 * offset];
  }

  /** On the negative axis the two halves, and the two poles, are conjugate: half the work suffices. */
  function negative(x: number): number {
    const split = nearExponential && x < SPLIT_LEFT_OF;
    const exponential = split ? x ** (1 - m) * Math.exp(x) : 0;
    if (alpha <= 1) return exponential + 2 * halfSum(split, 0.5)(x, 0).re;
    const pole = poleAt(alpha, beta, -x, 1 / alpha);
    const offset = safestOffset(parabola, [pole]);
    return exponential + 2 * (halfSum(split, offset)(x, 0).re + poleShare(parabola, offset, pole, 1).re);
  }

  function anywhere(z: ComplexValue): ComplexValue {
    const split = nearExponential && z.re < SPLIT_LEFT_OF;
    const poles = polesOf(alpha, beta, z);
    const splitPoles = split ? polesOf(1, m, z) : [];
    const offset = safestOffset(parabola, poles.concat(splitPoles));
    const upper = halfSum(split, offset)(z.re, z.im);
    const lower = halfSum(split, offset)(z.re, -z.im);
    const value = { re: upper.re + lower.re, im: upper.im - lower.im };
    for (const pole of poles) addTo(value, poleShare(parabola, offset, pole, 1));
    for (const pole of splitPoles) addTo(value, poleShare(parabola, offset, pole, -1));
    return value;
  }

  return { negative, anywhere };
}
