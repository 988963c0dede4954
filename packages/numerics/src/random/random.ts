// Seeded streams on xoroshiro128+. Normal variates come in pairs from Marsaglia's polar method:
// (u, v)·√(−2 log s / s) for (u, v) uniform in the unit disc and s = u² + v².
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { requireCount } from '../linalg/checks.js';
import { drawPoisson } from './poisson.js';

/** A reproducible stream of random numbers. */
export interface Random {
  /** Uniform in [0, 1). */
  uniform(): number;
  /** Normal with mean 0 and variance 1. */
  normal(): number;
  /** Poisson with the given mean. */
  poisson(mean: number): number;
}

const WORD = 2 ** 32;
const GOLDEN_RATIO = 0x9e3779b9;

/** The finalizer of MurmurHash3: a bijection of 32-bit words in which each input bit affects every output bit. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** An unsigned 32-bit seed for the independent stream that `indices` name, such as a repeat and a channel. */
export function deriveSeed(seed: number, ...indices: number[]): number {
  let hash = 0;
  for (const value of [seed, ...indices]) {
    if (!Number.isSafeInteger(value)) {
      throw new RangeError(`A seed and its indices must be integers below 2^53 in size; got ${value}.`);
    }
    hash = scramble((hash + GOLDEN_RATIO) ^ value);
    hash = scramble((hash + GOLDEN_RATIO) ^ Math.floor(value / WORD));
  }
  return hash >>> 0;
}

/** The stream of a seed, which may be any safe integer. Neighbouring seeds give unrelated streams. */
export function createRandom(seed: number): Random {
  // pure-rand's own seeding copies 32 bits into the state unmixed, so seeds 1, 2, 3 would start alike.
  const generator = xoroshiro128plusFromState([0, 1, 2, 3].map((word) => deriveSeed(word, seed) | 0));
  const uniform = () => uniformFloat64(generator);
  const centred = () => (generator.next() + 0.5) * 2 ** -31;
  const spare = { value: 0.5, ready: false };

  function normal(): number {
    if (spare.ready) {
      spare.ready = false;
      return spare.value;
    }
    for (let trial = 0; trial < 1000; trial++) {
      const u = centred();
      const v = centred();
      const s = u * u + v * v;
      if (s >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(s)) / s);
      spare.value = v * scale;
      spare.ready = true;
      return u * scale;
    }
    throw new Error(`The random stream of seed ${seed} is degenerate; choose another seed.`);
  }

  return { uniform, normal, poisson: (mean) => drawPoisson(mean, uniform) };
}

/** A vector of independent standard normal numbers. */
export function randomVector(length: number, random: Random): Float64Array {
  requireCount('The length of a random vector', length, 0);
  const vector = new Float64Array(length);
  for (let i = 0; i < length; i++) vector[i] = random.normal();
  return vector;
}
