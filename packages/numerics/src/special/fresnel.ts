// F(x) = ∫₀ˣ exp(iv²) dv: the series x·Σ (ix²)ⁿ/(n!·(2n + 1)) for small x, and otherwise F(∞) less a tail, which is
// ½·x·exp(ix²) over the continued fraction z + ½ − 1·½/(z + 5/2 − 2·(3/2)/(z + 9/2 − …)) of Γ(½, z), at z = −ix².

const LIMIT = Math.sqrt(Math.PI / 8);

/** The Fresnel integrals of cos v² and sin v² from 0 to x ≥ 0, as one complex number. */
export function fresnel(x: number): { re: number; im: number } {
  const square = x * x;
  if (square < 6) {
    const sums = [0, 0];
    for (let n = 0, term = x; term > 1e-17 * x; n++, term *= square / n)
      sums[n % 2] += (n % 4 < 2 ? term : -term) / (2 * n + 1);
    return { re: sums[0], im: sums[1] };
  }
  const depth = 4 + Math.ceil(200 / square);
  let re = 2 * depth + 0.5;
  let im = -square;
  for (let n = depth; n > 0; n--) {
    const scale = (n * (n - 0.5)) / (re * re + im * im);
    re = 2 * n - 1.5 - scale * re;
    im = scale * im - square;
  }
  const scale = x / (2 * (re * re + im * im));
  const [cosine, sine] = [Math.cos(square), Math.sin(square)];
  return { re: LIMIT - scale * (cosine * re + sine * im), im: LIMIT - scale * (sine * re - cosine * im) };
}
