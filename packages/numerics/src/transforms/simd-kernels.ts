// Transforms that go through the WebAssembly block. Each planner gives nothing for a length that the block cannot take.
import { sizeOf } from '../linalg/assemble.js';
import { eachOppositePair, nearestFactors } from './lengths.js';
import type { Allocate, Kernel } from './plans.js';
import { rootsOfUnity, rootTable } from './roots.js';
import { BATCH, blockFor, LONGEST } from './simd.js';
import { circle, tableIn, tableLength } from './table.js';

/** Fewer complex numbers than this do not repay the copying. */
const LEAST = 128;

/** How many complex lines of length n go through the block at once: as many as stay in a core's cache, with their copy. */
const batchFor = (n: number) => Math.max(16, Math.min(BATCH, 2 ** Math.floor(Math.log2(16_384 / n))));

/** The roots that `Block.transform` takes for a length. */
const circleOf = (n: number, allocate: Allocate) => rootTable(n, n, 1, allocate);

/** The FFT of a line of length n. */
export function simdFourier(n: number, allocate: Allocate): Kernel | undefined {
  if (n > LONGEST) return inTwoSweeps(n, allocate);
  const block = blockFor(n);
  if (!block) return undefined;
  const roots = circleOf(n, allocate);
  return (data) => {
    block.read(data, 0, 1, 2 * n);
    block.transform(roots, 1);
    block.write(data, 0, 1, 2 * n);
    return data;
  };
}

/** A long line as a table: the FFT of each column, a twist by w^(row·column), and the FFT of each row. */
function inTwoSweeps(n: number, allocate: Allocate): Kernel | undefined {
  const [rows, columns] = nearestFactors(n);
  const block = blockFor(rows) && blockFor(columns);
  if (!block) return undefined;
  const [down, across] = [circleOf(rows, allocate), circleOf(columns, allocate)];
  const roots = rootsOfUnity(n, n, allocate);
  const most = batchFor(columns);
  return (data, scratch) => {
    block.twistBy(roots);
    for (let first = 0; first < columns; first += most) {
      const batch = Math.min(most, columns - first);
      block.read(data, 2 * first, rows, 2 * batch, 2 * columns);
      block.transform(down, batch);
      block.twist(rows, batch, first);
      block.write(scratch, 2 * first * rows, batch, 2 * rows);
    }
    for (let first = 0; first < rows; first += most) {
      const batch = Math.min(most, rows - first);
      block.read(scratch, 2 * first, columns, 2 * batch, 2 * rows);
      block.transform(across, batch);
      block.write(scratch, 2 * first, columns, 2 * batch, 2 * rows);
    }
    return scratch;
  };
}

/** Shorter lines cost more in calls than a table saves. */
const LEAST_COLUMNS = 16;

/**
 * The orthonormal Hartley transform on all of several axes, if the stage can hold it: one complex FFT of the array read
 * as pairs, and one pass that untangles it. `target` may be `source`.
 */
export function simdHartleyOfAll(
  source: Float64Array,
  target: Float64Array,
  shape: readonly number[],
): boolean {
  const n = shape[shape.length - 1];
  if (n % 2 > 0 || n < LEAST_COLUMNS || n === source.length) return false;
  const pairs = shape.with(-1, n / 2);
  const block = blockFor(2);
  const stage = block?.stage(tableLength(pairs) + 3 * n);
  if (!block || !stage) return false;
  const { kernels, heap } = block;
  const table = tableIn(kernels.transformLines, stage.subarray(3 * n), pairs);
  const [roots, own, opposite] = [0, 1, 2].map((part) => stage.subarray(part * n, (part + 1) * n));
  roots.set(circle(n).subarray(0, n));
  for (let line = 0; line * n < source.length; line++)
    heap.set(source.subarray(line * n, (line + 1) * n), table.at(line) / 8);
  table.transform();
  const scale = 1 / Math.sqrt(source.length);
  eachOppositePair(shape, (line, other) => {
    kernels.untangle(
      table.at(line),
      table.at(other),
      own.byteOffset,
      opposite.byteOffset,
      n / 2,
      roots.byteOffset,
      scale,
    );
    target.set(own, line * n);
    target.set(opposite, other * n);
  });
  return true;
}

/**
 * The orthonormal Hartley transform along one axis, two real lines to a complex one, if the block can do it. `target`
 * may be `source`.
 */
export function simdHartley(
  source: Float64Array,
  target: Float64Array,
  shape: readonly number[],
  axis: number,
): boolean {
  const n = shape[axis] | 0;
  const stride = sizeOf(shape.slice(axis + 1)) | 0;
  // Rows go through a transposition, in which both sides must be even.
  const isUseful = source.length >= Math.max(2 * LEAST, 8 * n) && (stride > 1 || n % 2 === 0);
  const block = isUseful && blockFor(n);
  if (!block) return false;
  const [roots, most] = [circle(n), 2 * batchFor(n)];
  const transform = (lines: number) => {
    block.transform(roots, lines >> 1);
    block.separate(n, lines >> 1, 1 / Math.sqrt(n));
  };
  const [lines, slab] = stride > 1 ? [stride, n * stride] : [source.length / n, source.length];
  const staged = stride > 1 ? block.stage(slab) : undefined;
  for (let start = 0; start < source.length; start += slab) {
    const [given, wanted] = [source, target].map((values) => values.subarray(start, start + slab));
    staged?.set(given);
    for (let first = 0; first < lines; first += most) {
      const count = Math.min(most, lines - first) | 0;
      const even = count + (count % 2);
      if (stride > 1) {
        block.read(staged ?? given, first, n, count, stride, even);
        transform(even);
        block.write(staged ?? wanted, first, n, count, stride, even);
      } else {
        block.read(given, first * n, 1, count * n, count * n, even * n);
        block.transpose(even, n);
        transform(even);
        block.transpose(n, even);
        block.write(wanted, first * n, count, n);
      }
    }
    if (staged) wanted.set(staged);
  }
  return true;
}
