// The passes of src/proximal/passes.ts and the sparse products in AssemblyScript, two numbers to a SIMD register.
// `npm run build:kernels` compiles it. Arrays are given by their addresses, and lengths are even.

// Between the first and the last step of a series, a term keeps only w = h − α·s, in the place of its multiplier. That
// halves the traffic with memory.

/** h = α·t + (1 − α)·s + q/c = α·t + w. */
function wantedOf(t: v128, value: usize, multiplier: usize, alpha: v128, inverse: v128, isFirst: bool): v128 {
  if (!isFirst) return f64x2.add(v128.load(multiplier), f64x2.mul(alpha, t));
  const s = v128.load(value);
  return f64x2.add(
    f64x2.add(s, f64x2.mul(alpha, f64x2.sub(t, s))),
    f64x2.mul(inverse, v128.load(multiplier)),
  );
}

/** Stores s and q = c·(h − s), or else w, and gives the pull c·(s − t) − q. */
function settle(
  t: v128,
  h: v128,
  s: v128,
  alpha: v128,
  c: v128,
  value: usize,
  multiplier: usize,
  isLast: bool,
): v128 {
  if (isLast) {
    v128.store(value, s);
    v128.store(multiplier, f64x2.mul(c, f64x2.sub(h, s)));
  } else v128.store(multiplier, f64x2.sub(h, f64x2.mul(alpha, s)));
  return f64x2.mul(c, f64x2.sub(f64x2.sub(s, t), f64x2.sub(h, s)));
}

export function fitGaussian(
  fit: usize,
  value: usize,
  multiplier: usize,
  data: usize,
  weights: usize,
  pull: usize,
  coupling: f64,
  alpha: f64,
  isFirst: bool,
  isLast: bool,
  length: usize,
): void {
  const a = f64x2.splat(alpha);
  const c = f64x2.splat(coupling);
  const inverse = f64x2.splat(1 / coupling);
  for (let i: usize = 0; i < length << 3; i += 16) {
    const t = v128.load(fit + i);
    const h = wantedOf(t, value + i, multiplier + i, a, inverse, isFirst);
    const w = v128.load(weights + i);
    const move = f64x2.div(f64x2.mul(w, f64x2.sub(v128.load(data + i), h)), f64x2.add(w, c));
    v128.store(pull + i, settle(t, h, f64x2.add(h, move), a, c, value + i, multiplier + i, isLast));
  }
}

export function fitCounts(
  fit: usize,
  value: usize,
  multiplier: usize,
  data: usize,
  base: usize,
  scale: usize,
  pull: usize,
  coupling: f64,
  alpha: f64,
  isFirst: bool,
  isLast: bool,
  length: usize,
): void {
  const a = f64x2.splat(alpha);
  const c = f64x2.splat(coupling);
  const inverse = f64x2.splat(1 / coupling);
  const zero = f64x2.splat(0);
  for (let i: usize = 0; i < length << 3; i += 16) {
    const t = v128.load(fit + i);
    const h = wantedOf(t, value + i, multiplier + i, a, inverse, isFirst);
    const known = v128.load(base + i);
    const reach = f64x2.mul(inverse, v128.load(scale + i));
    const half = f64x2.mul(f64x2.splat(0.5), f64x2.sub(f64x2.add(h, known), reach));
    const count = f64x2.pmax(zero, f64x2.add(v128.load(data + i), known));
    const root = f64x2.add(half, f64x2.sqrt(f64x2.add(f64x2.mul(half, half), f64x2.mul(reach, count))));
    const s = v128.bitselect(f64x2.sub(root, known), h, f64x2.gt(reach, zero));
    v128.store(pull + i, settle(t, h, s, a, c, value + i, multiplier + i, isLast));
  }
}

export function confine(
  y: usize,
  value: usize,
  multiplier: usize,
  lower: usize,
  upper: usize,
  weights: usize,
  force: usize,
  lambda: f64,
  coupling: f64,
  alpha: f64,
  isFirst: bool,
  isLast: bool,
  length: usize,
): void {
  const a = f64x2.splat(alpha);
  const c = f64x2.splat(coupling);
  const inverse = f64x2.splat(1 / coupling);
  const threshold = f64x2.splat(lambda / coupling);
  for (let i: usize = 0; i < length << 3; i += 16) {
    const t = v128.load(y + i);
    const h = wantedOf(t, value + i, multiplier + i, a, inverse, isFirst);
    const reach = f64x2.mul(threshold, v128.load(weights + i));
    const shrunk = f64x2.sub(h, f64x2.pmin(reach, f64x2.pmax(f64x2.neg(reach), h)));
    const s = f64x2.pmin(v128.load(upper + i), f64x2.pmax(v128.load(lower + i), shrunk));
    v128.store(
      force + i,
      f64x2.add(v128.load(force + i), settle(t, h, s, a, c, value + i, multiplier + i, isLast)),
    );
  }
}

/** The share of a vector that is left once `reach` is taken off its length. */
function leftOf(square: v128, reach: v128): v128 {
  return f64x2.sub(f64x2.splat(1), f64x2.div(reach, f64x2.pmax(reach, f64x2.sqrt(square))));
}

/**
 * force = Dᵀ·shrink(Dy) on a grid of two or three axes, whose strides are `slow`, `middle` and 1. With two, `slow` is 0.
 * Arrays with a block for each axis hold it slowest first. Differences read up to a stride past y, where their factor is 0.
 */
