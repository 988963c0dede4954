// V(s) = exp(−κ|u|)·(U + ∫ K(u, r)·P(r) dr) with u = s − s₀ and P ≥ 0, where K = ∫₀¹ cos((1 − 3c²)·2π·52.04·u/r³) dc is the
// powder average for two electrons r nm apart, after u µs. The modulation depth is ∫P/(U + ∫P).

import { type Dataset, defineMeasurement, type Point } from '@wellposed/kit';
import { fitLine, fresnel, linspace, rangeOf } from '@wellposed/numerics';
import { z } from 'zod';
import { compressed } from './shared/compress.js';
import { axisUnit } from './shared/header.js';
import { kernelModel, rangeOption } from './shared/models.js';
import { phased, risingSamples, seriesIn, spaceAlong, unsuited } from './shared/samples.js';
import { conversionOf } from './shared/units.js';

/** The dipolar frequency of two free electrons 1 nm apart, in MHz. */
const COUPLING = 52.04;

function powderAverage(phase: number): number {
  const limit = Math.sqrt(3 * phase);
  const { re, im } = fresnel(limit);
  return limit > 0 ? (Math.cos(phase) * re + Math.sin(phase) * im) / limit : 1;
}

/** Where the zero time and the background's rate may lie: near the maximum, and within thrice the decay of the second half. */
function rangesOf(dataset: Dataset, all: Float64Array) {
  const [{ space, values }, kept] = [dataset, risingSamples(dataset)];
  const [times, signal] = [all, values].map((each) => Float64Array.from(kept, (at) => each[at]));
  const smooth = signal.map(
    (value, at) => ((signal[at - 1] ?? value) + value + (signal[at + 1] ?? value)) / 3,
  );
  const [lowest, highest] = rangeOf(smooth);
  const top = smooth.indexOf(highest);
  const fallen = smooth.findIndex((value, at) => at > top && value < highest - (highest - lowest) / 4);
  if (fallen < 0 || highest <= 0)
    throw unsuited(space, 'a positive trace that falls from its zero time. Check the columns.');
  const [reach, length] = [times[fallen] - times[top], times[times.length - 1] - times[top]];
  const half = (top + times.length - 1) >> 1;
  const logs = signal.subarray(half).map((value) => Math.log(Math.max(value, highest / 100)));
  const rate = -fitLine(times.subarray(half), logs).slope;
  return {
    zeroTime: { from: times[top] - reach, to: times[top] + reach },
    background: { from: 0, to: Math.max(3 * rate, 0.3 / length) },
  };
}

/** The distribution of distances between two spin labels, from a DEER trace. */
export const dipolar = defineMeasurement({
  id: 'dipolar',
  summary: 'The distribution of distances between spin labels, from a DEER trace',
  options: z.object({
    grid: rangeOption
      .optional()
      .describe(
        'The distances in nm: by default from what the step can sample to what oscillates once in the trace.',
      ),
  }),
  create({ grid }, { dataset, task }) {
    const example = spaceAlong({ time: linspace(-0.2, 3, 161) });
    const micro = conversionOf('s', axisUnit(dataset), 'µs', task);
    const times = seriesIn(dataset?.space ?? example, 'time').map((time) => time * micro);
    const real = dataset && phased(dataset);
    const constants = real ? rangesOf(real, times) : { zeroTime: 0, background: 0.05 };
    const [first, last] = rangeOf(times);
    const { zeroTime: near } = constants;
    const length = last - (typeof near === 'number' ? near : (near.from + near.to) / 2);
    const from =
      grid?.from ?? Math.max(1.5, Math.cbrt((4 * COUPLING * (last - first)) / new Set(times).size));
    const { to = Math.max(1.5 * from, Math.cbrt(COUPLING * length)), points = 100 } = grid ?? {};
    return {
      data: real && compressed(real, () => from ** 3 / COUPLING / micro / 40),
      constants,
      quantities: { depth: 'total(1)/(total(1) + unmodulated)', meanDistance: 'mean(r)' },
      labels: {
        title: 'Distribution of distances',
        solution: { r: 'Distance r', value: 'P(r) × modulated amplitude (1/nm)' },
        data: [axisUnit(dataset) ? 'Time' : 'Time (µs)', 'Echo amplitude'],
      },
      units: { zeroTime: 'µs', background: '1/µs', r: 'nm', position: 'nm', meanDistance: 'nm' },
      peaks: true,
      min: 0,
      model({ zeroTime, background }, context) {
        const since = ({ s }: Point) => Math.abs(s * micro - zeroTime);
        const unmodulated = (at: Point) => Math.exp(-background * since(at));
        const kernel = (at: Point) =>
          unmodulated(at) * powderAverage((2 * Math.PI * COUPLING * since(at)) / at.t ** 3);
        const options = {
          kernel,
          grid: { from, to, points },
          quadrature: 'trapezoid',
          free: { unmodulated },
        };
        return kernelModel(context, context.data ?? example, options, 'r');
      },
    };
  },
});
