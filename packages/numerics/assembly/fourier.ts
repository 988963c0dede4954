// The self-sorting (Stockham) FFT of length n = r·m·s in AssemblyScript. A pass of radix r is
//   y[q + s(rp + k)] = w^(spk) Σ_j x[q + s(p + jm)] exp(−2πijk/r),   p < m, q < s, w = exp(−2πi/n),
// with one complex number to a SIMD register. `npm run build:kernels` compiles it. Arrays are given by their addresses.

// Of a third, a fifth and two fifths of a turn.
const SIN_THIRD: f64 = 0.8660254037844386;
const COS_FIFTH: f64 = 0.30901699437494745;
const SIN_FIFTH: f64 = 0.9510565162951535;
const COS_TWO_FIFTHS: f64 = -0.8090169943749475;
const SIN_TWO_FIFTHS: f64 = 0.5877852522924731;

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

/** −i·z. */
function turned(z: v128): v128 {
  return conjugate(swapped(z));
}

function conjugate(z: v128): v128 {
  return v128.xor(z, f64x2(0, -0.0));
}

/** (Re w, Re w) of the number at an address. */
function realOf(at: usize): v128 {
  return v128.load64_splat(at);
}

/** (−Im w, Im w) of the number at an address. */
function imagOf(at: usize): v128 {
  return v128.xor(v128.load64_splat(at, 8), f64x2(-0.0, 0));
}

/** z·w, for w as `realOf` and `imagOf` give it. */
function times(z: v128, real: v128, imag: v128): v128 {
  return f64x2.add(f64x2.mul(z, real), f64x2.mul(swapped(z), imag));
}

/** a + factor·b. */
function plus(a: v128, factor: f64, b: v128): v128 {
  return f64x2.add(a, f64x2.mul(f64x2.splat(factor), b));
}

/**
 * `count` butterflies that share their twiddle factors, the powers of the root `power` bytes into the table. On each
 * side, those of one butterfly lie `gap` bytes apart, and the next butterfly is `lane` bytes further on.
 */
function twiddled(
  radix: usize,
  x: usize,
  xGap: usize,
  xLane: usize,
  y: usize,
  yGap: usize,
  yLane: usize,
  count: usize,
  roots: usize,
  power: usize,
): void {
  const end = x + count * xLane;
  const re1 = realOf(roots + power);
  const im1 = imagOf(roots + power);
  const re2 = realOf(roots + 2 * power);
  const im2 = imagOf(roots + 2 * power);
  const re3 = realOf(roots + 3 * power);
  const im3 = imagOf(roots + 3 * power);
  if (radix === 4) {
    for (; x < end; x += xLane, y += yLane) {
      const a = v128.load(x);
      const b = v128.load(x + xGap);
      const c = v128.load(x + 2 * xGap);
      const d = v128.load(x + 3 * xGap);
      const odd = turned(f64x2.sub(b, d));
      v128.store(y, f64x2.add(f64x2.add(a, c), f64x2.add(b, d)));
      v128.store(y + yGap, times(f64x2.add(f64x2.sub(a, c), odd), re1, im1));
      v128.store(y + 2 * yGap, times(f64x2.sub(f64x2.add(a, c), f64x2.add(b, d)), re2, im2));
      v128.store(y + 3 * yGap, times(f64x2.sub(f64x2.sub(a, c), odd), re3, im3));
    }
  } else if (radix === 3) {
    for (; x < end; x += xLane, y += yLane) {
      const a = v128.load(x);
      const sum = f64x2.add(v128.load(x + xGap), v128.load(x + 2 * xGap));
      const odd = turned(f64x2.sub(v128.load(x + xGap), v128.load(x + 2 * xGap)));
      const even = plus(a, -0.5, sum);
      v128.store(y, f64x2.add(a, sum));
      v128.store(y + yGap, times(plus(even, SIN_THIRD, odd), re1, im1));
      v128.store(y + 2 * yGap, times(plus(even, -SIN_THIRD, odd), re2, im2));
    }
  } else {
    const re4 = realOf(roots + 4 * power);
    const im4 = imagOf(roots + 4 * power);
    for (; x < end; x += xLane, y += yLane) {
      const a = v128.load(x);
      const sum1 = f64x2.add(v128.load(x + xGap), v128.load(x + 4 * xGap));
      const sum2 = f64x2.add(v128.load(x + 2 * xGap), v128.load(x + 3 * xGap));
      const diff1 = turned(f64x2.sub(v128.load(x + xGap), v128.load(x + 4 * xGap)));
      const diff2 = turned(f64x2.sub(v128.load(x + 2 * xGap), v128.load(x + 3 * xGap)));
      const even1 = plus(plus(a, COS_FIFTH, sum1), COS_TWO_FIFTHS, sum2);
      const even2 = plus(plus(a, COS_TWO_FIFTHS, sum1), COS_FIFTH, sum2);
      const odd1 = plus(f64x2.mul(f64x2.splat(SIN_FIFTH), diff1), SIN_TWO_FIFTHS, diff2);
      const odd2 = plus(f64x2.mul(f64x2.splat(SIN_TWO_FIFTHS), diff1), -SIN_FIFTH, diff2);
      v128.store(y, f64x2.add(f64x2.add(a, sum1), sum2));
      v128.store(y + yGap, times(f64x2.add(even1, odd1), re1, im1));
      v128.store(y + 2 * yGap, times(f64x2.add(even2, odd2), re2, im2));
      v128.store(y + 3 * yGap, times(f64x2.sub(even2, odd2), re3, im3));
      v128.store(y + 4 * yGap, times(f64x2.sub(even1, odd1), re4, im4));
    }
  }
}

