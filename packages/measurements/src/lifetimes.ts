// counts(s) = background + Σ fⱼ·∫ R(s − shift − u)·exp(−u/tⱼ) du over u > 0, with f ≥ 0 and a response R of unit area. With R
// linear between channels the integral is a recursion, y[n] = e⁻ᵃ·y[n − 1] + (φ₁ − φ₂)·R[n − 1] + φ₂·R[n], at a = step/t.

import type { Table } from '@wellposed/kit';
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
} from '@wellposed/kit';
import { cubicSpline, isEven, linspace, logspace, phi1, phi2, zeroMatrix } from '@wellposed/numerics';
import { z } from 'zod';
import { axisUnit, settingIn, unitNamed, unitsOf } from './shared/header.js';
import { decades, rangeOption } from './shared/models.js';
import { binnedCounts, responseFrom } from './shared/photons.js';
import { extentOf, seriesIn, spaceAlong, unsuited } from './shared/samples.js';
import { multipleOf } from './shared/units.js';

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
    const axis = seriesIn({ ...space, grid: { ...space.grid, counted: false } }, 'the channel');
    if (space.complex || axis.length !== response.length)
      throw unsuited(space, `counts in the ${response.length} channels of the response. Give both whole.`);
    const stated = channelTime(dataset, evenStep(space.grid.axes[0]), axisUnit(dataset));
    if (table) checkResponseTime(table, stated, given.step);
    const { step = stated.step } = given;
    const unit = Math.abs(step / stated.step - 1) < SAME_STEP ? stated.unit : undefined;
    const height = extentOf(response)[1];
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
