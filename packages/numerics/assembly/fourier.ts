// The self-sorting (Stockham) FFT of length n = r·m·s in AssemblyScript. A pass of radix r is
//   y[q + s(rp + k)] = w^(spk) Σ_j x[q + s(p + jm)] exp(−2πijk/r),   p < m, q < s, w = exp(−2πi/n),
// with one complex number of the type f64 to a SIMD register, or two of f32. `npm run build:kernels` compiles it. Arrays
// are given by their addresses.

// Of a third, a fifth and two fifths of a turn.
const SIN_THIRD: f64 = 0.8660254037844386;
const COS_FIFTH: f64 = 0.30901699437494745;
const SIN_FIFTH: f64 = 0.9510565162951535;
const COS_TWO_FIFTHS: f64 = -0.8090169943749475;
const SIN_TWO_FIFTHS: f64 = 0.5877852522924731;

function splat<T>(value: f64): v128 {
  return sizeof<T>() === 8 ? f64x2.splat(value) : f32x4.splat(f32(value));
}

function swapped<T>(z: v128): v128 {
  return sizeof<T>() === 8 ? v128.shuffle<f64>(z, z, 1, 0) : v128.shuffle<f32>(z, z, 1, 0, 3, 2);
}

/** −i·z. */
function turned<T>(z: v128): v128 {
  return conjugate<T>(swapped<T>(z));
}

function conjugate<T>(z: v128): v128 {
  return v128.xor(z, sizeof<T>() === 8 ? f64x2(0, -0.0) : f32x4(0, -0.0, 0, -0.0));
}

/** (Re w, Re w) of the pair of doubles at an address. */
function realOf<T>(at: usize): v128 {
  return splat<T>(load<f64>(at));
}

/** (−Im w, Im w) of the pair of doubles at an address. */
function imagOf<T>(at: usize): v128 {
  return conjugate<T>(splat<T>(-load<f64>(at, 8)));
}

/** z·w, for w as `realOf` and `imagOf` give it. */
function times<T>(z: v128, real: v128, imag: v128): v128 {
  return v128.add<T>(v128.mul<T>(z, real), v128.mul<T>(swapped<T>(z), imag));
}

/** a + factor·b. */
function plus<T>(a: v128, factor: f64, b: v128): v128 {
  return v128.add<T>(a, v128.mul<T>(splat<T>(factor), b));
}

/**
 * `count` butterflies that share their twiddle factors, the powers of the root `power` bytes into the table. On each
 * side, those of one butterfly lie `gap` bytes apart, and the next butterfly is `lane` bytes further on.
 */
