import type { Noise, RuleInput, Task } from '@wellposed/kit';
import { crossValidate, ROBUST_WEIGHT } from './gcv.js';

/** The noise as given, or else ‖r‖²·m/(m − dof) at the choice of robust cross-validation. */
export async function noiseOf({ path, noise }: RuleInput, task: Task): Promise<Noise> {
  if (noise) return noise;
  const { parameter } = await crossValidate(path, ROBUST_WEIGHT);
  const { residualNorm, degreesOfFreedom = 0 } = await path.at(parameter);
  const sigma = residualNorm / Math.sqrt(Math.max(1, path.samples - degreesOfFreedom));
  task.warn(
    'noise-estimated',
    'This rule needs the size of the noise, so it was estimated from the data. Give the data a "sigma" if you know it.',
  );
  return { sigma, norm: sigma * Math.sqrt(path.samples) };
}
