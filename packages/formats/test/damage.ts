// Seeded damage to a file of each format. The test takes a few of each, and bench/damage.ts many.
import { gzipSync } from 'node:zlib';
import { createRandom } from '@wellposed/numerics';
import instruments from './fixtures/instruments.json';
import { instrument } from './instrument.js';
import * as write from './writers.js';

const ORDINATES = Array.from({ length: 40 }, (_, at) => Math.round(900 * Math.sin(at >> 1)));
const PAIRS = ORDINATES.slice(2, 12).map((value, at) => [at + 1, value]);
const text = (content) => ({ bytes: new Uint8Array(Buffer.from(content)), options: {}, as: 'table' });

/** Sound files by name, with how to read them. */
export const SOUND = {
  ...Object.fromEntries(
    Object.entries(instruments)
      .filter(([, { array, columns }]) => array ?? columns)
      .map(([name, { options, array }]) => [
        name,
        { bytes: instrument(name), options, as: array ? 'array' : 'table' },
      ]),
  ),
  'difference.jdx': text(write.jcamp(ORDINATES, 'difference', 9, true)),
  'packed.jdx': text(write.jcamp(ORDINATES, 'packed', 9, false)),
  'wrapped.las': text(write.las(PAIRS, true)),
  'rod.s1p': text(write.touchstone(PAIRS, 'MA')),
  'table.gz': text(gzipSync(PAIRS.join('\n'))),
};

/** A copy with a bit flipped, a byte or a huge word written, a stretch zeroed, or the end cut off. */
export function damaged(name, seed) {
  const bytes = SOUND[name].bytes.slice();
  const random = createRandom(seed);
  const below = (end) => Math.floor(end * random.uniform());
  // Padding would take most of the blows.
  const filled = [...bytes.keys()].filter((at) =>
    [0, 1, 2, 3].some((step) => ![0, 32, undefined].includes(bytes[at - step])),
  );
  const at = filled[below(filled.length)];
  const blows = [
    () => bytes.fill(bytes[at] ^ (1 << below(8)), at, at + 1),
    () => bytes.fill(below(256), at, at + 1),
    () => bytes.fill([127, 255][below(2)], at, at + 4),
    () => bytes.fill(0, at, at + 1 + below(16)),
    () => bytes.slice(0, at),
  ];
  return blows[seed % blows.length]();
}

/** All the numbers that `files` finds in such a file, or the input error with which it refuses it. */
export async function outcomeOf(files, name) {
  const { options, as } = SOUND[name];
  try {
    if (as === 'table') {
      const table = await files.table(name, options);
      return {
        shape: [table.names.length, table.rows],
        values: table.names.map((_, at) => table.samples(at + 1)),
      };
    }
    const { shape, values, imag } = await files.array(name, { ...options, keepMissing: true });
    return { shape, values: imag ? [values, imag] : [values] };
  } catch (error) {
    if (error?.kind !== 'input') throw error;
    return { refusal: error.message };
  }
}
