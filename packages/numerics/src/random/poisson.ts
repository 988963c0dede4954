// Poisson variates, P(k) = e^{−μ} μ^k / k!: a product of uniforms for small μ, and otherwise
// Hörmann's transformed rejection with squeeze (PTRS), whose cost does not depend on μ.
// Hörmann, Insurance: Mathematics and Economics 12 (1993) 39.

const REJECTION_FROM = 10;
/** At least half of all trials succeed, so only a broken generator reaches this. */
const MAX_TRIALS = 1000;

/** log P(k). Large k uses Stirling's series, since k log μ − μ − log k! would cancel to nothing. */
function logProbability(k: number, mean: number): number {
  if (k < 30) {
    let power = 1;
    for (let j = 1; j <= k; j++) power *= mean / j;
    return Math.log(power) - mean;
  }
  const s = 1 / (k * k);
  const stirling = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s / 1680))) / k;
  return k - mean - k * Math.log1p((k - mean) / mean) - 0.5 * Math.log(2 * Math.PI * k) - stirling;
}

function byProduct(mean: number, uniform: () => number): number {
  const threshold = Math.exp(-mean);
  let count = 0;
  for (let product = uniform(); product > threshold && count < MAX_TRIALS; product *= uniform()) count++;
  return count;
}

function byRejection(mean: number, uniform: () => number): number {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  const hatArea = 1.1239 + 1.1328 / (b - 3.4);
  const squeeze = 0.9277 - 3.6224 / (b - 2);
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const u = uniform() - 0.5;
    const v = uniform();
    const margin = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / margin + b) * u + mean + 0.43);
    if (margin >= 0.07 && v <= squeeze) return k;
    if (k < 0 || (margin < 0.013 && v > margin)) continue;
    if (Math.log((v * hatArea) / (a / (margin * margin) + b)) <= logProbability(k, mean)) return k;
  }
  throw new Error(`No Poisson variate of mean ${mean} was accepted in ${MAX_TRIALS} trials.`);
}

/** One Poisson variate, from a source of uniform numbers in [0, 1). */
export function drawPoisson(mean: number, uniform: () => number): number {
  if (!(mean >= 0 && Number.isFinite(mean))) {
    throw new RangeError(`A Poisson mean must be finite and not negative; got ${mean}.`);
  }
  return mean < REJECTION_FROM ? byProduct(mean, uniform) : byRejection(mean, uniform);
}
