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
  return v128.xor(swapped(z), f64x2(0, -0.0));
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

/** One pass. A run of `run` bytes shares its twiddle factors, and those of the next run lie `step` bytes further on. */
function pass(radix: usize, x: usize, y: usize, m: usize, run: usize, roots: usize, step: usize): void {
  const gap = run * m;
  for (let p: usize = 0; p < m; p++, y += (radix - 1) * run) {
    const end = x + run;
    const re1 = realOf(roots + p * step);
    const im1 = imagOf(roots + p * step);
    const re2 = realOf(roots + 2 * p * step);
    const im2 = imagOf(roots + 2 * p * step);
    const re3 = realOf(roots + 3 * p * step);
    const im3 = imagOf(roots + 3 * p * step);
    if (radix === 4) {
      for (; x < end; x += 16, y += 16) {
        const a = v128.load(x);
        const b = v128.load(x + gap);
        const c = v128.load(x + 2 * gap);
        const d = v128.load(x + 3 * gap);
        const odd = turned(f64x2.sub(b, d));
        v128.store(y, f64x2.add(f64x2.add(a, c), f64x2.add(b, d)));
        v128.store(y + run, times(f64x2.add(f64x2.sub(a, c), odd), re1, im1));
        v128.store(y + 2 * run, times(f64x2.sub(f64x2.add(a, c), f64x2.add(b, d)), re2, im2));
        v128.store(y + 3 * run, times(f64x2.sub(f64x2.sub(a, c), odd), re3, im3));
      }
    } else if (radix === 2) {
      for (; x < end; x += 16, y += 16) {
        v128.store(y, f64x2.add(v128.load(x), v128.load(x + gap)));
        v128.store(y + run, times(f64x2.sub(v128.load(x), v128.load(x + gap)), re1, im1));
      }
    } else if (radix === 3) {
      for (; x < end; x += 16, y += 16) {
        const sum = f64x2.add(v128.load(x + gap), v128.load(x + 2 * gap));
        const odd = turned(f64x2.sub(v128.load(x + gap), v128.load(x + 2 * gap)));
        const even = plus(v128.load(x), -0.5, sum);
        v128.store(y, f64x2.add(v128.load(x), sum));
        v128.store(y + run, times(plus(even, SIN_THIRD, odd), re1, im1));
        v128.store(y + 2 * run, times(plus(even, -SIN_THIRD, odd), re2, im2));
      }
    } else {
      const re4 = realOf(roots + 4 * p * step);
      const im4 = imagOf(roots + 4 * p * step);
      for (; x < end; x += 16, y += 16) {
        const sum1 = f64x2.add(v128.load(x + gap), v128.load(x + 4 * gap));
        const sum2 = f64x2.add(v128.load(x + 2 * gap), v128.load(x + 3 * gap));
        const diff1 = turned(f64x2.sub(v128.load(x + gap), v128.load(x + 4 * gap)));
        const diff2 = turned(f64x2.sub(v128.load(x + 2 * gap), v128.load(x + 3 * gap)));
        const even1 = plus(plus(v128.load(x), COS_FIFTH, sum1), COS_TWO_FIFTHS, sum2);
        const even2 = plus(plus(v128.load(x), COS_TWO_FIFTHS, sum1), COS_FIFTH, sum2);
        const odd1 = plus(f64x2.mul(f64x2.splat(SIN_FIFTH), diff1), SIN_TWO_FIFTHS, diff2);
        const odd2 = plus(f64x2.mul(f64x2.splat(SIN_TWO_FIFTHS), diff1), -SIN_FIFTH, diff2);
        v128.store(y, f64x2.add(f64x2.add(v128.load(x), sum1), sum2));
        v128.store(y + run, times(f64x2.add(even1, odd1), re1, im1));
        v128.store(y + 2 * run, times(f64x2.add(even2, odd2), re2, im2));
        v128.store(y + 3 * run, times(f64x2.sub(even2, odd2), re3, im3));
        v128.store(y + 4 * run, times(f64x2.sub(even1, odd1), re4, im4));
      }
    }
  }
}

/** Transforms `batch` interleaved lines of length n = 2ᵃ3ᵇ5ᶜ at x, and returns x or y, whichever holds the result. */
export function transform(x: usize, y: usize, n: usize, batch: usize, roots: usize): usize {
  for (let step: usize = 16; n > 1; ) {
    const radix: usize = n % 4 === 0 ? 4 : n % 3 === 0 ? 3 : n % 5 === 0 ? 5 : 2;
    n /= radix;
    pass(radix, x, y, n, step * batch, roots, step);
    step *= radix;
    const result = y;
    y = x;
    x = result;
  }
  return x;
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
