import { readFileSync } from 'node:fs';
import { VERSION } from '@wellposed/core';
import { dispatch } from '@wellposed/studies';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const range = (length) => Array.from({ length }, (_, index) => index);
const done = (indices) => ({ outcomes: indices.map((index) => ({ index })) });

async function delivered(count, lanes, signal = new AbortController().signal) {
  const indices = [];
  for await (const batch of dispatch(range(count), lanes, signal))
    indices.push(...batch.map(({ index }) => index));
  return indices;
}

it('delivers each run once, whatever is cut short or crashes, as lanes come and go', async () => {
  const moves = fc.array(
    fc.record({ time: fc.nat(20), lanes: fc.integer({ min: 1, max: 5 }), crash: fc.boolean() }),
  );
  const property = fc.asyncProperty(fc.nat(300), moves, async (count, script) => {
    let lanes = 2;
    const [busy, crashed] = [new Set(), new Set()];
    async function perform(batch, lane) {
      expect(busy.has(lane)).toBe(false);
      busy.add(lane);
      const { time = batch.length, crash = false, ...next } = script.pop() ?? {};
      for (let tick = 0; tick < time % 7; tick++) await null;
      lanes = next.lanes ?? lanes;
      busy.delete(lane);
      if (!crash || crashed.has(batch[0])) return done(batch.slice(0, time));
      crashed.add(batch[0]);
      return { crash: 'by the script' };
    }
    expect((await delivered(count, { count: () => lanes, perform })).sort((a, b) => a - b)).toEqual(
      range(count),
    );
  });
  await fc.assert(property, { seed: 1 });
});

it('fits batches to what a worker has time for, and keeps neighbours in one lane', async () => {
  const seen = [[], []];
  const sizes = [];
  async function perform(batch, lane) {
    sizes.push(batch.length);
    seen[lane].push(...batch.slice(0, 50));
    return done(batch.slice(0, 50));
  }
  await delivered(10_000, { count: () => 2, perform });
  expect(Math.max(...sizes)).toBe(100);
  expect(sizes.length).toBeLessThan(240);
  for (const indices of seen)
    expect(indices.filter((index, i) => index !== indices[i - 1] + 1).length).toBeLessThan(4);
});

it('finds the one run of a batch that crashes', async () => {
  const perform = async (batch) => (batch.includes(77) ? { crash: 'out of memory' } : done(batch));
  await expect(delivered(500, { count: () => 2, perform })).rejects.toThrow(/run 77 .*out of memory/);
});

it('leaves at an abort without waiting for a batch', async () => {
  const never = { count: () => 1, perform: () => new Promise(() => {}) };
  await expect(delivered(5, never, AbortSignal.timeout(1))).rejects.toMatchObject({ name: 'TimeoutError' });
});

it.each(['../../..', '..', '../../bullmq'])('tells workers the version in %s/package.json', (folder) => {
  expect(JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8')).version).toBe(
    VERSION,
  );
});
