import { optionsSchemaOf } from '@wellposed/kit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { registry } from '../../../test/support.js';
import { fits, shapesOf } from '../src/page/form/shapes.js';
import { textOf, typedValue } from '../src/page/form/typed-text.js';
import { firstOptionsOf, GROUPS } from '../src/page/models.js';

const optionOf = (stage, id, name) => optionsSchemaOf(registry.plugin(stage, id)).properties[name];
const kindsOf = (...option) => shapesOf(optionOf(...option)).map(({ kind }) => kind);

it('gives each option the controls of its forms', () => {
  expect(kindsOf('forward', 'kernel', 'grid')).toEqual(['group', 'list', 'choice']);
  expect(kindsOf('forward', 'kernel', 'free')).toEqual(['named']);
  expect(kindsOf('forward', 'convolution', 'psf')).toEqual(['text']);
  expect(kindsOf('forward', 'convolution', 'domain')).toEqual(['text']);
  expect(kindsOf('forward', 'relaxation', 'kind')).toEqual(['choice', 'list']);
  expect(kindsOf('forward', 'lifetimes', 'response')).toEqual(['path']);
  expect(shapesOf(optionOf('forward', 'chain', 'models').items)).toEqual([
    { kind: 'step', stage: 'forward' },
  ]);
});

it('can show the default of every option of every plugin', () => {
  const options = registry
    .plugins()
    .flatMap((plugin) => Object.entries(optionsSchemaOf(plugin).properties ?? {}));
  expect(options.length).toBeGreaterThan(300);
  for (const [name, schema] of options) {
    const shape = shapesOf(schema).find((each) => schema.default === undefined || fits(each, schema.default));
    expect(shape, name).toBeDefined();
    if (shape.kind === 'text')
      expect(typedValue(textOf(schema.default, shape.takes), shape.takes), name).toEqual(schema.default);
    if (shape.kind === 'choice') expect([undefined, ...shape.values], name).toContain(schema.default);
  }
});

it('offers only models and options that exist', () => {
  for (const id of Object.values(GROUPS).flatMap(Object.keys))
    expect(Object.keys(registry.plugin('forward', id).options.shape), id).toEqual(
      expect.arrayContaining(firstOptionsOf(id)),
    );
});

it.each([
  ['forward.convolution.psf', 'max(x, 0)', 'max(x, 0)'],
  ['forward.convolution.psf', '1, 2, 1', [1, 2, 1]],
  [
    'forward.convolution.psf',
    '[[1,2],[3,4]]',
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ['forward.convolution.center', '−1.5e-3', -0.0015],
  // A decimal comma is left for the pipeline to refuse, and never becomes a list.
  ['forward.convolution.center', '0,5', '0,5'],
  ['forward.diffusion.times', '2', [2]],
  ['forward.fractional-source.alpha', 'order', 'order'],
  ['data.file.sheet', '2', '2'],
  ['data.file.delimiter', ',', ','],
  ['data.file.value', 'a/max(b, 1), 3', ['a/max(b, 1)', 3]],
  ['data.file.each', 'true', true],
  ['data.file.phase', 'auto', 'auto'],
  ['data.file.missing', '[]', []],
  ['data.file.sigma', '  ', undefined],
])('reads %s from "%s"', (place, text, value) => {
  expect(typedValue(text, shapesOf(optionOf(...place.split('.')))[0].takes)).toEqual(value);
});

it('reads back any value that it writes', () => {
  const takes = { number: true, string: true, list: true };
  const text = fc.string({ unit: fc.constantFrom(...'ab1., "[]()\\'), minLength: 1 });
  const single = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  );
  const value = fc.oneof(
    single,
    fc.array(fc.oneof(single, fc.array(single, { maxLength: 3 })), { maxLength: 4 }),
  );
  fc.assert(
    fc.property(value, (given) => void expect(typedValue(textOf(given, takes), takes)).toEqual(given)),
    { seed: 1, numRuns: 1000 },
  );
});
