import { createRandom, dot, randomVector } from '@wellposed/numerics';
import { expect, it } from 'vitest';
import { bartlettOfResidual } from '../../src/evidence/whiteness.js';

it('tells a residual that is larger in its leading directions from a white one', () => {
  const random = createRandom(1);
  const [white, others] = [randomVector(140, random), randomVector(5000, random)];
  const rest = { count: others.length, energy: dot(others, others) };
  // The 99.9th percentile of χ² with 4 degrees of freedom.
  expect(bartlettOfResidual(white, rest)).toBeLessThan(18.5);
  expect(
    bartlettOfResidual(
      white.map((value, at) => (at < 36 ? 2.5 * value : value)),
      rest,
    ),
  ).toBeGreaterThan(40);
});
