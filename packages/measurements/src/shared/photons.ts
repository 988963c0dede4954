// A histogram of photons: which of its channels were live, what its floor is, and how they are pooled.
import { type Dataset, inputError } from '@wellposed/kit';
import { quantile } from '@wellposed/numerics';
import { meansOf, runsOf } from './compress.js';
import { extentOf, spaceAlong } from './samples.js';

/** With this many counts, a bin's own count serves as its variance. */
const ENOUGH = 100;
/** A bin is at least this share of its distance from the pulse wide. */
const GROWTH = 0.02;
/** A response is told from its floor by its mean over this many channels to each side. */
const REACH = 16;

/** The first live channel and the end of them. Zeros at either end are dead if the channels beside them would have filled them. */
function liveChannels(counts: Float64Array): [number, number] {
  const deadAtStart = (ordered: Float64Array) => {
    const zeros = Math.max(
      0,
      ordered.findIndex((count) => count !== 0),
    );
    const beside = ordered.slice(zeros, zeros + 32).sort();
    return zeros * beside[beside.length >> 1] > 10 ? zeros : 0;
  };
  return [deadAtStart(counts), counts.length - deadAtStart(counts.toReversed())];
}

const meanOf = (counts: Float64Array) => counts.reduce((a, b) => a + b, 0) / counts.length;

/** A response with unit sum, less its floor of dark counts. Where it does not stand clear of that floor it is zero, and not noise. */
export function responseFrom(counts: Float64Array): Float64Array {
  const [first, end] = liveChannels(counts);
  const live = counts.subarray(first, end);
  const median = quantile(live, 0.5);
  const hasFloor =
    median + 1 < extentOf(live)[1] / 50 && live.every((count) => Number.isInteger(count) && count >= 0);
  const floor = hasFloor ? meanOf(live.filter((count) => count <= median + 4 * Math.sqrt(median + 1))) : 0;
  const net = counts.map((count, at) => {
    if (at < first || at >= end) return 0;
    const around = counts.subarray(Math.max(first, at - REACH), Math.min(end, at + REACH + 1));
    return !floor || meanOf(around) > floor + 4 * Math.sqrt(floor / around.length) ? count - floor : 0;
  });
  const sum = net.reduce((a, b) => a + b);
  if (sum > 0 && counts.length > 3) return net.map((count) => count / sum);
  throw inputError('its last column holds no pulse. Give the counts of each channel.', {
    place: 'forward.response',
  });
}

/** The live channels against time, in bins that widen away from the pulse, which is `width` channels wide at `top`. */
export function binnedCounts(dataset: Dataset | undefined, times: Float64Array, top: number, width: number) {
  if (!dataset) return { data: undefined, runs: Array.from(times, (_, at) => [at]) };
  const { space, values, sigma, correlation, likelihood = 'auto' } = dataset;
  const [first, end] = liveChannels(values);
  const missing = new Uint8Array(values.length).map((_, at) =>
    Number(at < first || at >= end || !!dataset.missing?.[at]),
  );
  const timed = { ...dataset, space: { ...space, grid: spaceAlong({ time: times }).grid }, missing };
  const areCounts = values.every((value) => Number.isInteger(value) && value >= 0);
  if (sigma || correlation || !areCounts || !['auto', 'poisson'].includes(likelihood))
    return { data: timed, runs: Array.from(times, (_, at) => [at]) };
  const countOf = (run: readonly number[]) => run.reduce((sum, at) => sum + values[at], 0);
  const runs = runsOf(timed, (run, next) => {
    const distance = Math.abs(next - top);
    const least = Math.max(width / 10, GROWTH * distance);
    return run.length >= least && (countOf(run) >= ENOUGH || run.length >= Math.max(width, distance) / 2);
  });
  const sigmas = runs.map((run) => Math.sqrt((countOf(run) + 1) / run.length));
  const means = meansOf(timed, runs, (_, run) => sigmas[run]);
  // Weights of 1/(count + 1) favour the low counts, and one more in each bin that has any makes up for that.
  const raised = means.values.map((mean, run) => mean && mean + 1 / runs[run].length);
  return { data: { ...means, values: raised, likelihood: 'auto' as const }, runs };
}
