import { override, readPipelineText, readSetting } from '@wellposed/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../test/support.js';

const read = async (text) => (await readPipelineText(text, 'p.yaml')).content;

describe('a pipeline file', () => {
  it.each([
    ['truth: ! (x > 0.3)', /leading !/],
    ['truth: !(x>0.3)', /leading !/],
    ['truth: !!(x>0.3)', /leading !/],
    ['truth: ! 0', /leading !/],
    ['truth: !(x > 0.3)', /quotes/],
    ['value: Probe #2', /drops "#2" from "Probe #2"/],
    ['value: Probe # 2', /drops "# 2"/],
    ['path: run #one.csv', /drops "#one.csv"/],
    ['sheet: Run #B', /drops "#B"/],
    ['sheet: 2024 #2', /drops "#2"/],
    ['value: #2', /drops "#2"/],
    ['value: &T', /anchor/],
    ['value: *T', /needs quotes/],
    ['truth: [max(x, 0)]', /ends "max\(x" at the comma/],
    ['axes: &a [*a]', /its own value/],
  ])('refuses %s by its cause and line', async (line, message) => {
    const error = await refusal(() => read(`data:\n  ${line}\n`));
    expect(error).toMatchObject({ code: 'invalid-syntax', place: 'p.yaml, line 2' });
    expect(error.message).toMatch(message);
  });

  it.each([
    ['value: Probe # the first', 'Probe'],
    ['value: Probe  #2', 'Probe'],
    ['value: "Probe #2" #3', 'Probe #2'],
    ['value: Probe#2', 'Probe#2'],
    ['value: !!str 2', '2'],
    ['path: u.csv #measured', 'u.csv'],
    ['value: u #volts', 'u'],
    ['use: file #measured', 'file'],
    ['truth: sin(x) #a guess', 'sin(x)'],
    ['sigma: 0.5 #volts', 0.5],
  ])('reads %s', async (line, value) => {
    expect(Object.values((await read(`data:\n  ${line}\n`)).data)).toEqual([value]);
  });

  it('merges, and lets its own keys win', async () => {
    expect((await read('a: &a { x: 1, y: 2 }\nb: { y: 3, <<: *a }')).b).toEqual({ x: 1, y: 3 });
  });

  it('takes many aliases, but none that multiply without end', async () => {
    expect((await read(`a: &a { x: 1 }\nb: [${Array(1000).fill('*a')}]`)).b).toHaveLength(1000);
    const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
    expect((await refusal(() => read(`a0: &a0 1\n${levels.join('\n')}`))).message).toMatch(/ten million/);
  });
});

describe('a setting', () => {
  it.each([
    ['1e-3', 0.001],
    ['null', null],
    ['"1"', '1'],
    ['[1, a]', [1, 'a']],
    ['{ use: gcv }', { use: 'gcv' }],
  ])('reads %s as YAML', async (text, value) => {
    expect(await readSetting(text, 'data.value')).toEqual(value);
  });

  it('keeps every character of any other text', async () => {
    const unit = fc.constantFrom(...'x!#&*-?:|>%@(), ', '---');
    const texts = fc.string({ unit, minLength: 1, maxLength: 6 }).map((text) => text.trim() || 'x');
    const isKept = async (text) => (await readSetting(text, 'data.value')) === text;
    await fc.assert(fc.asyncProperty(texts, isKept), { seed: 1, numRuns: 500 });
  });

  it('refuses a tag within brackets', async () => {
    expect((await refusal(() => readSetting('{ truth: ! (x>0) }', 'data'))).place).toBe('--set data');
  });

  it('removes an entry of a list with null', () => {
    expect(override({ refine: ['a', 'b'] }, 'refine[0]', null)).toEqual({ refine: ['b'] });
  });
});