export function shrinkGradient(
  y: usize,
  value: usize,
  multiplier: usize,
  factors: usize,
  weights: usize,
  flows: usize,
  force: usize,
  slow: usize,
  middle: usize,
  isotropic: bool,
  lambda: f64,
  coupling: f64,
  alpha: f64,
  isFirst: bool,
  isLast: bool,
  length: usize,
): void {
  const a = f64x2.splat(alpha);
  const c = f64x2.splat(coupling);
  const inverse = f64x2.splat(1 / coupling);
  const threshold = f64x2.splat(lambda / coupling);
  const block = length << 3;
  const first: usize = slow ? block : 0;
  let before = f64x2.splat(0);
  for (let i: usize = 0; i < block; i += 16) {
    const here = v128.load(y + i);
    const j = first + i;
    const k = j + block;
    const t1 = f64x2.mul(v128.load(factors + j), f64x2.sub(v128.load(y + i + (middle << 3)), here));
    const t2 = f64x2.mul(v128.load(factors + k), f64x2.sub(v128.load(y + i + 8), here));
    const h1 = wantedOf(t1, value + j, multiplier + j, a, inverse, isFirst);
    const h2 = wantedOf(t2, value + k, multiplier + k, a, inverse, isFirst);
    let t0 = f64x2.splat(0);
    let h0 = t0;
    if (slow) {
      t0 = f64x2.mul(v128.load(factors + i), f64x2.sub(v128.load(y + i + (slow << 3)), here));
      h0 = wantedOf(t0, value + i, multiplier + i, a, inverse, isFirst);
    }
    const reach = f64x2.mul(threshold, v128.load(weights + i));
    const square0 = f64x2.mul(h0, h0);
    const square1 = f64x2.mul(h1, h1);
    const square2 = f64x2.mul(h2, h2);
    const left1 = leftOf(isotropic ? f64x2.add(square0, f64x2.add(square1, square2)) : square1, reach);
    const left2 = isotropic ? left1 : leftOf(square2, reach);
    const flow1 = f64x2.mul(
      v128.load(factors + j),
      settle(t1, h1, f64x2.mul(left1, h1), a, c, value + j, multiplier + j, isLast),
    );
    const flow2 = f64x2.mul(
      v128.load(factors + k),
      settle(t2, h2, f64x2.mul(left2, h2), a, c, value + k, multiplier + k, isLast),
    );
    // `flows` holds what each node passes on to a later one, a stride ahead.
    let sum = f64x2.add(
      f64x2.sub(v128.load(flows + j), flow1),
      f64x2.sub(v128.shuffle<f64>(before, flow2, 1, 2), flow2),
    );
    v128.store(flows + j + (middle << 3), flow1);
    before = flow2;
    if (slow) {
      const left0 = isotropic ? left1 : leftOf(square0, reach);
      const flow0 = f64x2.mul(
        v128.load(factors + i),
        settle(t0, h0, f64x2.mul(left0, h0), a, c, value + i, multiplier + i, isLast),
      );
      sum = f64x2.add(sum, f64x2.sub(v128.load(flows + i), flow0));
      if (i + (slow << 3) < block) v128.store(flows + i + (slow << 3), flow0);
    }
    v128.store(force + i, sum);
  }
}

/** x at the two columns whose indices lie at an address. */
function pairAt(x: usize, indices: usize): v128 {
  return v128.load_lane<f64>(
    x + (load<u32>(indices, 4) << 3),
    v128.load64_zero(x + (load<u32>(indices) << 3)),
    1,
  );
}

/** y = Ax, for compressed sparse rows. */
export function sparseTimes(
  starts: usize,
  indices: usize,
  values: usize,
  x: usize,
  y: usize,
  rows: usize,
): void {
  for (let row: usize = 0, k: usize = 0; row < rows; row++) {
    const end = load<u32>(starts + (row << 2), 4) as usize;
    let even = f64x2.splat(0);
    let odd = even;
    for (; k + 4 <= end; k += 4) {
      even = f64x2.add(even, f64x2.mul(v128.load(values + (k << 3)), pairAt(x, indices + (k << 2))));
      odd = f64x2.add(odd, f64x2.mul(v128.load(values + (k << 3), 16), pairAt(x, indices + (k << 2) + 8)));
    }
    even = f64x2.add(even, odd);
    let sum = f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
    for (; k < end; k++)
      sum += load<f64>(values + (k << 3)) * load<f64>(x + (load<u32>(indices + (k << 2)) << 3));
    store<f64>(y + (row << 3), sum);
  }
}

/** x ← x + Aᵀy. */
export function addSparseTransposed(
  starts: usize,
  indices: usize,
  values: usize,
  x: usize,
  y: usize,
  rows: usize,
): void {
  for (let row: usize = 0, k: usize = 0; row < rows; row++) {
    const end = load<u32>(starts + (row << 2), 4) as usize;
    if (load<f64>(y + (row << 3)) === 0) k = end;
    const factor = v128.load64_splat(y + (row << 3));
    for (; k + 2 <= end; k += 2) {
      const terms = f64x2.mul(factor, v128.load(values + (k << 3)));
      const one = x + (load<u32>(indices + (k << 2)) << 3);
      const other = x + (load<u32>(indices + (k << 2), 4) << 3);
      store<f64>(one, load<f64>(one) + f64x2.extract_lane(terms, 0));
      store<f64>(other, load<f64>(other) + f64x2.extract_lane(terms, 1));
    }
    if (k < end) {
      const last = x + (load<u32>(indices + (k << 2)) << 3);
      store<f64>(last, load<f64>(last) + f64x2.extract_lane(factor, 0) * load<f64>(values + (k++ << 3)));
    }
  }
}
