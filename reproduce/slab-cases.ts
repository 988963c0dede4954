// The examples of the four papers on the Cauchy problem in a slab, as pipelines without a method or rule.
import { cauchySlab, gaussian, type PipelineDefinition, pipeline, synthetic, uniform } from 'wellposed';
import { medians } from './draws.js';

/** A problem for each seed of the noise. */
export type SlabCase = (seed: number) => PipelineDefinition;

function periodicSquare(from: number, to: number, points: number) {
  const side: [number, number] = [from, to];
  return { domain: [side, side], points, periodic: true };
}

/** Noise ε·(2·N(0, 1) − 1), given by its root mean square √5·ε. */
const biased = (sigma: number, seed: number, channel: number) =>
  gaussian({ sigma, bias: -0.5, seed, channels: [channel] });

/** Karimi and Rezaee's example 5.4. */
export const gaussianBeam: SlabCase = (seed) => ({
  data: synthetic({ values: ['exp(-x^2 - y^2)', 'sqrt(10004) * exp(-x^2 - y^2)'] }),
  noise: gaussian({ sigma: 1e-3, seed }),
  forward: cauchySlab({ k2: 1e4, depth: 0.7, ...periodicSquare(-6, 6, 256) }),
});

/** A Gaussian on a line, with k = 1, at the depth 0.5. */
export function gaussianLine(sigma: number): SlabCase {
  return (seed) => ({
    data: synthetic({ values: ['exp(-x^2)'] }),
    noise: gaussian({ sigma, seed }),
    forward: cauchySlab({ k2: 1, depth: 0.5, domain: [-10, 10], points: 512, periodic: true }),
  });
}

/** Example 5.1 of the paper on the exponential kernel, with noise ε·U[−1, 1]. */
export function gaussianPlane(k: number, depth: number, epsilon: number, points = 101): SlabCase {
  return (seed) => ({
    data: synthetic({ values: ['exp(-x^2 - y^2)'] }),
    noise: uniform({ sigma: epsilon / Math.sqrt(3), seed }),
    forward: cauchySlab({ k2: k * k, depth, ...periodicSquare(-10, 10 + 20 / (points - 1), points) }),
  });
}

/** Xu, Wang and Zhou's two examples, with k = 1, and the root mean square of each at the depth 1. */
export function singleWave(example: 1 | 2, epsilon: number): { problem: SlabCase; bound: number } {
  const rate = Math.sqrt(example === 1 ? 1.5 : 3);
  const wave = example === 1 ? 'sin(x/2) * sin(y/2)' : 'cos(x + y)';
  const growth = (depth: number) =>
    example === 1 ? Math.cosh(rate * depth) : Math.sinh(rate * depth) / rate;
  return {
    bound: growth(1) * (example === 1 ? 0.5 : Math.SQRT1_2),
    problem: (seed) => ({
      data: synthetic({ values: example === 1 ? [wave] : [0, wave], truth: `${growth(0.2)} * ${wave}` }),
      noise: biased(Math.sqrt(5) * epsilon, seed, example),
      forward: cauchySlab({ k2: -1, depth: 0.2, ...periodicSquare(-2 * Math.PI, 2 * Math.PI, 128) }),
    }),
  };
}

/** He and Feng's example 1, on a grid that resolves it. */
export function saddle(depth: number, delta: number): SlabCase {
  return (seed) => ({
    data: synthetic({ values: ['x * y * exp(-x^2 - y^2)'] }),
    noise: biased(delta, seed, 1),
    forward: cauchySlab({ depth, ...periodicSquare(-6, 6, 64) }),
  });
}

/** He and Feng's two examples at the depth 1, on their own grid of 15² nodes with both ends. */
export function coarseSlab(example: 1 | 2, delta: number): SlabCase {
  const values = example === 1 ? ['x * y * exp(-x^2 - y^2)'] : [0, 'exp(-36/(36 + x^2) - 36/(36 + y^2))'];
  return (seed) => ({
    data: synthetic({ values }),
    noise: biased(delta, seed, example),
    forward: cauchySlab({ depth: 1, ...periodicSquare(-6, 6 + 12 / 14, 15) }),
  });
}

/** The root mean square of the field of `saddle` at the depth 1. */
export const SADDLE_BOUND = 0.23745;

/** The root mean square of the field of `gaussianPlane` at the depth 1, from the transform of the Gaussian. */
export function planeBound(k: number): number {
  const frequencies = Array.from({ length: 101 }, (_, index) => (2 * Math.PI * (index - 50)) / 20.2);
  let sum = 0;
  for (const first of frequencies) {
    for (const second of frequencies) {
      const squared = first ** 2 + second ** 2;
      const rate = Math.sqrt(Math.abs(squared - k * k));
      sum += (Math.exp(-squared / 4) * (squared > k * k ? Math.cosh(rate) : Math.cos(rate))) ** 2;
    }
  }
  return (Math.PI * Math.sqrt(sum)) / 20.2 ** 2;
}

/** The median error over the seeds 1, 2, …. */
export async function typicalError(
  problem: SlabCase,
  method: Pick<PipelineDefinition, 'regularizer' | 'rule'>,
  count = 5,
): Promise<number> {
  return (await medians(count, (seed) => pipeline({ ...problem(seed), ...method }))).error;
}
