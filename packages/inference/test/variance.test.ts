import { createRandom, joinPlanes, linspace } from '@wellposed/numerics';
import { productGrid, spaceOn } from '@wellposed/operators';
import { expect, it } from 'vitest';
import { joinSmoothers } from '../src/noise/pilot.js';
import { growthOfNoise } from '../src/noise/variance.js';
import { whittaker } from '../src/noise/whittaker.js';

it.each([
  ['no growth in a noisy channel above a quiet one', (_, channel) => [0.03, 0.001][channel], false],
  ['growth within a channel', (level) => 0.001 * level, true],
])('sees %s', async (_, sigmaAt, grows) => {
  const [t, random] = [linspace(0, 1, 300), createRandom(1)];
  const space = { ...spaceOn(productGrid([{ name: 't', values: t }])), channels: ['wall', 'air'] };
  const values = joinPlanes(
    [t.map((time) => 3 + 40 * time * time), t.map(() => 1)].map((levels, channel) =>
      levels.map((level) => level + sigmaAt(level, channel) * random.normal()),
    ),
  );
  const pilot = { weighs: false, smoother: async () => joinSmoothers([whittaker(300), whittaker(300)]) };
  const growth = await growthOfNoise(pilot, { space, values, present: values.map(() => 1) }, [1, 0.5], true);
  expect(growth.isConvincing).toBe(grows);
});