function twiddled<T>(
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
  const re1 = realOf<T>(roots + power);
  const im1 = imagOf<T>(roots + power);
  const re2 = realOf<T>(roots + 2 * power);
  const im2 = imagOf<T>(roots + 2 * power);
  const re3 = realOf<T>(roots + 3 * power);
  const im3 = imagOf<T>(roots + 3 * power);
  if (radix === 4) {
    for (; x < end; x += xLane, y += yLane) {
      const a = v128.load(x);
      const b = v128.load(x + xGap);
      const c = v128.load(x + 2 * xGap);
      const d = v128.load(x + 3 * xGap);
      const odd = turned<T>(v128.sub<T>(b, d));
      v128.store(y, v128.add<T>(v128.add<T>(a, c), v128.add<T>(b, d)));
      v128.store(y + yGap, times<T>(v128.add<T>(v128.sub<T>(a, c), odd), re1, im1));
      v128.store(y + 2 * yGap, times<T>(v128.sub<T>(v128.add<T>(a, c), v128.add<T>(b, d)), re2, im2));
      v128.store(y + 3 * yGap, times<T>(v128.sub<T>(v128.sub<T>(a, c), odd), re3, im3));
    }
  } else if (radix === 3) {
    for (; x < end; x += xLane, y += yLane) {
      const a = v128.load(x);
      const sum = v128.add<T>(v128.load(x + xGap), v128.load(x + 2 * xGap));
      const odd = turned<T>(v128.sub<T>(v128.load(x + xGap), v128.load(x + 2 * xGap)));
      const even = plus<T>(a, -0.5, sum);
      v128.store(y, v128.add<T>(a, sum));
      v128.store(y + yGap, times<T>(plus<T>(even, SIN_THIRD, odd), re1, im1));
      v128.store(y + 2 * yGap, times<T>(plus<T>(even, -SIN_THIRD, odd), re2, im2));
    }
  } else {
    const re4 = realOf<T>(roots + 4 * power);
    const im4 = imagOf<T>(roots + 4 * power);
    for (; x < end; x += xLane, y += yLane) {
      const a = v128.load(x);
      const sum1 = v128.add<T>(v128.load(x + xGap), v128.load(x + 4 * xGap));
      const sum2 = v128.add<T>(v128.load(x + 2 * xGap), v128.load(x + 3 * xGap));
      const diff1 = turned<T>(v128.sub<T>(v128.load(x + xGap), v128.load(x + 4 * xGap)));
      const diff2 = turned<T>(v128.sub<T>(v128.load(x + 2 * xGap), v128.load(x + 3 * xGap)));
      const even1 = plus<T>(plus<T>(a, COS_FIFTH, sum1), COS_TWO_FIFTHS, sum2);
      const even2 = plus<T>(plus<T>(a, COS_TWO_FIFTHS, sum1), COS_FIFTH, sum2);
      const odd1 = plus<T>(v128.mul<T>(splat<T>(SIN_FIFTH), diff1), SIN_TWO_FIFTHS, diff2);
      const odd2 = plus<T>(v128.mul<T>(splat<T>(SIN_TWO_FIFTHS), diff1), -SIN_FIFTH, diff2);
      v128.store(y, v128.add<T>(v128.add<T>(a, sum1), sum2));
      v128.store(y + yGap, times<T>(v128.add<T>(even1, odd1), re1, im1));
      v128.store(y + 2 * yGap, times<T>(v128.add<T>(even2, odd2), re2, im2));
      v128.store(y + 3 * yGap, times<T>(v128.sub<T>(even2, odd2), re3, im3));
      v128.store(y + 4 * yGap, times<T>(v128.sub<T>(even1, odd1), re4, im4));
    }
  }
}

/** a + b at one address, and a − b at another. */
function storeBoth<T>(sum: usize, difference: usize, a: v128, b: v128): void {
  v128.store(sum, v128.add<T>(a, b));
  v128.store(difference, v128.sub<T>(a, b));
}

