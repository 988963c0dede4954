import { quantile } from '@wellposed/numerics';
import {
  cauchySlab,
  fractionalSource,
  gaussian,
  type PipelineDefinition,
  pipeline,
  synthetic,
  testProblem,
} from 'wellposed';

const noise = gaussian({ level: 0.01, seed: 1, reveal: 'nothing' });
const source = (points: number) => ({
  data: synthetic({ truth: 'max(0, 1 - abs(4*x - 2))', refinement: 1 }),
  forward: fractionalSource({ alpha: 0.5, points }),
});

const blurred = (truth: string, width: number) => ({
  data: synthetic({ truth, refinement: 1 }),
  forward: {
    use: 'convolution',
    psf: `exp(-(x/${width})^2/2)`,
    normalize: true,
    domain: [0, 1],
    points: 2000,
  },
});

/** Each case with the number of times that it is timed. */
export const COST_CASES: Readonly<Record<string, readonly [PipelineDefinition, number]>> = {
  'fractional-source, 257 points': [source(257), 3],
  'fractional-source, 2²⁰ intervals': [source(2 ** 20 + 1), 1],
  'cauchy-slab, 1024², periodic': [
    {
      data: synthetic({ truth: 'exp(-x^2 - y^2)', refinement: 1 }),
      forward: cauchySlab({
        depth: 0.1,
        domain: [
          [-6, 6],
          [-6, 6],
        ],
        points: 1024,
        periodic: true,
      }),
    },
    1,
  ],
  'convolution, 2,000 samples with two jumps': [blurred('x > 0.3 && x < 0.55 ? 1 : 0.2', 0.02), 1],
  'convolution, 2,000 samples with spikes, 1,400 degrees of freedom': [
    blurred('mod(round(1999*x), 250) == 100 ? 1 : 0', 0.00075),
    1,
  ],
  'deriv2, 256 × 256': [{ data: synthetic(), forward: testProblem({ name: 'deriv2', points: 256 }) }, 3],
  'deriv2, 2000 × 2000': [{ data: synthetic(), forward: testProblem({ name: 'deriv2', points: 2000 }) }, 1],
};

/** The median CPU milliseconds of a whole run, with the default and with Tikhonov's method under GCV. */
export async function costOf([stages, repeats]: readonly [PipelineDefinition, number]): Promise<number[]> {
  const pipelines = [{}, { regularizer: 'tikhonov', rule: 'gcv' }].map((more) =>
    pipeline({ ...stages, noise, ...more }),
  );
  const times = pipelines.map(() => new Float64Array(repeats));
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [index, each] of pipelines.entries()) {
      const before = process.cpuUsage();
      await each.run();
      const { user, system } = process.cpuUsage(before);
      times[index][repeat] = (user + system) / 1000;
    }
  }
  return times.map((each) => quantile(each, 0.5));
}
