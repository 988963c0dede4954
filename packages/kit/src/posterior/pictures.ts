import type { Path, Problem } from '@wellposed/core';
import type { Assumptions } from '@wellposed/inference';
import { answerTo, type InverseProblem, pictureOf, piloted } from '@wellposed/inference';
import { norm } from '@wellposed/numerics';
import type { Task } from '@wellposed/operators';
import { solvedPath } from '../paths/solved-path.js';
import { inverseProblemOf } from '../released/problem.js';
import { familyOf } from './family.js';
import type { PosteriorDetails } from './linear.js';

/** The noise that was given and the noise that the fit shows may differ by this factor. */
const LEEWAY = 1.5;

const pilots = new WeakMap<InverseProblem, ReturnType<typeof piloted>>();

/** The posterior under the priors on the modes, which serves both as a rival here and as the answer if it wins. */
export function pilotOf(problem: InverseProblem, task: Task) {
  const pilot = pilots.get(problem) ?? piloted(problem, task);
  pilots.set(problem, pilot);
  return pilot;
}

/**
 * On a picture or a volume, the answer with edges or the sparse one as a path of one point, if that predicts samples
 * held out better than a smooth answer does.
 */
export async function picturePath(
  problem: Problem,
  assumptions: Assumptions,
  task: Task,
): Promise<Path<PosteriorDetails> | undefined> {
  if (problem.model.nonlinear) return undefined;
  const linear = await inverseProblemOf(problem);
  const pilot = async () => {
    const { pilot: inference } = await pilotOf(linear, task);
    return { inference, degrees: familyOf(inference).preferred };
  };
  const picture = await pictureOf(linear, pilot, assumptions, task);
  if (!picture) return undefined;
  const { prior, parameter, explanation, band, ...found } = picture;
  const ratio = problem.noise?.norm ? found.noiseNorm / problem.noise.norm : 1;
  if (Math.max(ratio, 1 / ratio) > LEEWAY) {
    const message = `The data scatter ${ratio.toPrecision(2)} times as much as their "sigma" says. Check it and the model, or leave it out.`;
    task.warn('sigma-disagrees', message);
  }
  const { lower, upper } = await band();
  const solution = {
    ...found,
    solutionNorm: norm(found.unknown),
    band: { lower: answerTo(linear, lower), upper: answerTo(linear, upper) },
    details: { explanation, prior },
  };
  const { name, value } = parameter;
  const preferred = { parameter: value, reason: explanation };
  return solvedPath(
    { parameter: { name, smoothest: value, roughest: value }, samples: problem.samples, preferred },
    () => solution,
  );
}