/** The same for a last pass of radix 2, 4, 6 or 8, whose twiddle factors are all 1. */
function untwiddled<T>(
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
    const sum0 = v128.add<T>(v128.load(x), v128.load(x + xHalf));
    const diff0 = v128.sub<T>(v128.load(x), v128.load(x + xHalf));
    if (radix === 2) {
      v128.store(y, sum0);
      v128.store(y + yGap, diff0);
      continue;
    }
    const sum1 = v128.add<T>(v128.load(x + xGap), v128.load(x + xGap + xHalf));
    const diff1 = v128.sub<T>(v128.load(x + xGap), v128.load(x + xGap + xHalf));
    if (radix === 4) {
      storeBoth<T>(y, y + yHalf, sum0, sum1);
      storeBoth<T>(y + yGap, y + yGap + yHalf, diff0, turned<T>(diff1));
      continue;
    }
    const sum2 = v128.add<T>(v128.load(x + 2 * xGap), v128.load(x + 2 * xGap + xHalf));
    const diff2 = v128.sub<T>(v128.load(x + 2 * xGap), v128.load(x + 2 * xGap + xHalf));
    if (radix === 6) {
      const sine = splat<T>(SIN_THIRD);
      const even = v128.add<T>(sum1, sum2);
      const odd = v128.sub<T>(diff2, diff1);
      v128.store(y, v128.add<T>(sum0, even));
      v128.store(y + yHalf, v128.add<T>(diff0, odd));
      storeBoth<T>(
        y + 2 * yGap,
        y + 4 * yGap,
        plus<T>(sum0, -0.5, even),
        v128.mul<T>(sine, turned<T>(v128.sub<T>(sum1, sum2))),
      );
      storeBoth<T>(
        y + yGap,
        y + 5 * yGap,
        plus<T>(diff0, -0.5, odd),
        v128.mul<T>(sine, turned<T>(v128.add<T>(diff1, diff2))),
      );
      continue;
    }
    const sum3 = v128.add<T>(v128.load(x + 3 * xGap), v128.load(x + 3 * xGap + xHalf));
    const diff3 = v128.sub<T>(v128.load(x + 3 * xGap), v128.load(x + 3 * xGap + xHalf));
    const along = v128.mul<T>(splat<T>(Math.SQRT1_2), v128.sub<T>(diff1, diff3));
    const across = v128.mul<T>(splat<T>(Math.SQRT1_2), v128.add<T>(diff1, diff3));
    storeBoth<T>(y, y + yHalf, v128.add<T>(sum0, sum2), v128.add<T>(sum1, sum3));
    storeBoth<T>(y + 2 * yGap, y + 6 * yGap, v128.sub<T>(sum0, sum2), turned<T>(v128.sub<T>(sum1, sum3)));
    storeBoth<T>(y + yGap, y + 7 * yGap, v128.add<T>(diff0, along), turned<T>(v128.add<T>(across, diff2)));
    storeBoth<T>(
      y + 3 * yGap,
      y + 5 * yGap,
      v128.sub<T>(diff0, along),
      turned<T>(v128.sub<T>(across, diff2)),
    );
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
function transform<T>(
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
        if (radix & 1)
          twiddled<T>(radix, from, xGap, xLane, lines + q * step, s * step, lane, batch, roots, 0);
        else untwiddled<T>(radix, from, xGap, xLane, lines + q * step, s * step, lane, batch);
      }
      return;
    }
    for (let p: usize = 0; p < n; p++) {
      const y = one + radix * p * run;
      if (s === 1) twiddled<T>(radix, lines + p * step, n * step, lane, y, run, 16, batch, roots, p << 4);
      else twiddled<T>(radix, other + p * run, n * run, 16, y, run, 16, s * batch, roots, (p * s) << 4);
    }
    s *= radix;
    const written = one;
    one = other;
    other = written;
  }
}

/** In double precision. */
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
  transform<f64>(lines, step, lane, n, batch, roots, one, other);
}

/** In single precision, where an entry holds a number of each of two lines. */
export function transformLinePairs(
  lines: usize,
  step: usize,
  lane: usize,
  n: usize,
  batch: usize,
  roots: usize,
  one: usize,
  other: usize,
): void {
  transform<f32>(lines, step, lane, n, batch, roots, one, other);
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
        times<f64>(
          times<f64>(v128.load(x + 16 * (k * batch + i)), realOf<f64>(a), imagOf<f64>(a)),
          realOf<f64>(b),
          imagOf<f64>(b),
        ),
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
      const odd = turned<f64>(f64x2.sub(v128.load(own + i), v128.load(opposite + i)));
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
    const mirror = conjugate<f64>(v128.load(opposite + (k ? (half - k) << 4 : 0)));
    const even = f64x2.add(z, mirror);
    const odd = times<f64>(
      turned<f64>(f64x2.sub(z, mirror)),
      realOf<f64>(roots + (k << 4)),
      imagOf<f64>(roots + (k << 4)),
    );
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

// The rest is the step of src/proximal/circulant.ts. A line of 2·half complex numbers in single precision is transformed
// as two lines, of its even and its odd entries. Their spectra E and O give Z_k = E_k + w^k·O_k and Z_(k + half) = E_k − w^k·O_k.

/** z = scaleA·a + i·scaleB·b, whose lines lie `pitch` bytes apart. */
export function pack(
  z: usize,
  pitch: usize,
  a: usize,
  b: usize,
  scaleA: f64,
  scaleB: f64,
  lines: usize,
  half: usize,
): void {
  for (let line: usize = 0; line < lines; line++, z += pitch, a += half << 4, b += half << 4) {
    for (let j: usize = 0; j < half << 4; j += 16) {
      const real = f32x4.demote_f64x2_zero(f64x2.mul(f64x2.splat(scaleA), v128.load(a + j)));
      const imag = f32x4.demote_f64x2_zero(f64x2.mul(f64x2.splat(scaleB), v128.load(b + j)));
      v128.store(z + j, v128.shuffle<f32>(real, imag, 0, 4, 1, 5));
    }
  }
}

/** a ← a + scaleA·Re z and b ← b + scaleB·Im z. */
export function addParts(
  z: usize,
  pitch: usize,
  a: usize,
  b: usize,
  scaleA: f64,
  scaleB: f64,
  lines: usize,
  half: usize,
): void {
  for (let line: usize = 0; line < lines; line++, z += pitch, a += half << 4, b += half << 4) {
    for (let j: usize = 0; j < half << 4; j += 16) {
      const both = v128.load(z + j);
      const real = f64x2.promote_low_f32x4(v128.shuffle<f32>(both, both, 0, 2, 0, 2));
      const imag = f64x2.promote_low_f32x4(v128.shuffle<f32>(both, both, 1, 3, 1, 3));
      v128.store(a + j, plus<f64>(v128.load(a + j), scaleA, real));
      v128.store(b + j, plus<f64>(v128.load(b + j), scaleB, imag));
    }
  }
}

/** (a + b, a − b) of the two numbers in a register. */
function butterfly(z: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(z, z, 2, 3, 0, 1), v128.xor(z, f32x4(0, 0, -0.0, -0.0)));
}