/** a + b at one address, and a − b at another. */
function storeBoth(sum: usize, difference: usize, a: v128, b: v128): void {
  v128.store(sum, f64x2.add(a, b));
  v128.store(difference, f64x2.sub(a, b));
}

/** The same for a last pass of radix 2, 4, 6 or 8, whose twiddle factors are all 1. */
function untwiddled(
  radix: usize,
  x: usize,
  xGap: usize,
  xLane: usize,
  y: usize,
  yGap: usize,
  yLane: usize,
  count: usize,
): void {
  const end = x + count * xLane;
  const xHalf = (radix >> 1) * xGap;
  const yHalf = (radix >> 1) * yGap;
  for (; x < end; x += xLane, y += yLane) {
    // The sums of entries half a turn apart give the even outputs, and their differences the odd ones.
    const sum0 = f64x2.add(v128.load(x), v128.load(x + xHalf));
    const diff0 = f64x2.sub(v128.load(x), v128.load(x + xHalf));
    if (radix === 2) {
      v128.store(y, sum0);
      v128.store(y + yGap, diff0);
      continue;
    }
    const sum1 = f64x2.add(v128.load(x + xGap), v128.load(x + xGap + xHalf));
    const diff1 = f64x2.sub(v128.load(x + xGap), v128.load(x + xGap + xHalf));
    if (radix === 4) {
      storeBoth(y, y + yHalf, sum0, sum1);
      storeBoth(y + yGap, y + yGap + yHalf, diff0, turned(diff1));
      continue;
    }
    const sum2 = f64x2.add(v128.load(x + 2 * xGap), v128.load(x + 2 * xGap + xHalf));
    const diff2 = f64x2.sub(v128.load(x + 2 * xGap), v128.load(x + 2 * xGap + xHalf));
    if (radix === 6) {
      const sine = f64x2.splat(SIN_THIRD);
      const even = f64x2.add(sum1, sum2);
      const odd = f64x2.sub(diff2, diff1);
      v128.store(y, f64x2.add(sum0, even));
      v128.store(y + yHalf, f64x2.add(diff0, odd));
      storeBoth(
        y + 2 * yGap,
        y + 4 * yGap,
        plus(sum0, -0.5, even),
        f64x2.mul(sine, turned(f64x2.sub(sum1, sum2))),
      );
      storeBoth(
        y + yGap,
        y + 5 * yGap,
        plus(diff0, -0.5, odd),
        f64x2.mul(sine, turned(f64x2.add(diff1, diff2))),
      );
      continue;
    }
    const sum3 = f64x2.add(v128.load(x + 3 * xGap), v128.load(x + 3 * xGap + xHalf));
    const diff3 = f64x2.sub(v128.load(x + 3 * xGap), v128.load(x + 3 * xGap + xHalf));
    const along = f64x2.mul(f64x2.splat(Math.SQRT1_2), f64x2.sub(diff1, diff3));
    const across = f64x2.mul(f64x2.splat(Math.SQRT1_2), f64x2.add(diff1, diff3));
    storeBoth(y, y + yHalf, f64x2.add(sum0, sum2), f64x2.add(sum1, sum3));
    storeBoth(y + 2 * yGap, y + 6 * yGap, f64x2.sub(sum0, sum2), turned(f64x2.sub(sum1, sum3)));
    storeBoth(y + yGap, y + 7 * yGap, f64x2.add(diff0, along), turned(f64x2.add(across, diff2)));
    storeBoth(y + 3 * yGap, y + 5 * yGap, f64x2.sub(diff0, along), turned(f64x2.sub(across, diff2)));
  }
}

