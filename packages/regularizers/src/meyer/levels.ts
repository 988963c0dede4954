import { inputError, type Model, type Priors, type Task } from '@wellposed/kit';
import { logSignalToNoise, slabOf } from '../shared/slab-formulas.js';

/**
 * The finest level whose space, which reaches the frequency (4π/3)·2^J·√n in n dimensions, grows by no more than E/δ
 * down to the depth d: J = ⌊log₂(3/(4π√n)·√(k² + (ln(E/δ)/d)²))⌋.
 */
export function safeLevel(
  priors: Priors,
  model: Model,
  dimensions: number,
  given: number | undefined,
): number {
  const { k2, thickness } = slabOf(model, given);
  const squared = k2 + (logSignalToNoise(priors) / thickness) ** 2;
  if (squared > 0) return Math.floor(Math.log2((3 / (4 * Math.PI)) * Math.sqrt(squared / dimensions)));
  throw inputError('every mode grows by more than E/δ, so no level is safe. Raise the bound.', {
    place: 'rule.bound',
  });
}

/** J = ⌊log₂(√2·ℓ)⌋ by rule A and ⌊log₂ ℓ⌋ by rule B, where ℓ = ln(E/δ) − p·ln ln(E/δ). */
export function publishedLevel(priors: Priors, rule: 'A' | 'B', task: Task): number {
  const logarithm = logSignalToNoise(priors);
  const reduced = logarithm - (priors.smoothness ?? 0) * Math.log(logarithm);
  if (!(reduced > 0)) {
    throw inputError(
      `rule ${rule} needs ln(E/δ) − p·ln ln(E/δ) above 0, and it is ${reduced.toPrecision(3)}. Give a smaller smoothness.`,
      { place: 'rule.smoothness' },
    );
  }
  task.warn(
    'outside-theory',
    `Rule ${rule} takes the level J to reach the frequency 2^J, but it reaches 4.19·2^J, so the answer diverges as ` +
      'the noise falls. Leave "aPriori" out to use the safe rule.',
  );
  return Math.floor(Math.log2(rule === 'A' ? Math.SQRT2 * reduced : reduced));
}
