import { memoryFiles } from '@wellposed/formats';
import { expect, test } from 'vitest';
import { damaged, outcomeOf, SOUND } from './damage.js';
import { pack, tiff } from './writers.js';

const read = (name, bytes) => outcomeOf(memoryFiles({ [name]: bytes }), name);
const HAS_CHECKSUMS = /\.(?:png|npz|xlsx|gz)$/;

test.each(Object.keys(SOUND))('a damaged %s is refused, or read whole', async (name) => {
  const sound = await read(name, SOUND[name].bytes);
  expect(sound.refusal).toBeUndefined();
  for (let seed = 0; seed < 5; seed++) {
    const outcome = await read(name, damaged(name, 5 * name.length + seed));
    if (outcome.refusal) expect(outcome.refusal).toContain(name);
    else if (HAS_CHECKSUMS.test(name)) expect(outcome).toEqual(sound);
    else expect(outcome.values[0].length).toBeGreaterThan(0);
  }
});

test.each([
  ['a PNG picture', 'grey.png', 16],
  ['a NetCDF dimension', 'unwritten-NETCDF3_CLASSIC.nc', 24],
])('%s that declares a vast size is refused before it is read', async (_, name, at) => {
  const { refusal } = await read(name, SOUND[name].bytes.slice().fill(0x7f, at, at + 4));
  expect(refusal).toMatch(/the limit is|damaged/);
});

test('pixels that unpack to more than the picture holds are refused', async () => {
  const rows = [Array(5000).fill(0)];
  const bytes = tiff(rows, { type: 'u1', little: true, compression: 8, piece: [1, 1] });
  bytes.writeUInt32LE(5, bytes.indexOf(pack([5000], 'u4', true)));
  await expect(memoryFiles({ bytes }).array('bytes')).rejects.toThrow('longer than it says');
});

test('an HDF5 heap on which the library would loop for ever is refused', async () => {
  const bytes = Buffer.from(SOUND['runs.h5'].bytes);
  const heap = bytes.indexOf('GCOL');
  expect((await read('runs.h5', bytes.fill(0, heap + 16, heap + 32))).refusal).toMatch(
    /a heap of its HDF5 structure/,
  );
});