/** The radix of the next pass, with n still to go. An odd power of two ends in 6, 8 or 2. */
function radixOf(n: usize): usize {
  if (n <= 6 || n === 8) return n;
  return n % 5 === 0 ? 5 : n % 4 === 0 && n !== 12 ? 4 : 3;
}

/**
 * Transforms `batch` lines of length n = 2ᵃ3ᵇ5ᶜ in place. Entry j of line i is at `lines` + j·step + i·lane. Between
 * the first pass and the last, the lines lie interleaved at `one` or at `other`.
 */
export function transformLines(
  lines: usize,
  step: usize,
  lane: usize,
  n: usize,
  batch: usize,
  roots: usize,
  one: usize,
  other: usize,
): void {
  for (let s: usize = 1; n > 1; ) {
    const radix = radixOf(n);
    const run = (s * batch) << 4;
    n /= radix;
    if (n === 1) {
      const x = s === 1 ? lines : other;
      const xGap = s === 1 ? step : run;
      const xLane = s === 1 ? lane : 16;
      for (let q: usize = 0; q < s; q++) {
        const from = x + ((q * batch) << 4);
        if (radix & 1) twiddled(radix, from, xGap, xLane, lines + q * step, s * step, lane, batch, roots, 0);
        else untwiddled(radix, from, xGap, xLane, lines + q * step, s * step, lane, batch);
      }
      return;
    }
    for (let p: usize = 0; p < n; p++) {
      const y = one + radix * p * run;
      if (s === 1) twiddled(radix, lines + p * step, n * step, lane, y, run, 16, batch, roots, p << 4);
      else twiddled(radix, other + p * run, n * run, 16, y, run, 16, s * batch, roots, (p * s) << 4);
    }
    s *= radix;
    const written = one;
    one = other;
    other = written;
  }
}

/** y[i][k] = w^(k·(first + i))·x[k][i], for k < n and i < batch, where w^(1024a + b) = coarse[a]·fine[b]. */
export function twist(
  x: usize,
  y: usize,
  n: usize,
  batch: usize,
  first: usize,
  fine: usize,
  coarse: usize,
): void {
  for (let i: usize = 0; i < batch; i++) {
    for (let k: usize = 0, power: usize = 0; k < n; k++, power += first + i, y += 16) {
      const a = coarse + 16 * (power >> 10);
      const b = fine + 16 * (power & 1023);
      v128.store(
        y,
        times(times(v128.load(x + 16 * (k * batch + i)), realOf(a), imagOf(a)), realOf(b), imagOf(b)),
      );
    }
  }
}

/**
 * In place, from Z = F(a + ib) to the Hartley transforms of the real lines a and b, as the two parts of
 * (1 + i)·Z_k/2 + (1 − i)·Z_(−k)/2, times `scale`.
 */
export function separate(x: usize, n: usize, batch: usize, scale: f64): void {
  const half = f64x2.splat(0.5 * scale);
  const run = batch << 4;
  for (let k: usize = 0; k <= n >> 1; k++) {
    const own = x + k * run;
    const opposite = k === 0 ? x : x + (n - k) * run;
    for (let i: usize = 0; i < run; i += 16) {
      const even = f64x2.add(v128.load(own + i), v128.load(opposite + i));
      const odd = turned(f64x2.sub(v128.load(own + i), v128.load(opposite + i)));
      v128.store(own + i, f64x2.mul(half, f64x2.sub(even, odd)));
      v128.store(opposite + i, f64x2.mul(half, f64x2.add(even, odd)));
    }
  }
}

/** y = xᵀ for a real x with an even number of rows and of columns. */
export function transpose(x: usize, y: usize, rows: usize, columns: usize): void {
  for (let row: usize = 0; row < rows; row += 2, x += 16 * columns, y += 16) {
    for (let column: usize = 0; column < columns; column += 2) {
      const upper = v128.load(x + 8 * column);
      const lower = v128.load(x + 8 * (columns + column));
      v128.store(y + 8 * column * rows, v128.shuffle<f64>(upper, lower, 0, 2));
      v128.store(y + 8 * (column + 1) * rows, v128.shuffle<f64>(upper, lower, 1, 3));
    }
  }
}

/** Copies `rows` runs of `width` numbers, which lie `xStride` numbers apart at x and `yStride` apart at y. */
export function copyRuns(
  x: usize,
  xStride: usize,
  y: usize,
  yStride: usize,
  rows: usize,
  width: usize,
): void {
  const pairs = (width >> 1) << 4;
  for (let row: usize = 0; row < rows; row++, x += xStride << 3, y += yStride << 3) {
    for (let i: usize = 0; i < pairs; i += 16) v128.store(y + i, v128.load(x + i));
    if (width & 1) store<f64>(y + pairs, load<f64>(x + pairs));
  }
}

