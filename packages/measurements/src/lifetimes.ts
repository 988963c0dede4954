// counts(s) = background + Σ fⱼ·∫ R(s − shift − u)·exp(−u/tⱼ) du over u > 0, with f ≥ 0 and a response R of unit area. With R
// linear between channels the integral is a recursion, y[n] = e⁻ᵃ·y[n − 1] + (φ₁ − φ₂)·R[n − 1] + φ₂·R[n], at a = step/t.

import {
  type Dataset,
  defineMeasurement,
  denseOperator,
  evenStep,
  inputError,
  numbersOption,
  pathOption,
  productGrid,
  spaceOn,
  type Table,
} from '@wellposed/kit';
import {
  cubicSpline,
  isEven,
  linspace,
  logspace,
  phi1,
  phi2,
  quantile,
  rangeOf,
  sumOf,
  zeroMatrix,
} from '@wellposed/numerics';
import { z } from 'zod';
import { meansOf, runsOf } from './shared/compress.js';
import { axisUnit, settingIn, unitNamed, unitsOf } from './shared/header.js';
import { decades, rangeOption } from './shared/models.js';
import { seriesIn, spaceAlong, uncounted, unsuited } from './shared/samples.js';
import { multipleOf } from './shared/units.js';

// A histogram of photons: which of its channels were live, what its floor is, and how they are pooled.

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

const meanOf = (counts: Float64Array) => sumOf(counts) / counts.length;

