// Piecewise linear functions of time.
import { addScaled, dot, linspace, maxAbs, norm, scaled } from '@wellposed/numerics';

/** Linear between its knots, and constant before the first and after the last. */
export interface History {
  readonly knots: Float64Array;
  readonly values: Float64Array;
}

const FIRST_PIECES = 128;
/** A piece is halved until its middle is off by less than this share of the largest value, within these limits. */
const SAMPLING = { tolerance: 2e-5, halvings: 12, knots: 4096 };
/** A part of a field that is smaller than this share of it is dropped. */
const NEGLIGIBLE = 1e-9;

/** The last knot at or before a time, and the share of the way from there to the next. */
export function placeIn(knots: Float64Array, time: number): [knot: number, share: number] {
  const knot = knots.findLastIndex((own) => own <= time);
  if (knot < 0 || knot === knots.length - 1) return [Math.max(0, knot), 0];
  return [knot, (time - knots[knot]) / (knots[knot + 1] - knots[knot])];
}

export function valueAt({ knots, values }: History, time: number): number {
  const [knot, share] = placeIn(knots, time);
  return share ? values[knot] + share * (values[knot + 1] - values[knot]) : values[knot];
}

/** A field at enough times to be linear between them, from 0 to the last reading. */
export function sampled(field: (time: number) => Float64Array, times: Float64Array) {
  const end = times[times.length - 1];
  const first = Float64Array.from([...linspace(0, end, FIRST_PIECES + 1), ...times]).sort();
  let samples = Array.from(
    first.filter((time, at) => at === 0 || time - first[at - 1] > 1e-9 * end),
    (time) => ({ time, values: field(time), isOpen: time > 0 }),
  );
  for (let pass = 0; pass < SAMPLING.halvings && samples.length < SAMPLING.knots + times.length; pass++) {
    const allowed =
      SAMPLING.tolerance * samples.reduce((most, { values }) => Math.max(most, maxAbs(values)), 0);
    samples = samples.flatMap((sample, at, all) => {
      if (!sample.isOpen) return [sample];
      const time = (all[at - 1].time + sample.time) / 2;
      const values = field(time);
      const isOff = values.some(
        (value, entry) => Math.abs(value - (all[at - 1].values[entry] + sample.values[entry]) / 2) > allowed,
      );
      return isOff ? [{ time, values, isOpen: true }, sample] : [{ ...sample, isOpen: false }];
    });
  }
  return {
    knots: Float64Array.from(samples, ({ time }) => time),
    fields: samples.map(({ values }) => values),
  };
}

/** A field at some knots as a short sum of shapes, each with its own history: Gram–Schmidt with pivoting. */
export function lowRankParts(knots: Float64Array, fields: readonly Float64Array[]) {
  const rests = fields.map((field) => field.slice());
  const parts: { shape: Float64Array; history: History }[] = [];
  const least = NEGLIGIBLE * maxAbs(Float64Array.from(rests, norm));
  while (parts.length < fields[0].length) {
    const sizes = Float64Array.from(rests, norm);
    const largest = maxAbs(sizes);
    if (largest <= least) break;
    const shape = scaled(rests[sizes.indexOf(largest)], 1 / largest);
    const values = Float64Array.from(rests, (rest) => dot(rest, shape));
    for (const [knot, rest] of rests.entries()) addScaled(rest, -values[knot], shape);
    parts.push({ shape, history: { knots, values } });
  }
  return parts;
}
