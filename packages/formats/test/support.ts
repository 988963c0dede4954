import { memoryFiles } from '@wellposed/formats';
import { expect } from 'vitest';
import made from './fixtures/files.json';
import instruments from './fixtures/instruments.json';
import { instrument } from './instrument.js';

export const bytesOf = (name) => new Uint8Array(Buffer.from(made[name].base64, 'base64'));

export const tableOf = (content, options?, name = 'a.csv') =>
  memoryFiles({ [name]: content }).table(name, options);

export const arrayOf = (content, options?, name = 'a.csv') =>
  memoryFiles({ [name]: content }).array(name, options);

export const columnsOf = (table) => table.names.map((_, at) => [...table.column(at + 1)]);

export const plain = ({ shape, values, imag }) => ({ shape, values: [...values], imag: imag && [...imag] });

/** Matches an input error by its place and the gist of its reason. */
export const refusal = (place, reason = /./) => ({
  kind: 'input',
  place,
  reason: expect.stringMatching(reason),
});

const nulled = (values) => Array.from(values, (value) => (Number.isNaN(value) ? null : value + 0));

/** What some content holds, in the form of instruments.json and under the options that go with that name. */
export async function contentsOf(name, content = instrument(name)) {
  const { options, array } = instruments[name];
  if (!array) return { columns: samplesOf(await tableOf(content, options, name)) };
  const { shape, values, imag } = await arrayOf(content, { ...options, keepMissing: true }, name);
  return { array: { shape, values: nulled(values), imag: imag && nulled(imag) } };
}

/** The columns by name, with null for a missing sample. */
export const samplesOf = (table) =>
  Object.fromEntries(table.names.map((name, at) => [name, nulled(table.samples(at + 1))]));
