// What a plugin's author may write in a schema, and a user in an extension.
import { validate } from '@wellposed/core';
import { describePlugin } from '@wellposed/kit/engine';
import { describe, expect, it } from 'vitest';
import { kernel, pipeline } from 'wellposed';
import { defineRule, numbersOption, z } from 'wellposed/plugin';
import { refusal, registry, TINY } from '../../../test/support.js';

const ruleWith = (shape, services = []) =>
  defineRule({ id: 'own', summary: 'A rule', options: z.object(shape), services, create() {} });
const using = (schema, own) => pipeline({ ...TINY, rule: ruleWith({ own: schema })({ own }) });
const inner = z.object({ size: z.number().default(1) });

describe('options', () => {
  it.each([
    [inner.optional(), { sise: 2 }, 'rule.own.sise'],
    [z.array(inner), [{ size: 2 }, { sise: 2 }], 'rule.own[1].sise'],
    [z.number().or(z.object({ inner })), { inner: { sise: 2 } }, 'rule.own.inner.sise'],
  ])('refuse an unknown key within an object that is not strict (%#)', async (schema, own, place) => {
    expect(await refusal(() => using(schema, own))).toMatchObject({
      place,
      code: 'unknown-option',
      message: expect.stringContaining('Did you mean "size"?'),
    });
  });

  it('take a typed array for any list, and keep it where the schema can', async () => {
    const [pair, rows] = [z.tuple([z.int(), z.int()]), z.array(z.array(z.number())).or(z.number())];
    const own = { pair: Int32Array.of(1, 2), rows: [Float64Array.of(3)], large: Float64Array.of(4) };
    const schema = z.object({ pair, rows, large: numbersOption });
    expect(validate(schema, own, '', 'it')).toEqual({ pair: [1, 2], rows: [[3]], large: own.large });
    expect((await refusal(() => using(pair, Float64Array.of(1, 2.5)))).place).toBe('rule.own[1]');
  });

  it('take any key in a loose object, and let a transform drop one', () => {
    expect(using(z.looseObject({}), { any: 1 }).toJSON().rule.own).toEqual({ any: 1 });
    const renamed = inner.transform(({ size }) => ({ length: size }));
    expect(using(renamed, { size: 2 }).toJSON().rule.own).toEqual({ length: 2 });
  });

  it('name the plugin whose refinement is async', () => {
    expect(() =>
      using(
        z.number().refine(async () => true),
        1,
      ),
    ).toThrow(/^rule: the schema of "own" failed/);
  });

  it('are described once each, through lists and references', () => {
    const names = describePlugin(kernel).options.map(({ name }) => name);
    expect(names.filter((name) => name === 'grid.from')).toHaveLength(1);
    const tree = z.object({
      size: z.number().meta({ id: 'tree-size', description: 'How large.' }),
      get branches() {
        return z.array(tree).optional();
      },
    });
    expect(describePlugin(ruleWith({ tree })).options).toMatchObject([
      { name: 'tree', type: 'options' },
      { name: 'tree.size', type: 'number', description: 'How large.' },
      { name: 'tree.branches', type: 'list of options' },
    ]);
  });
});

describe('services', () => {
  it('stay as they are where they are given as undefined, and are rebound in the extension alone', () => {
    const random = () => {};
    const extended = registry.extend({ services: { files: undefined, random } });
    expect(extended.service('files')).toBe(registry.service('files'));
    expect(extended.service('random')).toBe(random);
    expect(registry.service('random')).not.toBe(random);
  });

  it.each([
    [() => registry.extend({ services: { executer: {} } }), /^services.executer: .*"executor"/],
    [() => registry.extend({ services: { files: Promise.resolve({}) } }), /^services.files: .*Await/],
    [() => registry.extend({ plugins: [ruleWith({}, ['file'])] }), /^plugin "own": .*"files"/],
  ])('refuse a wrong name or a promise (%#)', async (work, message) => {
    expect((await refusal(work)).message).toMatch(message);
  });
});
