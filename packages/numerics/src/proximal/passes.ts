// The proximal steps of ADMM. Each takes a term's variable s and multiplier q, at the coupling c, to
//   h = α·t + (1 − α)·s + q/c,   s ← prox(h),   q ← c·(h − s),
// where t is what s stands for, and gives the term's pull c·(s − t) − q. With α = 0 it only renews the pull.

/** For ½·Σ weights·(s − data)². */
export function fitGaussian(
  fit: Float64Array,
  value: Float64Array,
  multiplier: Float64Array,
  data: Float64Array,
  weights: Float64Array,
  pull: Float64Array,
  coupling: number,
  alpha: number,
): void {
  const inverse = 1 / coupling;
  for (let i = 0; i < fit.length; i++) {
    const wanted = value[i] + alpha * (fit[i] - value[i]) + inverse * multiplier[i];
    multiplier[i] = (coupling * weights[i] * (wanted - data[i])) / (weights[i] + coupling);
    value[i] = wanted - inverse * multiplier[i];
    pull[i] = coupling * (value[i] - fit[i]) - multiplier[i];
  }
}

/** For Σ scale·(U − D·ln U), with U = s + base and D = data + base. U is the positive root of a quadratic. */
export function fitCounts(
  fit: Float64Array,
  value: Float64Array,
  multiplier: Float64Array,
  data: Float64Array,
  base: Float64Array,
  scale: Float64Array,
  pull: Float64Array,
  coupling: number,
  alpha: number,
): void {
  const inverse = 1 / coupling;
  for (let i = 0; i < fit.length; i++) {
    const wanted = value[i] + alpha * (fit[i] - value[i]) + inverse * multiplier[i];
    const half = (wanted + base[i] - inverse * scale[i]) / 2;
    const root = half + Math.sqrt(half * half + inverse * scale[i] * Math.max(0, data[i] + base[i]));
    value[i] = scale[i] > 0 ? root - base[i] : wanted;
    multiplier[i] = coupling * (wanted - value[i]);
    pull[i] = coupling * (value[i] - fit[i]) - multiplier[i];
  }
}

/** For λ·Σ weights·‖group of s‖. The pull replaces `slopes`. */
export function shrink(
  slopes: Float64Array,
  value: Float64Array,
  multiplier: Float64Array,
  weights: Float64Array,
  lambda: number,
  coupling: number,
  alpha: number,
): void {
  const groups = weights.length;
  const inverse = 1 / coupling;
  for (let group = 0; group < groups; group++) {
    let square = 0;
    for (let i = group; i < slopes.length; i += groups) {
      value[i] += alpha * (slopes[i] - value[i]) + inverse * multiplier[i];
      square += value[i] * value[i];
    }
    const reach = lambda * inverse * weights[group];
    const taken = square > reach * reach ? reach / Math.sqrt(square) : 1;
    for (let i = group; i < slopes.length; i += groups) {
      multiplier[i] = coupling * taken * value[i];
      value[i] *= 1 - taken;
      slopes[i] = coupling * (value[i] - slopes[i]) - multiplier[i];
    }
  }
}

/** For λ·Σ weights·|s| within bounds. The pull is added to `force`. */
export function confine(
  y: Float64Array,
  value: Float64Array,
  multiplier: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
  weights: Float64Array,
  force: Float64Array,
  lambda: number,
  coupling: number,
  alpha: number,
): void {
  const inverse = 1 / coupling;
  for (let i = 0; i < y.length; i++) {
    const wanted = value[i] + alpha * (y[i] - value[i]) + inverse * multiplier[i];
    const reach = lambda * inverse * weights[i];
    const shrunk = wanted > reach ? wanted - reach : wanted < -reach ? wanted + reach : 0;
    value[i] = Math.min(upper[i], Math.max(lower[i], shrunk));
    multiplier[i] = coupling * (wanted - value[i]);
    force[i] += coupling * (value[i] - y[i]) - multiplier[i];
  }
}
