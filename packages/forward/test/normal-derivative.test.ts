import { expect, it } from 'vitest';
import { cauchyCurve, cauchyDisc, cauchySurface, fixed, gaussian, pipeline, synthetic } from 'wellposed';
import { planeWave, slopeError } from '../../../reproduce/curve-examples.js';
import { expectRelative } from '../../../test/support.js';

const findingsOf = async (data, forward, value = 1e-3) =>
  (
    await pipeline({
      data,
      noise: gaussian({ level: 1e-3, seed: 1 }),
      forward,
      regularizer: 'tikhonov',
      rule: fixed({ value }),
    }).run()
  ).details.forward;

it('has its error reported on a curve, for a complex field', async () => {
  const { data, forward, slope } = planeWave(2, 1);
  const { truth, truthImag } = data.options;
  const found = await findingsOf(synthetic({ truth, truthImag }), forward);
  expectRelative(found.normalDerivativeError, slopeError(found.normalDerivative, slope), 1e-6);
});

// On the unit circle and sphere, a harmonic polynomial of degree n has ∂u/∂n = n·u.
it.each([
  ['disc', cauchyDisc({ k2: 0, radius: 1, points: 64 }), 1e-3],
  // The model's own norm weighs the vertices by their area.
  ['surface', cauchySurface({ divisions: 3, missing: 'x < -0.3' }), 0.1],
])('has its error reported on a %s', async (_, forward, tolerance) => {
  const { normalDerivative, normalDerivativeError } = await findingsOf(synthetic({ truth: 'x' }), forward);
  const { axes, values } = normalDerivative;
  const exact = axes.x ?? Object.values(axes)[0].map(Math.cos);
  expectRelative(
    normalDerivativeError,
    Math.hypot(...values.map((value, at) => value - exact[at])) / Math.hypot(...exact),
    tolerance,
  );
});

it('has no error where the truth does not give it', async () => {
  const found = await findingsOf(synthetic({ values: ['x', 'x'], truth: 'x' }), cauchyCurve({ k2: 0 }));
  expect(found).not.toHaveProperty('normalDerivativeError');
});