/** A response with unit sum, less its floor of dark counts. Where it does not stand clear of that floor it is zero, and not noise. */
function responseFrom(counts: Float64Array): Float64Array {
  const [first, end] = liveChannels(counts);
  const live = counts.subarray(first, end);
  const median = quantile(live, 0.5);
  const hasFloor =
    median + 1 < rangeOf(live)[1] / 50 && live.every((count) => Number.isInteger(count) && count >= 0);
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
function binnedCounts(dataset: Dataset | undefined, times: Float64Array, top: number, width: number) {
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

/** Two steps that differ by less than this share are the same. */
const SAME_STEP = 1e-3;

/** How long a channel lasts. The unit is `channels` where they are only counted. */
interface ChannelTime {
  readonly step: number;
  readonly unit: string | undefined;
}

/** That of a file whose first column has this spacing and unit. Where it counts the channels, the header may tell. */
function channelTime(
  file: Pick<Dataset, 'settings'> | undefined,
  spacing: number,
  unit?: string,
): ChannelTime {
  if (spacing !== 1 || unit) return { step: spacing, unit };
  const stated = settingIn(file, /^(?:time calibration|time ?\/ ?chan|(?:channel|bin) ?width)/i);
  if (stated) return { step: stated.value, unit: /^[pnuµμm]?s/.exec(stated.unit)?.[0] };
  const nanoseconds = settingIn(file, /^ns\/(?:bin|chan)/i);
  return nanoseconds ? { step: nanoseconds.value, unit: 'ns' } : { step: 1, unit: 'channels' };
}

/** That of a response. A first column that does not rise evenly is no axis. */
function responseTime(table: Table): ChannelTime {
  const first = table.names.length > 1 && !table.holdsWords(1) ? table.samples?.(1) : undefined;
  const spacing = first && isEven(first) ? (first[first.length - 1] - first[0]) / (first.length - 1) : 0;
  return spacing > 0
    ? channelTime(table.notes, spacing, table.units?.[0] ?? unitNamed({}, table.names[0]))
    : channelTime(table.notes, 1);
}

/** Whether two times may be the same. Where a unit is not known, they may differ by a power of 1,000. */
function mayAgree(one: ChannelTime, other: ChannelTime): boolean {
  if (one.unit === 'channels' || other.unit === 'channels') return true;
  const [own, theirs] = [one, other].map(({ unit }) => multipleOf('s', unit));
  const ratio = one.step / other.step;
  const scale = own && theirs ? own / theirs : 1000 ** -Math.round(Math.log10(ratio) / 3);
  return Math.abs(ratio * scale - 1) < SAME_STEP;
}

/** Refuses a response that was recorded in other channels than the data, whose width would be wrong by their ratio. */
function checkResponseTime(table: Table, stated: ChannelTime, given: number | undefined): void {
  const own = responseTime(table);
  if (mayAgree(own, stated) || (given && mayAgree(own, { step: given, unit: undefined }))) return;
  const shown = ({ step, unit }: ChannelTime) => `${Number(step.toPrecision(4))}${unit ? ` ${unit}` : ''}`;
  throw inputError(
    `the channels of the response last ${shown(own)}, and those of the data ${shown(stated)}. Record the two with the same ` +
      'time range, or rebin the response to the channels of the data.',
    { place: 'forward.response', code: 'shape-mismatch' },
  );
}

/** Fluorescence lifetimes, from photon counts and the measured response of the instrument. */
export const lifetimes = defineMeasurement({
  id: 'lifetimes',
  summary: "Fluorescence lifetimes, from photon counts and the instrument's response",
  options: z.object({
    response: pathOption
      .optional()
      .describe("A table whose last column is the instrument's response, in the same channels."),
    responseCounts: numbersOption.optional().describe('That response as a list, in place of a file.'),
    step: z.number().positive().optional().describe("The time of a channel. By default the file's."),
    grid: rangeOption
      .optional()
      .describe("The lifetimes: by default from half the response's width to half the record after it."),
  }),
  services: ['files'],
  async create(given, { dataset, files }) {
    const table = given.response ? await files.table(given.response) : undefined;
    const counts = table?.column(table.names.length) ?? given.responseCounts;
    if (!counts || (table && given.responseCounts))
      throw inputError('give either this or "responseCounts".', { place: 'forward.response' });
    const response = responseFrom(Float64Array.from(counts));
    const space = dataset?.space ?? spaceAlong({ channel: response.map((_, at) => at) });
    const axis = seriesIn(uncounted(space), 'the channel');
    if (space.complex || axis.length !== response.length)
      throw unsuited(space, `counts in the ${response.length} channels of the response. Give both whole.`);
    const stated = channelTime(dataset, evenStep(space.grid.axes[0]), axisUnit(dataset));
    if (table) checkResponseTime(table, stated, given.step);
    const { step = stated.step } = given;
    const unit = Math.abs(step / stated.step - 1) < SAME_STEP ? stated.unit : undefined;
    const height = rangeOf(response)[1];
    const [top, width] = [
      response.indexOf(height),
      step * Math.max(2, response.filter((r) => r > height / 2).length),
    ];
    const times = linspace(0, step * (axis.length - 1), axis.length);
    const { data, runs } = binnedCounts(dataset, times, top, width / step);
    const { from, to, points } = decades(
      given.grid,
      width / 2,
      Math.max(10 * width, (step * (axis.length - top)) / 2),
      30,
    );
    const taus = logspace(from, to, points);
    const domain = spaceOn({
      ...productGrid([{ name: 't', values: taus, logarithmic: true }]),
      amplitudes: true,
    });
    // Straight lines between channels would widen the pulse, by a twelfth of its second difference.
    const pulse = cubicSpline(
      times,
      response.map((own, at) => own - ((response[at - 1] ?? own) - 2 * own + (response[at + 1] ?? own)) / 12),
    );
    return {
      data,
      constants: { shift: dataset ? { from: -1.5 * width, to: 1.5 * width } : 0 },
      quantities: { amplitudeMean: 'mean(t)', intensityMean: 'mean(t^2)/mean(t)' },
      labels: {
        title: 'Distribution of fluorescence lifetimes',
        solution: { t: 'Lifetime τ', value: 'Amplitude (counts)' },
        data: [unit ? `Time (${unit})` : 'Time', 'Counts in a channel'],
      },
      units: unitsOf(
        [unit, 't', 'position', 'shift', 'amplitudeMean', 'intensityMean'],
        ['counts', 'background', 'area'],
      ),
      peaks: true,
      min: 0,
      model({ shift }, context) {
        const shifted = times.map((time) =>
          time < shift || time - shift > times[times.length - 1] ? 0 : pulse(time - shift),
        );
        const [matrix, decay] = [zeroMatrix(runs.length, points), new Float64Array(times.length)];
        for (const [column, tau] of taus.entries()) {
          const [kept, whole, late] = [Math.exp(-step / tau), phi1(step / tau), phi2(step / tau)];
          for (let at = 1; at < decay.length; at++)
            decay[at] = kept * decay[at - 1] + (whole - late) * shifted[at - 1] + late * shifted[at];
          for (const [row, run] of runs.entries())
            matrix.values[row * points + column] = run.reduce((sum, at) => sum + decay[at], 0) / run.length;
        }
        const background = new Float64Array(runs.length).fill(1);
        return { ...denseOperator(matrix, domain, context.data ?? space), freeColumns: { background } };
      },
    };
  },
});
