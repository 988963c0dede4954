// Weighted or missing samples under an operator with a fast transform, where they are too many to factor. The problem is
// solved on equalized samples, and its band and its draws take in the error that those stand for.
import { add, clipEach, createRandom, type Limits, QUANTILE_975, subtract } from '@wellposed/numerics';
import { once, type Task } from '@wellposed/operators';
import { isFactorable, project, unknownBox } from '@wellposed/solvers';
import { equalize } from './equalize.js';
import { degreesOf, type Inference, infer } from './inference.js';
import type { Posterior } from './posterior.js';
import { answerTo, type InverseProblem } from './problem.js';

/** A Krylov projection serves up to this many unknowns, and this many degrees of freedom. */
const PROJECTED = { size: 20_000, degrees: 100 };
/** The error is drawn this many times, and on a large grid fewer. Each takes conjugate gradients. */
const DRAWS = { most: 32, fewest: 6, work: 1e6 };

/** A problem as it is solved, with its pilot. */
export interface Piloted {
  readonly problem: InverseProblem;
  readonly pilot: Inference;
  /** Makes a posterior of this problem one of the problem that was given. */
  restore(posterior: Posterior, limits: Limits): Posterior;
}

export async function piloted(given: InverseProblem, task: Task): Promise<Piloted> {
  const { even, weights, operator, noise, system } = given;
  const plain = async () => ({
    problem: given,
    pilot: await infer(given),
    restore: (same: Posterior) => same,
  });
  if (!even || !weights || isFactorable(operator)) return plain();
  const { samples, noiseShare, deviation } = await equalize(even, given.data, weights, task);
  const problem = await even.for(samples, noise && (noise.norm / Math.sqrt(system.rows)) * noiseShare);
  const pilot = await infer(problem);
  if (!deviation || (system.columns <= PROJECTED.size && degreesOf(pilot) <= PROJECTED.degrees))
    return plain();

  const deviations = once(async () => {
    const [random, drawn] = [createRandom(2), [] as Float64Array[]];
    while (drawn.length < Math.max(DRAWS.fewest, Math.min(DRAWS.most, DRAWS.work / system.columns)))
      drawn.push(await task.run('widening the band over poor samples', deviation(random)));
    return drawn;
  });
  const restore = (posterior: Posterior, limits: Limits): Posterior => ({
    ...posterior,
    noiseNorm: (posterior.noiseNorm / noiseShare) * Math.sqrt(system.rows / samples.length),
    async band() {
      const [answer, { lower, upper }] = [answerTo(problem, posterior.unknown), await posterior.band()];
      const squares = new Float64Array(answer.length);
      for (const each of await deviations()) {
        const change = subtract(answerTo(problem, add(posterior.unknown, each)), answer);
        for (let entry = 0; entry < squares.length; entry++) squares[entry] += change[entry] ** 2;
      }
      const scale = QUANTILE_975 ** 2 / (await deviations()).length;
      const widened = (edge: Float64Array, sign: number) =>
        clipEach(
          answer.map(
            (value, entry) => value + sign * Math.sqrt((edge[entry] - value) ** 2 + scale * squares[entry]),
          ),
          limits,
        );
      return { lower: widened(lower, -1), upper: widened(upper, 1) };
    },
    async draws(count) {
      const [own, box] = [await deviations(), unknownBox(system, limits)];
      return (await posterior.draws(count)).map((draw, index) =>
        project(add(draw, own[index % own.length]), box),
      );
    },
  });
  return { problem, pilot, restore };
}