/** What `realOf` and `imagOf` give, for each of the two numbers in a register. */
function realParts(w: v128): v128 {
  return v128.shuffle<f32>(w, w, 0, 0, 2, 2);
}

function imagParts(w: v128): v128 {
  return v128.xor(v128.shuffle<f32>(w, w, 1, 1, 3, 3), f32x4(-0.0, 0, -0.0, 0));
}

/**
 * From the transform F + iP of two real arrays to M + iKM, where M = (F + conj K·P)/(κ|K|² + ρ·stiffness + β), on a line
 * and on that of the opposite frequencies. The two trade places, so that a forward transform is the inverse one. Entry k
 * of `roots` is (1, w^k), and that of `multiplier` and of `stiffness` is for the modes k and k + half.
 */
export function divideModes(
  own: usize,
  opposite: usize,
  roots: usize,
  multiplier: usize,
  stiffness: usize,
  half: usize,
  kappa: f32,
  rho: f32,
  beta: f32,
): void {
  const count = own === opposite ? (half >> 1) + 1 : half;
  for (let k: usize = 0; k < count; k++, own += 16, roots += 16, multiplier += 16, stiffness += 8) {
    const other = opposite + (k ? (half - k) << 4 : 0);
    const cos = realParts(v128.load(roots));
    const sin = imagParts(v128.load(roots));
    const z = butterfly(times<f32>(v128.load(own), cos, sin));
    const mirror = butterfly(times<f32>(conjugate<f32>(v128.load(other)), cos, sin));
    const real = realParts(v128.load(multiplier));
    const imag = imagParts(v128.load(multiplier));
    const square = f32x4.add(f32x4.mul(real, real), f32x4.mul(imag, imag));
    const bends = v128.load64_zero(stiffness);
    const penalty = f32x4.mul(f32x4.splat(rho), v128.shuffle<f32>(bends, bends, 0, 0, 1, 1));
    const divisor = f32x4.add(f32x4.add(f32x4.mul(f32x4.splat(kappa), square), penalty), f32x4.splat(beta));
    const pulled = times<f32>(turned<f32>(f32x4.sub(z, mirror)), real, f32x4.neg(imag));
    const move = f32x4.div(f32x4.add(f32x4.add(z, mirror), pulled), f32x4.add(divisor, divisor));
    const image = turned<f32>(times<f32>(move, real, imag));
    v128.store(other, times<f32>(butterfly(f32x4.sub(move, image)), cos, f32x4.neg(sin)));
    v128.store(own, times<f32>(butterfly(conjugate<f32>(f32x4.add(move, image))), cos, sin));
  }
}
