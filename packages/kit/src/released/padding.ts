import type { Model } from '@wellposed/core';
import { measuredSpace } from '@wellposed/core/contracts';
import { lengthOf } from '@wellposed/operators';
import { periodicData } from '../structures.js';

/** The points of a model's range for each point measured, which is above 1 where it pads its data. */
export function paddingRatioOf(model: Model): number {
  return Math.max(1, model.range.grid.size / measuredSpace(model).grid.size);
}

const known = new WeakMap<Model, Uint8Array>();

/** Marks the entries of the unknown that only close a window of samples into a period, if the model has such. */
export function paddingOf(model: Model): Uint8Array | undefined {
  const { answer, domain } = model;
  if (!answer?.pointwise || !periodicData.of(model)) return undefined;
  let padding = known.get(model);
  if (!padding) {
    padding = new Uint8Array(lengthOf(domain)).fill(1);
    const entries = new Float64Array(padding.length);
    for (let entry = 0; entry < entries.length; entry++) entries[entry] = entry;
    const kept = answer.from(entries, new Float64Array(lengthOf(measuredSpace(model))));
    for (let at = 0; at < kept.length; at++) padding[kept[at]] = 0;
    known.set(model, padding);
  }
  return padding;
}
