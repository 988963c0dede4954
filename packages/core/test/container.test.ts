import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadPipeline, loadPlugins, pipeline } from 'wellposed';
import { defineBinding, defineData, defineRule, defineService, z } from 'wellposed/plugin';
import { refusal, registry, TINY } from '../../../test/support.js';

const exact = { ...TINY, regularizer: 'tikhonov', rule: { use: 'fixed', value: 1e-9 } };

test('a service can be wrapped', async () => {
  const keys = [];
  const watching = defineService('cache', (cache) => ({
    remember(owner, key, compute) {
      keys.push(key);
      return cache.remember(owner, key, compute);
    },
  }));
  await pipeline(exact, { plugins: [watching] }).run();
  expect(keys).toContain('svd');
});

test('a module that a pipeline file lists can rebind a service', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'wellposed-'));
  const binding = `{ contract: 1, id: 'steady', bind(container) {
    container.bind(Symbol.for('wellposed.service.random')).toConstantValue(() => ({ normal: () => 1, uniform: () => 0.5 }));
  } }`;
  writeFileSync(join(folder, 'steady.mjs'), `export const steady = ${binding};`);
  const stages = { ...exact, noise: { use: 'gaussian', sigma: 2 } };
  writeFileSync(join(folder, 'pipeline.json'), JSON.stringify({ plugins: ['./steady.mjs'], ...stages }));
  for (const made of [
    await loadPipeline(join(folder, 'pipeline.json')),
    pipeline(stages, { plugins: await loadPlugins(['./steady.mjs'], folder) }),
  ]) {
    const [first, second] = (await made.run()).solution.values;
    expect([first, second].map((value) => Number(value.toFixed(9)))).toEqual([2, 2.5]);
  }
});

test('a binding reaches the container, and can replace a plugin there', async () => {
  const sevens = defineRule({
    id: 'fixed',
    summary: 'Always 7',
    options: z.object({}),
    create: () => ({ choose: () => ({ parameter: 7, reason: 'It is 7.' }) }),
  });
  const replacing = defineBinding('sevens', (container) =>
    container.bind(Symbol.for('wellposed.plugin.rule.fixed')).toConstantValue(sevens),
  );
  expect((await pipeline({ ...exact, rule: 'fixed' }, { plugins: [replacing] }).run()).parameter.value).toBe(
    7,
  );
  expect((await pipeline(exact).run()).parameter.value).toBe(1e-9);
});

test('an unknown service is refused with a suggestion', async () => {
  expect(
    (await refusal(() => pipeline(exact, { plugins: [defineService('cach', (cache) => cache)] }))).message,
  ).toMatch(/"cache"/);
});

test('a loaded plugin hides a built-in one that the first release did not have, and clashes with any other', async () => {
  const like = ({ stage, id }) =>
    Object.assign(() => {}, {
      ...defineData({ id, summary: '', options: z.object({}), create() {} }),
      stage,
    });
  const later = like(registry.plugin('forward', 'chain'));
  expect(registry.extend({ plugins: [later] }).plugin('forward', 'chain')).toBe(later);
  expect(
    (await refusal(() => registry.extend({ plugins: [like(registry.plugin('forward', 'kernel'))] }))).code,
  ).toBe('plugin-clash');
});

test('a plugin may use a service that its own module binds', async () => {
  const binding = defineBinding('level', (container) => {
    container.bind(Symbol.for('wellposed.service.level')).toConstantValue(0.25);
  });
  const rule = defineRule({
    id: 'served',
    summary: 'Takes the level',
    options: z.object({}),
    services: ['level'],
    create: (_options, { level }) => ({ choose: () => ({ parameter: level, reason: 'It was served.' }) }),
  });
  const { parameter } = await pipeline({ ...exact, rule: 'served' }, { plugins: [rule, binding] }).run();
  expect(parameter.value).toBe(0.25);
});
