import { add } from '@wellposed/numerics';
import { sampleFunction } from 'wellposed/plugin';
import { create, quietTask } from '../../../../test/support.js';

export const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url).pathname;

export const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
export const ELL = [
  [0, 0],
  [1, 0],
  [1, 0.5],
  [0.5, 0.5],
  [0.5, 1],
  [0, 1],
];

/** What the sensors of a model read when its unknown is this formula, with the model. */
export async function read(step, truth) {
  const model = await create(step);
  const unknown = sampleFunction(truth, model.domain.grid, 'truth');
  const values = await model.apply(unknown, quietTask());
  return { model, unknown, values: model.offset ? add(values, model.offset) : values };
}

/** The root mean square by which the readings miss a formula in their coordinates. */
export async function missBy(step, truth, exact) {
  const { model, values } = await read(step, truth);
  const expected = sampleFunction(exact, model.range.grid, 'exact');
  return Math.sqrt(values.reduce((sum, value, row) => sum + (value - expected[row]) ** 2, 0) / values.length);
}

/** Points that fill the unit square or cube evenly, and fall on no lattice. */
export const scatter = (count, axes = 2) =>
  Array.from({ length: count }, (_, index) =>
    [0.7548777, 0.5698403, 0.4142136].slice(0, axes).map((step) => (0.5 + step * index) % 1),
  );

/** Such points in the ring between two radii. */
export const inRing = (count, from, to) =>
  scatter(count).map(([radius, turn]) =>
    [Math.cos, Math.sin].map((part) => (from + (to - from) * radius) * part(2 * Math.PI * turn)),
  );
