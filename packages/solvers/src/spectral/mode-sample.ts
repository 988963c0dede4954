// Some tens of thousands of modes that stand for millions in a sum. All that are prominent, by their gain or by their
// share of the data, are kept. Of the others one is drawn from each run of neighbours, and counts for the whole run.

import type { ModeSample, Modes } from '@wellposed/operators';

/** About this many modes are drawn, and all are kept where that would be over an eighth of them. */
const DRAWN = 2 ** 14;
/** About this many are prominent by their gain, and as many by their coefficient. */
const PROMINENT = 2 ** 12;
/** The thresholds of prominence are read from this many modes. */
const PROBED = 2 ** 13;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** One place in each run. The places are fixed so that results repeat, and uneven so that they follow no axis. */
const placeIn = (run: number, length: number) => run * length + Math.floor(((run * GOLDEN) % 1) * length);

/** The size that about `PROMINENT` of the values exceed. */
function thresholdOf(values: Float64Array): number {
  const length = Math.floor(values.length / PROBED);
  const sizes = new Float64Array(PROBED).map((_, run) => Math.abs(values[placeIn(run, length)])).sort();
  return sizes[PROBED - 1 - Math.ceil(PROMINENT / length)];
}

/** The modes that stand for the first `count`. */
export function sampleModes({ gains, coefficients }: Modes, count = gains.length): ModeSample {
  const length = Math.floor(count / DRAWN);
  if (length < 8) {
    const indices = new Int32Array(count);
    for (let mode = 0; mode < count; mode++) indices[mode] = mode;
    return { indices, weights: new Float64Array(count).fill(1) };
  }
  const strong = thresholdOf(gains);
  const large = thresholdOf(coefficients);
  const [indices, weights]: number[][] = [[], []];
  for (let run = 0, mode = 0; mode < count; run++) {
    const drawn = placeIn(run, length);
    for (const end = Math.min(count, mode + length); mode < end; mode++) {
      const isProminent = gains[mode] > strong || Math.abs(coefficients[mode]) > large;
      if (!isProminent && mode !== drawn) continue;
      indices.push(mode);
      weights.push(isProminent ? 1 : length);
    }
  }
  return { indices: new Int32Array(indices), weights: new Float64Array(weights) };
}
