import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusal, tableOf } from './support.js';

const secondsOf = async (stamps, options = {}) => {
  const table = await tableOf(
    `# Logger\nTime;T\n${stamps.map((stamp) => `${stamp};20,5\n`).join('')}`,
    options,
  );
  return [...table.column('Time')];
};

it.each([
  [['2024-02-28 23:59:59.9', '2024-03-01 00:00:00.1'], 86_400.2],
  [['2026-03-29T01:59+01:00', '2026-03-29T03:00+02:00'], 60],
  [['2026-03-04T00:00:00Z', '2026-03-04T00:00:00-03:30'], 12_600],
  [['04.03.2026 14:05:00,5', '06.03.2026 14:05:01'], 172_800.5],
  [['03/04/2026 11:59:00 PM', '03/05/2026 12:01:00 AM'], 120],
  [['03/04/26 23:59', '04/04/26 00:01'], 120],
  [['03/04/2026 12:00', '13/04/2026 12:00'], 864_000],
  [['23:59:58', '00:00:01'], 3],
  [['0:00:00', '25:00:00'], 90_000],
])('reads %j as seconds', async (stamps, seconds) => {
  expect(await secondsOf(stamps)).toEqual([0, seconds]);
});

it.each([
  [['03/04/2026 12:00', '03/07/2026 12:00'], 4, /cannot be placed/],
  [['2026-02-28 12:00', '2026-02-30 12:00'], 4, /cannot be placed/],
  [['14:05:00', '14:04:00'], 4, /cannot be placed/],
  [['14:05:00', '12'], 4, /cannot be placed/],
  [['14:05', '14:06'], 3, /Write all three/],
])('refuses %j', async (stamps, line, reason) => {
  await expect(secondsOf(stamps)).rejects.toMatchObject(
    refusal(`a.csv, line ${line}, column 1 (Time)`, reason),
  );
});

it('takes the order that is given over the one that points suggest', async () => {
  const stamps = ['03.04.2026 12:00', '03.05.2026 12:00'];
  expect(await secondsOf(stamps)).toEqual([0, 30 * 86_400]);
  expect(await secondsOf(stamps, { dates: 'month-first' })).toEqual([0, 86_400]);
});

it('agrees with Date', async () => {
  const instants = fc.array(fc.integer({ min: 1.7e12, max: 1.705e12 }), { minLength: 2 });
  await fc.assert(
    fc.asyncProperty(instants, async (times) => {
      const seconds = await secondsOf(times.map((time) => new Date(time).toISOString()));
      for (const [row, time] of times.entries())
        expect(seconds[row]).toBeCloseTo((time - times[0]) / 1000, 7);
    }),
    { seed: 1, numRuns: 30 },
  );
});