/**
 * From the transform Z of a real array read as complex pairs, to its Hartley transform Re F − Im F times `scale`, on a
 * line of 2·half entries and on the line of the opposite frequencies. With E = (Z_k + conj Z_(−k))/2 and
 * O = (Z_k − conj Z_(−k))/2i, F_k = E + w^k·O and F_(k + half) = E − w^k·O.
 */
export function untangle(
  own: usize,
  opposite: usize,
  ownResult: usize,
  oppositeResult: usize,
  half: usize,
  roots: usize,
  scale: f64,
): void {
  const factor = f64x2.splat(0.5 * scale);
  for (let k: usize = 0; k < half; k++) {
    const z = v128.load(own + (k << 4));
    const mirror = conjugate(v128.load(opposite + (k ? (half - k) << 4 : 0)));
    const even = f64x2.add(z, mirror);
    const odd = times(turned(f64x2.sub(z, mirror)), realOf(roots + (k << 4)), imagOf(roots + (k << 4)));
    const low = f64x2.mul(factor, f64x2.add(even, odd));
    const high = f64x2.mul(factor, f64x2.sub(even, odd));
    const real = v128.shuffle<f64>(low, high, 0, 2);
    const imag = v128.shuffle<f64>(low, high, 1, 3);
    v128.store_lane<f64>(ownResult + (k << 3), f64x2.sub(real, imag), 0);
    v128.store_lane<f64>(ownResult + ((half + k) << 3), f64x2.sub(real, imag), 1);
    v128.store_lane<f64>(oppositeResult + (k ? (2 * half - k) << 3 : 0), f64x2.add(real, imag), 0);
    v128.store_lane<f64>(oppositeResult + ((half - k) << 3), f64x2.add(real, imag), 1);
  }
}

/** z = a + i·factor·b, on a line of n entries. */
export function pack(z: usize, a: usize, b: usize, factor: f64, n: usize): void {
  const factors = f64x2.replace_lane(f64x2.splat(1), 1, factor);
  for (let j: usize = 0; j < n << 3; j += 8, z += 16)
    v128.store(z, f64x2.mul(factors, v128.load_lane<f64>(b + j, v128.load64_zero(a + j), 1)));
}

/** a ← a + Re z and b ← b + factor·Im z, on a line of n entries. */
export function addParts(z: usize, a: usize, b: usize, factor: f64, n: usize): void {
  let j: usize = 0;
  for (; j + 8 < n << 3; j += 16, z += 32) {
    const first = v128.load(z);
    const second = v128.load(z, 16);
    v128.store(a + j, f64x2.add(v128.load(a + j), v128.shuffle<f64>(first, second, 0, 2)));
    v128.store(b + j, plus(v128.load(b + j), factor, v128.shuffle<f64>(first, second, 1, 3)));
  }
  if (n & 1) {
    store<f64>(a + j, load<f64>(a + j) + load<f64>(z));
    store<f64>(b + j, load<f64>(b + j) + factor * load<f64>(z, 8));
  }
}

/**
 * From the transform F + iP of two real arrays to M + iKM, where M = (F + conj K·P)/(κ|K|² + ρ·stiffness + β), on a line
 * and on that of the opposite frequencies. The two trade places, so that a forward transform is the inverse one.
 */
export function divideModes(
  own: usize,
  opposite: usize,
  multiplier: usize,
  stiffness: usize,
  n: usize,
  kappa: f64,
  rho: f64,
  beta: f64,
  scale: f64,
): void {
  const count = own === opposite ? (n >> 1) + 1 : n;
  for (let k: usize = 0; k < count; k++, own += 16, multiplier += 16, stiffness += 8) {
    const other = opposite + (k ? (n - k) << 4 : 0);
    const z = v128.load(own);
    const mirror = conjugate(v128.load(other));
    const real = realOf(multiplier);
    const imag = imagOf(multiplier);
    const square = f64x2.extract_lane(f64x2.add(f64x2.mul(real, real), f64x2.mul(imag, imag)), 0);
    const share = (0.5 * scale) / (kappa * square + rho * load<f64>(stiffness) + beta);
    const pulled = times(turned(f64x2.sub(z, mirror)), real, f64x2.neg(imag));
    const move = f64x2.mul(f64x2.splat(share), f64x2.add(f64x2.add(z, mirror), pulled));
    const image = turned(times(move, real, imag));
    v128.store(other, f64x2.sub(move, image));
    v128.store(own, conjugate(f64x2.add(move, image)));
  }
}
