// The bands of fields. One that is derived from the answer gets its own from its changes over draws of the unknown. Any is
// widened by its values at the extremes of the constants.

import type { DerivedField, Result } from '@wellposed/core';
import { widened } from '@wellposed/inference';
import { add, type Limits, QUANTILE_975, subtract } from '@wellposed/numerics';
import {
  type Band,
  type BandedSamples,
  bandedSamplesOf,
  type Field,
  gridsMeet,
  resample,
  type Task,
} from '@wellposed/operators';
import { freeNames } from './amplitudes.js';
import { type Case, jointDraws } from './figures.js';

/** A field's band with further causes added. Each is given by the field at the two ends of its own interval. */
export function widenedBand(
  { space: { grid }, values }: Field,
  band: Band | undefined,
  causes: readonly (readonly Field[])[],
  limits: Limits = {},
): Band | undefined {
  if (!band || causes.length === 0) return band;
  const others = causes.map((ends) =>
    ends.map((end) => (gridsMeet(end.space.grid, grid) ? end.values : resample(end, grid))),
  );
  const [lower, upper] = [band.lower.slice(), band.upper.slice()];
  for (const [entry, value] of values.entries()) {
    const ends = others.map((pair) => pair.map((end) => end[entry]));
    const wide = widened(value, { lower: lower[entry], upper: upper[entry] }, ends);
    lower[entry] = Math.max(wide.lower, Math.min(lower[entry], limits.min ?? -Infinity));
    upper[entry] = Math.min(wide.upper, Math.max(upper[entry], limits.max ?? Infinity));
  }
  return { lower, upper };
}

async function bandAbout(field: DerivedField, central: Case, task: Task): Promise<Band | undefined> {
  const [draws, names] = [await jointDraws(central), freeNames(central.problem)];
  let squares: Field | undefined;
  for (const { unknown, shifts } of draws) {
    const amplitudes = Object.fromEntries(names.map((name, index) => [name, shifts[index]]));
    const { space, values } = field.change(subtract(unknown, central.estimate.unknown), amplitudes);
    squares ??= { space, values: new Float64Array(values.length) };
    for (let entry = 0; entry < values.length; entry++) squares.values[entry] += values[entry] ** 2;
    await task.checkpoint();
  }
  if (!squares) return undefined;
  const halves = resample(squares, field.space.grid).map(
    (sum) => QUANTILE_975 * Math.sqrt(sum / draws.length),
  );
  return { lower: subtract(field.values, halves), upper: add(field.values, halves) };
}

/** The fields that a model derives from the central case. `causes` are the cases at the ends of each doubt about the constants. */
export async function derivedFields(
  central: Case,
  causes: readonly (readonly Case[])[],
  task: Task,
): Promise<Result['derived']> {
  if (!central.problem.model.derived) return undefined;
  const fieldsOf = async ({ problem, estimate }: Case) =>
    (await problem.model.derived?.(estimate.unknown, task, problem)) ?? {};
  const extremes = await Promise.all(causes.map((ends) => Promise.all(ends.map(fieldsOf))));
  const derived: Record<string, BandedSamples> = {};
  for (const [name, field] of Object.entries(await fieldsOf(central))) {
    const others = extremes.map((ends) => ends.map((end) => end[name]));
    derived[name] = bandedSamplesOf(field, widenedBand(field, await bandAbout(field, central, task), others));
  }
  return derived;
}
